import type { Box } from '../../../schema/edits/arrange';
import { ancestorsOf } from '../../../schema/edits/design';
import { descriptorOf } from '../../../schema/widgets';
import type { Editor } from '../../editor/editor';
import { layerKey } from '../../editor/state';
import { orderFinder } from '../flow';
import type { Point, Scene } from '../scene';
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
  readonly marquee?: Box;
  readonly guides?: readonly Guide[];
  readonly gaps?: readonly Gap[];
  /** The container that would take the widgets. */
  readonly container?: Box;
}

/** A drag. It takes a snapshot as it starts, computes every move from that, and cancels by going back to it. */
export interface Gesture {
  move(pointer: PointerState): Feedback;
  finish(): void;
  cancel(): void;
}

export interface GestureContext {
  readonly editor: Editor;
  readonly scene: Scene;
  readonly zoom: number;
}

const SNAP_DISTANCE = 5;

export function isLocked({ state }: Editor, scene: Scene, name: string): boolean {
  const isMarked = (each: string) => state.locked.includes(layerKey(state.designPath, each));
  return (
    state.locked.length > 0 &&
    (isMarked(name) || ancestorsOf(scene.content, name).some((parent) => isMarked(parent.name)))
  );
}

/** A container as a gesture found it. */
export interface Surroundings {
  readonly name: string | undefined;
  readonly box: Box;
  readonly origin: Point;
  /** The container itself, and its shown children other than those that move. */
  readonly targets: readonly Box[];
  /** Set where the container arranges its children, so that a drag changes their order. */
  readonly indexAt: ((point: Point) => number) | undefined;
}

export function surroundingsOf(scene: Scene, name: string | undefined, moving: readonly string[]): Surroundings {
  const siblings = scene
    .childrenOf(name)
    .filter((widget) => !moving.includes(widget.name) && scene.isShown(widget.name));
  const box = scene.boxOf(name);
  const indexAt = orderFinder(scene, name, moving);
  const targets = indexAt ? [] : [box, ...siblings.map((widget) => scene.boxOf(widget.name))];
  return { name, box, origin: scene.originOf(name), targets, indexAt };
}

/** Finds the container under the pointer. `moving` lists the widgets that are on their way, with all inside them. */
export function containerFinder(
  { editor, scene }: GestureContext,
  moving: readonly string[],
): (point: Point) => Surroundings {
  const known = new Map<string | undefined, Surroundings>();
  return (point) => {
    const name = scene
      .widgetsAt(point)
      .find(
        (widget) =>
          descriptorOf(widget.type).hasChildren &&
          !moving.includes(widget.name) &&
          !isLocked(editor, scene, widget.name),
      )?.name;
    const found = known.get(name) ?? surroundingsOf(scene, name, moving);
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

export function feedbackFor(box: Box, { targets }: SnapRules): Feedback {
  return { guides: guidesFor(box, targets), gaps: gapsAround(box, targets) };
}
