import isEqual from 'fast-deep-equal';
import memoizeOne from 'memoize-one';
import { useStore } from 'zustand';
import type { Problem } from '../../schema/diagnostics/diagnostic';
import type { IdChooser } from '../../schema/edits/initial';
import { setProperty } from '../../schema/edits/widgets';
import type { Field, JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import { knownIds } from '../../schema/validation/references';
import type { Editor } from '../editor/editor';
import { useEditor } from '../studio/context';
import { actionAfter, actionPlaceAt, VARIABLE_TYPES } from './action-defaults';

/** A value of the project as an editor sees it. There are several paths when several widgets are selected. */
export interface SlotProps<F extends Field = Field> {
  label: string;
  field: F;
  paths: readonly JsonPath[];
}

export interface Slot {
  /** Undefined where the default applies, or where the paths disagree. */
  readonly value: unknown;
  readonly isMixed: boolean;
  readonly set: (value: unknown) => void;
}

const MIXED = Symbol('mixed');

export const below = (paths: readonly JsonPath[], ...keys: JsonPath): JsonPath[] =>
  paths.map((path) => [...path, ...keys]);

export const beside = (paths: readonly JsonPath[], key: string): JsonPath[] =>
  paths.map((path) => [...path.slice(0, -1), key]);

export const startsWith = (path: JsonPath, start: JsonPath): boolean =>
  start.every((key, index) => path[index] === key);

/** Changes to the same places undo as one, until the user turns to something else. */
export const mergeKeyOf = (paths: readonly JsonPath[]): string => JSON.stringify(paths);

export function useSetter(paths: readonly JsonPath[], label: string): Slot['set'] {
  const editor = useEditor();
  const title = `Change ${label.toLowerCase()}`;
  return (next) => {
    const place = actionPlaceAt(editor.state.project, paths[0] ?? []);
    const action = place && actionAfter(place, next, idChooserFor(editor));
    const edit = place && action ? setProperty(title, [place.path], action) : setProperty(title, paths, next);
    editor.apply(edit, { mergeKey: mergeKeyOf(paths) });
  };
}

export function useSlot(paths: readonly JsonPath[], label = ''): Slot {
  const editor = useEditor();
  const value = useStore(editor.store, ({ shownProject: project }) => {
    const [first, ...others] = paths.map((path) => valueAt(project, path));
    return others.every((other) => isEqual(other, first)) ? first : MIXED;
  });
  return {
    value: value === MIXED ? undefined : value,
    isMixed: value === MIXED,
    set: useSetter(paths, label),
  };
}

// Indexed, since every row asks with every frame of a drag, and a large project can have thousands.
const messagesByPath = memoizeOne(
  (problems: readonly Problem[]) =>
    new Map(
      problems
        .toReversed()
        .map(({ path, message }) => [(path.at(-1) === 'bind' ? path.slice(0, -1) : path).join('\n'), message]),
    ),
);

/** The first problem that lies at exactly this path, or in its binding. */
export function useProblemAt([path = []]: readonly JsonPath[]): string | undefined {
  const key = path.join('\n');
  return useStore(useEditor().store, ({ problems }) => messagesByPath(problems).get(key));
}

/** Proposes what a new reference most likely means: another screen, another widget, a variable that suits `action`. */
export function idChooserFor(editor: Editor, action = ''): IdChooser {
  const { project, designPath, selection, language, theme } = editor.state;
  const current: Readonly<Record<string, string | undefined>> = {
    screen: designPath[1],
    widget: selection[0],
    language,
    theme,
  };
  const suits = (id: string) => {
    const variable = own(editor.content?.properties, id) ?? own(project.settings.variables, id);
    const wanted = own(VARIABLE_TYPES, action);
    return variable !== undefined && (wanted ?? variable.type) === variable.type;
  };
  return (kind) => {
    const ids = knownIds(project, kind, designPath).filter((id) => kind !== 'variable' || suits(id));
    return ids.find((id) => id !== current[kind]) ?? ids[0];
  };
}
