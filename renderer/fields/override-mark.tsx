import { Diamond, Lock, Undo2 } from 'lucide-react';
import { removeOverrides } from '../../schema/edits/states';
import { combine } from '../../schema/edits/edit';
import { addKey, removeKeys, trackOf } from '../../schema/edits/timelines';
import type { JsonPath } from '../../schema/fields/field';
import { capitalised } from '../../schema/fields/names';
import { own, valueAt } from '../../schema/fields/objects';
import { STATE_RECORDS } from '../../schema/format/states';
import { refusalOf, stateSetting } from '../editor/edit-routing';
import { widgetAt } from '../editor/navigation';
import { openTimeline } from '../editor/shown-project';
import type { EditorState } from '../editor/state';
import { useEditor, useEditorState } from '../studio/context';
import { IconButton } from '../ui/button';
import { scopeAt } from './field-types';
import { startsWith } from './slot';

/** What the shown states and the open timeline have to do with the value at a path of a widget. */
function overrideAt(view: EditorState, path: JsonPath) {
  if (view.stateName === undefined && view.timelineName === undefined && !view.followsValues) return undefined;
  const scope = scopeAt(view.project, path);
  const { name, rest = [] } = (startsWith(path, view.designPath) && widgetAt(view.project, path)) || {};
  const widget = scope.widget(name);
  if (!widget) return undefined;
  const property = String(rest[0]);
  const isWhole = rest.length === (own(STATE_RECORDS, property) ? 2 : 1);
  const key = { widget: widget.name, property, at: Math.round(view.playhead) };
  const track = isWhole ? trackOf(openTimeline(scope.design, view), key) : undefined;
  const place = [widget.name, ...rest];
  const state = isWhole ? stateSetting(scope.design, view, place) : undefined;
  return {
    path,
    place,
    key: track && key,
    hasKey: track?.keys.some(({ at }) => at === key.at),
    stateName: state?.name,
    pathInState: state && [...view.designPath, 'states', scope.design.states?.indexOf(state) ?? 0, 'set', ...place],
    refusal: refusalOf(scope, view, widget, rest),
  };
}

/** Where the value that is shown for a path is stored. */
export const storedPathOf = (view: EditorState, path: JsonPath): JsonPath =>
  overrideAt(view, path)?.pathInState ?? path;

const overridesAt = (view: EditorState, paths: readonly JsonPath[]) =>
  paths.flatMap((path) => overrideAt(view, path) ?? []);

/** Beside a property: shows that a state or a timeline gives its value, and takes that back. */
export function OverrideMark({ label, paths }: { label: string; paths: readonly JsonPath[] }) {
  const editor = useEditor();
  const { isAnimated, hasKey, stateName, refusal } = useEditorState((view) => {
    const found = overridesAt(view, paths);
    return {
      isAnimated: found.some(({ key }) => key),
      hasKey: found.some((each) => each.hasKey),
      stateName: found.find((each) => each.stateName !== undefined)?.stateName,
      refusal: found.find((each) => each.refusal !== undefined)?.refusal,
    };
  });
  const noun = label.toLowerCase();
  const toggleKey = () => {
    const { designPath, timelineName = '', shownProject } = editor.state;
    const found = overridesAt(editor.state, paths);
    const keys = found.flatMap(({ key }) => key ?? []);
    const additions = found.flatMap(({ key, path }) => {
      const value = valueAt(shownProject, path);
      return key ? addKey(designPath, timelineName, key, typeof value === 'object' ? undefined : value) : [];
    });
    editor.apply(hasKey ? removeKeys(designPath, timelineName, keys) : combine('Add key', additions));
  };
  if (isAnimated)
    return (
      <IconButton
        className={hasKey ? 'override-mark key filled' : 'override-mark key'}
        icon={Diamond}
        label={hasKey ? `Delete the key of ${noun}` : `Add a key for ${noun}`}
        onPress={toggleKey}
      />
    );
  if (stateName !== undefined) {
    const takeBack = () => {
      const places = overridesAt(editor.state, paths).map(({ place }) => place);
      editor.apply(removeOverrides(editor.state.designPath, stateName, places));
    };
    return (
      <IconButton
        className="override-mark state"
        icon={Undo2}
        label={`Take back ${noun} in ${stateName}`}
        onPress={takeBack}
      />
    );
  }
  if (refusal === undefined) return null;
  const reason = capitalised(refusal.replaceAll('`', ''));
  return (
    <span className="override-mark fixed" role="img" aria-label={reason} title={reason}>
      <Lock />
    </span>
  );
}
