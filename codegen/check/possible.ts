import { own } from '../../schema/fields/objects';
import { isProps, type Value } from '../plan/values';

/** What a value can be, as far as the project tells. For a list, `values` are its items. */
export interface Possible {
  readonly values: readonly Value[];
  /** It follows a variable, so code may give it other values too: any from `min` to `max`. */
  readonly varies?: boolean;
  readonly min?: number;
  readonly max?: number;
}

export const NOTHING: Possible = { values: [] };
export const UNKNOWN: Possible = { values: [], varies: true };

function distinct(values: readonly Value[]): Value[] {
  const seen = new Set<string>();
  return [...new Set(values)].filter((value) => {
    if (typeof value !== 'object') return value !== undefined;
    const key = JSON.stringify(value);
    return !seen.has(key) && seen.add(key);
  });
}

export function either(all: readonly Possible[]): Possible {
  const varying = all.filter(({ varies }) => varies);
  const bound = (end: 'min' | 'max') => {
    const ends = varying.flatMap((each) => each[end] ?? []);
    return ends.length > 0 && ends.length === varying.length ? ends.reduce((a, b) => Math[end](a, b)) : undefined;
  };
  const values = distinct(all.flatMap((each) => each.values));
  return { values, varies: varying.length > 0, min: bound('min'), max: bound('max') };
}

/** A number is kept within the range that is declared for it. */
export function within(range: Pick<Possible, 'min' | 'max'>, possible: Possible): Possible {
  const narrower = (end: 'min' | 'max', pick: 'max' | 'min') => {
    const ends = [range[end], possible[end]].filter((each) => each !== undefined);
    return ends.length > 0 ? Math[pick](...ends) : undefined;
  };
  const { min = -Infinity, max = Infinity } = range;
  const values = possible.values.map((value) =>
    typeof value === 'number' ? Math.min(Math.max(value, min), max) : value,
  );
  return { ...possible, values, min: narrower('min', 'max'), max: narrower('max', 'min') };
}

/** What one field of the items can be. An item without fields stands for the field `value`. */
export function memberOf(items: Possible, name: string): Possible | undefined {
  const members = items.values.map((item) => {
    if (isProps(item)) return own(item, name);
    return name === 'value' ? item : undefined;
  });
  const values = distinct(members);
  return values.length > 0 ? { values, varies: items.varies } : undefined;
}

/** The first choice for every part; and then each other choice of one part, beside the first of the others. */
export function variationsOf(choices: readonly (readonly Value[])[]): Value[][] {
  const first = choices.map(([value]) => value);
  return [first, ...choices.flatMap((values, part) => values.slice(1).map((value) => first.with(part, value)))];
}
