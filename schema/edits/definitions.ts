import { quoted } from '../diagnostics/suggest';
import type { JsonPath, ReferenceKind } from '../fields/field';
import { own, setAt, valueAt } from '../fields/objects';
import type { Language } from '../format/languages';
import { follows, identifierRule, idRule } from '../fields/names';
import { type Project, projectField } from '../format/project';
import type { DesignPath } from '../format/screen';
import { colorsOf, themeIds } from '../format/themes';
import { BUILT_IN_VARIABLES } from '../format/variables';
import { fileNameFault, screenNameFault } from '../validation/check-settings';
import { allReferences, designOfPath, knownIds, type Reference } from '../validation/references';
import {
  designIn,
  designPathsOf,
  placesOf,
  pruneWidgetReferences,
  referencesOf,
  currentValue,
  widgetIn,
} from './design';
import { type Edit, EditError } from './edit';
import { removeDependents } from './prune';
import { redirect, redirectEach, renameKey } from './redirect';
import type { Rename } from './rename';
import { newTextIds, textsNamedAfterWidgets } from './text-ids';
import { withWildcardsFollowing } from './wildcard-types';

/** The things that are kept by id, and where. */
export const TABLES = {
  screen: ['screens'],
  component: ['components'],
  text: ['texts'],
  typography: ['typographies'],
  theme: ['themes'],
  variable: ['settings', 'variables'],
} as const satisfies Record<string, JsonPath>;

export type TableKind = keyof typeof TABLES;
export type DefinitionKind = TableKind | 'language' | 'color' | 'style';

function idFault(kind: string, name: string, others: readonly string[]): string | undefined {
  const rule = kind === 'color' ? identifierRule : idRule;
  if (!follows(rule, name)) return `a name must be ${rule.expected}`;
  return others.includes(name)
    ? `there is already a ${kind === 'color' ? 'colour' : kind} named ${quoted(name)}`
    : undefined;
}

/** Why `name` cannot be given; undefined if it can. `except` is the name that it is to replace. */
export function nameFault(project: Project, kind: DefinitionKind, name: string, except?: string): string | undefined {
  const others = knownIds(currentValue(project), kind).filter((id) => id !== except);
  if (kind === 'screen') return screenNameFault(name, others);
  if (kind === 'component') return screenNameFault(name, others, 'Component');
  return kind === 'language' ? fileNameFault(name, others) : idFault(kind, name, others);
}

export function widgetNameFault(
  project: Project,
  designPath: DesignPath,
  name: string,
  except?: string,
): string | undefined {
  return idFault(
    'widget',
    name,
    [...placesOf(designIn(project, designPath)).keys()].filter((id) => id !== except),
  );
}

export function refuseIf(fault: string | undefined): void {
  if (fault !== undefined) throw new EditError(fault);
}

/** Themes, colours and variables that every project has: they can be changed, but not renamed or deleted. */
export function isBuiltIn(kind: DefinitionKind, id: string): boolean {
  if (kind === 'variable') return Object.hasOwn(BUILT_IN_VARIABLES, id);
  return kind === 'theme'
    ? themeIds({}).includes(id)
    : kind === 'color' && own(colorsOf({}, 'light'), id) !== undefined;
}

function referencesTo(project: Project, kind: ReferenceKind, id: string): Reference[] {
  return allReferences(currentValue(project)).filter((found) => found.kind === kind && found.id === id);
}

/** Where a thing is put to use. Its own translations and overrides do not count. */
export function usesOf(project: Project, kind: ReferenceKind, id: string): Reference[] {
  return referencesTo(project, kind, id).filter(({ atKey }) => !atKey);
}

export function usesOfWidget(project: Project, designPath: DesignPath, name: string): Reference[] {
  return referencesOf(designIn(project, designPath))
    .filter(({ kind, id }) => kind === 'widget' && id === name)
    .map((found) => ({ ...found, path: [...designPath, ...found.path] }));
}

export function add(kind: TableKind, id: string, value: unknown): Edit {
  return {
    label: `Add ${kind} ${id}`,
    apply(project) {
      refuseIf(nameFault(project, kind, id));
      // A new variable may be the one that an expression lacked.
      withWildcardsFollowing(project, () => setAt(project, [...TABLES[kind], id], structuredClone(value)));
    },
  };
}

export function addColor(name: string, value: string): Edit {
  return {
    label: `Add colour ${name}`,
    apply(project) {
      refuseIf(nameFault(project, 'color', name));
      for (const theme of themeIds(project.themes)) setAt(project, ['themes', theme, 'colors', name], value);
    },
  };
}

export function addLanguage(language: Language): Edit {
  return {
    label: `Add language ${language.id}`,
    apply(project) {
      refuseIf(nameFault(project, 'language', language.id));
      project.settings.languages.push({ ...language });
      const path = ['translations', language.id];
      setAt(project, path, valueAt(project, path) ?? {});
    },
  };
}

/** The places that hold a thing under its id. */
function homesOf(project: Project, kind: DefinitionKind, id: string): JsonPath[] {
  if (kind === 'color' || kind === 'style')
    return Object.keys(project.themes).map((theme) => ['themes', theme, `${kind}s`, id]);
  return kind === 'language'
    ? [
        ['translations', id],
        ['fingerprints', id],
      ]
    : [[...TABLES[kind], id]];
}

