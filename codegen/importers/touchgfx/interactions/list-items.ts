import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Interaction } from '../../../../schema/interactions/interaction';
import type { ConvertedWidgets } from '../widgets/convert-widgets';
import type { Handlers } from './handlers';

/** TouchGFX has C++ fill in the items of every scroll list and wheel, though no interaction says so. Each gets a handler. */
export function fillLists({ origins }: ConvertedWidgets, handlers: Handlers): Interaction[] {
  return [...origins].flatMap(([{ name, itemTemplate, selectedTemplate }, node]): Interaction[] => {
    if (itemTemplate === undefined) return [];
    const replaced = `${node.string('Name')}UpdateItem`;
    const functions = [replaced, ...(selectedTemplate === undefined ? [] : [`${node.string('Name')}UpdateCenterItem`])];
    const note = `The item with this index is about to be shown: fill in \`itemWidgets(value)\` of ${quoted(name)}.\nIn TouchGFX, C++ did this in ${functions.map(quoted).join(' and ')}.`;
    const handler = handlers.forFunction(replaced, 'number', node.placeOf('Name'));
    return [{ on: { event: 'itemShown', of: name }, do: [{ action: 'call', handler, note }] }];
  });
}
