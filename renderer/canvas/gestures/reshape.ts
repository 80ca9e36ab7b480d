import { changeWidgets } from '../../../schema/edits/widgets';
import { withDefaults } from '../../../schema/fields/walk';
import { descriptorOf, fieldsOf } from '../../../schema/widgets';
import type { Handle } from '../../../schema/widgets/handles';
import type { DesignLayout } from '../../editor/design-layout';
import type { Gesture, GestureContext } from './gesture';

/** The points of a widget's own shape, such as the ends of a line, in its own coordinates. */
export function handlesOf(layout: DesignLayout, name: string): readonly Handle[] {
  const widget = layout.places.get(name)?.widget;
  if (!widget) return [];
  const values = { ...widget, ...layout.measure(widget) };
  const handles = descriptorOf(widget.type).handles?.(withDefaults(fieldsOf(widget.type), values as never)) ?? [];
  // A handle that depends on a bound property has no place.
  return handles.filter(({ x, y }) => Number.isFinite(x + y));
}

export function startReshape({ editor, layout }: GestureContext, name: string, handle: Handle): Gesture {
  const { designPath, grid } = editor.state;
  const rect = layout.rectOf(name);
  const transaction = editor.begin();
  return {
    ...transaction,
    finish: () => transaction.commit(),
    move({ x, y, mod }) {
      const step = mod || grid === 0 ? 1 : grid;
      const snapped = (value: number) => Math.round(value / step) * step;
      transaction.update(
        changeWidgets(`Move ${handle.label.toLowerCase()}`, designPath, [
          [name, handle.moveTo(snapped(x) - rect.x, snapped(y) - rect.y)],
        ]),
      );
      return {};
    },
  };
}
