import type { HostCalls, Snapshot } from '../../electron/host/protocol';
import { type Diagnostic, InputError, type Problem } from '../../schema/diagnostics/diagnostic';
import { isObject, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { DesignCanvas } from '../canvas/design-canvas';
import { AssetSwaps } from '../editor/asset-swaps';
import { assetsIn } from '../editor/assets';
import { CodeMoves } from '../editor/code-moves';
import { draftsOf } from '../editor/drafts';
import { Editor } from '../editor/editor';
import { designPathAt } from '../editor/navigation';
import { ProjectFiles } from '../editor/project-files';
import { Recovery } from '../editor/recovery';
import { followRenames } from '../editor/scenario-renames';
import { DEFAULT_VIEW_OPTIONS, type EditorState } from '../editor/state';
import { debounced, watch } from '../editor/watch';
import { JobQueue } from '../engine/job-queue';
import { AssetWarnings } from '../engine/asset-warnings';
import { Engine } from '../engine/engine';
import { call, onFilesChanged } from '../host/client';
import { RunningApp } from '../simulator/running-app';
import { Simulator } from '../simulator/simulator';
import { notifyError } from '../ui/notices';

export type Opened = ReturnType<HostCalls['open']>;

const REMEMBERED = [...Object.keys(DEFAULT_VIEW_OPTIONS), 'designPath'] as (keyof EditorState)[];

/** Takes from a remembered view what still fits. */
function viewFrom(remembered: unknown, project: Project): Partial<EditorState> {
  const fits = ([key, usual]: [string, unknown]) => valueAt(remembered, [key])?.constructor === usual?.constructor;
  const view = Object.entries(DEFAULT_VIEW_OPTIONS)
    .filter(fits)
    .map(([key]) => [key, valueAt(remembered, [key])] as const);
  const designPath =
    isObject(remembered) && Array.isArray(remembered.designPath)
      ? designPathAt(project, remembered.designPath.map(String))
      : undefined;
  return { ...Object.fromEntries(view), ...(designPath && { designPath }) };
}

/** All that belongs to one open project. */
export class Studio {
  readonly editor: Editor;
  readonly files: ProjectFiles;
  readonly assetSwaps: AssetSwaps;
  readonly codeMoves: CodeMoves;
  readonly recovery: Recovery;
  readonly engine: Engine;
  /** For small made-up projects, which would spoil the main engine's memory of the real one. */
  readonly sampleEngine: Engine;
  readonly canvas: DesignCanvas;
  readonly simulator: Simulator;
  readonly runningApp: RunningApp;
  readonly jobs: JobQueue;
  private assetWarnings: readonly Diagnostic[] = [];

  private constructor(folder: string, project: Project, snapshot: Snapshot, view: unknown) {
    const { sources, damaged } = snapshot;
    const editor = (this.editor = new Editor(
      folder,
      { project, sources, damaged },
      { ...viewFrom(view, project), drafts: draftsOf(snapshot) },
    ));
    this.files = new ProjectFiles(editor);
    this.assetSwaps = new AssetSwaps(editor);
    this.codeMoves = new CodeMoves(editor, this.files);
    this.recovery = new Recovery(editor);
    this.engine = new Engine(folder, () => this.showAssetErrors());
    this.sampleEngine = new Engine(folder);
    this.canvas = new DesignCanvas(editor, this.engine);
    this.simulator = new Simulator(editor);
    this.runningApp = new RunningApp(folder, this.sampleEngine);
    this.jobs = new JobQueue(editor, this.canvas.firstDrawn);
    followRenames(editor, this.files);
    this.keepProblemsLive();
    this.forgetErrorsOfChangedAssets();
    this.rememberView();
    onFilesChanged((event) => event.folder === folder && void this.files.refresh());
  }

  /** Throws an `InputError` if too little of the project can be read to show it. */
  static start({ folder, view, recoverable, ...snapshot }: Opened): Studio {
    if (!snapshot.project) throw new InputError(snapshot.diagnostics);
    const studio = new Studio(folder, snapshot.project, snapshot, view);
    studio.recovery.start(studio.files, snapshot, recoverable).catch(notifyError);
    return studio;
  }

  private showAssetErrors(): void {
    const errors = this.engine.assetErrorsIn(this.editor.state.committedProject);
    this.editor.set({ assetErrors: [...errors, ...this.assetWarnings] });
  }

  /** What a build said of an asset's file holds no longer once that file is deleted or replaced. */
  private forgetErrorsOfChangedAssets(): void {
    const { editor } = this;
    const revisionsOf = () =>
      new Map(assetsIn(editor.state.project.assets).map(({ file }) => [file.path, file.revision]));
    let known = revisionsOf();
    const forget = () => {
      const before = known;
      known = revisionsOf();
      const { buildDiagnostics } = editor.state;
      const kept = buildDiagnostics.filter(({ file }) => before.get(file) === known.get(file));
      if (kept.length < buildDiagnostics.length) editor.set({ buildDiagnostics: kept });
    };
    watch(editor.store, ({ project }) => [project.assets], forget);
  }

  private keepProblemsLive(): void {
    const { editor } = this;
    let waiting = new AbortController();
    let ofTexts: readonly Problem[] = [];
    let lastChecked: Project | undefined;
    const assetWarnings = new AssetWarnings(editor.folder);
    // The quick findings show first, beside the last ones of the slow check.
    const check = async ({ signal }: AbortController) => {
      const { committedProject, isGesturing } = editor.state;
      if (isGesturing || committedProject === lastChecked) return;
      lastChecked = undefined;
      const basic = await this.jobs.run('problems', undefined, signal);
      if (!basic) return;
      this.showAssetErrors();
      editor.set({ problems: [...basic, ...ofTexts] });
      // A project with errors may be beyond laying out, and those errors are shown already.
      const checked = await this.jobs.run('check', undefined, signal).catch(() => ({ problems: [], outlines: [] }));
      if (!checked) return;
      ofTexts = checked.problems;
      editor.set({ problems: [...basic, ...ofTexts], outlines: checked.outlines });
      // If the host is gone, the next save says so.
      const ofAssets = await assetWarnings
        .of(committedProject, this.engine.plan(committedProject).assets, signal)
        .catch(() => []);
      if (!ofAssets) return;
      lastChecked = committedProject;
      this.assetWarnings = ofAssets;
      this.showAssetErrors();
    };
    const checkSoon = debounced(250, () => void check(waiting).catch(notifyError));
    watch(
      editor.store,
      ({ committedProject, isGesturing }) => [committedProject, isGesturing],
      () => {
        waiting.abort();
        waiting = new AbortController();
        checkSoon();
      },
    );
    checkSoon();
  }

  private rememberView(): void {
    const { editor } = this;
    const remember = () => {
      const view = Object.fromEntries(REMEMBERED.map((key) => [key, editor.state[key]]));
      call('rememberView', { folder: editor.folder, view }).catch(() => undefined);
    };
    watch(editor.store, (state) => REMEMBERED.map((key) => state[key]), remember);
  }
}
