import isEqual from 'fast-deep-equal';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { planTimelines } from '../../codegen/plan/timelines';
import { PlannedComponent } from '../../codegen/preview/instantiate';
import { Timeline } from '../../runtime/core/animation/timelines';
import type { Point, Size } from '../../runtime/graphics/rect';
import { boundsOf } from '../../schema/edits/arrange';
import { ancestorsOf, contentOf } from '../../schema/edits/design';
import { own } from '../../schema/fields/objects';
import type { DesignPath } from '../../schema/format/screen';
import { scopeOf } from '../../schema/scope/scope';
import type { Editor } from '../editor/editor';
import { withStateValues } from '../editor/shown-project';
import { type EditorState, layerKey } from '../editor/state';
import { watch } from '../editor/watch';
import type { Engine } from '../engine/engine';
import { LivePreview, revealIn, widgetsOf } from '../engine/live-preview';
import { withoutInteractions, withoutStates, withPlaceholders, withVisibility } from '../engine/derived-projects';
import { describeError, notify } from '../ui/notices';
import { type Camera, fitted, toScreen, toViewport, zoomed } from './camera';
import { statesHoldingIn, valuesInForce, withValues } from './canvas-values';
import type { PointerState } from './gestures/gesture';
import { DesignLayout } from '../editor/design-layout';
import { Tools } from './tools';

interface CanvasState {
  /** As last drawn. */
  readonly layout: DesignLayout;
  readonly viewport: Size;
  /** Undefined while the screen is fitted to the viewport. */
  readonly chosenCamera: Camera | undefined;
  /** The widget whose text is being typed in place. */
  readonly typingIn: string | undefined;
  /** Why the design cannot be built. The canvas then keeps its last picture. */
  readonly fault?: string;
}

const DRAWN_FROM = [
  'project',
  'shownProject',
  'designPath',
  'selection',
  'language',
  'theme',
  'hidden',
  'workspace',
  'isGesturing',
  'stateName',
  'timelineName',
  'playhead',
  'showsValues',
  'canvasValues',
  'followsValues',
] as const;

export const cameraOf = ({ chosenCamera, layout, viewport }: CanvasState): Camera =>
  chosenCamera ?? fitted(layout.rectOf(undefined), viewport);

