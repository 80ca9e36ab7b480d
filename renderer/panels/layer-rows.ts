import { storedRect } from '../../schema/edits/arrange';
import { outermost, placesOf } from '../../schema/edits/design';
import { combine, type Edit } from '../../schema/edits/edit';
import { describeWidgets, type Destination, moveWidgets, shiftWidgets } from '../../schema/edits/widgets';
import type { Design, DesignPath } from '../../schema/format/screen';
import { descriptorOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import type { DesignLayout } from '../editor/design-layout';

export interface LayerRow {
  readonly widget: WidgetNode;
  readonly depth: number;
  /** Undefined for a widget with nothing inside. */
  readonly isOpen: boolean | undefined;
}

/** The tree as a list, with what is in front at the top. */
export function layerRows(
  widgets: readonly WidgetNode[] = [],
  isOpen: (name: string) => boolean,
  depth = 0,
): LayerRow[] {
  return widgets.toReversed().flatMap((widget) => {
    const row = { widget, depth, isOpen: widget.children?.length ? isOpen(widget.name) : undefined };
    return row.isOpen ? [row, ...layerRows(widget.children, isOpen, depth + 1)] : [row];
  });
}

export interface LayerDrop {
  readonly name: string;
  readonly where: 'above' | 'inside' | 'below';
}

/** `fraction` is how far down the row the pointer is. */
export function dropOn({ widget, isOpen }: LayerRow, fraction: number): LayerDrop {
  const goesInside = descriptorOf(widget.type).hasChildren && fraction > 0.25 && (fraction < 0.75 || isOpen);
  if (goesInside) return { name: widget.name, where: 'inside' };
  return { name: widget.name, where: fraction < 0.5 ? 'above' : 'below' };
}

function destinationOf(content: Design | undefined, names: readonly string[], { name, where }: LayerDrop): Destination {
  const place = placesOf(content).get(name);
  if (where === 'inside' || !place) return { parent: name };
  const behind = place.siblings.slice(0, place.index + (where === 'above' ? 1 : 0));
  return { parent: place.parent?.name, index: behind.filter((widget) => !names.includes(widget.name)).length };
}

/** Widgets keep their place on the screen, unless their new parent would then hide them altogether. */
export function dropLayers(
  layout: DesignLayout,
  designPath: DesignPath,
  names: readonly string[],
  drop: LayerDrop,
): Edit {
  const destination = destinationOf(layout.content, names, drop);
  const origin = layout.originOf(destination.parent);
  const room = layout.rectOf(destination.parent);
  const offsets = outermost(layout.content, names)
    .filter(({ parent }) => parent?.name !== destination.parent)
    .map(({ widget }) => {
      const rect = layout.rectOf(widget.name);
      const x = rect.x - origin.x;
      const y = rect.y - origin.y;
      const isInSight = x < room.width && y < room.height && x + rect.width > 0 && y + rect.height > 0;
      const to = isInSight ? { x, y } : { x: 0, y: 0 };
      const from = storedRect(widget);
      return [widget.name, { x: to.x - from.x, y: to.y - from.y }] as const;
    });
  return combine(`Move ${describeWidgets(names)}`, [
    shiftWidgets(designPath, offsets),
    moveWidgets(designPath, names, destination),
  ]);
}
