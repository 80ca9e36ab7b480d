import { compare, constant, dependenciesOf, type Expression, not } from '../../schema/expressions/expression';
import { isBinding, isBound, isFormula } from '../../schema/fields/binding';
import { type ChoiceType, type DataType, isAssignable, isChoiceType, isListType } from '../../schema/fields/data-types';
import type { Field, JsonPath, Binding as StoredBinding } from '../../schema/fields/field';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { walk } from '../../schema/fields/walk';
import { operandsOfWidget } from '../../schema/scope/operands';
import type { Scope } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { Binding, Interaction, Target, Trigger } from './behavior';
import { planOperand, variableNamed } from './operands';

/** Whether anything in a value is bound. */
export function holdsBinding(root: Field, rootValue: unknown): boolean {
  let found = false;
  walk(root, rootValue, (field, value) => {
    if (field.bindable && isBound(value)) found = true;
  });
  return found;
}

/** Whether a property is a record whose members are bound one by one. */
export const isBoundByMember = (key: string, field: Field): boolean =>
  field.kind === 'record' && (key === 'properties' || (key === 'wildcards' && field.wildcardsOf !== undefined));

const indicesOf = ({ options }: ChoiceType) => options.map((_, index) => index);

/** `trigger` tells of a value of the type `type` that the user has entered. */
function planWriteBack(
  scope: Scope,
  binding: StoredBinding,
  trigger: Trigger,
  type: DataType | undefined,
): Interaction | undefined {
  if (binding.count || scope.isReadOnly(binding.bind)) return undefined;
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
  if (type === 'number' && isChoiceType(variableType)) {
    const { options } = variableType;
    const option: Expression = {
      kind: 'lookUp',
      key: entered,
      keys: indicesOf(variableType),
      values: options,
      type: variableType,
    };
    return store(option, [compare(entered, '>=', constant(0)), compare(entered, '<', constant(options.length))]);
  }
  // A list of items hands back what it was given, with changes of the same types.
  const fits =
    (isListType(type) && type.items === undefined) || (type !== undefined && isAssignable(type, variableType));
  if (!fits) return undefined;
  return store(binding.not ? not(entered) : entered);
}

/** Plans the bindings of one widget. Paths start at the widget. */
class WidgetBinder {
  private types: ReadonlyMap<string, DataType | undefined> | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly node: WidgetNode,
  ) {}

  bind(name: string, field: Field, value: unknown): Binding[] {
    const widget = this.node.name;
    const target: Target = { kind: 'prop', widget, name };
    if (field.bindable && isBound(value)) {
      const event = field.changedBy;
      if (event === undefined) return [this.connect(target, value, [name])];
      return [
        {
          ...this.connect(target, value, [name], { kind: 'event', widget, event }),
          isAdjusted: field.kind === 'number',
        },
      ];
    }
    if (!isBoundByMember(name, field)) return holdsBinding(field, value) ? [this.connect(target, value, [name])] : [];
    const members = sortedEntries(isObject(value) ? value : {}).filter(([, member]) => isBound(member));
    return members.flatMap(([key, member]) =>
      name === 'properties'
        ? this.bindProperty(key, member)
        : this.connect({ kind: 'wildcard', widget, name: key }, member, [name, key]),
    );
  }

  private bindProperty(name: string, value: unknown): Binding[] {
    const property = own(this.scope.componentOf(this.node)?.properties, name);
    if (!property) return [];
    const variable = { holder: 'instance', widget: this.node.name, name } as const;
    const trigger: Trigger | undefined = property.twoWay ? { kind: 'changed', variable } : undefined;
    return [this.connect({ kind: 'variable', variable }, value, ['properties', name], trigger)];
  }

  /** `entry` tells of what the user enters, if anything does. */
  private connect(target: Target, value: unknown, path: JsonPath, entry?: Trigger): Binding {
    const sources: string[] = [];
    const expression = this.plan(value, path, sources);
    return {
      target,
      expression,
      dependencies: dependenciesOf(expression),
      source: sources.length > 0 ? sources.join('\n') : undefined,
      writeBack: entry && isBinding(value) ? planWriteBack(this.scope, value, entry, this.typeAt(path)) : undefined,
    };
  }

  /** A binding deep in a property sets all of that property again. `sources` gathers the formulas. */
  private plan(value: unknown, path: JsonPath, sources: string[]): Expression {
    if (Array.isArray(value))
      return { kind: 'list', items: value.map((item, at) => this.plan(item, [...path, at], sources)), type: undefined };
    if (isObject(value) && !isBound(value)) {
      const members = sortedEntries(value).map(
        ([key, item]) => [key, this.plan(item, [...path, key], sources)] as const,
      );
      return { kind: 'record', members: Object.fromEntries(members), type: undefined };
    }
    if (isFormula(value)) sources.push(value.expr);
    const wanted = this.typeAt(path);
    const expression = planOperand(this.scope, value, wanted);
    const { type } = expression;
    if (wanted !== 'number' || !isChoiceType(type)) return expression;
    return { kind: 'lookUp', key: expression, keys: type.options, values: indicesOf(type), type: 'number' };
  }

  private typeAt(path: JsonPath): DataType | undefined {
    this.types ??= new Map(
      operandsOfWidget(this.scope, this.node).map((each) => [JSON.stringify(each.path), each.type]),
    );
    return this.types.get(JSON.stringify(path));
  }
}

export function planBindings(scope: Scope, node: WidgetNode): Binding[] {
  const binder = new WidgetBinder(scope, node);
  return Object.entries(fieldsOf(node.type)).flatMap(([name, field]) =>
    typeof node[name] === 'object' ? binder.bind(name, field, node[name]) : [],
  );
}
