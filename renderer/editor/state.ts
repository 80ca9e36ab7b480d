import type { Outline } from '../../codegen/check/findings';
import { APP_LAYER } from '../../runtime/core/app-error';
import type { Diagnostic, Problem } from '../../schema/diagnostics/diagnostic';
import type { History } from '../../schema/edits/history';
import type { JsonPath } from '../../schema/fields/field';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import type { Sources } from '../../schema/reading/read-project';

/** A file's JSON as the user typed it, or as a file with faults or comments holds it. */
export interface Draft {
  readonly text: string;
  /** While there are any, the project holds the file's last valid content, and nothing else may change that. */
  readonly faults: readonly Diagnostic[];
}

/** One of the user's own files. */
export interface CodeFile {
  /** Null if the next save deletes the file. */
  readonly text: string | null;
  /** Null if the disk has no such file. */
  readonly disk: string | null;
}

/** A file of an asset that was deleted or replaced. Doing the same swap again takes it back. */
export interface AssetSwap {
  readonly path: string;
}

/** What undo restores beside the project. */
export interface UndoContext {
  readonly designPath: DesignPath;
  /** Names of widgets of the design. */
  readonly selection: readonly string[];
  /** The state of the design that is shown and edited; without it, the base. */
  readonly stateName?: string;
  /** The timeline that is open under the canvas. */
  readonly timelineName?: string;
  readonly drafts: Readonly<Record<string, Draft>>;
  /** Those that are in force, the latest last. `AssetSwaps` keeps the disk in step. */
  readonly assetSwaps: readonly AssetSwap[];
}

/** Which values of a design are shown, and so where an edit of one goes. None of it is saved. */
export interface DesignView extends Pick<UndoContext, 'designPath' | 'stateName' | 'timelineName'> {
  readonly showsValues: boolean;
  /** By `valueKey`. They count while `showsValues`. */
  readonly canvasValues: Readonly<Record<string, unknown>>;
  /** While no state is picked, the `holdingStates` are shown. */
  readonly followsValues: boolean;
  /** Those whose condition is true on the canvas. */
  readonly holdingStates: readonly string[];
  readonly showsTimelines: boolean;
  /** In milliseconds. */
  readonly playhead: number;
  readonly isRecording: boolean;
}

export const PLAIN_VIEW: Omit<DesignView, keyof UndoContext> = {
  showsValues: false,
  canvasValues: {},
  followsValues: false,
  holdingStates: [],
  showsTimelines: false,
  playhead: 0,
  isRecording: false,
};

/** The project's files as they were last read or saved. */
export interface SavedProject {
  readonly project: Project;
  readonly sources: Sources;
  readonly damaged: readonly string[];
}

export type Workspace =
  'design' | 'texts' | 'variables' | 'styles' | 'assets' | 'map' | 'preview' | 'code' | 'settings';

/** How the user looks at a project. It is kept between sessions, outside the project's folder. */
export interface ViewOptions {
  /** What stands beside the canvas. */
  readonly dock: 'preview' | 'json' | 'none';
  /** In pixels; 0 turns the grid off. */
  readonly grid: number;
  readonly smartGuides: boolean;
  /** Widgets, by `layerKey`, that the canvas does not pick, or does not draw. The app is not affected. */
  readonly locked: readonly string[];
  readonly hidden: readonly string[];
}

export const DEFAULT_VIEW_OPTIONS: ViewOptions = { dock: 'none', grid: 0, smartGuides: true, locked: [], hidden: [] };

/** The widgets of a screen in which a text does not fit, or the instances and lists that hold them. */
export function overflowingIn(
  { outlines }: Pick<EditorState, 'outlines'>,
  [part, name]: DesignPath,
  language: string,
): string[] {
  const screen = part === 'layers' ? APP_LAYER : name;
  const here = outlines.filter(
    (found) => found.screen === screen && found.language === language && found.problem.code === 'text-overflow',
  );
  return [...new Set(here.flatMap(({ widgets }) => widgets.slice(0, 1)))];
}

export const layerKey = (designPath: DesignPath, widget: string): string => `${designPath.join('/')}/${widget}`;

export interface EditorState extends UndoContext, ViewOptions, DesignView {
  readonly history: History<UndoContext>;
  readonly project: Project;
  /** The project as it was before the gesture that is under way, for panels that need not follow each move. */
  readonly committedProject: Project;
  /** The project with the values of the `DesignView` in its widgets. Tools read this; see `routed` for their edits. */
  readonly shownProject: Project;
  readonly disk: SavedProject;
  /** The user's own files, once a code view has asked for them. */
  readonly code: Readonly<Record<string, CodeFile>>;
  /** A drag is under way, so `project` is not final. */
  readonly isGesturing: boolean;

  readonly workspace: Workspace;
  readonly inspectorTab: 'properties' | 'interactions';
  readonly showsProblems: boolean;
  /** What the canvas and the thumbnails show. */
  readonly language: string;
  readonly theme: string;
  /** The place in the project that the user was last sent to; the panel that edits it brings it into view. */
  readonly revealedPath: JsonPath;
  /** What the code workspace shows. */
  readonly openFile: { readonly file: string; readonly line?: number; readonly column?: number } | undefined;

  readonly problems: readonly Problem[];
  /** Where on the screens the texts among them are at fault. */
  readonly outlines: readonly Outline[];
  /** Files of assets that cannot be read, or of which something is left out. */
  readonly assetErrors: readonly Diagnostic[];
  /** What the last Generate or Run found, beyond `problems`. */
  readonly buildDiagnostics: readonly Diagnostic[];
}
