import { object, record } from '../fields/builders';
import type { Field, JsonPath } from '../fields/field';
import type { AssetIndex } from './assets';
import {
  APP_LAYER_PATH,
  appLayerFields,
  type Component,
  componentFields,
  type Design,
  type DesignPart,
  type Screen,
  screenFields,
} from './screen';
import { type Settings, settingsFields } from './settings';
import { fingerprintsField, type TextEntry, textsField, translationsField } from './texts';
import { type Theme, themesField } from './themes';
import { typographiesField, type Typography } from './typographies';

/** A project as its files hold it: plain data, with defaults possibly left out. */
export interface Project {
  settings: Settings;
  screens: Record<string, Screen>;
  /** `app` is the content of `app.json`, if there is that file. */
  layers?: { app?: Screen };
  components: Record<string, Component>;
  texts: Record<string, TextEntry>;
  /** By language id, then by text id. */
  translations: Record<string, Record<string, string>>;
  /** By language id, then by text id: what each translation was made from. */
  fingerprints: Record<string, Record<string, string>>;
  typographies: Record<string, Typography>;
  themes: Record<string, Theme>;
  /** Found on disk, and so never saved or undone. */
  assets: AssetIndex;
}

/** What is saved of a project. */
export type StoredProject = Omit<Project, 'assets'>;

export type PartName = keyof StoredProject;

/** How one part of a project is stored: as one file, or as a folder with a file for each member. */
export interface Part {
  /** Names the part's JSON Schema. */
  readonly schema: string;
  readonly location: string;
  readonly isFolder: boolean;
  /** For a file that a project need not have: the key under which the part holds it, as it would a file of a folder. */
  readonly member?: string;
  /** The content of one file. */
  readonly field: Field;
  /** Saved with one entry a line, so that git can merge additions. */
  readonly isTable?: boolean;
}

export const SETTINGS_FILE = 'project.json';

export const PARTS: Readonly<Record<PartName, Part>> = {
  settings: {
    schema: 'project',
    location: SETTINGS_FILE,
    isFolder: false,
    field: object(settingsFields, 'A Panelwright project.'),
  },
  screens: { schema: 'screen', location: 'screens', isFolder: true, field: object(screenFields, 'A screen.') },
  layers: {
    schema: 'app',
    location: 'app.json',
    isFolder: false,
    member: APP_LAYER_PATH[1],
    field: object(appLayerFields, 'The app layer: what lies above every screen.'),
  },
  components: {
    schema: 'component',
    location: 'components',
    isFolder: true,
    field: object(componentFields, 'A reusable group of widgets.'),
  },
  texts: { schema: 'texts', location: 'texts.json', isFolder: false, field: textsField, isTable: true },
  translations: {
    schema: 'translations',
    location: 'translations',
    isFolder: true,
    field: translationsField,
    isTable: true,
  },
  fingerprints: {
    schema: 'fingerprints',
    location: 'fingerprints',
    isFolder: true,
    field: fingerprintsField,
    isTable: true,
  },
  typographies: { schema: 'typographies', location: 'typographies.json', isFolder: false, field: typographiesField },
  themes: { schema: 'themes', location: 'themes.json', isFolder: false, field: themesField },
};

export const PART_NAMES = Object.keys(PARTS) as PartName[];

/** Describes all that a `Project` holds under a part's name. */
export function wholeFieldOf({ isFolder, member, field }: Part): Field {
  if (member !== undefined) return object({ [member]: field }, 'What lies above the screens.');
  return isFolder ? record(field, field.help) : field;
}

/** The screens, the components, or the app layer, by name. */
export function designsIn(project: Pick<Project, DesignPart>, part: DesignPart): Readonly<Record<string, Design>> {
  return project[part] ?? {};
}

/** Describes a whole `Project`, so that one walk reaches every value. */
export const projectField: Field = object(
  Object.fromEntries(Object.entries(PARTS).map(([name, part]) => [name, wholeFieldOf(part)])),
  'A project.',
);

/** One JSON file of a project, and where its content sits in a `Project`. */
export interface FileSlot {
  readonly file: string;
  readonly part: Part;
  readonly path: readonly [PartName] | readonly [PartName, string];
}

/** The file that holds the value at a path into a `Project`. */
export function slotOfPath([partName, member]: JsonPath): FileSlot {
  const name = PART_NAMES.find((candidate) => candidate === partName) ?? 'settings';
  const part = PARTS[name];
  if (part.isFolder) return { file: `${part.location}/${String(member)}.json`, part, path: [name, String(member)] };
  return { file: part.location, part, path: part.member === undefined ? [name] : [name, part.member] };
}

/** Undefined for a file that is not one of a project's JSON files. */
export function slotOfFile(file: string): FileSlot | undefined {
  const [, folder, member] = /^([^/]+)\/([^/.][^/]*)\.json$/.exec(file) ?? [];
  const name = PART_NAMES.find((candidate) => PARTS[candidate].location === (folder ?? file));
  if (name === undefined || PARTS[name].isFolder !== (member !== undefined) || member === '__proto__') return undefined;
  return slotOfPath(member === undefined ? [name] : [name, member]);
}

export function slotsOf(project: Project): FileSlot[] {
  return PART_NAMES.flatMap((name) => {
    const { isFolder, member } = PARTS[name];
    if (!isFolder && member === undefined) return slotOfPath([name]);
    const members = Object.keys(project[name] ?? {}).filter((key) => isFolder || key === member);
    return members.sort().map((key) => slotOfPath([name, key]));
  });
}
