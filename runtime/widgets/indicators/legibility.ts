import type { Resources } from '../../core/resources';
import type { Rect } from '../../graphics/rect';
import { type Label, layoutOf } from './labels';

/** The least pixels between the ink of two labels. Side by side they need more, or they read as one number. */
const GAP = { x: 4, y: 1 };

interface Written {
  readonly content: string;
  readonly ink: Rect;
}

function writtenOf(resources: Resources, label: Label): Written | undefined {
  const layout = layoutOf(resources, label);
  if (!layout) return undefined;
  const { ink } = layout;
  return { content: layout.text.content, ink: { ...ink, x: label.x + ink.x, y: label.y + ink.y } };
}

function collide(a: Rect, b: Rect): boolean {
  const across = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(a.y - b.y - b.height, b.y - a.y - a.height);
  return across < GAP.x && down < GAP.y;
}

/** Whether the labels of a scale, in their order, can be told apart: none touches another, or repeats the one before. */
export function areLegible(resources: Resources, labels: readonly Label[]): boolean {
  const earlier: Written[] = [];
  for (const label of labels) {
    const written = writtenOf(resources, label);
    if (!written) continue;
    if (written.content === earlier.at(-1)?.content || earlier.some(({ ink }) => collide(ink, written.ink)))
      return false;
    earlier.push(written);
  }
  return true;
}
