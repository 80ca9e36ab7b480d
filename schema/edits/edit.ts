import { type JsonPath } from '../fields/field';
import { setAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { Rename } from './rename';

/** One change that a user would undo as a whole. */
export interface Edit {
  /** Follows "Undo" in a menu. */
  readonly label: string;
  /** Changes a draft in place. If it throws, nothing changes. */
  apply(project: Project): void;
  /** The names that it changes in this project. Scenarios follow them. */
  renames?(project: Project): readonly Rename[];
  /** It leaves the tree of widgets as it is, so what it sets of them can go into a state or a key instead. */
  readonly setsProperties?: boolean;
  /** The widget from the palette that it adds. */
  readonly newWidget?: string;
  /** The edits that it does nothing but apply in turn. */
  readonly parts?: readonly Edit[];
}

/** An edit that was refused; the message is for the user. */
export class EditError extends Error {}

/** Sets any value of the project; `undefined` removes it. */
export function setValue(label: string, path: JsonPath, value: unknown): Edit {
  return {
    label,
    apply: (project) => {
      setAt(project, path, value);
    },
  };
}

export function combine(label: string, edits: readonly Edit[]): Edit {
  return {
    label,
    parts: edits,
    apply: (project) => {
      for (const edit of edits) edit.apply(project);
    },
  };
}
