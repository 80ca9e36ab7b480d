import type { ListItem } from '../../core/project-types';
import { wrap } from './numbers';

/** The items of a list, or their number where only code knows them. */
export type Items = readonly ListItem[] | number;

type List = readonly ListItem[];
/** What an item is known by, or undefined if that is not enough to know it. */
type Signature = (item: ListItem) => unknown;

const NOWHERE = -1;

const lengthOf = (items: Items): number => (typeof items === 'number' ? items : items.length);

const fieldOf = (item: ListItem | undefined, name: string): unknown =>
  typeof item === 'object' ? item[name] : undefined;

const contentOf = (item: ListItem): unknown => (typeof item === 'object' ? JSON.stringify(item) : item);

const isUniqueIn = (list: List, name: string): boolean =>
  new Set(list.map((item) => fieldOf(item, name))).size === list.length;

/** The fields that tell items apart: `id`, or else those texts that no two items share. */
function keysOf(before: List, after: List): string[] {
  const [first] = before;
  if (typeof first !== 'object') return [];
  const tellsApart = (name: string) => isUniqueIn(before, name) && isUniqueIn(after, name);
  if (first.id !== undefined && tellsApart('id')) return ['id'];
  return Object.keys(first).filter((name) => typeof first[name] === 'string' && tellsApart(name));
}

/** Pairs the items of two stretches of a list, by one signature after another. */
class Matching {
  /** For each old item, the index of the new one. */
  readonly places: Int32Array;
  private readonly taken = new Set<number>();

  constructor(
    private readonly before: List,
    private readonly after: List,
  ) {
    this.places = new Int32Array(before.length).fill(NOWHERE);
  }

  get isDone(): boolean {
    return this.taken.size === Math.min(this.before.length, this.after.length);
  }

  /** The pairs of old and new index that a signature would add. Items that it cannot tell apart pair in their order. */
  pairsBy(signature: Signature): [number, number][] {
    if (this.isDone) return [];
    const free = new Map<unknown, number[]>();
    for (let index = this.after.length - 1; index >= 0; index--) {
      const item = this.after[index];
      const mark = item === undefined || this.taken.has(index) ? undefined : signature(item);
      if (mark === undefined) continue;
      const indices = free.get(mark) ?? [];
      indices.push(index);
      free.set(mark, indices);
    }
    return this.before.flatMap((item, from): [number, number][] => {
      const to = this.places[from] === NOWHERE ? free.get(signature(item))?.pop() : undefined;
      return to === undefined ? [] : [[from, to]];
    });
  }

  pair(pairs: readonly (readonly [number, number])[]): void {
    for (const [from, to] of pairs) {
      this.places[from] = to;
      this.taken.add(to);
    }
  }

  /** Pairs each item that is left with a new one that stands in its place, and gives the old indices of these. */
  pairInPlace(): number[] {
    const replaced: number[] = [];
    let next = 0;
    this.places.forEach((place, from) => {
      if (place !== NOWHERE) next = place + 1;
      else if (next < this.after.length && !this.taken.has(next)) {
        this.pair([[from, next++]]);
        replaced.push(from);
      }
    });
    return replaced;
  }
}

/** A key is the better the more items it finds, and then the fewer of them it moves. */
function bestOf(candidates: readonly [number, number][][]): [number, number][] {
  const moves = (pairs: [number, number][]) => pairs.filter(([from, to]) => from !== to).length;
  return candidates.toSorted((a, b) => b.length - a.length || moves(a) - moves(b))[0] ?? [];
}

/**
 * Where the items of a list have gone. Slots count on past the ends of a circular list, and keep their lap.
 * An item is known by being the same object, by a key field, or by its content; with none of these, by its place.
 */
export class ListChange {
  readonly countBefore: number;
  readonly count: number;
  /** This many items at the start, and at the end, are as they were. */
  private head = 0;
  private tail = 0;
  /** For each item between those: where it is now, or what took its place, counted from `head`. */
  private places: Int32Array = new Int32Array(0);
  private replaced = new Set<number>();