/** Gives texts new ids, none of which is taken. */
function renameTexts(project: Project, newIds: ReadonlyMap<string, string>): void {
  if (newIds.size === 0) return;
  const references = allReferences(currentValue(project)).filter(({ kind }) => kind === 'text');
  // Values first, since some lie below the key of another text.
  redirectEach(project, references, ({ id, atKey }) => (atKey ? undefined : newIds.get(id)));
  for (const [from, to] of newIds) {
    const keys = references.filter(({ id, atKey }) => atKey && id === from);
    redirect(project, keys, to);
    renameKey(project, ['texts', from], to);
  }
}

/** The texts that are named after their widgets get the new name of their screen or component. */
function textIdsAfterRename(
  project: Project,
  kind: DefinitionKind,
  from: string,
  to: string,
): ReadonlyMap<string, string> {
  if (kind !== 'screen' && kind !== 'component') return new Map();
  const owners = textsNamedAfterWidgets(currentValue(project), [`${kind}s`, from]);
  return newTextIds(project, [`${kind}s`, to], [...owners]);
}

function textIdsAfterWidgetRename(project: Project, designPath: DesignPath, from: string, to: string) {
  const ownTexts = [...textsNamedAfterWidgets(currentValue(project), designPath)]
    .filter(([, widget]) => widget === from)
    .map(([id]) => [id, to] as const);
  return newTextIds(project, designPath, ownTexts);
}

const renamesOfTexts = (newIds: ReadonlyMap<string, string>): Rename[] =>
  Array.from(newIds, ([from, to]) => ({ kind: 'text', from, to }));

/** Renames a thing and every reference to it. */
export function rename(kind: DefinitionKind, from: string, to: string): Edit {
  return {
    label: `Rename ${from}`,
    renames: (project) => [{ kind, from, to }, ...renamesOfTexts(textIdsAfterRename(project, kind, from, to))],
    apply(project) {
      if (from === to) return;
      refuseIf(
        isBuiltIn(kind, from) ? `${quoted(from)} is built in, and keeps its name` : nameFault(project, kind, to, from),
      );
      renameTexts(project, textIdsAfterRename(project, kind, from, to));
      redirect(project, referencesTo(project, kind, from), to);
      if (kind === 'language')
        for (const language of project.settings.languages) if (language.id === from) language.id = to;
      for (const path of homesOf(project, kind, from)) renameKey(project, path, to);
    },
  };
}

/** For an asset whose file has got another name. */
export function redirectAsset(kind: 'image' | 'font' | 'video', from: string, to: string): Edit {
  return {
    label: `Rename ${from}`,
    renames: () => [{ kind, from, to }],
    apply(project) {
      redirect(project, referencesTo(project, kind, from), to);
      if (kind === 'image') renameKey(project, ['settings', 'images', from], to);
    },
  };
}

export function renameWidget(designPath: DesignPath, from: string, to: string): Edit {
  return {
    label: `Rename ${from}`,
    renames: (project) => [
      { kind: 'widget', from, to, owner: designPath },
      ...renamesOfTexts(textIdsAfterWidgetRename(project, designPath, from, to)),
    ],
    apply(project) {
      refuseIf(widgetNameFault(project, designPath, to, from));
      if (from === to) return;
      renameTexts(project, textIdsAfterWidgetRename(project, designPath, from, to));
      redirect(project, usesOfWidget(project, designPath, from), to);
      widgetIn(designIn(project, designPath), from).widget.name = to;
      // A finding that is accepted for any screen follows once no widget is left by that name.
      for (const accepted of project.settings.accepted?.filter(({ widget }) => widget === from) ?? []) {
        const isHere = designPath[0] === 'screens' && accepted.screen === designPath[1];
        if (isHere || designPathsOf(project).every((other) => !placesOf(designIn(project, other)).has(from)))
          accepted.widget = to;
      }
    },
  };
}

/**
 * Removes a thing, and leaves the project valid: properties that named it go back to their defaults, and actions
 * that need it go with it. Ask `usesOf` first, to warn the user.
 */
export function remove(kind: DefinitionKind, id: string): Edit {
  return {
    label: `Delete ${kind === 'color' ? 'colour' : kind} ${id}`,
    apply(project) {
      if (isBuiltIn(kind, id)) throw new EditError(`${quoted(id)} is built in, and cannot be deleted`);
      const [next] = knownIds(currentValue(project), kind).filter((other) => other !== id);
      const isNeeded =
        kind === 'screen' || kind === 'language' || (kind === 'typography' && usesOf(project, kind, id).length > 0);
      if (next === undefined && isNeeded) throw new EditError(`the project needs at least one ${kind}`);
      const needing: JsonPath[] = [];
      for (const { path, atKey } of referencesTo(project, kind, id)) {
        const takesAnother = path.join() === 'settings,startScreen' || (path[0] === 'texts' && path.length === 3);
        if (takesAnother) setAt(project, path, next);
        else needing.push(path[1] === 'accepted' ? path.slice(0, 3) : path);
        if (kind === 'text' && !atKey && designOfPath(path) && path[2] === 'widgets')
          setAt(project, [...path.slice(0, -1), 'wildcards'], undefined);
      }
      removeDependents(projectField, project, needing);
      // Its instances have gone with it.
      for (const content of kind === 'component'
        ? designPathsOf(project).map((designPath) => designIn(project, designPath))
        : []) {
        const places = placesOf(content);
        pruneWidgetReferences(content, (name) => !places.has(name));
      }
      if (kind === 'language')
        project.settings.languages = project.settings.languages.filter((language) => language.id !== id);
      for (const path of homesOf(project, kind, id)) setAt(project, path, undefined);
    },
  };
}
