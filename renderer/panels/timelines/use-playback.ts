import { useEffect, useState } from 'react';
import { durationOf } from '../../../schema/edits/timelines';
import { openTimeline } from '../../editor/shown-project';
import { useEditor } from '../../studio/context';
import { playheadAfter } from './time-scale';

/** Moves the playhead in real time. Whatever else moves it, and any drag, pauses that. */
export function usePlayback(): [isPlaying: boolean, toggle: () => void] {
  const editor = useEditor();
  const [isPlaying, setIsPlaying] = useState(false);
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timelineNow = () => openTimeline(editor.content, editor.state) ?? {};
    let shown = editor.state.playhead;
    const start = performance.now() - (shown < durationOf(timelineNow()) ? shown : 0);
    // An edit would set its key at whatever time has come.
    editor.look({ isRecording: false });
    const step = () => {
      const { playhead, isGesturing, isRecording } = editor.state;
      const isInterrupted = playhead !== shown || isGesturing || isRecording;
      const { time, isOver } = playheadAfter(timelineNow(), performance.now() - start);
      if (!isInterrupted) editor.look({ playhead: (shown = time) });
      if (isInterrupted || isOver) setIsPlaying(false);
      else frame = requestAnimationFrame(step);
    };
    let frame = requestAnimationFrame(step);
    return () => cancelAnimationFrame(frame);
  }, [editor, isPlaying]);
  return [isPlaying, () => setIsPlaying(!isPlaying)];
}
