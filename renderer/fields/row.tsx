import { type ReactNode, useEffect, useRef } from 'react';
import type { JsonPath } from '../../schema/fields/field';
import { capitalised } from '../../schema/fields/names';
import { useEditorState } from '../studio/context';
import { Prose } from '../ui/layout';
import type { ExpressionStarter } from './expression-starter';
import { OverrideMark, storedPathOf } from './override-mark';
import { startsWith, useProblemAt } from './slot';

interface Props {
  label: string;
  help?: string;
  paths?: readonly JsonPath[];
  /** The value is not the default. */
  isSet?: boolean;
  /** The control shows the problem at `paths` by itself. */
  hidesProblem?: boolean;
  /** Takes over when the user types `=` in the control. */
  starter?: ExpressionStarter;
  tools?: ReactNode;
  children?: ReactNode;
}

export function ProblemAt({ paths }: { paths: readonly JsonPath[] }) {
  const problem = useProblemAt([useEditorState((state) => storedPathOf(state, paths[0] ?? []))]);
  return (
    problem && (
      <p className="fault">
        <Prose text={capitalised(problem)} />
      </p>
    )
  );
}

/** A label and its control. It comes into view when the user is sent to its path, and shows the problem there. */
export function Row({ label, help, paths = [], isSet, hidesProblem, starter, tools, children }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const [path] = paths;
  const revealedPath = useEditorState((state) =>
    path && startsWith(state.revealedPath, path) ? state.revealedPath : undefined,
  );
  useEffect(() => {
    if (!revealedPath) return;
    element.current?.scrollIntoView({ block: 'nearest' });
    element.current?.animate([{ background: 'var(--accent-soft)' }, {}], 1600);
  }, [revealedPath]);
  return (
    <div ref={element} className="row" data-help={help} data-set={isSet || undefined}>
      <span className="row-label" title={help?.replaceAll('`', '')}>
        {label}
        {path && <OverrideMark label={label} paths={paths} />}
      </span>
      <div className="row-control" {...starter}>
        {children}
      </div>
      <div className="row-tools">{tools}</div>
      {path && !hidesProblem && <ProblemAt paths={paths} />}
    </div>
  );
}
