import { type Action, type Binding, type Trigger, widgetOfTarget } from '../plan/behavior';
import type { VariableRef } from '../../schema/expressions/expression';
import type { ScreenPlan, WidgetPlan } from '../plan/plan';

/** An action, with the trigger whose value it may use. */
export interface Step {
  readonly trigger: Trigger;
  readonly action: Action;
}

const keyOf = (...parts: (string | undefined)[]) => JSON.stringify(parts);

const keyOfVariable = (variable: VariableRef) =>
  keyOf(variable.holder, 'widget' in variable ? variable.widget : undefined, variable.name);

function keyOfAction(action: Action): string | undefined {
  if (action.kind === 'emit') return keyOf('emit', action.event);
  if (action.kind === 'run') return keyOf('run', action.widget, action.action);
  if ('variable' in action) return keyOfVariable(action.variable);
  return 'widget' in action ? keyOf('widget', action.widget) : undefined;
}

function addTo<Item>(groups: Map<string, Item[]>, key: string | undefined, item: Item): void {
  if (key === undefined) return;
  const group = groups.get(key) ?? [];
  group.push(item);
  groups.set(key, group);
}

/** Finds the bindings and actions of one screen or component by what they change. */
export class DesignIndex {
  private static readonly made = new WeakMap<ScreenPlan, DesignIndex>();
  readonly widgets: ReadonlyMap<string, WidgetPlan>;
  private readonly steps = new Map<string, Step[]>();
  private readonly bindings = new Map<string, Binding[]>();

  private constructor({ widgets, bindings, interactions }: ScreenPlan) {
    this.widgets = new Map(widgets.map((widget) => [widget.name, widget]));
    for (const binding of bindings) addTo(this.bindings, widgetOfTarget(binding.target), binding);
    const writeBacks = bindings.flatMap(({ writeBack }) => writeBack ?? []);
    for (const { trigger, actions, otherwise } of [...interactions, ...writeBacks])
      for (const action of [...actions, ...otherwise]) addTo(this.steps, keyOfAction(action), { trigger, action });
  }

  static of(design: ScreenPlan): DesignIndex {
    const index = DesignIndex.made.get(design) ?? new DesignIndex(design);
    DesignIndex.made.set(design, index);
    return index;
  }

  bindingsOf(widget: string): readonly Binding[] {
    return this.bindings.get(widget) ?? [];
  }

  /** Those that change the widget's props, or give it a command. */
  stepsOn(widget: string): readonly Step[] {
    return this.steps.get(keyOf('widget', widget)) ?? [];
  }

  stepsChanging(variable: VariableRef): readonly Step[] {
    return this.steps.get(keyOfVariable(variable)) ?? [];
  }

  stepsEmitting(event: string): readonly Step[] {
    return this.steps.get(keyOf('emit', event)) ?? [];
  }

  /** Without a widget, those that run an action of the design itself. */
  stepsRunning(widget: string | undefined, action: string): readonly Step[] {
    return this.steps.get(keyOf('run', widget, action)) ?? [];
  }
}
