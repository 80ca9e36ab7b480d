import { bindingField, formulaField } from './binding';
import { choice } from './builders';
import type { Field, Fields, Filled, JsonPath, Stored } from './field';
import { isObject, own, valueAt } from './objects';

type Variant = Extract<Field, { kind: 'variant' }>;

const caseObjects = new WeakMap<Variant, Map<unknown, Field>>();

/** The object that a variant is with the given tag; with an unknown tag, one that holds the tag alone. */
function caseOf(field: Variant, name: unknown): Field {
  let cases = caseObjects.get(field);
  if (!cases) {
    const tag = { [field.tag]: choice(Object.keys(field.cases), field.help, { required: true }) };
    cases = new Map([[undefined, { kind: 'object', help: field.help, fields: tag }]]);
    for (const [key, { help, fields }] of Object.entries(field.cases)) {
      cases.set(key, { kind: 'object', help, fields: { ...tag, ...fields } });
    }
    caseObjects.set(field, cases);
  }
  return cases.get(name) ?? cases.get(undefined) ?? field;
}

/** The field that describes this very value: never a variant or a recursion, and a binding or a formula where it is one. */
export function concreteField(field: Field, value: unknown): Field {
  if (field.kind === 'recursive') return concreteField(field.resolve(), value);
  if (field.kind === 'variant') return caseOf(field, valueAt(value, [field.tag]));
  if (!field.bindable || !isObject(value)) return field;
  return value.expr === undefined ? bindingField : formulaField;
}

/** The field of one member of a concrete field; undefined for a key that the format does not know. */
export function memberField(field: Field, key: string | number): Field | undefined {
  if (field.kind === 'object') return own(field.fields, String(key));
  if (field.kind === 'list') return field.item;
  return field.kind === 'record' ? (own(field.members, String(key)) ?? field.value) : undefined;
}

export function fieldAt(root: Field, rootValue: unknown, path: JsonPath): Field | undefined {
  let field = root;
  let value = rootValue;
  for (const key of path) {
    const member = memberField(concreteField(field, value), key);
    if (!member) return undefined;
    field = member;
    value = valueAt(value, [key]);
  }
  return field;
}

/** `path` is reused between calls: copy it to keep it. */
export type Visitor = (field: Field, value: unknown, path: JsonPath) => void;

/** Visits every value that the format knows, parents first, each with the field as declared. */
export function walk(root: Field, rootValue: unknown, visit: Visitor, start: JsonPath = []): void {
  const path = [...start];
  const enter = (declared: Field, value: unknown): void => {
    visit(declared, value, path);
    if (typeof value !== 'object' || value === null) return;
    const field = concreteField(declared, value);
    const members: Iterable<[string | number, unknown]> = Array.isArray(value)
      ? value.entries()
      : Object.entries(value);
    for (const [key, item] of members) {
      const member = memberField(field, key);
      if (!member || item === undefined) continue;
      path.push(key);
      enter(member, item);
      path.pop();
    }
  };
  enter(root, rootValue);
}

export function withDefaults<F extends Fields>(fields: F, value: Stored<F>): Filled<F> {
  const filled: Record<string, unknown> = { ...value };
  for (const [key, field] of Object.entries(fields)) {
    if (field.default !== undefined) filled[key] ??= field.default;
  }
  return filled as Filled<F>;
}
