import { isBinding } from '../../schema/fields/binding';
import { isObject, own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Variable } from '../../schema/format/variables';
import type { Action } from '../../schema/interactions/actions';
import { actionsOf } from '../../schema/interactions/interaction';
import type { Trigger } from '../../schema/interactions/triggers';
import { type Scope, scopesOf } from '../../schema/scope/scope';

/** What a value can be, as far as the project tells. For a list, `values` are its items. */
export interface Possible {
  readonly values: readonly unknown[];
  /** It follows a variable, so code may give it other values too. */
  readonly varies?: boolean;
  readonly min?: number;
  readonly max?: number;
}

/** A screen, or one instance of a component with what it is given. */
export interface Frame {
  readonly scope: Scope;
  given?(property: string): Possible | undefined;
}

interface Step {
  readonly scope: Scope;
  readonly trigger: Trigger;
  readonly action: Action;
}

const UNKNOWN: Possible = { values: [], varies: true };

export function either(...all: readonly Possible[]): Possible {
  const varying = all.filter(({ varies }) => varies);
  const bound = (end: 'min' | 'max') => {
    const ends = varying.flatMap((each) => each[end] ?? []);
    return ends.length > 0 && ends.length === varying.length ? Math[end](...ends) : undefined;
  };
  const values = [...new Set(all.flatMap((each) => each.values))];
  return { values, varies: varying.length > 0, min: bound('min'), max: bound('max') };
}

/** What one property of an item's component can be, given the items. */
export function memberOf(items: Possible, name: string): Possible | undefined {
  const values = items.values.flatMap((item) => {
    const member = isObject(item) ? own(item, name) : name === 'value' ? item : undefined;
    return member === undefined ? [] : [member];
  });
  return values.length > 0 ? { values: [...new Set(values)], varies: items.varies } : undefined;
}

/** Follows values through variables, properties, actions and events, without running anything. */
export class Flow {
  private readonly steps = new Map<string, Step[]>();
  private readonly known = new Map<string, Possible>();
  /** What is being worked out now; a value that flows back into itself adds nothing. */
  private readonly open = new Set<Step>();

  constructor(private readonly project: Project) {
    for (const scope of scopesOf(project)) {
      for (const interaction of scope.design.interactions ?? []) {
        for (const { action } of actionsOf(interaction)) {
          const key = Flow.keyOf(scope, action);
          const steps = this.steps.get(key) ?? [];
          steps.push({ scope, trigger: interaction.on, action });
          this.steps.set(key, steps);
        }
      }
    }
  }

  private static keyOf(scope: Scope, action: Action): string {
    if (action.action === 'emit' || action.action === 'run') return `${action.action} ${action.name}`;
    if ('widget' in action) return Flow.keyIn(scope, 'widget', action.widget);
    if (!('variable' in action)) return '';
    return scope.isProperty(action.variable)
      ? Flow.keyIn(scope, 'property', action.variable)
      : `variable ${action.variable}`;
  }

  private static keyIn(scope: Scope, kind: string, name: string): string {
    return JSON.stringify([kind, ...scope.path, name]);
  }

  /** Of a value as a file holds it: a literal, a list or a binding. */
  of(frame: Frame, value: unknown): Possible {
    if (!isBinding(value)) return { values: value === undefined ? [] : Array.isArray(value) ? value : [value] };
    return value.count || value.equals !== undefined ? UNKNOWN : this.ofVariable(frame, value.bind);
  }

  actionsOn({ scope }: Frame, widget: string): Action[] {
    return (this.steps.get(Flow.keyIn(scope, 'widget', widget)) ?? []).map(({ action }) => action);
  }

  /** What interactions set a property of a widget to. */
  assignedTo(frame: Frame, widget: string, property: string): Possible[] {
    return (this.steps.get(Flow.keyIn(frame.scope, 'widget', widget)) ?? [])
      .filter(({ action }) => action.action === 'setProperty' && action.property === property)
      .map((step) => this.ofStep(step, frame));
  }

  private ofVariable(frame: Frame, name: string): Possible {
    const property = own(frame.scope.design.properties, name);
    if (property) {
      const given = frame.given?.(name);
      const steps = this.steps.get(Flow.keyIn(frame.scope, 'property', name)) ?? [];
      const assigned = steps.map((step) => this.ofStep(step, frame));
      return within(property, either(given ?? { ...this.of(frame, property.initial), varies: true }, ...assigned));
    }
    const variable = own(this.project.settings.variables, name);
    const known = this.known.get(name);
    if (!variable || known) return known ?? UNKNOWN;
    const assigned = (this.steps.get(`variable ${name}`) ?? []).map((step) => this.ofStep(step));
    const possible = within(variable, either(UNKNOWN, this.of(frame, variable.initial), ...assigned));
    if (this.open.size === 0) this.known.set(name, possible);
    return possible;
  }

  private ofStep(step: Step, frame: Frame = { scope: step.scope }): Possible {
    // Chains of assignments are short in any real project, and a long one must not take for ever.
    if (this.open.has(step) || this.open.size > 3) return { values: [] };
    this.open.add(step);
    const possible = this.valueOfAction(step, frame);
    this.open.delete(step);
    return possible;
  }

  private valueOfAction({ action, trigger }: Step, frame: Frame): Possible {
    if (action.action === 'append' && action.fields) {
      const members = Object.entries(action.fields).map(
        ([name, value]) => [name, this.of(frame, value).values] as const,
      );
      const count = Math.max(1, ...members.map(([, values]) => values.length));
      const itemAt = (index: number) =>
        Object.fromEntries(members.map(([name, values]) => [name, values[index] ?? values[0]]));
      return { values: Array.from({ length: count }, (_, index) => itemAt(index)) };
    }
    if (action.action === 'animateVariable') return this.of(frame, action.to);
    if (!['set', 'setProperty', 'append', 'emit', 'run'].includes(action.action)) return UNKNOWN;
    if ('value' in action && action.value !== undefined) return this.of(frame, action.value);
    if ('variable' in trigger) return this.ofVariable(frame, trigger.variable);
    if (!('name' in trigger)) return UNKNOWN;
    const senders = this.steps.get(`${trigger.event === 'run' ? 'run' : 'emit'} ${trigger.name}`) ?? [];
    return either(...senders.map((sender) => this.ofStep(sender)));
  }
}

/** A number is kept within the range that is declared for it. */
function within(declared: Variable, possible: Possible): Possible {
  if (declared.type !== 'number') return possible;
  const narrower = (end: 'min' | 'max', pick: 'max' | 'min') => {
    const ends = [declared[end], possible[end]].filter((each) => each !== undefined);
    return ends.length > 0 ? Math[pick](...ends) : undefined;
  };
  return { ...possible, min: narrower('min', 'max'), max: narrower('max', 'min') };
}
