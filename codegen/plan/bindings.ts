import { isBinding } from '../../schema/fields/binding';
import { type DataType, isAssignable, isListType, valueTypeOf } from '../../schema/fields/data-types';
import type { Binding as StoredBinding, Field } from '../../schema/fields/field';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { walk } from '../../schema/fields/walk';
import { dataTypeOf } from '../../schema/format/variables';
import type { Scope } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { Binding, Interaction, Target, Trigger } from './behavior';
import { constant, dependenciesOf, type Expression, not } from './expression';
import { planOperand, variableNamed } from './operands';

/** How a target tells of a value that the user has entered. */
interface Entry {
  readonly trigger: Trigger;
  readonly type: DataType | undefined;
}

function planWriteBack(scope: Scope, binding: StoredBinding, { trigger, type }: Entry): Interaction | undefined {
  if (binding.count) return undefined;
  const variable = variableNamed(scope, binding.bind);
  const variableType = scope.typeOfVariable(binding.bind);
  const entered: Expression = { kind: 'carried', type };
  const store = (value: Expression, conditions: Expression[] = []): Interaction => ({
    trigger,
    conditions,
    actions: [{ kind: 'set', variable, value }],
    otherwise: [],
  });
  if (binding.equals !== undefined)
    return binding.not ? undefined : store(constant(binding.equals, variableType), [entered]);
  // A list of items hands back what it was given, with changes of the same types.
  const fits =
    (isListType(type) && type.items === undefined) || (type !== undefined && isAssignable(type, variableType));
  if (!fits) return undefined;
  return store(binding.not ? not(entered) : entered);
}

function follow(target: Target, expression: Expression, writeBack?: Interaction): Binding {
  return { target, expression, dependencies: dependenciesOf(expression), writeBack };
}

function connect(scope: Scope, binding: StoredBinding, target: Target, entry?: Entry): Binding {
  return follow(target, planOperand(scope, binding, entry?.type), entry && planWriteBack(scope, binding, entry));
}

/** Whether anything in a value is bound. */
export function holdsBinding(root: Field, rootValue: unknown): boolean {
  let found = false;
  walk(root, rootValue, (field, value) => {
    if (field.bindable && isBinding(value)) found = true;
  });
  return found;
}

function planStructure(scope: Scope, value: unknown): Expression {
  if (Array.isArray(value))
    return { kind: 'list', items: value.map((item) => planStructure(scope, item)), type: undefined };
  if (!isObject(value) || isBinding(value)) return planOperand(scope, value, undefined);
  const members = sortedEntries(value).map(([key, item]) => [key, planStructure(scope, item)] as const);
  return { kind: 'record', members: Object.fromEntries(members), type: undefined };
}

function bindProperties(scope: Scope, node: WidgetNode): Binding[] {
  return sortedEntries(isObject(node.properties) ? node.properties : {}).flatMap(([name, value]) => {
    const property = own(scope.componentOf(node)?.properties, name);
    if (!property || !isBinding(value)) return [];
    const variable = { holder: 'instance', widget: node.name, name } as const;
    const entry: Entry = { trigger: { kind: 'changed', variable }, type: dataTypeOf(property) };
    return connect(scope, value, { kind: 'variable', variable }, property.twoWay ? entry : undefined);
  });
}

function bindWildcards(scope: Scope, widget: string, wildcards: object): Binding[] {
  return sortedEntries(isObject(wildcards) ? wildcards : {}).flatMap(([name, given]) =>
    isBinding(given) ? connect(scope, given, { kind: 'wildcard', widget, name }) : [],
  );
}

/** Whether a property is a record whose members are bound one by one. */
export const isBoundByMember = (key: string, field: Field): boolean =>
  field.kind === 'record' && (key === 'properties' || (key === 'wildcards' && field.wildcardsOf !== undefined));

export function planBindings(scope: Scope, node: WidgetNode): Binding[] {
  const widget = node.name;
  return Object.entries(fieldsOf(node.type)).flatMap(([name, field]) => {
    const value = node[name];
    if (typeof value !== 'object' || value === null) return [];
    const target: Target = { kind: 'prop', widget, name };
    if (field.bindable && isBinding(value)) {
      const event = field.changedBy;
      if (event === undefined) return connect(scope, value, target);
      const entry: Entry = { trigger: { kind: 'event', widget, event }, type: valueTypeOf(field) };
      return { ...connect(scope, value, target, entry), isAdjusted: field.kind === 'number' };
    }
    if (isBoundByMember(name, field))
      return name === 'properties' ? bindProperties(scope, node) : bindWildcards(scope, widget, value);
    // A binding deep in a property sets all of that property again.
    return holdsBinding(field, value) ? follow(target, planStructure(scope, value)) : [];
  });
}
