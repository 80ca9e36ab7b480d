import { valueAt } from '../fields/objects';
import { unusedName } from '../fields/names';
import type { Project } from '../format/project';
import type { Design, DesignPath } from '../format/screen';
import type { WidgetNode } from '../widgets/descriptor';
import { designIn, outermost, placesOf, widgetIn } from './design';
import { combine, type Edit, EditError } from './edit';
import { handDown, numbersFor, type Offset } from './overrides';
import { type Addition, describeWidgets, insertWidgets, moveWidgets, removeWidgets, shiftWidgets } from './widgets';

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where a widget lies in its parent. A designer passes what the engine has laid out; the default is what the file says. */
export type Measure = (widget: WidgetNode) => Rect;

export const storedRect: Measure = ({ x, y, width, height }) => {
  const plain = (value: unknown) => (typeof value === 'number' ? value : 0);
  return { x: plain(x), y: plain(y), width: plain(width), height: plain(height) };
};

export function boundsOf(rects: readonly Rect[]): Rect {
  const x = Math.min(...rects.map((rect) => rect.x));
  const y = Math.min(...rects.map((rect) => rect.y));
  return {
    x,
    y,
    width: Math.max(...rects.map((rect) => rect.x + rect.width)) - x,
    height: Math.max(...rects.map((rect) => rect.y + rect.height)) - y,
  };
}

/** Those of `values` that the widget does not take from a variable, which a drag must not undo. */
export function unbound(widget: WidgetNode, values: Partial<Rect>): Partial<Rect> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => typeof widget[key] !== 'object'));
}

/** The box that holds widgets in every state and at every key, so that a new parent cuts none of them off. */
export function reachOf(design: Design, places: readonly { widget: WidgetNode }[], measure: Measure): Rect {
  return boundsOf(
    places.map(({ widget }) => {
      const valuesOf = (key: keyof Rect) => [
        measure(widget)[key],
        ...numbersFor(design, widget.name, key).map(({ value }) => value),
      ];
      const x = Math.min(...valuesOf('x'));
      const y = Math.min(...valuesOf('y'));
      const width = Math.max(...valuesOf('x')) + Math.max(...valuesOf('width')) - x;
      const height = Math.max(...valuesOf('y')) + Math.max(...valuesOf('height')) - y;
      return { x, y, width, height };
    }),
  );
}

/** What to add to a widget's positions, for it to stay in place in a parent whose corner lies at `origin` in its own. */
export function offsetInto(origin: Offset, widget: WidgetNode, measure: Measure): Offset {
  const along = (axis: keyof Offset) => {
    const byLayout = typeof widget[axis] === 'object' ? 0 : measure(widget)[axis] - storedRect(widget)[axis];
    return byLayout - origin[axis];
  };
  return { x: along('x'), y: along('y') };
}

export type Stacking = 'front' | 'forward' | 'backward' | 'back';

export function restack(designPath: DesignPath, names: readonly string[], where: Stacking): Edit {
  return {
    label: `Reorder ${describeWidgets(names)}`,
    apply(project) {
      const content = designIn(project, designPath);
      const lists = new Set(
        outermost(content, names).map(({ path }) => valueAt(content, path.slice(0, -1)) as WidgetNode[]),
      );
      for (const siblings of lists) {
        const step = { front: Infinity, forward: 1.5, backward: -1.5, back: -Infinity }[where];
        // A run of moved widgets passes its next neighbour as one.
        const isMoved = siblings.map(({ name }) => names.includes(name));
        const rankOf = (index: number): number =>
          isMoved[index + Math.sign(step)] ? rankOf(index + Math.sign(step)) : index + step;
        const ranks = new Map(siblings.map((widget, index) => [widget, isMoved[index] ? rankOf(index) : index]));
        siblings.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0) || 0);
      }
    },
  };
}

/** Puts widgets that share a parent into a new container, where they look as before. */
export function group(
  project: Project,
  designPath: DesignPath,
  names: readonly string[],
  measure = storedRect,
): Addition {
  const content = designIn(project, designPath);
  const places = outermost(content, names);
  const last = places.at(-1);
  if (!last || places.some(({ parent }) => parent !== last.parent))
    throw new EditError('only widgets with the same parent can be grouped');
  const bounds = reachOf(content, places, measure);
  const name = unusedName('group', placesOf(content).keys());
  const offsets = places.map(({ widget }) => [widget.name, offsetInto(bounds, widget, measure)] as const);
  return {
    names: [name],
    edit: combine(`Group ${describeWidgets(names)}`, [
      insertWidgets(designPath, [{ type: 'Container', name, ...bounds }], {
        parent: last.parent?.name,
        index: last.index + 1,
      }),
      moveWidgets(designPath, names, { parent: name }),
      shiftWidgets(designPath, offsets),
    ]),
  };
}

/** Replaces containers by what they hold. */
export function ungroup(
  project: Project,
  designPath: DesignPath,
  names: readonly string[],
  measure = storedRect,
): Addition {
  const places = outermost(designIn(project, designPath), names).filter(({ widget }) => widget.children?.length);
  // From the front, so that the indexes of the others hold.
  const edits = places.toReversed().flatMap(({ widget, parent, index }) => {
    const { children = [] } = widget;
    const { x, y } = measure(widget);
    const offsets = children.map((child) => [child.name, offsetInto({ x: -x, y: -y }, child, measure)] as const);
    const inherit = (draft: Project) => {
      const design = designIn(draft, designPath);
      for (const child of children) handDown(design, widget, widgetIn(design, child.name).widget);
    };
    return [
      shiftWidgets(designPath, offsets),
      { label: '', apply: inherit },
      moveWidgets(
        designPath,
        children.map(({ name }) => name),
        { parent: parent?.name, index },
      ),
      removeWidgets(designPath, [widget.name]),
    ];
  });
  return {
    edit: combine(`Ungroup ${describeWidgets(names)}`, edits),
    names: places.flatMap(({ widget }) => widget.children?.map(({ name }) => name) ?? []),
  };
}
