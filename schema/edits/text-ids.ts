// A text that is made for a widget is named after it, and follows when the widget or its screen is renamed.
import { lowerFirst, unusedName } from '../fields/names';
import { valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { DesignPath } from '../format/screen';
import { allReferences, type Reference } from '../validation/references';
import { designPathsOf } from './design';

/** The id of a text that is made for one widget. */
export const textIdFor = (designPath: DesignPath, widget: string): string => `${lowerFirst(designPath[1])}.${widget}`;

/** An id without the number that tells it from its namesakes. */
export const stemOf = (id: string): string => id.replace(/\d+$/, '');

/** The widget that a reference lies in, with the design around it. */
function widgetAround(project: Project, { path }: Reference): { design: string; name: unknown } {
  let length = path[2] === 'widgets' ? 4 : 0;
  while (length > 0 && path[length] === 'children') length += 2;
  const name = length > 0 ? valueAt(project, [...path.slice(0, length), 'name']) : undefined;
  return { design: path.slice(0, 2).join('/'), name };
}

/**
 * The texts that are named after one widget of a design and shown by no other, each with that widget's name. The first
 * part of an id may be that of any design, since widgets move between them.
 */
export function textsNamedAfterWidgets(project: Project, designPath: DesignPath): Map<string, string> {
  const designPaths = designPathsOf(project);
  const owners = new Map<string, string>();
  const shared = new Set<string>();
  for (const reference of allReferences(project)) {
    const { kind, id, atKey } = reference;
    if (kind !== 'text' || atKey) continue;
    const { design, name } = widgetAround(project, reference);
    if (typeof name !== 'string') continue;
    const isNamedAfter =
      design === designPath.join('/') &&
      (owners.get(id) ?? name) === name &&
      designPaths.some((each) => stemOf(textIdFor(each, name)) === stemOf(id));
    if (isNamedAfter) owners.set(id, name);
    else shared.add(id);
  }
  for (const id of shared) owners.delete(id);
  return owners;
}

/** Free ids for texts, each given with the name of the widget that it is to be named after. Unchanged ones are left out. */
export function newTextIds(
  project: Project,
  designPath: DesignPath,
  owners: readonly (readonly [id: string, widget: string])[],
): Map<string, string> {
  const taken = new Set(Object.keys(project.texts));
  const ids = new Map<string, string>();
  for (const [id, widget] of owners) {
    taken.delete(id);
    const newId = unusedName(textIdFor(designPath, widget), taken);
    taken.add(id).add(newId);
    if (newId !== id) ids.set(id, newId);
  }
  return ids;
}
