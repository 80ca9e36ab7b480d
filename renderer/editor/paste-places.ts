// Where pasted widgets go: their parent, their place in its order, and their position.
import { boundsOf, storedRect } from '../../schema/edits/arrange';
import type { CopiedWidgets, Placement } from '../../schema/edits/clipboard';
import { outermost, placesOf, sizeOf } from '../../schema/edits/design';
import type { Point, Rect } from '../../runtime/graphics/rect';
import { descriptorOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { contains, type DesignLayout } from './design-layout';
import type { Editor } from './editor';

export const COPY_OFFSET = 8;

const STILL: Point = { x: 0, y: 0 };

/** Where a widget was when it was copied. */
export interface Origin {
  readonly parent?: string;
  readonly index: number;
  /** On the screen. */
  readonly rect: Rect;
}

export interface PasteSource {
  readonly copied: CopiedWidgets;
  /** In the order of the copied widgets. */
  readonly origins: readonly Origin[];
  /** Whether they come from the open design. */
  readonly isHome: boolean;
  /** Whether a widget of the open design is an earlier paste of the same. */
  readonly isEarlierCopy: (name: string) => boolean;
}

const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const moved = (rect: Rect, offset: Point): Rect => ({ ...rect, ...plus(rect, offset) });

export function originsOfSelection({ content, state }: Editor, layout: DesignLayout): Origin[] {
  return outermost(content, state.selection).map(({ widget, parent, index }) => ({
    parent: parent?.name,
    index,
    rect: moved(layout.measure(widget), layout.originOf(parent?.name)),
  }));
}

/** The selection if that is one container, and else the selection's parent. */
function chosenParent({ content, state: { selection } }: Editor, first: WidgetNode): string | undefined {
  const chosen = placesOf(content).get(selection[0] ?? '');
  if (!chosen) return undefined;
  const isLikeCopy = chosen.widget.type === first.type && chosen.widget.width === first.width;
  const goesInside = selection.length === 1 && descriptorOf(chosen.widget.type).hasChildren && !isLikeCopy;
  return goesInside ? chosen.widget.name : chosen.parent?.name;
}

/** How far widgets at `rects` on the screen have to move to be seen in `area`. */
function shiftIntoView(rects: readonly Rect[], area: Rect): Point {
  const { x, y, width, height } = boundsOf(rects);
  if (contains(area, { x: x + width / 2, y: y + height / 2 })) return STILL;
  return {
    x: Math.max(area.x, Math.min(x, area.x + area.width - width)) - x,
    y: Math.max(area.y, Math.min(y, area.y + area.height - height)) - y,
  };
}

/** How far a copy at `corner` has to shift so as to hide none of its `twins`. */
function shiftPast(twins: readonly Point[], corner: Point): Point {
  let shift = 0;
  while (twins.some(({ x, y }) => x === corner.x + shift && y === corner.y + shift)) shift += COPY_OFFSET;
  return { x: shift, y: shift };
}

/** The corners of the original and of earlier copies, as a child of `parent` would state them. */
function twinsOf(editor: Editor, layout: DesignLayout, source: PasteSource, parent: string | undefined): Point[] {
  const [first] = source.copied.widgets;
  // A cut leaves no original, unless it has been undone.
  const isCut = source.copied.dependents !== undefined;
  return [...placesOf(editor.content).values()].flatMap((place) => {
    const { name, type, width, height } = place.widget;
    const isSibling = place.parent?.name === parent;
    const isAlike = isSibling && !isCut && width === first?.width && height === first?.height;
    const isOriginal = source.isHome && type === first?.type && (name === first.name || isAlike);
    if (!isOriginal && !source.isEarlierCopy(name)) return [];
    if (isSibling) return [storedRect(place.widget)];
    return [minus(plus(layout.measure(place.widget), layout.originOf(place.parent?.name)), layout.originOf(parent))];
  });
}

/**
 * Widgets go beside the selection, or into it if that is one container. With nothing selected, those that were cut here
 * go back to where they were. In another parent they keep their place on the screen, or take the nearest that is seen.
 */
export function placementsFor(editor: Editor, layout: DesignLayout, source: PasteSource): Placement[] {
  const { project, designPath, selection } = editor.state;
  const { copied, origins, isHome } = source;
  const [first] = copied.widgets;
  if (!first) return [];
  const places = placesOf(editor.content);
  const canHold = (name: string | undefined) => {
    const holder = places.get(name ?? '')?.widget;
    return name === undefined || (holder !== undefined && descriptorOf(holder.type).hasChildren);
  };
  const goesBack = isHome && copied.dependents !== undefined && selection.length === 0;
  const chosen = chosenParent(editor, first);
  const plans = copied.widgets.map((widget, at) => {
    const origin: Origin = origins[at] ?? { index: at, rect: storedRect(widget) };
    const returns = goesBack && canHold(origin.parent);
    const parent = returns ? origin.parent : chosen;
    // One screen is as good as another, also for a widget that waits outside it to slide in.
    const isSameParent =
      parent === origin.parent && (isHome || (parent === undefined && designPath[0] !== 'components'));
    const index = returns && !places.has(widget.name) ? origin.index : undefined;
    return { widget, rect: origin.rect, parent, index, isSameParent };
  });

  const { width, height } = sizeOf(project, designPath);
  const area = chosen === undefined ? { ...STILL, width, height } : layout.rectOf(chosen);
  const strangers = plans.filter(({ isSameParent }) => !isSameParent).map(({ rect }) => rect);
  const intoView = strangers.length > 0 ? shiftIntoView(strangers, area) : STILL;
  const placements = plans.map(({ widget, rect, parent, index, isSameParent }) => {
    const corner = minus(plus(rect, intoView), layout.originOf(parent));
    const rounded = { x: Math.round(corner.x), y: Math.round(corner.y) };
    return { parent, index, offset: isSameParent ? STILL : minus(rounded, storedRect(widget)) };
  });

  const twins = twinsOf(editor, layout, source, placements[0]?.parent);
  const past = shiftPast(twins, plus(storedRect(first), placements[0]?.offset ?? STILL));
  return placements.map((placement) => ({ ...placement, offset: plus(placement.offset, past) }));
}
