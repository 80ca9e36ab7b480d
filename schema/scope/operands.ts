import { type Compiled, compileExpression } from '../expressions/compile';
import { isBinding, isBound, isFormula } from '../fields/binding';
import { type DataType, isListType, valueTypeOf } from '../fields/data-types';
import type { Field, JsonPath } from '../fields/field';
import { isObject, own, sortedEntries, valueAt } from '../fields/objects';
import { walk } from '../fields/walk';
import { type State, STATE_RECORDS } from '../format/states';
import { wildcardValueType } from '../format/texts';
import type { Timeline } from '../format/timelines';
import { dataTypeOf, type Variable } from '../format/variables';
import type { Action } from '../interactions/actions';
import { actionField, actionsOf, type Condition, type Interaction } from '../interactions/interaction';
import { fieldsOf, propertiesFieldOf } from '../widgets';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets } from '../widgets/tree';
import type { Scope } from './scope';

/** A value whose type depends on what stands around it, so that no JSON Schema can check it. */
export interface Operand {
  readonly path: JsonPath;
  /** A literal, a binding or a formula; undefined stands for the value that the trigger carries. */
  readonly value: unknown;
  /** Undefined where any will do, or where a name dangles. */
  readonly type: DataType | undefined;
  /** The property that the value is for, whose range and choices hold too. */
  readonly field?: Field;
  /** In an interaction, the type of the value that the trigger carries. */
  readonly carried?: DataType;
}

/** Undefined unless the operand is a formula. */
export function compileOperand(scope: Scope, { value, type, carried }: Operand): Compiled | undefined {
  return isFormula(value) ? compileExpression(value.expr, scope, type, carried) : undefined;
}

/** An operand, and those inside it: the items of a list, and what a binding compares with. */
export function* unfolded(operand: Operand, scope?: Scope): Iterable<Operand> {
  yield operand;
  const { path, value, type } = operand;
  if (scope && isBinding(value) && value.equals !== undefined) {
    const compared = scope.typeOfBinding({ bind: value.bind, count: value.count });
    yield { path: [...path, 'equals'], value: value.equals, type: compared };
  }
  if (!isListType(type) || !Array.isArray(value)) return;
  for (const [index, item] of (value as unknown[]).entries()) {
    if (typeof type.items !== 'object') yield { path: [...path, index], value: item, type: type.items };
    else if (isObject(item)) {
      for (const [name, member] of Object.entries(item))
        yield { path: [...path, index, name], value: member, type: own(type.items, name) };
    }
  }
}

export function* operandsOfVariables(
  variables: Record<string, Variable> | undefined,
  path: JsonPath,
): Iterable<Operand> {
  for (const [name, variable] of Object.entries(variables ?? {})) {
    if (variable.type === 'list' && variable.initial)
      yield* unfolded({ path: [...path, name, 'initial'], value: variable.initial, type: dataTypeOf(variable) });
  }
}

/** The name of the property that holds a list's items, and the component that shows each. */
export function templatedItemsOf(scope: Scope, widget: WidgetNode) {
  const fields = Object.entries(propertiesFieldOf(widget.type).fields);
  const [template] = fields.find(([, field]) => field.kind === 'reference' && field.to === 'component') ?? [];
  const [key] =
    fields.find(([, field]) => field.kind === 'list' && field.item.kind === 'scalar' && field.item.also) ?? [];
  const name = template === undefined ? undefined : widget[template];
  const component = typeof name === 'string' ? own(scope.surroundings.components, name) : undefined;
  return key !== undefined && template !== undefined && component ? { key, template, component } : undefined;
}

