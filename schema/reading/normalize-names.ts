// A name is the same in either Unicode normal form. One that was copied from a file name on macOS is in form D.
import type { Field } from '../fields/field';
import { setAt } from '../fields/objects';
import { walk } from '../fields/walk';
import type { Project } from '../format/project';
import { allReferences } from '../validation/references';

export const isComposed = (text: string): boolean => text === text.normalize();

/** Brings the names in a file's content into form C, as the parser has done with its keys. Free text stays as it is. */
export function normalizeNames(root: Field, content: unknown): void {
  walk(root, content, (field, value, path) => {
    const isName =
      field.kind === 'reference' ||
      (field.kind === 'string' && ((field.rule ?? field.names) !== undefined || path.at(-1) === 'widget'));
    if (isName && typeof value === 'string') setAt(content, path, value.normalize());
  });
}

/** The same for the values that only their place shows to be names, such as what an action sets a variable to. */
export function normalizeOperands(project: Project): void {
  for (const { id, path, atKey } of allReferences(project))
    if (!atKey && !isComposed(id)) setAt(project, path, id.normalize());
}
