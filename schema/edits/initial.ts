import type { Field, Fields, ReferenceKind } from '../fields/field';
import { own } from '../fields/objects';
import { follows } from '../fields/names';

/** Proposes an id for a new reference. */
export type IdChooser = (kind: ReferenceKind) => string | undefined;

/** A value of the right shape for a field that has none yet. */
export function initialValue(field: Field, chooseId: IdChooser): unknown {
  if (field.default !== undefined) return field.default;
  switch (field.kind) {
    case 'number':
      return Math.min(Math.max(field.unit === 'ms' ? 1000 : 0, field.min ?? -Infinity), field.max ?? Infinity);
    case 'boolean':
      return false;
    case 'string':
      return ['', 'name', '#000000'].find((text) => !field.rule || follows(field.rule, text));
    case 'color':
      return 'accent';
    case 'scalar':
      return 0;
    case 'choice':
      return field.options[0];
    case 'reference':
      return chooseId(field.to) ?? '';
    case 'object':
      return initialObject(field.fields, chooseId);
    case 'list':
      return [];
    case 'record':
      return {};
    case 'variant':
      return initialCase(field, Object.keys(field.cases)[0] ?? '', chooseId);
    case 'recursive':
      return initialValue(field.resolve(), chooseId);
  }
}

function initialObject(fields: Fields, chooseId: IdChooser): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([, field]) => field.required)
      .map(([key, field]) => [key, initialValue(field, chooseId)]),
  );
}

/** One case of a variant. What `before` holds is kept where the new case has a place of the same kind for it, as are unknown keys. */
export function initialCase(
  { tag, cases }: Extract<Field, { kind: 'variant' }>,
  name: string,
  chooseId: IdChooser,
  before: Readonly<Record<string, unknown>> = {},
): Record<string, unknown> {
  const fields = own(cases, name)?.fields ?? {};
  const earlier = own(cases, String(before[tag]))?.fields;
  const withoutHelp = (field: Field | undefined) => JSON.stringify({ ...field, help: '' });
  const kept = Object.entries(before).filter(
    ([key]) => key !== tag && withoutHelp(own(fields, key)) === withoutHelp(own(earlier, key)),
  );
  return { [tag]: name, ...initialObject(fields, chooseId), ...Object.fromEntries(kept) };
}