/** Paths start at the widget. Its children are left out. */
export function operandsOfWidget(scope: Scope, widget: WidgetNode): Operand[] {
  const operands: Operand[] = [];
  const typedByName = (record: unknown, path: JsonPath, typeOf: (name: string) => DataType | undefined) => {
    for (const [name, value] of Object.entries(isObject(record) ? record : {}))
      operands.push({ path: [...path, name], value, type: typeOf(name) });
  };
  const typeOfProperty = (component: unknown) => (name: string) => scope.typeOfProperty(component, name);

  walk(propertiesFieldOf(widget.type), widget, (field, value, path) => {
    if (field.kind === 'record' && field.wildcardsOf !== undefined) {
      const id = valueAt(widget, [...path.slice(0, -1), field.wildcardsOf]);
      const text = typeof id === 'string' ? own(scope.surroundings.texts, id) : undefined;
      typedByName(value, path, (name) => {
        const wildcard = own(text?.wildcards, name);
        return wildcard && wildcardValueType(wildcard);
      });
    } else if (field.bindable && field.kind !== 'scalar' && isBound(value)) {
      operands.push({ path: [...path], value, type: valueTypeOf(field), field });
    } else if (field.bindable && path.length === 1 && isBound(value))
      operands.push({ path: [...path], value, type: undefined });
  });
  const component = scope.componentOf(widget);
  if (component) typedByName(widget.properties, ['properties'], typeOfProperty(widget.component));

  const list = templatedItemsOf(scope, widget);
  const items = list && widget[list.key];
  if (list && Array.isArray(items)) {
    const typeOf = typeOfProperty(widget[list.template]);
    for (const [index, item] of (items as unknown[]).entries()) {
      if (isObject(item)) typedByName(item, [list.key, index], typeOf);
      else operands.push({ path: [list.key, index], value: item, type: typeOf('value') });
    }
  }
  return operands.flatMap((operand) => [...unfolded(operand, scope)]);
}

/** The type that a condition compares. */
export function comparedBy(scope: Scope, { variable }: Condition, carried: DataType | undefined): DataType | undefined {
  const type = variable === undefined ? carried : scope.typeOfVariable(variable);
  return isListType(type) ? 'number' : type;
}

/** The values that an action takes. Paths start at the action. */
export function operandsOfAction(scope: Scope, action: Action): Operand[] {
  const operand = (key: string, type: DataType | undefined, field?: Field): Operand[] =>
    type === undefined && !field && valueAt(action, [key]) === undefined
      ? []
      : [{ path: [key], value: valueAt(action, [key]), type, field }];
  const widget = scope.widget('widget' in action ? action.widget : undefined);
  switch (action.action) {
    case 'set':
      return operand('value', scope.typeOfVariable(action.variable));
    case 'animateVariable':
      return operand('to', 'number');
    case 'removeAt':
      return operand('index', 'number');
    case 'append': {
      const type = scope.typeOfVariable(action.variable);
      const items = isListType(type) ? type.items : undefined;
      if (typeof items !== 'object') return operand('value', items);
      return Object.entries(action.fields ?? {}).map(([name, value]) => ({
        path: ['fields', name],
        value,
        type: own(items, name),
      }));
    }
    case 'animate':
    case 'setProperty': {
      const settable = widget && own(scope.settablesOf(widget), action.property);
      const isAbsolute = (action.mode ?? 'set') === 'set';
      return operand(
        action.action === 'animate' ? 'to' : 'value',
        settable?.type,
        isAbsolute ? settable?.field : undefined,
      );
    }
    case 'command':
      return operand('value', widget && own(scope.commandsOf(widget), action.command)?.value);
    case 'emit':
      return operand('value', own(scope.design.events, action.name)?.value);
    case 'run':
      return operand('value', own(scope.declared('actions', widget), action.name)?.value);
    default: {
      const bound: Operand[] = [];
      walk(actionField, action, (field, value, path) => {
        if (field.bindable && isBound(value)) bound.push({ path: [...path], value, type: valueTypeOf(field) });
      });
      return bound;
    }
  }
}

