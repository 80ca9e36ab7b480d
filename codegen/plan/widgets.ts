import { isBound } from '../../schema/fields/binding';
import { isObject, own, sortedEntries } from '../../schema/fields/objects';
import type { Component } from '../../schema/format/screen';
import { dataTypeOf } from '../../schema/format/variables';
import { componentsNamedBy } from '../../schema/scope/nesting';
import type { Scope } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { INSTANCE_TYPE } from '../../schema/widgets/instance';
import { holdsBinding, isBoundByMember } from './bindings';
import type { WidgetPlan } from './plan';
import { propTypesOf } from './prop-types';
import { planProps } from './props';
import type { Props } from './values';
import { completed, planVariable } from './variables';

function planProperties(component: Component | undefined, given: unknown): Props | undefined {
  const stated = sortedEntries(component?.properties).map(([name, property]) => {
    const value = isObject(given) ? own(given, name) : undefined;
    return { name, property, isStated: value !== undefined && !isBound(value), value };
  });
  if (!stated.some(({ isStated }) => isStated)) return undefined;
  return Object.fromEntries(
    stated.flatMap(({ name, property, isStated, value }) => {
      if (isStated) return [[name, completed(value, dataTypeOf(property))]];
      // The compiler would take the `toString` that every object inherits for a value of such a property.
      return name in Object.prototype ? [[name, planVariable(property).initial]] : [];
    }),
  );
}

/** `styles` are the names of all styles; one that is named as the widget's type applies unless it names another. */
export function planWidget(scope: Scope, widget: WidgetNode, styles: ReadonlySet<string>): WidgetPlan {
  const fields = fieldsOf(widget.type);
  const [text] = Object.values(fields)
    .map((field) => field.kind === 'record' && field.wildcardsOf !== undefined && widget[field.wildcardsOf])
    .filter((id) => typeof id === 'string')
    .filter((id) => Object.keys(own(scope.surroundings.texts, id)?.wildcards ?? {}).length > 0);
  const links = componentsNamedBy(widget);
  const values: Record<string, unknown> = {
    ...widget,
    style: widget.style ?? (styles.has(widget.type) ? widget.type : undefined),
  };
  for (const [key, value] of Object.entries(widget)) {
    const field = own(fields, key);
    if (field && !isBoundByMember(key, field) && holdsBinding(field, value)) values[key] = undefined;
  }
  for (const [key] of links) values[key] = undefined;

  const children = (widget.children ?? []).map(({ name }) => name);
  const plan = { name: widget.name, type: widget.type, text, children, propTypes: propTypesOf(widget.type) };
  if (widget.type !== INSTANCE_TYPE) {
    const templates = links.length > 0 ? Object.fromEntries(links) : undefined;
    return { ...plan, props: planProps(fields, values, widget.style !== undefined), templates };
  }
  const properties = planProperties(scope.componentOf(widget), widget.properties);
  const props = { ...planProps(fields, { ...values, properties: undefined }), ...(properties && { properties }) };
  return { ...plan, props, component: links[0]?.[1] };
}
