import { type PointerEvent, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Point, Rect } from '../../runtime/graphics/rect';
import { boundsOf } from '../../schema/edits/arrange';
import { contentOf } from '../../schema/edits/design';
import { changeWidgets } from '../../schema/edits/widgets';
import { statesNotShown } from '../editor/shown-project';
import { overflowingIn } from '../editor/state';
import { useEditorState, useStudio } from '../studio/context';
import { type Camera, toViewport } from '../canvas/camera';
import { isLocked } from '../canvas/gestures/gesture';
import { handlesOf } from '../canvas/gestures/reshape';
import type { Gap, Guide } from '../canvas/snapping';
import { cameraOf } from '../canvas/design-canvas';
import type { DragHandle } from '../canvas/tools';

type OnDragHandle = (event: PointerEvent, dragHandle: DragHandle) => void;

const SIDES = [-1, 0, 1]
  .flatMap((y) => [-1, 0, 1].map((x) => ({ x, y })))
  .sort((a, b) => Math.abs(a.x * a.y) - Math.abs(b.x * b.y))
  .filter(({ x, y }) => x || y);
const REACH = 4;

function Frame({ rect: { x, y, width, height }, className }: { rect: Rect; className: string }) {
  return (
    <rect
      className={className}
      x={Math.round(x) - 0.5}
      y={Math.round(y) - 0.5}
      width={Math.round(width) + 1}
      height={Math.round(height) + 1}
    />
  );
}

function Badge({ x, y, text, className }: { x: number; y: number; text: string; className: string }) {
  const width = text.length * 6.2 + 8;
  return (
    <g className={`badge ${className}`} transform={`translate(${Math.round(x)} ${Math.round(y)})`}>
      <rect x={-width / 2} y={-8} width={width} height={16} rx={3} />
      <text y={3.5}>{text}</text>
    </g>
  );
}

function cursorFor(side: Point): string {
  if (side.x === 0) return 'ns';
  if (side.y === 0) return 'ew';
  return side.x === side.y ? 'nwse' : 'nesw';
}

/** Corners show a square; sides can be taken anywhere along their length. */
function ResizeHandles({ rect, onDragHandle }: { rect: Rect; onDragHandle: OnDragHandle }) {
  // On a small widget they lie outside, and leave its inside for moving it.
  const spanOf = (start: number, size: number, side: number) =>
    side === 0
      ? [start, size]
      : [start + (side > 0 ? size : 0) - REACH + (size < 6 * REACH ? side * REACH : 0), 2 * REACH];
  return SIDES.map((side) => {
    const [x = 0, width] = spanOf(rect.x, rect.width, side.x);
    const [y = 0, height] = spanOf(rect.y, rect.height, side.y);
    const cursor = cursorFor(side);
    return (
      <rect
        key={`${side.x} ${side.y}`}
        className={side.x && side.y ? 'grip corner' : 'grip'}
        data-side={`${side.x},${side.y}`}
        {...{ x: Math.round(x), y: Math.round(y), width, height }}
        style={{ cursor: `${cursor}-resize` }}
        onPointerDown={(event) => onDragHandle(event, { side })}
      />
    );
  });
}

function lineOf(camera: Camera, axis: 'x' | 'y', from: number, to: number, across: number) {
  const { x, y, width, height } = toViewport(
    camera,
    axis === 'x'
      ? { x: from, y: across, width: to - from, height: 0 }
      : { x: across, y: from, width: 0, height: to - from },
  );
  return {
    x1: Math.round(x) + 0.5,
    y1: Math.round(y) + 0.5,
    x2: Math.round(x + width) + 0.5,
    y2: Math.round(y + height) + 0.5,
  };
}

function Measures({
  camera,
  guides = [],
  gaps = [],
}: {
  camera: Camera;
  guides?: readonly Guide[];
  gaps?: readonly Gap[];
}) {
  return (
    <>
      {guides.map(({ axis, at, from, to }, index) => (
        <line key={index} className="guide" {...lineOf(camera, axis === 'x' ? 'y' : 'x', from, to, at)} />
      ))}
      {gaps.map(({ axis, from, to, across }, index) => {
        const line = lineOf(camera, axis, from, to, across);
        return (
          <g key={index}>
            <line className="gap" {...line} />
            <Badge
              className="distance"
              x={(line.x1 + line.x2) / 2 + (axis === 'y' ? 16 : 0)}
              y={(line.y1 + line.y2) / 2 - (axis === 'x' ? 12 : 0)}
              text={String(to - from)}
            />
          </g>
        );
      })}
    </>
  );
}

