import { createStore, type StoreApi } from 'zustand/vanilla';
import { type Box, boundsOf } from '../../schema/edits/arrange';
import { ancestorsOf, contentOf } from '../../schema/edits/design';
import type { Project } from '../../schema/format/project';
import type { Editor } from '../editor/editor';
import { layerKey } from '../editor/state';
import { watch } from '../editor/watch';
import type { Engine } from '../engine/engine';
import { LiveView, revealIn, widgetsOf } from '../engine/live-view';
import { withVisibility } from '../engine/stand-ins';
import { describeError, notify } from '../ui/notices';
import { type Camera, fitted, toScreen, zoomed } from './camera';
import type { PointerState } from './gestures/gesture';
import { LiveGeometry } from './live-geometry';
import { type Point, Scene } from './scene';
import { Tools } from './tools';

interface SurfaceState {
  /** As last drawn. */
  readonly scene: Scene;
  readonly viewport: Pick<Box, 'width' | 'height'>;
  /** Undefined while the screen is fitted to the viewport. */
  readonly chosenCamera: Camera | undefined;
  /** The widget whose text is being typed in place. */
  readonly typingIn: string | undefined;
  /** Why the design cannot be built. The canvas then keeps its last picture. */
  readonly fault?: string;
}

export const cameraOf = ({ chosenCamera, scene, viewport }: SurfaceState): Camera =>
  chosenCamera ?? fitted(scene.boxOf(undefined), viewport);

/** The design canvas: the engine drawing the design that is being edited, and the tools that work on it. */
export class Surface {
  readonly store: StoreApi<SurfaceState>;
  readonly view: LiveView;
  readonly tools: Tools;
  readonly firstDrawn: Promise<void>;
  /** The viewport, while it is on the page. */
  element: HTMLElement | undefined;
  private isStale = false;
  private hasRevealed = false;
  private drawn: Project | undefined;
  private readonly geometry = new LiveGeometry();
  private drawing: Promise<void> | undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly editor: Editor,
    engine: Engine,
  ) {
    this.view = new LiveView(engine, 'Screen', { interactive: false, onError: (error) => this.report(error) });
    this.store = createStore<SurfaceState>(() => ({
      scene: new Scene(editor.content, editor.state.project.settings.display),
      viewport: { width: 0, height: 0 },
      chosenCamera: undefined,
      typingIn: undefined,
    }));
    this.tools = new Tools(editor, () => ({ scene: this.scene, zoom: this.camera.zoom }));
    watch(
      editor.store,
      ({ project, designPath, selection, language, theme, hidden, workspace, isGesturing }) => [
        project,
        designPath,
        selection,
        language,
        theme,
        hidden,
        workspace,
        isGesturing,
      ],
      () => {
        if (editor.state.workspace === 'design') void this.redraw();
      },
    );
    this.firstDrawn = this.redraw();
  }

  get scene(): Scene {
    return this.store.getState().scene;
  }

  get camera(): Camera {
    return cameraOf(this.store.getState());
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
    const boxes = names.map((name) => this.scene.boxOf(name));
    this.store.setState({
      chosenCamera: boxes.length > 0 ? fitted(boundsOf(boxes), this.store.getState().viewport, 8) : undefined,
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
    const { project: real, designPath, selection, language, theme, hidden } = this.editor.state;
    const content = contentOf(real, designPath);
    const { drawn, view } = this;
    this.drawn = real;
    const isDragging = this.editor.state.isGesturing && drawn !== undefined && drawn !== real;
    if (isDragging && this.geometry.follow(drawn, real, designPath, widgetsOf(view.app))) {
      view.app?.render();
      this.store.setState({ scene: new Scene(content, this.scene.size, widgetsOf(view.app)) });
      return;
    }
    this.geometry.revert();
    const prefix = layerKey(designPath, '');
    // What is selected is shown, even if the app hides it at first.
    const visibility = new Map<string, boolean>([
      ...selection
        .flatMap((name) => [name, ...ancestorsOf(content, name).map((parent) => parent.name)])
        .map((name) => [name, true] as const),
      ...hidden.filter((key) => key.startsWith(prefix)).map((key) => [key.slice(prefix.length), false] as const),
    ]);
    const before = this.view.app;
    if (this.hasRevealed && selection.length === 0) {
      // With nothing selected, pages and menus are as the app first shows them.
      this.hasRevealed = false;
      this.view.stop();
    }
    await this.view.show(withVisibility(real, designPath, visibility), { designPath, language, theme });

    const widgets = widgetsOf(this.view.app);
    // Nothing may scroll under the pointer, unless the screen was built anew and has forgotten how it stood.
    const mayReveal = !this.tools.isActive || this.view.app !== before;
    if (mayReveal && revealIn(this.view.app, selection.at(-1))) this.hasRevealed = true;
    this.store.setState({
      scene: new Scene(content, this.view.size ?? real.settings.display, widgets),
      fault: undefined,
    });
    this.view.canvas.dataset.screen = designPath[1];
  }

  private report(thrown: unknown): void {
    const message = describeError(thrown);
    if (!this.reported.has(message)) notify({ tone: 'error', message });
    this.reported.add(message);
  }
}
