import { createStore } from 'zustand/vanilla';
import type { Point } from '../../runtime/graphics/rect';
import { ancestorsOf } from '../../schema/edits/design';
import type { Preset } from '../../schema/widgets/descriptor';
import type { Handle } from '../../schema/widgets/handles';
import type { Editor } from '../editor/editor';
import { type Feedback, type Gesture, type GestureContext, isLocked, type PointerState } from './gestures/gesture';
import { startInsert } from './gestures/insert';
import { startMarquee } from './gestures/marquee';
import { startMove } from './gestures/move';
import { startReshape } from './gestures/reshape';
import { startResize } from './gestures/resize';
import { contains } from '../editor/design-layout';

/** What the pointer came down on, if not the screen itself. */
export type DragHandle = { readonly side: Point } | { readonly widget: string; readonly handle: Handle };

/** In pixels of the monitor. */
const DRAG_THRESHOLD = 3;

interface Press {
  readonly at: PointerState;
  readonly drag: () => Gesture;
  readonly click?: () => void;
}

/** Turns the pointer into selections and gestures. It knows nothing of the DOM. */
export class Tools {
  readonly store = createStore<{ feedback: Feedback; hovered: string | undefined }>(() => ({
    feedback: {},
    hovered: undefined,
  }));
  private pressed: Press | undefined;
  private gesture: Gesture | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly surroundings: () => Omit<GestureContext, 'editor'>,
  ) {}

  get isActive(): boolean {
    return this.pressed !== undefined || this.gesture !== undefined;
  }

  /** The widget in front at a point, unless it is locked. */
  pick(point: Point): string | undefined {
    const { layout } = this.surroundings();
    return layout.widgetsAt(point).find(({ name }) => !isLocked(this.editor, layout, name))?.name;
  }

  press(at: PointerState, dragHandle?: DragHandle): void {
    const context = this.context();
    if (!dragHandle) this.pressed = this.pressOnScreen(at, context);
    else
      this.pressed = {
        at,
        drag: () =>
          'side' in dragHandle
            ? startResize(context, at, dragHandle.side)
            : startReshape(context, dragHandle.widget, dragHandle.handle),
      };
  }

  /** Starts to carry a widget from the palette. */
  carry(type: string, preset: Preset): void {
    this.gesture ??= startInsert(this.context(), type, preset);
  }

  move(pointer: PointerState): void {
    const { pressed } = this;
    if (
      pressed &&
      Math.hypot(pointer.x - pressed.at.x, pointer.y - pressed.at.y) * this.surroundings().zoom >= DRAG_THRESHOLD
    ) {
      this.pressed = undefined;
      this.gesture = pressed.drag();
    }
    if (this.gesture) this.store.setState({ feedback: this.gesture.move(pointer), hovered: undefined });
    else this.hover(this.pick(pointer));
  }

  hover(hovered: string | undefined): void {
    if (hovered !== this.store.getState().hovered) this.store.setState({ hovered });
  }

  release(): void {
    this.pressed?.click?.();
    this.gesture?.finish();
    this.end();
  }

  cancel(): void {
    this.gesture?.cancel();
    this.end();
  }

  private end(): void {
    this.pressed = this.gesture = undefined;
    this.store.setState({ feedback: {} });
  }

  private context(): GestureContext {
    return { editor: this.editor, ...this.surroundings() };
  }

  private pressOnScreen(at: PointerState, context: GestureContext): Press {
    const { editor } = this;
    const { layout } = context;
    const { selection } = editor.state;
    const name = this.pick(at);
    const move = () => startMove(context, at);
    const marquee = () => startMarquee(context, at);
    const click = () => {
      if (!at.shift) editor.select(name === undefined ? [] : [name]);
      else if (name !== undefined)
        editor.select(selection.includes(name) ? selection.filter((other) => other !== name) : [...selection, name]);
    };
    // What is selected can be dragged even where something else covers it, or its parent clips it.
    const holdsSelection = selection.some(
      (selected) =>
        !isLocked(editor, layout, selected) &&
        contains(layout.rectOf(selected), at) &&
        (!this.isBackdrop(selected) || selected === name),
    );
    if (holdsSelection && !(name !== undefined && this.liesOnSelection(name))) return { at, click, drag: move };
    if (name === undefined || this.isBackdrop(name)) return { at, click, drag: marquee };
    click();
    return { at, drag: move };
  }

  /** A widget that fills the screen. Dragging on it draws a marquee, unless it was selected first. */
  private isBackdrop(name: string): boolean {
    const { layout } = this.surroundings();
    const { width, height } = layout.rectOf(name);
    return width >= layout.size.width && height >= layout.size.height;
  }

  /** A smaller widget in front of the selected one, and not part of it: the user means that one. */
  private liesOnSelection(name: string): boolean {
    const { layout } = this.surroundings();
    const { selection } = this.editor.state;
    if (selection.includes(name) || ancestorsOf(layout.content, name).some((parent) => selection.includes(parent.name)))
      return false;
    const areaOf = (each: string) => layout.rectOf(each).width * layout.rectOf(each).height;
    return selection.every((selected) => areaOf(name) < areaOf(selected));
  }
}