/** The design canvas: the engine drawing the design that is being edited, and the tools that work on it. */
export class DesignCanvas {
  readonly store: StoreApi<CanvasState>;
  readonly preview: LivePreview;
  readonly tools: Tools;
  readonly firstDrawn: Promise<void>;
  /** The viewport, while it is on the page. */
  element: HTMLElement | undefined;
  private isStale = false;
  private hasRevealed = false;
  /** The app layer is shown above the screen that was open last. */
  private lastScreen: string | undefined;
  /** What was last drawn outside a gesture. */
  private lastAtRest: { readonly designPath: DesignPath; readonly layout: DesignLayout } | undefined;
  /** Holds the values at the playhead over the widgets. */
  private scrubbed: Timeline | undefined;
  private drawing: Promise<void> | undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly editor: Editor,
    engine: Engine,
  ) {
    this.preview = new LivePreview(engine, 'Screen', { interactive: false, onError: (error) => this.report(error) });
    this.store = createStore<CanvasState>(() => ({
      layout: new DesignLayout(editor.content, editor.state.project.settings.display),
      viewport: { width: 0, height: 0 },
      chosenCamera: undefined,
      typingIn: undefined,
    }));
    this.tools = new Tools(editor, () => ({ layout: this.layout, zoom: this.camera.zoom }));
    watch(
      editor.store,
      (state) => DRAWN_FROM.map((key) => state[key]),
      () => {
        if (editor.state.workspace === 'design') void this.redraw();
      },
    );
    this.firstDrawn = this.redraw();
  }

  get layout(): DesignLayout {
    return this.store.getState().layout;
  }

  get camera(): Camera {
    return cameraOf(this.store.getState());
  }

  /** The running view of the design, or the component if it is one. */
  private get host() {
    const view = this.preview.app?.view;
    const [component] = this.editor.state.designPath[0] === 'components' ? (view?.root.children ?? []) : [];
    return component instanceof PlannedComponent ? component : view;
  }

  /** What a variable, or a property of the component, is on the canvas. */
  valueOf(name: string): unknown {
    const { host } = this;
    if (host instanceof PlannedComponent && own(this.layout.content?.properties, name))
      return host.properties.get(name as never);
    return this.preview.variables.includes(name) ? this.preview.app?.model.get(name) : undefined;
  }

  attach(element: HTMLElement | undefined): void {
    this.element = element;
  }

  pointerOf(
    event: Pick<MouseEvent, 'clientX' | 'clientY' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>,
  ): PointerState {
    return {
      ...toScreen(this.camera, this.inViewport(event)),
      shift: event.shiftKey,
      alt: event.altKey,
      mod: event.ctrlKey || event.metaKey,
    };
  }

  inViewport({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left = 0, top = 0 } = this.element?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  zoomTo(zoom: number, around?: Point): void {
    const { width, height } = this.store.getState().viewport;
    this.store.setState({ chosenCamera: zoomed(this.camera, zoom, around ?? { x: width / 2, y: height / 2 }) });
  }

  panBy(x: number, y: number): void {
    const { camera } = this;
    this.store.setState({ chosenCamera: { ...camera, x: Math.round(camera.x + x), y: Math.round(camera.y + y) } });
  }

  /** Without names, the whole screen. */
  fit(names: readonly string[] = []): void {
    const rects = names.map((name) => this.layout.rectOf(name));
    this.store.setState({
      chosenCamera: rects.length > 0 ? fitted(boundsOf(rects), this.store.getState().viewport, 8) : undefined,
    });
  }

  private redraw(): Promise<void> {
    this.isStale = true;
    return (this.drawing ??= this.catchUp());
  }

  private async catchUp(): Promise<void> {
    // Several changes of one event are drawn together.
    await Promise.resolve();
    while (this.isStale) {
      this.isStale = false;
      await this.draw().catch((thrown: unknown) => this.store.setState({ fault: describeError(thrown) }));
    }
    this.drawing = undefined;
  }

  private async draw(): Promise<void> {
    const { state } = this.editor;
    const { project, designPath, selection, language, theme, hidden } = state;
    const content = contentOf(state.shownProject, designPath);
    const prefix = layerKey(designPath, '');
    // What is selected is shown, even if the app hides it at first.
    const visibility = new Map<string, boolean>([
      ...selection
        .flatMap((name) => [name, ...ancestorsOf(content, name).map((parent) => parent.name)])
        .map((name) => [name, true] as const),
      ...hidden.filter((key) => key.startsWith(prefix)).map((key) => [key.slice(prefix.length), false] as const),
    ]);
    const before = this.preview.app;
    if (this.hasRevealed && selection.length === 0) {
      // With nothing selected, pages and menus are as the app first shows them.
      this.hasRevealed = false;
      this.preview.stop();
    }
    const inStates = withoutStates(withStateValues(project, state), designPath);
    const withTriedValues = withValues(inStates, designPath, valuesInForce(state));
    const still = withoutInteractions(withPlaceholders(withTriedValues, designPath), designPath);
    if (designPath[0] === 'screens') this.lastScreen = designPath[1];
    const target = { designPath, language, theme, beneath: this.lastScreen, dimsAppLayer: true };
    await this.preview.show(withVisibility(still, designPath, visibility), target);

    this.scrub(state);
    if (state.followsValues && !this.isStale) this.findHoldingStates(state);
    const widgets = widgetsOf(this.preview.app);
    // Nothing may scroll under the pointer, unless the screen was built anew and has forgotten how it stood.
    const mayReveal = !this.tools.isActive || this.preview.app !== before;
    if (mayReveal && revealIn(this.preview.app, selection.at(-1))) this.hasRevealed = true;
    this.store.setState({
      layout: new DesignLayout(content, this.preview.size ?? project.settings.display, widgets),
      fault: undefined,
    });
    this.preview.canvas.dataset.screen = designPath[1];
    if (!this.editor.state.isGesturing) this.keepNewWidgetsInSight(designPath, selection);
  }

  /** The timeline is made here, and not taken from the view, so that a change to a key need not build that anew. */
  private scrub({ project, designPath, timelineName, playhead }: EditorState): void {
    const { app } = this.preview;
    if (!app?.view || (!this.scrubbed && timelineName === undefined)) return;
    const planned = planTimelines(scopeOf(project, designPath)).find(({ name }) => name === timelineName);
    const tracks = planned?.tracks.flatMap((track) => {
      const widget = widgetsOf(app)?.get(track.widget);
      return widget ? { ...track, widget } : [];
    });
    this.scrubbed?.stop();
    this.scrubbed = tracks && new Timeline(app.view.root, { tracks });
    this.scrubbed?.seek(playhead);
    app.render();
  }

  private findHoldingStates({ project, designPath, holdingStates: known }: EditorState): void {
    const holdingStates = this.host ? statesHoldingIn(scopeOf(project, designPath), this.host) : [];
    if (!isEqual(holdingStates, known)) this.editor.look({ holdingStates });
  }

  /** Zooms out where widgets have been added so large, or so far off, that none of their corners can be reached. */
  private keepNewWidgetsInSight(designPath: DesignPath, selection: readonly string[]): void {
    const { layout, lastAtRest } = this;
    this.lastAtRest = { designPath, layout };
    const added = selection.filter(
      (name) => lastAtRest?.designPath === designPath && !lastAtRest.layout.places.has(name),
    );
    if (added.length === 0 || !this.element) return;
    const bounds = boundsOf(added.map((name) => layout.rectOf(name)));
    const { x, y, width, height } = toViewport(this.camera, bounds);
    const { viewport } = this.store.getState();
    const isWithin = (size: number) => (edge: number) => edge >= 0 && edge <= size;
    if ([x, x + width].some(isWithin(viewport.width)) && [y, y + height].some(isWithin(viewport.height))) return;
    const all = boundsOf([bounds, layout.rectOf(undefined)]);
    this.store.setState({ chosenCamera: fitted(all, viewport, this.camera.zoom) });
  }

  private report(thrown: unknown): void {
    const message = describeError(thrown);
    if (!this.reported.has(message)) notify({ tone: 'error', message });
    this.reported.add(message);
  }
}
