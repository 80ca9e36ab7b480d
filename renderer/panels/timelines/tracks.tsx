import { DiamondPlus, X } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type PointerEvent, useLayoutEffect, useRef } from 'react';
import {
  isSameKey,
  type KeyId,
  keyIdsOf,
  moveKeys,
  possibleShift,
  removeKeys,
  removeTrack,
} from '../../../schema/edits/timelines';
import type { Track } from '../../../schema/format/timelines';
import { useEditor, useEditorState } from '../../studio/context';
import { IconButton } from '../../ui/button';
import { useRovingFocus } from '../../ui/focus';
import { followDrag } from '../../ui/hooks';
import { labelOf } from '../../ui/strings';
import { percentOf, timeStepOf } from './ruler';
import { snappedTime } from './time-scale';
import { addKeyAt } from './timeline-actions';

interface Props {
  name: string;
  tracks: readonly Track[];
  span: number;
  selected: readonly KeyId[];
  onSelect: (keys: readonly KeyId[]) => void;
}

export const shifted = (keys: readonly KeyId[], distance: number): KeyId[] =>
  keys.map((key) => ({ ...key, at: key.at + distance }));

const titleOf = ({ widget, property }: Pick<Track, 'widget' | 'property'>): string =>
  `${labelOf(property).toLowerCase()} of ${widget}`;

/** A row for each track, with its keys. */
export function Tracks({ name, tracks, span, selected, onSelect }: Props) {
  const editor = useEditor();
  const [designPath, widgets] = useEditorState((state) => [state.designPath, state.selection] as const);
  const { ref: rows, ...roving } = useRovingFocus<HTMLDivElement>();
  const allKeys = tracks.flatMap(keyIdsOf);
  const isSelected = (key: KeyId) => selected.some((other) => isSameKey(other, key));
  // A key that passes another is then a different element.
  const refocuses = useRef(false);
  useLayoutEffect(() => {
    if (refocuses.current) rows.current?.querySelector<HTMLElement>('.keyframe[aria-pressed=true]')?.focus();
    refocuses.current = false;
  });

  /** `lane` is as wide as the whole span. */
  const dragKeys = (press: PointerEvent, lane: Element | null, keys: readonly KeyId[], onClick: () => void) => {
    const [held] = keys;
    if (press.button !== 0 || !lane || !held) return;
    const msPerPixel = span / lane.clientWidth;
    const others = allKeys.filter((key) => !keys.some((other) => isSameKey(other, key)));
    const targets = [editor.state.playhead, ...others.map(({ at }) => at)];
    const transaction = editor.begin();
    onSelect(keys);
    followDrag(press, {
      move({ clientX, ctrlKey, metaKey }) {
        const time = held.at + (clientX - press.clientX) * msPerPixel;
        const wanted = ctrlKey || metaKey ? Math.round(time) : snappedTime(time, targets, msPerPixel);
        const distance = possibleShift(keys, wanted - held.at);
        transaction.update(moveKeys(designPath, name, keys, distance));
        onSelect(shifted(keys, distance));
      },
      drop(hasMoved) {
        transaction.commit();
        if (!hasMoved) onClick();
      },
      cancel() {
        transaction.cancel();
        onSelect(keys);
      },
    });
  };

  const withOrWithout = (key: KeyId) =>
    isSelected(key) ? selected.filter((other) => !isSameKey(other, key)) : [...selected, key];

  const goTo = (key: KeyId) => {
    onSelect([key]);
    editor.look({ playhead: key.at });
  };

  const onPressKey = (press: PointerEvent, key: KeyId) => {
    const companions = isSelected(key) ? selected.filter((other) => !isSameKey(other, key)) : [];
    if (press.shiftKey) onSelect(withOrWithout(key));
    else dragKeys(press, press.currentTarget.parentElement, [key, ...companions], () => goTo(key));
  };

  const onKeyDown = (event: KeyboardEvent, key: KeyId) => {
    const keys = isSelected(key) ? selected : [key];
    const step = event.altKey ? timeStepOf(event) : undefined;
    if (step !== undefined) {
      const distance = possibleShift(keys, step);
      editor.apply(moveKeys(designPath, name, keys, distance), { mergeKey: 'move keys' });
      onSelect(shifted(keys, distance));
      refocuses.current = true;
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      rows.current?.parentElement?.querySelector<HTMLElement>('.ruler')?.focus();
      editor.apply(removeKeys(designPath, name, keys));
    } else if (event.key === 'Enter' && event.shiftKey) onSelect(withOrWithout(key));
    else if (event.key === 'Enter') goTo(key);
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) onSelect(allKeys);
    else return;
    event.preventDefault();
  };

  const add = ({ widget, property }: Track, at: number) => {
    addKeyAt(editor, { widget, property, at });
    goTo({ widget, property, at });
  };

  const onDoubleClickLane = ({ currentTarget, target, clientX }: MouseEvent, track: Track) => {
    if (target instanceof HTMLButtonElement) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    const targets = [editor.state.playhead, ...allKeys.map(({ at }) => at)];
    add(track, snappedTime(((clientX - left) * span) / width, targets, span / width));
  };

  const rowOf = (track: Track, index: number) => {
    const keys = keyIdsOf(track);
    const first = keys[0]?.at ?? 0;
    const last = keys.at(-1)?.at ?? 0;
    return (
      <div
        key={index}
        className="track"
        role="group"
        aria-label={`Track for ${titleOf(track)}`}
        data-selected={widgets.includes(track.widget) || undefined}
      >
        <div className="track-head">
          <button className="name" title="Select the widget" onClick={() => editor.select([track.widget])}>
            {track.widget} <span className="hint">{labelOf(track.property)}</span>
          </button>
          <IconButton
            className="on-hover"
            icon={X}
            label={`Delete the track for ${titleOf(track)}`}
            onPress={() => editor.apply(removeTrack(designPath, name, track))}
          />
          <IconButton
            icon={DiamondPlus}
            label={`Add a key for ${titleOf(track)}`}
            onPress={() => add(track, Math.round(editor.state.playhead))}
          />
        </div>
        <div
          className="lane"
          onPointerDown={({ target, currentTarget }) => target === currentTarget && onSelect([])}
          onDoubleClick={(event) => onDoubleClickLane(event, track)}
        >
          <div
            className="key-span"
            style={{ left: percentOf(first, span), width: percentOf(last - first, span) }}
            onPointerDown={(press) => dragKeys(press, press.currentTarget.parentElement, keys, () => undefined)}
          />
          {keys.map((key, at) => (
            <button
              key={at}
              className="keyframe"
              aria-label={`Key at ${key.at} ms`}
              aria-pressed={isSelected(key)}
              title={`${key.at} ms: ${track.keys[at]?.value ?? 'the widget’s own value'}`}
              data-own={track.keys[at]?.value === undefined || undefined}
              style={{ left: percentOf(key.at, span) }}
              onPointerDown={(press) => onPressKey(press, key)}
              onKeyDown={(event) => onKeyDown(event, key)}
            />
          ))}
        </div>
      </div>
    );
  };

  return (
    <div ref={rows} {...roving} role="group" aria-label="Tracks">
      {tracks.map(rowOf)}
    </div>
  );
}