/** Paths start at the interaction. */
export function operandsOfInteraction(scope: Scope, interaction: Interaction): Operand[] {
  const carried = scope.carriedBy(interaction.on);
  return [
    ...(interaction.if ?? []).map((condition, index): Operand => {
      if (isFormula(condition)) return { path: ['if', index], value: condition, type: 'boolean' };
      return {
        path: ['if', index, 'value'],
        value: condition.value ?? true,
        type: comparedBy(scope, condition, carried),
      };
    }),
    ...actionsOf(interaction).flatMap(({ action, path }) =>
      operandsOfAction(scope, action).map((operand) => ({ ...operand, path: [...path, ...operand.path] })),
    ),
  ].flatMap((operand) => [...unfolded({ ...operand, carried }, scope)]);
}

/** The widget as a state makes it, as far as that gives types to the wildcards and properties which the state sets. */
export function widgetInState(widget: WidgetNode, changes: Readonly<Record<string, unknown>>): WidgetNode {
  const field = fieldsOf(widget.type).wildcards;
  const textKey = field?.kind === 'record' ? field.wildcardsOf : undefined;
  const { type, name, component } = widget;
  const text = textKey !== undefined && { [textKey]: changes[textKey] ?? widget[textKey] };
  return { type, name, component, ...text, wildcards: changes.wildcards, properties: changes.properties };
}

/** What a state sets of one widget, without what their bindings compare with. Paths start at `changes`. */
export function operandsOfChanges(scope: Scope, widget: WidgetNode, changes: Record<string, unknown>): Operand[] {
  const settables = scope.settablesOf(widget);
  const plain = sortedEntries(changes).flatMap(([name, value]) => {
    const { type, field } = own(settables, name) ?? {};
    return field ? { path: [name], value, type, field } : [];
  });
  const inRecords = operandsOfWidget(scope, widgetInState(widget, changes)).filter(
    ({ path }) => path.length === 2 && Object.hasOwn(STATE_RECORDS, String(path[0])),
  );
  return [...plain, ...inRecords];
}

/** Paths start at the state. */
export function operandsOfState(scope: Scope, { when, set = {} }: State): Operand[] {
  const ofWidgets = Object.entries(set).flatMap(([name, changes]) => {
    const widget = scope.widget(name);
    return widget ? below(['set', name], operandsOfChanges(scope, widget, changes)) : [];
  });
  const condition: Operand = { path: ['when'], value: when, type: 'boolean' };
  return [condition, ...ofWidgets].flatMap((operand) => [...unfolded(operand, scope)]);
}

/** Paths start at the timeline. */
export function operandsOfTimeline(scope: Scope, { tracks = [] }: Timeline): Operand[] {
  return tracks.flatMap(({ widget, property, keys }, track) => {
    const node = scope.widget(widget);
    const { type, field } = (node && own(scope.settablesOf(node), property)) ?? {};
    return keys.flatMap(({ value }, key) =>
      value === undefined ? [] : { path: ['tracks', track, 'keys', key, 'value'], value, type, field },
    );
  });
}

/** Those of a screen or component beside its widgets. Paths start at the screen or component, as in the next. */
export function operandsBesideWidgets(scope: Scope): Operand[] {
  const { properties, states = [], timelines = {}, interactions = [] } = scope.design;
  return [
    ...operandsOfVariables(properties, ['properties']),
    ...states.flatMap((state, index) => below(['states', index], operandsOfState(scope, state))),
    ...Object.entries(timelines).flatMap(([name, each]) => below(['timelines', name], operandsOfTimeline(scope, each))),
    ...interactions.flatMap((interaction, index) =>
      below(['interactions', index], operandsOfInteraction(scope, interaction)),
    ),
  ];
}

export function operandsOfDesign(scope: Scope): Operand[] {
  const ofWidgets = allWidgets(scope.design).flatMap(({ widget, path }) =>
    below(path, operandsOfWidget(scope, widget)),
  );
  return [...ofWidgets, ...operandsBesideWidgets(scope)];
}

function below(start: JsonPath, operands: readonly Operand[]): Operand[] {
  return operands.map((operand) => ({ ...operand, path: [...start, ...operand.path] }));
}
