import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { useEditor, useEditorState } from '../../studio/context';
import { followDrag, useSize } from '../../ui/hooks';
import { describeTime, roundStep, snappedTime } from './time-scale';

const LABEL_PIXELS = 64;

export const percentOf = (time: number, span: number): string => `${(100 * time) / span}%`;

/** What an arrow key adds to a time; undefined for any other key. */
export function timeStepOf({ key, shiftKey }: KeyboardEvent): number | undefined {
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
  return direction && direction * (shiftKey ? 100 : 10);
}

export function Playhead({ span }: { span: number }) {
  const playhead = useEditorState((state) => state.playhead);
  return (
    <div className="playhead-area">
      <div className="playhead" style={{ left: percentOf(Math.min(playhead, span), span) }} />
    </div>
  );
}

/** The scale of time, on which the playhead is dragged. `keyTimes` are in order. */
export function Ruler({ span, keyTimes }: { span: number; keyTimes: readonly number[] }) {
  const editor = useEditor();
  const playhead = useEditorState((state) => state.playhead);
  const element = useRef<HTMLDivElement>(null);
  const msPerPixel = span / Math.max(useSize(element).width, 1);
  const step = roundStep(LABEL_PIXELS * msPerPixel);
  const seek = (time: number) => editor.look({ playhead: Math.min(Math.max(Math.round(time), 0), span) });

  const onPress = (press: PointerEvent) => {
    if (press.button !== 0) return;
    const { left } = press.currentTarget.getBoundingClientRect();
    const move = ({ clientX, ctrlKey, metaKey }: Pick<MouseEvent, 'clientX' | 'ctrlKey' | 'metaKey'>) => {
      const time = (clientX - left) * msPerPixel;
      seek(ctrlKey || metaKey ? time : snappedTime(time, keyTimes, msPerPixel));
    };
    move(press);
    followDrag(press, { move, drop: () => undefined, cancel: () => seek(playhead) }, 0);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const distance = timeStepOf(event);
    const jumps: Readonly<Record<string, number>> = {
      Home: 0,
      End: keyTimes.at(-1) ?? 0,
      PageUp: keyTimes.findLast((time) => time < playhead) ?? 0,
      PageDown: keyTimes.find((time) => time > playhead) ?? playhead,
    };
    const time = distance === undefined ? jumps[event.key] : playhead + distance;
    if (time === undefined) return;
    event.preventDefault();
    seek(time);
  };

  return (
    <div
      ref={element}
      className="ruler"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemin={0}
      aria-valuemax={span}
      aria-valuenow={playhead}
      aria-valuetext={describeTime(playhead)}
      onPointerDown={onPress}
      onKeyDown={onKeyDown}
    >
      {Array.from({ length: Math.ceil(span / step) }, (_, index) => (
        <span key={index} style={{ left: percentOf(index * step, span) }}>
          {describeTime(index * step)}
        </span>
      ))}
    </div>
  );
}
