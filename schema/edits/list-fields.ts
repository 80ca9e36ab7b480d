// The fields of a list. `home` is the path of the variable or property that declares it.
import type { JsonPath } from '../fields/field';
import { isObject, setAt, valueAt } from '../fields/objects';
import { type Project, projectField } from '../format/project';
import { actionsOf } from '../interactions/interaction';
import { homeFinder, isSamePath, joinedTo, operandsOfProject } from '../scope/flows';
import { usagesOfMember } from '../scope/members';
import { scopesOf } from '../scope/scope';
import { partNameFault } from './choices';
import { refuseIf } from './definitions';
import { currentValue } from './design';
import type { Edit } from './edit';
import { removeDependents } from './prune';
import { type NamePlace, redirect } from './redirect';

const isComponent = (path: JsonPath): boolean => path.length === 2;

/** Where a list declares its fields, or a row's component the properties that show them. */
const tableOf = (path: JsonPath): JsonPath => [...path, isComponent(path) ? 'properties' : 'fields'];

export function fieldNamesAt(project: Project, home: JsonPath): string[] {
  const table = valueAt(project, tableOf(home));
  return isObject(table) ? Object.keys(table) : [];
}

/** In items, in `append` and in expressions. */
export function usesOfField(project: Project, home: JsonPath, field: string): NamePlace[] {
  const homeOf = homeFinder(project);
  const inOperands = operandsOfProject(project).flatMap(({ path, value, type, scope, compiled }): NamePlace[] => {
    if (compiled)
      return compiled.mentions
        .filter(
          (each) =>
            each.kind === 'field' && each.id === field && isSamePath(homeOf(scope.typeOfVariable(each.list)), home),
        )
        .map(({ span }) => ({ path: [...path, 'expr'], atKey: false, span }));
    const items: unknown[] = Array.isArray(value) && isSamePath(homeOf(type), home) ? value : [];
    return items.map((_, index) => ({ path: [...path, index, field], atKey: true }));
  });
  const inAppends = scopesOf(project).flatMap((scope) =>
    (scope.design.interactions ?? []).flatMap((interaction, index) =>
      actionsOf(interaction)
        .filter(
          ({ action }) => action.action === 'append' && isSamePath(homeOf(scope.typeOfVariable(action.variable)), home),
        )
        .map(({ path }) => ({ path: [...scope.path, 'interactions', index, ...path, 'fields', field], atKey: true })),
    ),
  );
  return [...inOperands, ...inAppends].filter(({ path }) => valueAt(project, path) !== undefined);
}

/** A list fills each row by matching names. So the row's property gets the new name too, and other lists that fill it. */
export function renameField(home: JsonPath, from: string, to: string): Edit {
  const joinedIn = (project: Project) => joinedTo(project, home, (path) => fieldNamesAt(project, path).includes(from));
  return {
    label: `Rename ${from}`,
    renames: (project) =>
      joinedIn(project).map((owner) => ({ kind: isComponent(owner) ? 'property' : 'field', from, to, owner })),
    apply(draft) {
      if (from === to) return;
      const project = currentValue(draft);
      const places = joinedIn(project).flatMap((path) => {
        refuseIf(partNameFault(path, fieldNamesAt(project, path), to));
        const uses = isComponent(path)
          ? usagesOfMember(project, ['components', String(path[1])], 'property', from)
          : usesOfField(project, path, from);
        return [{ path: [...tableOf(path), from], atKey: true }, ...uses];
      });
      redirect(draft, places, to);
    },
  };
}

/** Items lose it. An expression that reads it goes, with what needs that. */
export function removeField(home: JsonPath, field: string): Edit {
  return {
    label: `Delete field ${field}`,
    apply(project) {
      const uses = usesOfField(currentValue(project), home, field);
      for (const { path, atKey } of uses) if (atKey) setAt(project, path, undefined);
      setAt(project, [...home, 'fields', field], undefined);
      if (fieldNamesAt(project, home).length === 0)
        for (const key of ['fields', 'initial']) setAt(project, [...home, key], undefined);
      removeDependents(
        projectField,
        project,
        uses.filter(({ atKey }) => !atKey).map(({ path }) => path),
      );
    },
  };
}
