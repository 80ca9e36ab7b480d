import { freeze } from 'immer';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { designPathsOf, contentOf, placesOf } from '../../schema/edits/design';
import { type Edit, EditError } from '../../schema/edits/edit';
import { applyEdit, type History, redo, startHistory, undo } from '../../schema/edits/history';
import { applyPatches, patchesBetween } from '../../schema/edits/patches';
import { stateNamesOf } from '../../schema/edits/states';
import type { Addition } from '../../schema/edits/widgets';
import { own } from '../../schema/fields/objects';
import type { AssetIndex } from '../../schema/format/assets';
import type { Project } from '../../schema/format/project';
import type { Design, DesignPath } from '../../schema/format/screen';
import { themeIds } from '../../schema/format/themes';
import { notify, notifyError } from '../ui/notices';
import { draftsAfterEdit } from './drafts';
import { noticeOf, routed } from './edit-routing';
import { shownProjectOf } from './shown-project';
import {
  type UndoContext,
  DEFAULT_VIEW_OPTIONS,
  type DesignView,
  PLAIN_VIEW,
  type SavedProject,
  type EditorState,
} from './state';

export interface ApplyOptions extends Partial<UndoContext> {
  /** Edits with the same key undo as one, until `endStep`. */
  readonly mergeKey?: string;
}

/** A gesture's hold on the history. Each update replaces the one before, so the whole gesture is one step. */
export interface Transaction {
  /** Without an edit, goes back to how things were at the start. */
  update(edit?: Edit, options?: ApplyOptions): void;
  commit(): void;
  cancel(): void;
}

function withEdit(
  history: History<UndoContext>,
  edit: Edit,
  { mergeKey, ...changes }: ApplyOptions,
): History<UndoContext> {
  const context = { ...history.context, ...changes };
  const next = applyEdit(history, edit, {
    context,
    mergeKey,
    always: (changes.drafts ?? changes.assetSwaps) !== undefined,
  });
  if (changes.drafts) return next;
  const drafts = draftsAfterEdit(context.drafts, history.project, next.project);
  return drafts === context.drafts ? next : applyEdit(history, edit, { context: { ...context, drafts }, mergeKey });
}

/**
 * The same history, with a project that is `previous` wherever the two are equal. A gesture makes its edit anew at each
 * move, and a text that it adds each time would else have the whole project planned again.
 */
function sharingWith(previous: Project, history: History<UndoContext>): History<UndoContext> {
  return { ...history, project: applyPatches(previous, patchesBetween(previous, history.project), 'after') };
}

/** The context, less what the project no longer has. */
function within(project: Project, context: UndoContext): UndoContext {
  const designPath = contentOf(project, context.designPath)
    ? context.designPath
    : (designPathsOf(project)[0] ?? context.designPath);
  const design = contentOf(project, designPath);
  const places = placesOf(design);
  const selection = context.selection.every((name) => places.has(name))
    ? context.selection
    : context.selection.filter((name) => places.has(name));
  const stateName = stateNamesOf(design).find((name) => name === context.stateName);
  const timelineName = own(design?.timelines, context.timelineName ?? '') && context.timelineName;
  return { ...context, designPath, selection, stateName, timelineName };
}

/** The state of one open project. It knows neither React nor the DOM. */
export class Editor {
  readonly store: StoreApi<EditorState>;
  private step = 0;

