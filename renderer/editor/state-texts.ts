import { contentOf } from '../../schema/edits/design';
import { combine, type Edit, setValue } from '../../schema/edits/edit';
import { textIdFor } from '../../schema/edits/text-ids';
import { setProperty } from '../../schema/edits/widgets';
import type { JsonPath } from '../../schema/fields/field';
import { unusedName } from '../../schema/fields/names';
import { own, valueAt } from '../../schema/fields/objects';
import { widgetAt } from './navigation';
import type { EditorState } from './state';

/**
 * Typing in a state must leave the words of the base and of other states alone. So where the widget shares its text
 * with those, the state first gets a copy of its own.
 */
export function textCopyForState(state: EditorState, path: JsonPath): { id: string; edit: Edit } | undefined {
  const { project, shownProject, designPath, stateName } = state;
  const widget = widgetAt(project, path);
  const original = String(valueAt(shownProject, path));
  if (stateName === undefined || !widget || !own(project.texts, original)) return undefined;
  const others = contentOf(project, designPath)?.states?.filter(({ name }) => name !== stateName) ?? [];
  const isShared =
    valueAt(project, path) === original ||
    others.some(({ set }) => valueAt(set, [widget.name, ...widget.rest]) === original);
  if (!isShared) return undefined;
  const id = unusedName(textIdFor(designPath, widget.name), Object.keys(project.texts));
  const tables = (['translations', 'fingerprints'] as const).flatMap((part) =>
    Object.keys(project[part]).map((language) => [part, language]),
  );
  const copies = [['texts'], ...tables].map((table) =>
    setValue('', [...table, id], valueAt(project, [...table, original])),
  );
  return { id, edit: combine('', [...copies, setProperty('', [path], id)]) };
}
