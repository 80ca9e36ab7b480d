import { Trash2 } from 'lucide-react';
import { isSameTrack, type KeyId, moveKeys, possibleShift, removeKeys } from '../../../schema/edits/timelines';
import { own } from '../../../schema/fields/objects';
import { keyFields, type Track } from '../../../schema/format/timelines';
import { scopeAt } from '../../fields/field-types';
import { PropertyRow } from '../../fields/property-row';
import { Row } from '../../fields/row';
import { below } from '../../fields/slot';
import { useEditor, useEditorState } from '../../studio/context';
import { IconButton } from '../../ui/button';
import { NumberInput } from '../../ui/inputs';
import { shifted } from './tracks';

interface Props {
  name: string;
  tracks: readonly Track[];
  selected: readonly [KeyId, ...KeyId[]];
  onSelect: (keys: readonly KeyId[]) => void;
}

/** The time, value and easing of the selected keys. Of several, the time is that of the first. */
export function KeyProperties({ name, tracks, selected, onSelect }: Props) {
  const editor = useEditor();
  const designPath = useEditorState((state) => state.designPath);
  const [first] = selected;
  const paths = selected.map((key) => {
    const index = tracks.findIndex((track) => isSameTrack(track, key));
    const place = tracks[index]?.keys.findIndex(({ at }) => at === key.at) ?? 0;
    return [...designPath, 'timelines', name, 'tracks', index, 'keys', place];
  });
  const scope = scopeAt(editor.state.project, designPath);
  const widget = scope.widget(first.widget);
  const isOneTrack = selected.every((key) => isSameTrack(key, first));
  const field = widget && isOneTrack ? own(scope.settablesOf(widget), first.property)?.field : undefined;
  const loose = { help: keyFields.value.help, default: undefined, required: false, bindable: false };
  const start = Math.min(...selected.map(({ at }) => at));
  const moveTo = (time = start) => {
    const distance = possibleShift(selected, time - start);
    editor.apply(moveKeys(designPath, name, selected, distance));
    editor.look({ playhead: start + distance });
    onSelect(shifted(selected, distance));
  };
  return (
    <>
      <div className="group-head">
        <strong>{selected.length === 1 ? 'Key' : `${selected.length} keys`}</strong>
        <span className="spacer" />
        <IconButton
          icon={Trash2}
          label="Delete the selected keys"
          onPress={() => editor.apply(removeKeys(designPath, name, selected))}
        />
      </div>
      <Row label="Time" help={keyFields.at.help} paths={below(paths, 'at')} isSet>
        {/* Each digit on the way would be a time too, at which another key may lie. */}
        <NumberInput
          label="Time"
          waits
          integer
          min={0}
          max={keyFields.at.max}
          unit="ms"
          value={start}
          onChange={moveTo}
        />
      </Row>
      {field && <PropertyRow label="Value" field={{ ...field, ...loose }} paths={below(paths, 'value')} />}
      <PropertyRow label="Easing" field={keyFields.easing} paths={below(paths, 'easing')} />
    </>
  );
}
