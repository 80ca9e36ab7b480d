import { isBinding } from '../../schema/fields/binding';
import { type DataType, isAssignable, isListType, valueTypeOf } from '../../schema/fields/data-types';
import type { Binding, Field } from '../../schema/fields/field';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import { walk } from '../../schema/fields/walk';
import { dataTypeOf } from '../../schema/format/variables';
import type { Scope } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { array, branch, call, callback, type Expression, literal, member, object, VALUE, widget } from './expression';
import { observe, onVariable, planOperand, shownBy } from './variables';

/** One end of a binding: how to show a value there, and how to hear of one that the user entered. */
interface Target {
  readonly type: DataType | undefined;
  show(value: Expression): Expression;
  listen?: (handler: Expression) => Expression;
}

function writeBack(scope: Scope, binding: Binding, target: Target): Expression[] {
  const { bind, count, equals, not } = binding;
  // A list of items hands back what it was given, with changes of the same types.
  const fits =
    equals !== undefined ||
    (isListType(target.type) && target.type.items === undefined) ||
    (target.type !== undefined && isAssignable(target.type, scope.typeOfVariable(bind)));
  if (!target.listen || !fits || count || (not && equals !== undefined)) return [];
  const entered =
    equals === undefined
      ? onVariable(scope, bind, 'set', shownBy(binding, VALUE))
      : branch(VALUE, [onVariable(scope, bind, 'set', literal(equals))]);
  // The widget then shows what the model took, which may have been clamped or have stayed the same.
  return [target.listen(callback(entered, target.show(planOperand(scope, binding))))];
}

function connect(scope: Scope, binding: Binding, target: Target): Expression[] {
  return [
    observe(scope, 'bind', binding.bind, callback(target.show(shownBy(binding, VALUE)))),
    ...writeBack(scope, binding, target),
  ];
}

/** The variables that are bound anywhere in a value. */
export function variablesBoundIn(root: Field, rootValue: unknown): string[] {
  const names = new Set<string>();
  walk(root, rootValue, (field, value) => {
    if (field.bindable && isBinding(value)) names.add(value.bind);
  });
  return [...names].sort();
}

function withBindingsRead(scope: Scope, value: unknown): Expression {
  if (Array.isArray(value)) return array(value.map((item) => withBindingsRead(scope, item)));
  if (!isObject(value) || isBinding(value)) return planOperand(scope, value);
  return object(Object.fromEntries(sortedEntries(value).map(([key, item]) => [key, withBindingsRead(scope, item)])));
}

function bindProperties(scope: Scope, node: WidgetNode): Expression[] {
  const store = member(widget(node.name), 'properties');
  return sortedEntries(isObject(node.properties) ? node.properties : {}).flatMap(([name, value]) => {
    const property = own(scope.componentOf(node)?.properties, name);
    if (!property || !isBinding(value)) return [];
    return connect(scope, value, {
      type: dataTypeOf(property),
      show: (shown) => call(store, 'set', literal(name), shown),
      listen: property.twoWay ? (handler) => call(store, 'watch', literal(name), handler) : undefined,
    });
  });
}

/** Whether a property is a record whose members are bound one by one. */
export const isBoundByMember = (key: string, field: Field): boolean =>
  field.kind === 'record' && (key === 'properties' || (key === 'wildcards' && field.wildcardsOf !== undefined));

export function planBindings(scope: Scope, node: WidgetNode): Expression[] {
  const target = widget(node.name);
  return Object.entries(fieldsOf(node.type)).flatMap(([key, field]) => {
    const value = node[key];
    if (typeof value !== 'object' || value === null) return [];
    const show = (shown: Expression) => call(target, 'set', object({ [key]: shown }));
    if (field.bindable && isBinding(value)) {
      const { changedBy } = field;
      const listen =
        changedBy === undefined ? undefined : (handler: Expression) => call(target, 'on', literal(changedBy), handler);
      return connect(scope, value, { type: valueTypeOf(field), show, listen });
    }
    // A binding deep in a property sets all of that property again.
    if (!isBoundByMember(key, field))
      return variablesBoundIn(field, value).map((name) =>
        observe(scope, 'bind', name, callback(show(withBindingsRead(scope, value)))),
      );
    if (key === 'properties') return bindProperties(scope, node);
    return sortedEntries(isObject(value) ? value : {}).flatMap(([name, given]) =>
      isBinding(given)
        ? connect(scope, given, {
            type: undefined,
            show: (shown) => call(target, 'setWildcards', object({ [name]: shown })),
          })
        : [],
    );
  });
}
