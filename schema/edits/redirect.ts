import { replaceMention } from '../expressions/mentions';
import type { JsonPath } from '../fields/field';
import { setAt, valueAt } from '../fields/objects';
import type { Reference } from '../validation/references';

/** Where a name stands: as a value, as a key, or inside an expression. */
export type NamePlace = Pick<Reference, 'path' | 'atKey' | 'span'>;

export function renameKey(root: unknown, path: JsonPath, to: string): void {
  const value = valueAt(root, path);
  setAt(root, path, undefined);
  setAt(root, [...path.slice(0, -1), to], value);
}

/** Writes a name into each of the places. One for which `nameFor` gives none stays as it is. */
export function redirectEach<Place extends NamePlace>(
  root: unknown,
  places: readonly Place[],
  nameFor: (place: Place) => string | undefined,
): void {
  // A key that is renamed moves all that lies below it, and a name in an expression moves all that follows it.
  const ordered = places.toSorted(
    (a, b) => b.path.length - a.path.length || (b.span?.start ?? 0) - (a.span?.start ?? 0),
  );
  for (const place of ordered) {
    const { path, atKey, span } = place;
    const name = nameFor(place);
    if (name === undefined) continue;
    if (atKey) renameKey(root, path, name);
    else setAt(root, path, span ? replaceMention(String(valueAt(root, path)), span, name) : name);
  }
}

export function redirect(root: unknown, places: readonly NamePlace[], to: string): void {
  redirectEach(root, places, () => to);
}
