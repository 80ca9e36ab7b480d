import type { Field, JsonPath } from '../fields/field';
import { setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';

/** The least that has to go with the value at `path`: an action or interaction, or else the nearest optional value. */
function dependentOf(field: Field, root: unknown, path: JsonPath): JsonPath {
  const at = path.findIndex((key, index) => key === 'interactions' && typeof path[index + 1] === 'number');
  if (at >= 0) return path.slice(0, at + (path[at + 2] === 'do' || path[at + 2] === 'else' ? 4 : 2));
  // Without what it compares with, a binding would give another type.
  let dependent = path.at(-1) === 'equals' ? path.slice(0, -1) : path;
  while (dependent.length > 1 && fieldAt(field, root, dependent)?.required) dependent = dependent.slice(0, -1);
  return dependent;
}

/** Later items and inner values first, so that no removal moves a path that is still to come. */
function lastFirst(a: JsonPath, b: JsonPath): number {
  const at = a.findIndex((key, index) => key !== b[index]);
  const mine = a[at];
  const theirs = b[at];
  if (mine === undefined || theirs === undefined) return b.length - a.length;
  return mine < theirs ? 1 : -1;
}

/** Takes out of `root` all that cannot do without the values at `paths`. An interaction goes with its last action. */
export function removeDependents(field: Field, root: unknown, paths: readonly JsonPath[]): void {
  // A state keeps its values when its condition goes, and never applies until it has another.
  const conditionOf = (path: JsonPath) => {
    const at = path.findIndex((key, index) => key === 'states' && typeof path[index + 1] === 'number');
    return at >= 0 && path[at + 2] === 'when' ? path.slice(0, at + 3) : undefined;
  };
  for (const condition of paths.map(conditionOf)) if (condition) setAt(root, condition, false);
  const dependents = new Map(
    paths
      .filter((path) => !conditionOf(path))
      .map((path) => dependentOf(field, root, path))
      .map((path) => [JSON.stringify(path), path]),
  );
  for (const path of [...dependents.values()].sort(lastFirst)) {
    setAt(root, path, undefined);
    const interaction = path.slice(0, -2);
    if (path.at(-4) !== 'interactions' || dependents.has(JSON.stringify(interaction))) continue;
    if (['do', 'else'].every((branch) => valueAt(root, [...interaction, branch, 0]) === undefined))
      setAt(root, interaction, undefined);
  }
}
