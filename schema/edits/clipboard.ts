// Copy and paste: widgets travel with all that they name, so that they work in another project.

import isEqual from 'fast-deep-equal';
import type { Field, JsonPath, ReferenceKind } from '../fields/field';
import { isObject, own, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import { unusedName } from '../fields/names';
import { PARTS, type Project, projectField } from '../format/project';
import type { Design, DesignPath } from '../format/screen';
import { colorsOf, themeIds } from '../format/themes';
import { actionsOf } from '../interactions/interaction';
import { allReferences, knownIds, type Reference } from '../validation/references';
import { allWidgets } from '../widgets/tree';
import { canonical } from '../writing/canonical';
import { printLine } from '../writing/print-json';
import {
  countActions,
  countLeftBehind,
  type Dependents,
  dependentsOf,
  isTriggeredBy,
  lacksDependents,
  portableParts,
  restoreDependents,
} from './cut';
import { designIn, outermost, placesOf, referencesOf } from './design';
import { TABLES } from './definitions';
import { combine, type Edit, setValue } from './edit';
import { mergeOverrides, type Overrides, overridesOf, renameInStates, shiftOverrides } from './overrides';
import { removeDependents } from './prune';
import { redirectEach } from './redirect';
import { textIdFor } from './text-ids';
import { type Addition, describeWidgets, type Destination, insertWidgets, namesWithin } from './widgets';

const CARRIED = ['typography', 'variable', 'text', 'component'] as const;

const STAY_BEHIND: readonly ReferenceKind[] = ['screen', 'language', 'theme'];

interface Definition {
  readonly kind: (typeof CARRIED)[number];
  readonly id: string;
  readonly value: unknown;
  /** What it names, with paths from `value`. */
  readonly references: readonly Reference[];
  /** A text's messages by language, the first language first. */
  readonly messages?: Readonly<Record<string, string>>;
  /** A text that no other widget shows. A copy gets its own, so that relabelling it leaves the original alone. */
  readonly isPrivate?: boolean;
}

export interface CopiedWidgets extends Required<Pick<Design, 'widgets' | 'interactions'>>, Overrides {
  readonly from: DesignPath;
  /** Set if the widgets were cut. */
  readonly dependents?: Dependents;
  /** What the widgets and interactions name, with paths from this object. */
  readonly references: readonly Reference[];
  /** Each after those that it names. */
  readonly definitions: readonly Definition[];
  readonly themed: readonly {
    readonly kind: 'color' | 'style';
    readonly id: string;
    readonly byTheme: Readonly<Record<string, unknown>>;
  }[];
  readonly assets: readonly { readonly kind: 'image' | 'font' | 'video'; readonly id: string; readonly path: string }[];
}

function within(references: readonly Reference[], start: JsonPath): Reference[] {
  return references
    .filter(({ path }) => start.every((key, at) => path[at] === key))
    .map((found) => ({ ...found, path: found.path.slice(start.length) }));
}

function messagesOf({ settings, translations }: Project, id: string): Record<string, string> {
  return Object.fromEntries(
    settings.languages.flatMap((language) => {
      const message = own(own(translations, language.id), id);
      return message === undefined ? [] : [[language.id, message]];
    }),
  );
}

const usesOfText = (references: readonly Reference[], id: string): number =>
  references.filter((found) => found.kind === 'text' && found.id === id && !found.atKey).length;

/** With `isCut`, also takes what names the widgets, since that is about to be removed with them. */
export function copyWidgets(
  project: Project,
  designPath: DesignPath,
  names: readonly string[],
  { isCut = false } = {},
): CopiedWidgets {
  const content = designIn(project, designPath);
  const widgets = outermost(content, names).map(({ widget }) => widget);
  const inside = new Set(namesWithin(widgets));
  const dependents = isCut ? dependentsOf(content, inside) : undefined;
  const interactions = [
    ...(content.interactions ?? []).filter((interaction) => isTriggeredBy(interaction, inside)),
    ...(dependents ? portableParts(dependents, inside) : []),
  ];
  const overrides = overridesOf(content, inside);
  // A timeline that is played has to be there, even if none of its widgets comes along.
  for (const { action } of interactions.flatMap(actionsOf)) {
    if (!('timeline' in action) || own(overrides.timelines, action.timeline)) continue;
    const timeline = own(content.timelines, action.timeline);
    if (timeline) overrides.timelines[action.timeline] = { ...timeline, tracks: [] };
  }
  return { ...copyParts(project, designPath, widgets, interactions, overrides), dependents };
}

/** Some widgets and interactions of a design, with all that they name. */
export function copyParts(
  project: Project,
  designPath: DesignPath,
  widgets: CopiedWidgets['widgets'],
  interactions: CopiedWidgets['interactions'],
  { states, timelines }: Overrides = {},
): CopiedWidgets {
  const content = designIn(project, designPath);
  const parts = { widgets, states, timelines, interactions };
  const alone = {
    ...project,
    screens: {},
    layers: {},
    components: {},
    [designPath[0]]: { ...project[designPath[0]], [designPath[1]]: { ...content, ...parts } },
  };
  const direct = within(
    allReferences({ ...alone, components: { ...project.components, ...alone.components } }),
    designPath,
  ).filter(({ path }) => Object.hasOwn(parts, String(path[0])));
  const everywhere = allReferences(project);

  const definitions: Definition[] = [];
  const themed: CopiedWidgets['themed'][number][] = [];
  const assets: CopiedWidgets['assets'][number][] = [];
  const seen = new Set<string>();
  const gather = ({ kind, id }: Reference): void => {
    if (seen.has(`${kind} ${id}`)) return;
    seen.add(`${kind} ${id}`);
    if (kind === 'image' || kind === 'font' || kind === 'video') {
      const file = own(project.assets[`${kind}s`], id);
      if (file) assets.push({ kind, id, path: file.path });
    } else if (kind === 'color' || kind === 'style') {
      const valueIn = (theme: string) =>
        kind === 'color' ? own(colorsOf(project.themes, theme), id) : valueAt(project.themes, [theme, 'styles', id]);
      themed.push({
        kind,
        id,
        byTheme: Object.fromEntries(themeIds(project.themes).map((theme) => [theme, valueIn(theme)])),
      });
      for (const theme of themeIds(project.themes))
        within(everywhere, ['themes', theme, `${kind}s`, id]).forEach(gather);
    }
    const carried = CARRIED.find((each) => each === kind);
    const value = carried && valueAt(project, [...TABLES[carried], id]);
    if (!carried || value === undefined) return;
    const ofText = kind === 'text' && {
      messages: messagesOf(project, id),
      isPrivate: usesOfText(everywhere, id) === usesOfText(direct, id),
    };
    const references = within(everywhere, [...TABLES[carried], id]).filter((found) => found.kind !== 'widget');
    references.forEach(gather);
    definitions.push({ kind: carried, id, value, references, ...ofText });
  };
  direct.forEach(gather);
  return { from: designPath, ...parts, references: direct, definitions, themed, assets };
}

export function isCopiedWidgets(value: unknown): value is CopiedWidgets {
  return (
    isObject(value) &&
    [
      value.from,
      value.widgets,
      value.references,
      value.themed,
      value.interactions,
      value.definitions,
      value.assets,
    ].every(Array.isArray)
  );
}

export interface Placement extends Destination {
  readonly offset?: { readonly x: number; readonly y: number };
}

export interface PasteOptions extends Placement {
  /** For each copied widget, in place of one placement for all. */
  readonly placements?: readonly Placement[];
  /** In the project that it was copied from, an id still means the same thing, even if that has been edited since. */
  readonly isSameProject?: boolean;
  /** The ids that the copied assets got here, in their order. */
  readonly assetIds?: readonly (string | undefined)[];
}

export interface Paste extends Addition {
  /** How many actions were left out, since they need something that is not here. */
  readonly lostActions: number;
}

/** New ids, by the kind and the old id: `text title`. */
type Renamed = ReadonlyMap<string, string>;

const isLeftBehind = (project: Project, { kind, id }: Reference): boolean =>
  STAY_BEHIND.includes(kind) && !knownIds(project, kind).includes(id);

/** Gives the references in `root` their new ids, and takes out what needs something that is missing. */
function follow(
  field: Field,
  root: unknown,
  named: readonly Reference[],
  renamed: Renamed,
  isMissing: (found: Reference) => boolean,
): void {
  redirectEach(root, named, ({ kind, id, atKey }) => (atKey ? undefined : renamed.get(`${kind} ${id}`)));
  removeDependents(
    field,
    root,
    named.filter(isMissing).map(({ path }) => path),
  );
}

/**
 * A definition that the project has in the same form is used as it is; one that clashes comes under a new id.
 * `ownTextIds` proposes an id for the copy of each private text.
 */
export function pasteDefinitions(
  project: Project,
  copied: CopiedWidgets,
  options: PasteOptions,
  ownTextIds: ReadonlyMap<string, string> = new Map(),
): { edits: Edit[]; renamed: Renamed } {
  const { definitions, themed, assets } = structuredClone(copied);
  const renamed = new Map(assets.map(({ kind, id }, index) => [`${kind} ${id}`, options.assetIds?.[index] ?? id]));
  const languages = knownIds(project, 'language');
  const edits: Edit[] = [];
  const put = (path: JsonPath, value: unknown) => edits.push(setValue('', path, value));
  const inUse = definitions.some(({ isPrivate }) => isPrivate) ? allReferences(project) : [];
  const added: string[] = [];
  for (const definition of definitions) {
    const { kind, id, value, messages = {} } = definition;
    // Of the definitions, only a component has parts that need others, and it has the form of a screen.
    follow(PARTS.components.field, value, definition.references, renamed, (found) => isLeftBehind(project, found));
    const present = valueAt(project, [...TABLES[kind], id]);
    const presentMessages = kind === 'text' ? messagesOf(project, id) : {};
    const [firstMessage] = Object.values(messages);
    const wanted = Object.entries({
      ...(languages[0] && firstMessage !== undefined && { [languages[0]]: firstMessage }),
      ...messages,
    }).filter(([language]) => languages.includes(language));
    const canonicalOf = (each: unknown) =>
      printLine(canonical(fieldAt(projectField, project, [...TABLES[kind], id]), each ?? null));
    const isSame =
      options.isSameProject === true ||
      (canonicalOf(present) === canonicalOf(value) &&
        wanted.every(([language, message]) => presentMessages[language] === message));
    const needsOwn = definition.isPrivate === true && usesOfText(inUse, id) > 0;
    if (present !== undefined && isSame && !needsOwn) continue;
    const ownId = needsOwn ? ownTextIds.get(id) : undefined;
    const newId = unusedName(ownId ?? id, [...knownIds(project, kind), ...added]);
    added.push(newId);
    renamed.set(`${kind} ${id}`, newId);
    put([...TABLES[kind], newId], value);
    for (const [language, message] of wanted) put(['translations', language, newId], message);
  }
  for (const { kind, id, byTheme } of themed) {
    if (knownIds(project, kind).includes(id)) continue;
    for (const theme of themeIds(project.themes)) put(['themes', theme, `${kind}s`, id], own(byTheme, theme));
  }
  return { edits, renamed };
}

export function pasteWidgets(
  project: Project,
  designPath: DesignPath,
  copied: CopiedWidgets,
  options: PasteOptions = {},
): Paste {
  const { widgets, states, timelines, interactions, references } = structuredClone(copied);
  const overrides = { states, timelines };
  const names = new Set(placesOf(designIn(project, designPath)).keys());
  const ownTextIds = new Map<string, string>();
  const widgetNames = new Map<string, string>();
  for (const { widget } of allWidgets({ widgets })) {
    const name = unusedName(widget.name, names);
    names.add(name);
    widgetNames.set(widget.name, name);
    widget.name = name;
    for (const { kind, id } of referencesOf({ widgets: [{ ...widget, children: undefined }] }))
      if (kind === 'text') ownTextIds.set(id, textIdFor(designPath, name));
  }

  const { edits, renamed: definitionIds } = pasteDefinitions(project, copied, options, ownTextIds);
  const renamed = new Map(definitionIds);
  for (const [from, to] of widgetNames) renamed.set(`widget ${from}`, to);
  const isMissing = (found: Reference) =>
    found.kind === 'widget' ? !names.has(renamed.get(`widget ${found.id}`) ?? found.id) : isLeftBehind(project, found);
  follow(PARTS.screens.field, { widgets, ...overrides, interactions }, references, renamed, isMissing);
  renameInStates(states ?? [], widgetNames);
  for (const [at, widget] of widgets.entries()) {
    const inOneRun = { ...options, index: options.index === undefined ? undefined : options.index + at };
    const { offset, parent, index } = options.placements?.[at] ?? inOneRun;
    for (const axis of ['x', 'y'] as const) {
      const position = widget[axis] ?? 0;
      if (typeof position === 'number') widget[axis] = position + (offset?.[axis] ?? 0);
    }
    if (offset) shiftOverrides(overrides, widget.name, offset);
    edits.push(insertWidgets(designPath, [widget], { parent, index }));
  }
  const design = designIn(project, designPath);
  const { dependents } = copied;
  const oldNames = new Set(namesWithin(copied.widgets));
  const isHome = options.isSameProject === true && isEqual(copied.from, designPath);
  edits.push({ label: '', apply: (draft) => mergeOverrides(designIn(draft, designPath), overrides, isHome) });
  let lostActions = 0;
  if (dependents && isHome && lacksDependents(design, oldNames)) {
    edits.push({ label: '', apply: (draft) => restoreDependents(draft, designPath, dependents, widgetNames) });
  } else {
    if (interactions.length > 0)
      edits.push(setValue('', [...designPath, 'interactions'], [...(design.interactions ?? []), ...interactions]));
    lostActions = countActions(copied.interactions) - countActions(interactions);
    if (dependents && !isHome) lostActions += countLeftBehind(dependents, oldNames);
  }
  const pasted = widgets.map(({ name }) => name);
  return { edit: combine(`Paste ${describeWidgets(pasted)}`, edits), names: pasted, lostActions };
}
