import { isBound } from '../../schema/fields/binding';
import type { Field, Fields } from '../../schema/fields/field';
import { isObject, sortedEntries } from '../../schema/fields/objects';
import type { Props, Value } from './values';

/** A value with its keys in one order, whichever the file has, and without those that the format does not know. */
function inOrder(field: Field, value: unknown): Value {
  if (Array.isArray(value)) return value.map((item) => inOrder(field.kind === 'list' ? field.item : field, item));
  if (!isObject(value)) return value as Value;
  if (field.kind === 'object') return planProps(field.fields, value);
  const members = sortedEntries(value).filter(([, item]) => !isBound(item));
  return Object.fromEntries(
    members.map(([key, item]) => [key, inOrder(field.kind === 'record' ? field.value : field, item)]),
  );
}

/** The values that differ from their defaults and are not bound, in the order of the format. */
export function planProps(fields: Fields, values: Readonly<Record<string, unknown>>, keepDefaults = false): Props {
  const props: Record<string, Value> = {};
  for (const [key, field] of Object.entries(fields)) {
    const given = values[key];
    if (given === undefined || (given === field.default && !keepDefaults) || (field.bindable && isBound(given)))
      continue;
    const value = inOrder(field, given);
    if (!isObject(value) || Object.keys(value).length > 0) props[key] = value;
  }
  return props;
}