  constructor(
    readonly folder: string,
    disk: SavedProject,
    initial: Partial<EditorState> = {},
  ) {
    const { project } = disk;
    const context = within(project, {
      designPath: initial.designPath ?? ['screens', project.settings.startScreen],
      selection: [],
      drafts: initial.drafts ?? {},
      assetSwaps: [],
    });
    this.store = createStore<EditorState>(() => ({
      ...DEFAULT_VIEW_OPTIONS,
      ...PLAIN_VIEW,
      code: {},
      isGesturing: false,
      workspace: 'design',
      inspectorTab: 'properties',
      showsProblems: false,
      language: project.settings.startLanguage ?? project.settings.languages[0]?.id ?? '',
      theme: project.settings.startTheme ?? 'light',
      revealedPath: [],
      openFile: undefined,
      problems: [],
      outlines: [],
      assetErrors: [],
      buildDiagnostics: [],
      ...initial,
      ...context,
      history: startHistory(project, context),
      project,
      committedProject: project,
      shownProject: project,
      disk,
    }));
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get content(): Design | undefined {
    return contentOf(this.state.project, this.state.designPath);
  }

  /** With the values of the picked state, and of the timeline at the playhead. */
  get shownContent(): Design | undefined {
    return contentOf(this.state.shownProject, this.state.designPath);
  }

  /** For all but the project, its context and the view of it, which change through the methods below. */
  set(changes: Partial<Omit<EditorState, keyof UndoContext | keyof DesignView | 'history' | 'project'>>): void {
    this.store.setState(changes);
  }

  /** Shows another state, time or values. */
  look(changes: Partial<Omit<DesignView, 'designPath'>>): void {
    const { history } = this.state;
    const { stateName, timelineName } = { ...history.context, ...changes };
    // What is edited next goes to another place, so it must not undo with what came before.
    if (!changes.holdingStates) this.endStep();
    this.show({ ...history, context: { ...history.context, stateName, timelineName } }, changes);
  }

  /** Says whether the edit was made. If it is refused, the user is told why. */
  apply(edit: Edit, options: ApplyOptions = {}): boolean {
    const mergeKey = options.mergeKey === undefined ? undefined : `${this.step} ${options.mergeKey}`;
    const before = this.state;
    return this.attempt(() => {
      this.show(withEdit(before.history, routed(edit, before), { ...options, mergeKey }));
      // Whoever types in the file, or changes it on the disk, is not editing a state.
      if (!options.drafts) this.tellReachOf(edit, before);
    });
  }

  /** Adds widgets and selects them. */
  add(make: (project: Project, designPath: DesignPath) => Addition): boolean {
    return this.attempt(() => {
      const before = this.state;
      const { edit, names } = make(before.project, before.designPath);
      this.show(withEdit(before.history, routed(edit, before), { selection: names }));
      this.tellReachOf(edit, before);
    });
  }

  /** The next edit starts a step of its own, whatever its merge key. */
  endStep(): void {
    this.step++;
  }

  begin(): Transaction {
    const before = this.state;
    const start = before.history;
    let latest: Edit | undefined;
    let isOpen = true;
    // Assets come from the disk, and may change during the gesture.
    const base = () => this.withAssets(start, this.state.project.assets);
    const commit = () => {
      isOpen = false;
      this.set({ isGesturing: false, committedProject: this.state.project });
    };
    this.set({ isGesturing: true });
    return {
      update: (edit, options = {}) => {
        latest = edit;
        const next = () =>
          edit ? sharingWith(this.state.project, withEdit(base(), routed(edit, before), options)) : base();
        if (isOpen && !this.attempt(() => this.show(next()))) commit();
      },
      commit: () => {
        if (isOpen && latest) this.tellReachOf(latest, before);
        commit();
      },
      cancel: () => {
        if (isOpen) this.show(base());
        commit();
      },
    };
  }

  /** Resolves once no gesture is under way. */
  async gestureEnded(): Promise<void> {
    while (this.state.isGesturing) await new Promise((resolve) => setTimeout(resolve, 100));
  }

  undo(): void {
    this.show(undo(this.state.history));
  }

  redo(): void {
    this.show(redo(this.state.history));
  }

  select(selection: readonly string[], designPath = this.state.designPath): void {
    const { history } = this.state;
    const isSameDesign = designPath.join('/') === this.state.designPath.join('/');
    const opened = !isSameDesign && { designPath, stateName: undefined, timelineName: undefined };
    this.show({ ...history, context: { ...history.context, ...opened, selection } });
  }

  setAssets(assets: AssetIndex): void {
    this.show(this.withAssets(this.state.history, freeze(assets, true)));
  }

  private withAssets(history: History<UndoContext>, assets: AssetIndex): History<UndoContext> {
    return history.project.assets === assets
      ? history
      : { ...history, project: freeze({ ...history.project, assets }) };
  }

  private tellReachOf(edit: Edit, before: EditorState): void {
    const message = before.workspace === 'design' && noticeOf(edit, before, before.project, this.state.project);
    if (message) notify({ message });
  }

  private show(history: History<UndoContext>, changes: Partial<DesignView> = {}): void {
    const { project } = history;
    const context = within(project, history.context);
    const { languages } = project.settings;
    const language = (languages.find(({ id }) => id === this.state.language) ?? languages[0])?.id ?? '';
    const theme = themeIds(project.themes).includes(this.state.theme) ? this.state.theme : 'light';
    const committedProject = this.state.isGesturing ? this.state.committedProject : project;
    const view = { ...this.state, ...changes, ...context };
    const isSameTimeline = context.timelineName === this.state.timelineName;
    if (!isSameTimeline) view.playhead = changes.playhead ?? 0;
    view.isRecording &&= context.timelineName !== undefined;
    view.showsTimelines ||= context.timelineName !== undefined;
    const shownProject = shownProjectOf(project, view);
    this.store.setState({
      ...view,
      history: { ...history, context },
      project,
      committedProject,
      shownProject,
      language,
      theme,
    });
  }

  private attempt(change: () => void): boolean {
    try {
      change();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof EditError)) throw thrown;
      notifyError(thrown);
      return false;
    }
  }
}
