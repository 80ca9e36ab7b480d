import type { Point, Rect } from '../../../runtime/graphics/rect';
import { ancestorsOf } from '../../../schema/edits/design';
import { descriptorOf } from '../../../schema/widgets';
import type { Editor } from '../../editor/editor';
import { layerKey } from '../../editor/state';
import { orderFinder } from '../reordering';
import type { DesignLayout } from '../../editor/design-layout';
import { type Gap, gapsAround, type Guide, guidesFor, type SnapRules } from '../snapping';

/** The pointer, in the screen's pixels and fractions of them. */
export interface PointerState extends Point {
  readonly shift?: boolean;
  readonly alt?: boolean;
  /** Ctrl, or Command; it turns snapping off. */
  readonly mod?: boolean;
}

/** What a gesture draws above the canvas. */
export interface Feedback {
  readonly marquee?: Rect;
  readonly guides?: readonly Guide[];
  readonly gaps?: readonly Gap[];
  /** The container that would take the widgets. */
  readonly container?: Rect;
}

/** A drag. It takes a snapshot as it starts, computes every move from that, and cancels by going back to it. */
export interface Gesture {
  move(pointer: PointerState): Feedback;
  finish(): void;
  cancel(): void;
}

export interface GestureContext {
  readonly editor: Editor;
  readonly layout: DesignLayout;
  readonly zoom: number;
}

const SNAP_DISTANCE = 5;

export function isLocked({ state }: Editor, layout: DesignLayout, name: string): boolean {
  const isMarked = (each: string) => state.locked.includes(layerKey(state.designPath, each));
  return (
    state.locked.length > 0 &&
    (isMarked(name) || ancestorsOf(layout.content, name).some((parent) => isMarked(parent.name)))
  );
}

/** A container as a gesture found it. */
export interface Surroundings {
  readonly name: string | undefined;
  readonly rect: Rect;
  readonly origin: Point;
  /** The container itself, and its shown children other than those that move. */
  readonly targets: readonly Rect[];
  /** Set where the container arranges its children, so that a drag changes their order. */
  readonly indexAt: ((point: Point) => number) | undefined;
}

export function surroundingsOf(
  layout: DesignLayout,
  name: string | undefined,
  moving: readonly string[],
): Surroundings {
  const siblings = layout
    .childrenOf(name)
    .filter((widget) => !moving.includes(widget.name) && layout.isShown(widget.name));
  const rect = layout.rectOf(name);
  const indexAt = orderFinder(layout, name, moving);
  const targets = indexAt ? [] : [rect, ...siblings.map((widget) => layout.rectOf(widget.name))];
  return { name, rect, origin: layout.originOf(name), targets, indexAt };
}

/** Finds the container under the pointer. `moving` lists the widgets that are on their way, with all inside them. */
export function containerFinder(
  { editor, layout }: GestureContext,
  moving: readonly string[],
): (point: Point) => Surroundings {
  const known = new Map<string | undefined, Surroundings>();
  return (point) => {
    const name = layout
      .widgetsAt(point)
      .find(
        (widget) =>
          descriptorOf(widget.type).hasChildren &&
          !moving.includes(widget.name) &&
          !isLocked(editor, layout, widget.name),
      )?.name;
    const found = known.get(name) ?? surroundingsOf(layout, name, moving);
    known.set(name, found);
    return found;
  };
}

export function snapRules(
  { editor, zoom }: GestureContext,
  { targets }: Surroundings,
  { mod }: PointerState,
): SnapRules {
  const { grid, smartGuides } = editor.state;
  return { targets: smartGuides && !mod ? targets : [], tolerance: SNAP_DISTANCE / zoom, grid: mod ? 0 : grid };
}

export function feedbackFor(rect: Rect, { targets }: SnapRules): Feedback {
  return { guides: guidesFor(rect, targets), gaps: gapsAround(rect, targets) };
}