  /** `isEdit`: the user has caused the change, so a single item that differs is still the same record. */
  constructor(before: Items, after: Items, isEdit = false) {
    this.countBefore = lengthOf(before);
    this.count = lengthOf(after);
    if (typeof before === 'number' || typeof after === 'number') this.head = Math.min(this.countBefore, this.count);
    else this.compare(before, after, isEdit);
  }

  /** Whether each record is where it was, and no other has come. */
  get keepsPlaces(): boolean {
    return this.count === this.countBefore && this.replaced.size === 0 && this.places.every((to, from) => to === from);
  }

  /** The slot of the same record; undefined if it has gone. */
  slotOf(slot: number): number | undefined {
    const index = wrap(slot, this.countBefore);
    const place = this.placeOf(index);
    return place === NOWHERE || this.replaced.has(index - this.head) ? undefined : this.lapOf(slot) + place;
  }

  /** The slot that a view has to start at, to hold still, if it started at `slot`. Sorting does not move it. */
  viewFrom(slot: number): number {
    const index = wrap(slot, this.countBefore);
    const { head, places } = this;
    if (index < head || index >= this.countBefore - this.tail) return this.lapOf(slot) + this.placeOf(index);
    const isKept = (place: number) => place !== NOWHERE;
    const keptAbove = places.subarray(0, index - head).filter(isKept).length;
    const first = places.filter(isKept).sort()[keptAbove];
    if (first !== undefined) return this.lapOf(slot) + head + first;
    return this.tail > 0 ? this.lapOf(slot) + this.count - this.tail : slot;
  }

  private lapOf(slot: number): number {
    return Math.floor(slot / this.countBefore) * this.count;
  }

  private placeOf(index: number): number {
    if (index < this.head) return index;
    if (index >= this.countBefore - this.tail) return index + this.count - this.countBefore;
    const place = this.places[index - this.head] ?? NOWHERE;
    return place === NOWHERE ? NOWHERE : this.head + place;
  }

  private compare(before: List, after: List, isEdit: boolean): void {
    const shorter = Math.min(before.length, after.length);
    while (this.head < shorter && before[this.head] === after[this.head]) this.head++;
    while (this.head + this.tail < shorter && before.at(-1 - this.tail) === after.at(-1 - this.tail)) this.tail++;
    const middleOf = (list: List) => list.slice(this.head, list.length - this.tail);
    const old = middleOf(before);
    const now = middleOf(after);
    const matching = new Matching(old, now);
    const [sample] = old;
    const isSameLength = before.length === after.length;
    matching.pair(matching.pairsBy((item) => (typeof item === 'object' ? item : undefined)));
    const keys = matching.isDone ? [] : keysOf(before, after);
    matching.pair(bestOf(keys.map((name) => matching.pairsBy((item) => fieldOf(item, name)))));
    // Readings that change in place have nothing but that place to be known by.
    const isKnownByPlace = isSameLength && keys.length === 0 && typeof sample !== 'string';
    if (!isKnownByPlace) matching.pair(matching.pairsBy(contentOf));
    else if (typeof sample === 'object') matching.pair(matching.pairsBy(uniqueContentIn(old, now)));
    const replaced = matching.pairInPlace();
    const hasMoves = matching.places.some((to, from) => to !== from);
    const areEdits = (isKnownByPlace && !hasMoves) || (isSameLength && isEdit && replaced.length === 1);
    this.places = matching.places;
    if (!areEdits) this.replaced = new Set(replaced);
  }
}

/** Knows an item by its content only if no other in its list has the same. */
function uniqueContentIn(...lists: List[]): Signature {
  const repeated = new Set<unknown>();
  for (const list of lists) {
    const seen = new Set<unknown>();
    for (const content of list.map(contentOf)) (seen.has(content) ? repeated : seen).add(content);
  }
  return (item) => (repeated.has(contentOf(item)) ? undefined : contentOf(item));
}
