import { memberNameFault, removeMember, renameMember } from '../../../schema/edits/components';
import { placesOf } from '../../../schema/edits/design';
import { setValue } from '../../../schema/edits/edit';
import { addKey, type KeyId, trackOf } from '../../../schema/edits/timelines';
import { unusedName } from '../../../schema/fields/names';
import { own } from '../../../schema/fields/objects';
import { usagesOfMember } from '../../../schema/scope/members';
import { scopeOf } from '../../../schema/scope/scope';
import { mayDelete } from '../../editor/definitions';
import type { Editor } from '../../editor/editor';
import { openTimeline, valueOfTrack, withStateValues } from '../../editor/shown-project';
import type { MenuSections } from '../../ui/menu';
import { askName } from '../../ui/notices';
import type { Choice } from '../../ui/picker';
import { labelOf } from '../../ui/strings';

const namesOf = (editor: Editor): string[] => Object.keys(editor.content?.timelines ?? {}).sort();

function askTimelineName(editor: Editor, title: string, confirm: string, present?: string) {
  return askName({
    title,
    confirm,
    initial: present ?? unusedName('timeline', namesOf(editor)),
    faultOf: (name) => memberNameFault(editor.state.project, editor.state.designPath, 'timelines', name, present),
  });
}

function addTimeline(editor: Editor, timelineName: string, timeline: unknown): void {
  const path = [...editor.state.designPath, 'timelines', timelineName];
  editor.apply(setValue(`Add timeline ${timelineName}`, path, timeline), { timelineName });
}

export async function askNewTimeline(editor: Editor): Promise<void> {
  const name = await askTimelineName(editor, 'New timeline', 'Add');
  if (name !== undefined) addTimeline(editor, name, {});
}

export function timelineMenu(editor: Editor, name: string): MenuSections {
  const { project, designPath } = editor.state;
  const names = namesOf(editor);
  const rename = async () => {
    const to = await askTimelineName(editor, `Rename ${name}`, 'Rename', name);
    if (to !== undefined) editor.apply(renameMember(designPath, 'timelines', name, to), { timelineName: to });
  };
  const duplicate = () => addTimeline(editor, unusedName(name, names), own(editor.content?.timelines, name));
  const remove = async () => {
    const uses = usagesOfMember(project, designPath, 'timeline', name);
    if (await mayDelete(editor, name, uses, 'The actions that play or stop it are deleted too.'))
      editor.apply(removeMember(designPath, 'timelines', name), { timelineName: names.find((each) => each !== name) });
  };
  return [
    names.map((timelineName) => ({
      label: timelineName,
      isChecked: timelineName === name,
      run: () => editor.look({ timelineName }),
    })),
    [
      { label: 'New timeline…', run: () => askNewTimeline(editor) },
      { label: 'Rename…', run: rename },
      { label: 'Duplicate', run: duplicate },
      { label: 'Delete', run: remove },
    ],
  ];
}

/** The new key holds what the track gives at that time, so the picture stays as it is. */
export function addKeyAt(editor: Editor, id: KeyId): void {
  const { project, designPath, timelineName = '' } = editor.state;
  const { design } = scopeOf(withStateValues(project, editor.state), designPath);
  const track = trackOf(openTimeline(design, editor.state), id);
  const widget = placesOf(design).get(id.widget)?.widget;
  if (!widget || track?.keys.some(({ at }) => at === id.at)) return;
  const value = track && valueOfTrack(track, widget, id.at);
  const isOwn = value === widget[id.property];
  editor.apply(addKey(designPath, timelineName, id, isOwn ? undefined : value));
}

const OFTEN_ANIMATED = ['x', 'y', 'width', 'height', 'alpha', 'color', 'value', 'visible'];

/**
 * The properties that have no track yet: of the selected widgets, or else of all. Those that are most often animated come
 * first, widget by widget, and then the others.
 */
export function trackChoices(editor: Editor, onAdded: (key: KeyId) => void): Choice[] {
  const { project, designPath, selection, playhead } = editor.state;
  const scope = scopeOf(project, designPath);
  const timeline = openTimeline(scope.design, editor.state);
  const widgets = Array.from(placesOf(scope.design).values(), ({ widget }) => widget).filter(
    ({ name }) => selection.length === 0 || selection.includes(name),
  );
  const candidates = widgets.flatMap((widget) => {
    const settables = scope.settablesOf(widget);
    return [...new Set([...OFTEN_ANIMATED, ...Object.keys(settables)])].flatMap((property) => {
      const field = own(settables, property)?.field;
      const key = { widget: widget.name, property, at: Math.round(playhead) };
      if (!field || trackOf(timeline, key)) return [];
      return { key, isUsual: OFTEN_ANIMATED.includes(property) || field.kind === 'color' };
    });
  });
  return candidates
    .sort((a, b) => Number(b.isUsual) - Number(a.isUsual))
    .map(({ key }) => ({
      id: JSON.stringify(key),
      label: `${key.widget} › ${labelOf(key.property)}`,
      choose: () => {
        addKeyAt(editor, key);
        onAdded(key);
      },
    }));
}
