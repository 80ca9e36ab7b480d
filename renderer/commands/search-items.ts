import { designPathsOf, placesOf } from '../../schema/edits/design';
import { own } from '../../schema/fields/objects';
import { kindOf } from '../editor/definitions';
import { jumpTo, openDesign, titleOf } from '../editor/navigation';
import { addToMiddle, paletteFor } from '../studio/palette-entries';
import type { Studio } from '../studio/studio';
import type { Choice } from '../ui/picker';

/** What the command palette finds beside commands. */
export function searchItems(studio: Studio): Choice[] {
  const { editor } = studio;
  const { project, designPath, language } = editor.state;
  const choices: Omit<Choice, 'id'>[] = [
    ...designPathsOf(project).map((each) => ({
      label: titleOf(each),
      detail: kindOf(each),
      choose: () => openDesign(editor, each),
    })),
    ...paletteFor(project.components, designPath).map((entry) => ({
      label: `Add ${entry.preset.label.toLowerCase()}`,
      choose: () => addToMiddle(studio, entry),
    })),
    ...Array.from(placesOf(editor.content).values(), ({ widget, path }) => ({
      label: widget.name,
      detail: `${widget.type} on ${titleOf(designPath)}`,
      choose: () => jumpTo(editor, [...designPath, ...path]),
    })),
    ...Object.keys(project.settings.variables ?? {}).map((name) => ({
      label: name,
      detail: 'variable',
      choose: () => jumpTo(editor, ['settings', 'variables', name]),
    })),
    ...Object.keys(project.texts).map((id) => ({
      label: id,
      detail: own(own(project.translations, language), id) ?? 'text',
      choose: () => jumpTo(editor, ['texts', id]),
    })),
  ];
  return choices.map((choice, index) => ({ ...choice, id: `thing ${index}` }));
}
