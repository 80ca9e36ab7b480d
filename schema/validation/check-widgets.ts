import isEqual from 'fast-deep-equal';
import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import { isBound } from '../fields/binding';
import { describeType, isAssignable, isListType } from '../fields/data-types';
import type { JsonPath, ValueType } from '../fields/field';
import { isObject, own, valueAt } from '../fields/objects';
import { walk, withDefaults } from '../fields/walk';
import type { Project } from '../format/project';
import { styleTypesOf } from '../format/styles';
import { dataTypeOf } from '../format/variables';
import { operandsOfWidget, templatedItemsOf } from '../scope/operands';
import { type Scope, scopesOf } from '../scope/scope';
import { descriptorOf, fieldsOf, propertiesFieldOf } from '../widgets';
import type { WidgetFault, WidgetNode } from '../widgets/descriptor';
import { allWidgets } from '../widgets/tree';
import { checkOperands } from './check-operands';

export function checkWildcardNames(scope: Scope, widget: WidgetNode, start: JsonPath): Problem[] {
  const problems: Problem[] = [];
  walk(propertiesFieldOf(widget.type), widget, (field, value, path) => {
    if (field.kind !== 'record' || field.wildcardsOf === undefined || !isObject(value)) return;
    const id = valueAt(widget, [...path.slice(0, -1), field.wildcardsOf]);
    const { texts } = scope.surroundings;
    if (typeof id === 'string' && !own(texts, id)) return;
    // A text that is bound may turn out to be any.
    const named = typeof id === 'string' ? [own(texts, id)] : [];
    const possible = isBound(id) ? Object.values(texts) : named;
    const known = possible.flatMap((text) => Object.keys(text?.wildcards ?? {}));
    for (const name of Object.keys(value).filter((each) => !known.includes(each))) {
      const advice = suggestion(name, known, 'declare it on the text in texts.json');
      problems.push(
        error('unknown-wildcard', [...start, ...path, name], `unknown wildcard ${quoted(name)}${advice}`, {
          atKey: true,
        }),
      );
    }
  });
  return problems;
}

/** A list fills its template's properties by name, so their types have to agree. */
function* checkTemplate(scope: Scope, widget: WidgetNode, path: JsonPath): Iterable<Problem> {
  const list = templatedItemsOf(scope, widget);
  if (!list) return;
  const bound = widget[list.key];
  const type = isBound(bound) ? scope.typeOfBound(bound) : undefined;
  const items = isListType(type) ? type.items : undefined;
  const fields = typeof items === 'string' ? { value: items } : (items ?? {});
  const { properties } = list.component;
  const name = quoted(widget[list.template]);
  for (const [key, given] of Object.entries<ValueType>({ index: 'number', selected: 'boolean', ...fields })) {
    const property = own(properties, key);
    if (!property || isAssignable(given, dataTypeOf(property))) continue;
    const message = `the list gives ${describeType(given)} for ${quoted(key)}, and in ${name} that is ${describeType(dataTypeOf(property))}`;
    yield error('type-mismatch', [...path, list.template], message);
  }
  const names = Object.keys(fields);
  if (names.length > 0 && !names.some((key) => own(properties, key))) {
    const message = `${name} shows nothing of the items; give it a property named ${names.map(quoted).join(' or ')}`;
    yield warning('unused-items', [...path, list.template], message);
  }
}

/** What the widget's descriptor finds. Where a choice is bound, only what is a fault with each of its options. */
function faultsOf(widget: WidgetNode): WidgetFault[] {
  const descriptor = descriptorOf(widget.type);
  if (!descriptor.check) return [];
  const fields = fieldsOf(widget.type);
  const [name, field] =
    Object.entries(fields).find(([key, { kind }]) => kind === 'choice' && isBound(widget[key])) ?? [];
  if (name === undefined || field?.kind !== 'choice') return descriptor.check(withDefaults(fields, widget as never));
  let common: WidgetFault[] | undefined;
  for (const option of field.options) {
    const faults = faultsOf({ ...widget, [name]: option });
    common = common?.filter(({ path }) => faults.some((other) => isEqual(other.path, path))) ?? faults;
    if (common.length === 0) break;
  }
  return common ?? [];
}

export function* checkWidgets(project: Project): Iterable<Problem> {
  const styleTypes = styleTypesOf(project.themes);
  for (const scope of scopesOf(project)) {
    const names = new Set<string>();
    for (const { widget, path: inDesign } of allWidgets(scope.design)) {
      const path = [...scope.path, ...inDesign];
      if (names.has(widget.name)) {
        const message = `another widget of this ${scope.isComponent ? 'component' : 'screen'} is named ${quoted(widget.name)}; rename one`;
        yield error('duplicate-name', [...path, 'name'], message);
      }
      names.add(widget.name);
      const styled = widget.style === undefined ? undefined : styleTypes.get(widget.style);
      if (styled !== undefined && styled !== widget.type)
        yield error(
          'type-mismatch',
          [...path, 'style'],
          `the style ${quoted(widget.style)} is for a ${styled}, and this is a ${widget.type}`,
        );
      yield* checkWildcardNames(scope, widget, path);
      yield* checkOperands(operandsOfWidget(scope, widget), path, scope);
      yield* checkTemplate(scope, widget, path);
      for (const fault of faultsOf(widget)) yield error('invalid-value', [...path, ...fault.path], fault.message);
    }
  }
}