function Grid({ rect, step }: { rect: Rect; step: number }) {
  return (
    <>
      <pattern id="grid" x={rect.x} y={rect.y} width={step} height={step} patternUnits="userSpaceOnUse">
        <path className="grid-line" d={`M${step} 0.5H0.5V${step}`} />
      </pattern>
      <rect {...rect} fill="url(#grid)" />
    </>
  );
}

/** All that is drawn above the engine's pixels. */
export function Overlay({ onDragHandle }: { onDragHandle: OnDragHandle }) {
  const { editor, canvas } = useStudio();
  const state = useStore(canvas.store);
  const { feedback, hovered } = useStore(canvas.tools.store);
  const [chosen, grid, isGesturing, designPath] = useEditorState(
    (all) => [all.selection, all.grid, all.isGesturing, all.designPath, all.locked] as const,
  );
  const [outlines, language] = useEditorState((all) => [all.outlines, all.language] as const);
  const otherStates = useEditorState((view) => statesNotShown(contentOf(view.project, view.designPath), view));
  const overflowing = useMemo(() => {
    const inSight = outlines.filter(({ problem }) => !problem.states?.some((name) => otherStates.includes(name)));
    return overflowingIn({ outlines: inSight }, designPath, language);
  }, [outlines, otherStates, designPath, language]);
  const { layout } = state;
  const camera = cameraOf(state);
  const placed = (name: string | undefined) => toViewport(camera, layout.rectOf(name));
  const selection = chosen.filter((name) => layout.places.has(name));
  const bounds = selection.length > 0 && boundsOf(selection.map((name) => layout.rectOf(name)));
  const frame = bounds && toViewport(camera, bounds);
  const isFree =
    !feedback.marquee && state.typingIn === undefined && !selection.some((name) => isLocked(editor, layout, name));
  const [only] = selection.length === 1 && isFree ? selection : [];
  const step = (grid || (camera.zoom >= 8 ? 1 : 0)) * camera.zoom;

  return (
    <svg className="overlay" aria-hidden>
      {step >= 4 && <Grid rect={placed(undefined)} step={step} />}
      {!isGesturing &&
        overflowing.map(
          (name) =>
            layout.places.has(name) &&
            layout.isShown(name) && <Frame key={name} className="overflow" rect={placed(name)} />,
        )}
      {hovered !== undefined && layout.places.has(hovered) && <Frame className="hovered" rect={placed(hovered)} />}
      {feedback.container && <Frame className="container" rect={toViewport(camera, feedback.container)} />}
      {selection.length > 1 && selection.map((name) => <Frame key={name} className="selected" rect={placed(name)} />)}
      <Measures camera={camera} {...feedback} />
      {frame && <Frame className="selected" rect={frame} />}
      {frame && isFree && <ResizeHandles rect={frame} onDragHandle={onDragHandle} />}
      {frame && isFree && !(isGesturing && feedback.gaps?.length) && (
        <Badge
          className="size"
          x={frame.x + frame.width / 2}
          y={frame.y + frame.height + 16}
          text={`${bounds.width} × ${bounds.height}`}
        />
      )}
      {only !== undefined &&
        handlesOf(layout, only).map((handle) => (
          <circle
            key={handle.label}
            className={handle.inserts ? 'handle inserts' : 'handle'}
            data-handle={handle.label}
            cx={placed(only).x + handle.x * camera.zoom}
            cy={placed(only).y + handle.y * camera.zoom}
            r={handle.inserts ? 3.5 : 5}
            onPointerDown={(event) => onDragHandle(event, { widget: only, handle })}
            onDoubleClick={() =>
              handle.removal &&
              editor.apply(changeWidgets(`Remove ${handle.label.toLowerCase()}`, designPath, [[only, handle.removal]]))
            }
          >
            <title>{handle.removal ? `${handle.label}; a double click removes it` : handle.label}</title>
          </circle>
        ))}
      {feedback.marquee && <Frame className="marquee" rect={toViewport(camera, feedback.marquee)} />}
    </svg>
  );
}
