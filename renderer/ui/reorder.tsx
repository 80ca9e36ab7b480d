// Changes the order of the children of an element. Each child that takes part has `data-reorder` with its index.
import { GripVertical } from 'lucide-react';
import type { KeyboardEvent, PointerEvent } from 'react';
import { followDrag } from './hooks';

const SCROLL_EDGE = 40;

/** The list with some items moved in front of the one at index `before`, and where the first of them then is. */
export function reordered<Item>(
  items: readonly Item[],
  indexes: readonly number[],
  before: number,
): { items: Item[]; start: number } {
  const moving = new Set(indexes);
  const moved = items.filter((_, index) => moving.has(index));
  const start = before - indexes.filter((index) => index < before).length;
  return { items: items.filter((_, index) => !moving.has(index)).toSpliced(start, 0, ...moved), start };
}

function rowsAround(inside: Element): HTMLElement[] {
  const list = inside.closest('[data-reorder]')?.parentElement;
  return Array.from(list?.querySelectorAll<HTMLElement>(':scope > [data-reorder]') ?? []);
}

function scrollNearEdge(scroller: Element, pointerY: number): void {
  const { top, bottom } = scroller.getBoundingClientRect();
  const above = Math.min(pointerY - top - SCROLL_EDGE, 0);
  const below = Math.max(pointerY - bottom + SCROLL_EDGE, 0);
  scroller.scrollTop += (above + below) / 3;
}

/** A drag that ends where it began would also count as a click. */
function swallowClick(): void {
  const swallow = (event: Event) => event.stopPropagation();
  addEventListener('click', swallow, { capture: true, once: true, signal: AbortSignal.timeout(0) });
}

/** Follows a press on a row, and shows where the row would land. */
export function dragRow(press: PointerEvent, onDrop: (before: number) => void): void {
  if (press.button !== 0) return;
  const rows = rowsAround(press.currentTarget);
  const scroller = press.currentTarget.closest('.scroll');
  let pointerY = 0;
  let frame: number | undefined;
  let target: HTMLElement | undefined;
  const aim = () => {
    delete target?.dataset.drop;
    const next = rows.find((row) => {
      const { top, height } = row.getBoundingClientRect();
      return pointerY < top + height / 2;
    });
    target = next ?? rows.at(-1);
    if (target) target.dataset.drop = next ? 'above' : 'below';
  };
  const keepScrolling = () => {
    if (scroller) scrollNearEdge(scroller, pointerY);
    aim();
    frame = requestAnimationFrame(keepScrolling);
  };
  const end = () => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    delete target?.dataset.drop;
  };
  followDrag(press, {
    move({ clientY }) {
      pointerY = clientY;
      aim();
      frame ??= requestAnimationFrame(keepScrolling);
    },
    drop() {
      const isBelow = target?.dataset.drop === 'below';
      end();
      if (!target) return;
      swallowClick();
      onDrop(Number(target.dataset.reorder) + Number(isBelow));
    },
    cancel: end,
  });
}

interface GripProps<Item> {
  /** What it moves, such as `action 2`. */
  label: string;
  items: readonly Item[];
  index: number;
  onChange: (items: Item[]) => void;
}

/** The handle of a row: drag it, or press the arrow keys on it. */
export function Grip<Item>({ label, items, index, onChange }: GripProps<Item>) {
  const moveBefore = (before: number) => {
    const moved = reordered(items, [index], before);
    if (moved.start !== index) onChange(moved.items);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const isUp = event.key === 'ArrowUp';
    const wanted = String(isUp ? index - 1 : index + 1);
    const neighbour = rowsAround(event.currentTarget).find(({ dataset }) => dataset.reorder === wanted);
    if (!neighbour) return;
    moveBefore(isUp ? index - 1 : index + 2);
    // Rows are keyed by their index, so the item now shows in the neighbour's elements.
    neighbour.querySelector<HTMLElement>('.row-grip')?.focus();
  };
  return (
    items.length > 1 && (
      <button
        className="row-grip"
        aria-label={`Move ${label}`}
        aria-keyshortcuts="ArrowUp ArrowDown"
        title="Drag, or press the up and down keys"
        onPointerDown={(press) => dragRow(press, moveBefore)}
        onKeyDown={onKeyDown}
      >
        <GripVertical />
      </button>
    )
  );
}
