import { Ban, CircleAlert, TriangleAlert } from 'lucide-react';
import { memo, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../schema/diagnostics/counted';
import { jumpToFile } from '../editor/navigation';
import type { ConsoleEntry } from '../simulator/run-console';
import { useEditor, useStudio } from '../studio/context';
import { IconButton } from '../ui/button';
import { Empty } from '../ui/layout';

/** Within this many pixels of its end, the list follows what is added. */
const NEAR_THE_END = 24;

const Entry = memo(function Entry({ entry: { level, text, places, count } }: { entry: ConsoleEntry }) {
  const editor = useEditor();
  return (
    <li data-level={level}>
      <span className="level">
        {level === 'error' && <CircleAlert className="error" aria-label="Error" />}
        {level === 'warning' && <TriangleAlert className="warning" aria-label="Warning" />}
      </span>
      <span className="message">
        {text}
        {count > 1 && <span className="repeats">{count} times</span>}
      </span>
      <span className="places">
        {places.slice(0, level === 'error' ? undefined : 1).map((place, index) => (
          <button key={index} className="link" onClick={() => jumpToFile(editor, place)}>
            {index > 0 && <span className="hint">from </span>}
            {place.file}:{place.line}
          </button>
        ))}
      </span>
    </li>
  );
});

export function ConsolePanel() {
  const runConsole = useStudio().runningApp.console;
  const entries = useStore(runConsole.store, (state) => state.entries);
  const scroller = useRef<HTMLDivElement>(null);
  const followsEnd = useRef(true);
  useLayoutEffect(() => {
    if (followsEnd.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [entries]);
  const errors = entries.filter(({ level }) => level === 'error').length;
  return (
    <section className="panel console" aria-label="Console">
      <div className="panel-head">
        <h2>Console</h2>
        {errors > 0 && <span className="error">{counted(errors, 'error')}</span>}
        <span className="spacer" />
        <IconButton icon={Ban} label="Clear the console" onPress={() => runConsole.clear()} />
      </div>
      <div
        ref={scroller}
        className="scroll"
        tabIndex={0}
        role="log"
        aria-label="Messages of the app"
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          followsEnd.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END;
        }}
      >
        {entries.length === 0 && (
          <Empty title="No messages">What your code logs or throws is listed here, with its line.</Empty>
        )}
        <ol>
          {entries.map((entry) => (
            <Entry key={entry.id} entry={entry} />
          ))}
        </ol>
      </div>
    </section>
  );
}
