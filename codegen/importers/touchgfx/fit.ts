import type { Field } from '../../../schema/fields/field';
import { setAt } from '../../../schema/fields/objects';
import { walk, withDefaults } from '../../../schema/fields/walk';
import { descriptorOf, fieldsOf, widgetField } from '../../../schema/widgets';
import type { WidgetNode } from '../../../schema/widgets/descriptor';
import type { SourceNode } from './source/source-node';

/** Brings every number of `value` into the range of its field, with a warning, so that the project is valid. */
export function fitNumbers(root: Field, value: object, node: SourceNode): void {
  walk(root, value, (field, number, path) => {
    if (field.kind !== 'number' || typeof number !== 'number') return;
    const wanted = field.integer ? Math.round(number) : number;
    const fitted = Math.min(Math.max(wanted, field.min ?? -Infinity), field.max ?? Infinity);
    if (fitted !== wanted)
      node.warn(
        'import-changed',
        `\`${path.join('.')}\` would be ${number}, which is out of range; it is now ${fitted}`,
      );
    // Adding zero turns -0 into 0.
    setAt(value, path, fitted + 0);
  });
}

/** Also takes out each property that the widget's own check refuses. */
export function fitWidget(widget: WidgetNode, node: SourceNode): void {
  fitNumbers(widgetField, widget, node);
  for (const { path, message } of descriptorOf(widget.type).check?.(
    withDefaults(fieldsOf(widget.type), widget as never),
  ) ?? []) {
    node.warn('import-changed', `\`${path.join('.')}\` is left out: ${message}`);
    setAt(widget, path, undefined);
  }
}
