import { useState } from 'react';
import { useStore } from 'zustand';
import { useProject, useStudio } from '../studio/context';
import { SegmentedControl } from '../ui/button';
import { Empty } from '../ui/layout';
import { Values } from './values';

function Log() {
  const log = useStore(useStudio().simulator.store, (state) => state.log);
  if (log.length === 0)
    return (
      <Empty title="Nothing has happened yet">
        Changes of screen and variables, keys and calls to your code are listed here.
      </Empty>
    );
  return (
    <ol className="log" aria-label="Events">
      {log.toReversed().map(({ tick, kind, text }, index) => (
        <li key={log.length - index}>
          <span className="hint">{tick}</span>
          <span className={kind === 'error' ? 'error' : 'hint'}>{kind}</span>
          <span>{text}</span>
        </li>
      ))}
    </ol>
  );
}

export function PreviewControls() {
  const [page, setPage] = useState('values');
  const { simulator } = useStudio();
  const project = useProject();
  const hasFailed = useStore(simulator.store, (state) => state.hasFailed);
  const pages = [
    { value: 'values', label: 'Values' },
    { value: 'events', label: hasFailed ? <span className="error">Events, with errors</span> : 'Events' },
  ];
  return (
    <div className="panel details">
      <div className="panel-head">
        <SegmentedControl className="tabs" label="Preview details" value={page} options={pages} onChange={setPage} />
      </div>
      <div className="scroll" tabIndex={0} role="group" aria-label={page}>
        {page === 'values' ? <Values app={simulator} project={project} /> : <Log />}
      </div>
    </div>
  );
}
