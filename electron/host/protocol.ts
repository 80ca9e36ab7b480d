// What the designer and its host say to each other, and nobody else: it may change with any release.
// Each call is a POST of JSON to `api/<name>`.
import type { AssetPlan } from '../../codegen/assets/asset-plan';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import type { AssetIndex } from '../../schema/format/assets';
import type { PixelFormat } from '../../schema/format/display';
import type { Project } from '../../schema/format/project';
import type { Scenario } from '../../schema/format/scenario';
import type { ReadResult, Sources } from '../../schema/reading/read-project';
import type { FileChanges } from '../../schema/writing/write-project';

export type Appearance = 'system' | 'light' | 'dark';

export interface Preferences {
  readonly appearance: Appearance;
  /** Folders, the latest first. */
  readonly recent: readonly string[];
  /** Folders whose code the user has agreed to run. */
  readonly trusted: readonly string[];
}

export interface ProjectCard {
  readonly folder: string;
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

export interface Welcome {
  readonly recent: readonly ProjectCard[];
  readonly examples: readonly (ProjectCard & { readonly template: string })[];
  /** Where new projects go by default. */
  readonly projectsFolder: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly kind: 'folder' | 'project' | 'importable';
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | undefined;
  readonly isProject: boolean;
  readonly entries: readonly FolderEntry[];
}

export interface Snapshot extends ReadResult {
  readonly sources: Sources;
}

/** Edits that are not on disk. */
export interface UnsavedWork {
  readonly files: FileChanges;
  /** What the disk held of the same files when the edits were made. */
  readonly base: FileChanges;
  /** JSON that is not valid yet, and so is kept but never saved. */
  readonly typing?: Sources;
}

export interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
}

interface InProject {
  readonly folder: string;
}

export interface AssetRequest extends InProject {
  readonly asset: AssetPlan;
}

/** New assets never replace others, so each may get another path than was asked for. */
export interface AddedAssets {
  readonly paths: readonly string[];
  readonly assets: AssetIndex;
}

/** Binary content travels as base64. */
export interface Upload {
  readonly name: string;
  readonly content: string;
}

/** In the script of the running app, as a stack trace has it. Both count from 1. */
export interface ScriptPosition {
  readonly line: number;
  readonly column: number;
}

export interface SourcePlace extends ScriptPosition {
  /** From the project's folder. */
  readonly file: string;
}

export interface BuildRequest {
  readonly target: 'web' | 'linux';
  /** A folder inside the project's. */
  readonly out: string;
  readonly singleFile: boolean;
  readonly allAssets: boolean;
}

export interface BuildReport extends Outcome {
  /** The full path of the folder that was written. */
  readonly out: string;
  readonly sizes: readonly { readonly what: string; readonly bytes: number; readonly gzipped: number }[];
  /** The files of the images and videos that nothing names. */
  readonly leftOut: readonly string[];
}

export interface HostCalls {
  preferences(): Preferences;
  setAppearance(request: { appearance: Appearance }): void;
  welcome(): Welcome;
  forget(request: InProject): void;
  browse(request: { path: string }): FolderListing;
  create(request: {
    parent: string;
    name: string;
    template: string;
    display?: { width: number; height: number; pixelFormat: PixelFormat };
  }): InProject;

  importProject(request: { file: string; parent: string; name: string }): InProject & Outcome;

  /** Only after this does the host touch a folder. `view` is what `rememberView` was last given. */
  open(request: InProject): Snapshot & InProject & { view: unknown; recoverable: Record<string, UnsavedWork> };
  /** Reads the project as it would be with `overlay` saved. */
  read(request: InProject & { overlay?: FileChanges }): Snapshot;
  /** Writes nothing unless the disk still holds `base`. */
  save(request: InProject & UnsavedWork): { conflicts: readonly string[] };
  generate(request: InProject): Outcome & { changed: number };
  keepUnsaved(request: InProject & { window: string; work: UnsavedWork | undefined }): void;
  rememberView(request: InProject & { view: unknown }): void;

  warningsOfAsset(request: AssetRequest): readonly Diagnostic[];
  addAssets(request: InProject & { files: readonly Upload[] }): AddedAssets;
  copyAssets(request: InProject & { from: string; paths: readonly string[]; as?: readonly string[] }): AddedAssets;
  /**
   * Gives a file other content, or with none deletes it. What it held is kept in the settings folder under the name
   * `kept`, and passing that back undoes the swap.
   */
  swapAsset(request: InProject & { path: string; kept?: string; upload?: Upload }): {
    assets: AssetIndex;
    kept?: string;
  };

  /** These two work on the project as the designer has it, saved or not. */
  exportTexts(request: { project: Project; name: string; untranslated: boolean }): { files: readonly Upload[] };
  importTexts(request: {
    project: Project;
    file: Upload;
  }): Outcome & { project: Project; changes: readonly { id: string; language: string; after: string }[] };
  /** Never replaces a test: gives the file that it got. */
  /** The text of each scenario, by its file. */
  readScenarios(request: InProject): Sources;
  addScenario(request: InProject & { name: string; scenario: Scenario }): { file: string };

  /** The user's files, and the engine's declarations. */
  readCode(request: InProject): { files: Sources; engineTypes: string; hasTemplates: boolean };
  /** The code that the project's own templates give. There is none until the project is trusted. */
  printWithTemplates(request: InProject & { project: Project }): { files?: Sources };
  trust(request: InProject): void;
  /** Builds the app with the user's code, and serves it from an origin of its own. */
  run(request: InProject): Outcome & { address: string };
  /** Where each position in the app that was last run comes from, or null. */
  placesInApp(request: InProject & { positions: readonly ScriptPosition[] }): readonly (SourcePlace | null)[];
  /** Writes an app that can be deployed. Like `run`, it needs trust. */
  build(request: InProject & BuildRequest): BuildReport;
}

export type CallName = keyof HostCalls;

export interface HostEvents {
  changed: InProject & { files: readonly string[] };
}

export interface MenuEntry {
  readonly id: string;
  readonly label: string;
  readonly accelerator: string | undefined;
  readonly enabled: boolean;
  /** For a command that is on or off. */
  readonly checked: boolean | undefined;
}

/** The commands that a text field has too. On macOS it gets their keys only by way of the menu. */
export const FIELD_COMMANDS = ['undo', 'redo', 'selectAll'] as const;
export type FieldCommand = (typeof FIELD_COMMANDS)[number];

export interface MenuDescription {
  readonly label: string;
  /** Groups, with a line between them. */
  readonly sections: readonly (readonly MenuEntry[])[];
}

/** What the Electron window adds to the page, as `window.panelwrightShell`. */
export interface Shell {
  setMenus(menus: readonly MenuDescription[]): void;
  /** On macOS, a shortcut that the page lets pass comes back as a command. */
  onCommand(listener: (id: string, isByShortcut: boolean) => void): void;
  /** Has the focused text field do it. */
  editField(command: FieldCommand): void;
  choosePath(kind: FolderEntry['kind'], start: string): Promise<string | undefined>;
}
