import { compileExpression } from '../expressions/compile';
import { isFormula } from '../fields/binding';
import { type DataType, isListType, valueTypeOf } from '../fields/data-types';
import type { Binding, Field, Formula, NameKind, ValueType } from '../fields/field';
import { own } from '../fields/objects';
import { designsIn, type Project } from '../format/project';
import { type Component, type Design, DESIGN_PARTS, type DesignPath } from '../format/screen';
import { dataTypeOf, type Variable, variableTypeOf } from '../format/variables';
import { isWidgetTrigger, type Trigger } from '../interactions/triggers';
import { descriptorOf, fieldsOf } from '../widgets';
import { COMMON_COMMANDS, COMMON_EVENTS, type WidgetNode } from '../widgets/descriptor';
import { INSTANCE_TYPE } from '../widgets/instance';
import { widgetsByName } from '../widgets/tree';

/** What the names in a screen or component can refer to outside it. */
export interface Surroundings {
  readonly components: Project['components'];
  readonly texts: Project['texts'];
  readonly variables: Record<string, Variable> | undefined;
}

/** A property that actions can change: one of the widget's fields, or else one that its component declares. */
export interface Settable {
  readonly type: DataType | undefined;
  readonly field?: Field;
}

type Signals = Readonly<Record<string, { readonly value?: ValueType }>>;

const SETTABLE_KINDS: readonly Field['kind'][] = [
  'number',
  'boolean',
  'string',
  'color',
  'choice',
  'reference',
  'scalar',
];

/** Says what the names in one screen or component mean. Any of them may dangle, and then gives undefined. */
export class Scope {
  private widgetTable: Map<string, WidgetNode> | undefined;

  constructor(
    readonly surroundings: Surroundings,
    readonly path: DesignPath,
    readonly design: Design,
  ) {}

  get isComponent(): boolean {
    return this.path[0] === 'components';
  }

  widget(name: string | undefined): WidgetNode | undefined {
    return name === undefined ? undefined : (this.widgetTable ??= widgetsByName(this.design)).get(name);
  }

  /** A component's property hides a variable of the same name. */
  isProperty(name: string): boolean {
    return own(this.design.properties, name) !== undefined;
  }

  typeOfVariable(name: string): DataType | undefined {
    const property = own(this.design.properties, name);
    return property
      ? dataTypeOf(property, [...this.path, 'properties', name])
      : variableTypeOf(this.surroundings, name);
  }

  /** Whether a variable has a value that nothing can set: it is computed, or the app keeps it. */
  isReadOnly(name: string): boolean {
    if (this.isProperty(name)) return false;
    const isKeptByApp = name.startsWith('$') && name !== '$language' && name !== '$theme';
    return isKeptByApp || own(this.surroundings.variables, name)?.expr !== undefined;
  }

  typeOfBinding({ bind, count, equals }: Binding): DataType | undefined {
    const type = this.typeOfVariable(bind);
    if (type === undefined) return undefined;
    if (equals !== undefined) return 'boolean';
    return count ? 'number' : type;
  }

  /** Of a binding, or of a formula in a place that takes any type. */
  typeOfBound(bound: Binding | Formula, carried?: DataType): DataType | undefined {
    return isFormula(bound)
      ? compileExpression(bound.expr, this, undefined, carried).expression?.type
      : this.typeOfBinding(bound);
  }

  /** Of a property that the component of an instance declares. */
  typeOfProperty(component: unknown, name: string): DataType | undefined {
    const property = own(own(this.surroundings.components, String(component))?.properties, name);
    return property && dataTypeOf(property, ['components', String(component), 'properties', name]);
  }

  componentOf(widget: WidgetNode | undefined): Component | undefined {
    return widget?.type === INSTANCE_TYPE ? own(this.surroundings.components, String(widget.component)) : undefined;
  }

  /** With no widget, those of the screen or component itself, as in the next two. */
  eventsOf(widget: WidgetNode | undefined): Signals {
    return { ...(widget && descriptorOf(widget.type).events), ...COMMON_EVENTS };
  }

  declared(kind: 'events' | 'actions', widget: WidgetNode | undefined): Signals {
    return (widget ? this.componentOf(widget) : this.design)?.[kind] ?? {};
  }

  commandsOf(widget: WidgetNode): Signals {
    return { ...descriptorOf(widget.type).commands, ...COMMON_COMMANDS };
  }

  settablesOf(widget: WidgetNode): Readonly<Record<string, Settable>> {
    const fields = Object.entries(fieldsOf(widget.type)).filter(
      ([key, field]) =>
        key !== 'name' &&
        SETTABLE_KINDS.includes(field.kind) &&
        !(field.kind === 'reference' && field.to === 'component'),
    );
    const declared = Object.keys(this.componentOf(widget)?.properties ?? {});
    return Object.fromEntries<Settable>([
      ...fields.map(([key, field]) => [key, { type: valueTypeOf(field), field }] as const),
      ...declared.map((key) => [key, { type: this.typeOfProperty(widget.component, key) }] as const),
    ]);
  }

  /** What a field marked with `names` can hold, beside the widget that its trigger or action names. */
  namesOf(kind: NameKind, widget: WidgetNode | undefined): string[] {
    if (kind === 'event' || kind === 'action') return Object.keys(this.declared(`${kind}s`, widget));
    if (kind === 'timeline') return Object.keys(this.design.timelines ?? {});
    if (!widget) return [];
    return Object.keys(kind === 'command' ? this.commandsOf(widget) : this.settablesOf(widget));
  }

  /** The type of the value that a trigger hands to its actions, if it hands any. */
  carriedBy(trigger: Trigger): DataType | undefined {
    if (isWidgetTrigger(trigger)) return own(this.eventsOf(this.widget(trigger.of)), trigger.event)?.value;
    switch (trigger.event) {
      case 'changed': {
        const type = this.typeOfVariable(trigger.variable);
        return isListType(type) ? undefined : type;
      }
      case 'emitted':
        return own(this.componentOf(this.widget(trigger.of))?.events, trigger.name)?.value;
      case 'run':
        return own(this.design.actions, trigger.name)?.value;
      default:
        return undefined;
    }
  }
}

export function surroundingsOf({ components, texts, settings }: Project): Surroundings {
  return { components, texts, variables: settings.variables };
}

/** A name alone is that of a screen. */
export function scopeOf(project: Project, where: DesignPath | string): Scope {
  const path: DesignPath = typeof where === 'string' ? ['screens', where] : where;
  return new Scope(surroundingsOf(project), path, own(designsIn(project, path[0]), path[1]) ?? {});
}

/** Every screen, the app layer, and every component. */
export function scopesOf(project: Project): Scope[] {
  return DESIGN_PARTS.flatMap((part) =>
    Object.keys(designsIn(project, part)).map((name) => scopeOf(project, [part, name])),
  );
}
