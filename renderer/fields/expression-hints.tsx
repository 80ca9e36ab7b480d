// What helps while an expression is typed: its colours, the list of suggestions, and the signature of a function.
import { useEffect, useRef } from 'react';
import type { Suggestion } from '../../schema/expressions/completion';
import { FUNCTIONS, type FunctionName } from '../../schema/expressions/functions';
import { tokensOf } from '../../schema/expressions/tokens';
import { own } from '../../schema/fields/objects';
import { useEditor } from '../studio/context';
import { Glyph, Prose } from '../ui/layout';

/** Lies behind the text box, whose own letters are clear. The token at `faultAt` is underlined. */
export function Highlighted({ source, faultAt = -1 }: { source: string; faultAt?: number }) {
  // The blank at the end bears the line under a fault there, and holds a last empty line open.
  const tokens = tokensOf(`${source} `);
  return (
    <div className="highlighted" aria-hidden>
      {tokens.map(({ kind, text, start, end }, index) => (
        <span
          key={start}
          data-token={kind === 'name' && tokens[index + 1]?.text === '(' ? 'function' : kind}
          data-fault={(faultAt >= start && faultAt < end) || undefined}
        >
          {text}
        </span>
      ))}
    </div>
  );
}

export function Signature({ name, argument }: { name: FunctionName; argument: number }) {
  const { parameters, help } = FUNCTIONS[name];
  const current = Math.min(argument, parameters.length - 1);
  return (
    <p className="signature" role="note">
      <samp>
        {name}(
        {parameters.map((parameter, index) => (
          <span key={parameter}>
            {index > 0 && ', '}
            {index === current ? <b>{parameter}</b> : parameter}
          </span>
        ))}
        )
      </samp>
      <Prose text={help} />
    </p>
  );
}

interface SuggestionsProps {
  id: string;
  suggestions: readonly Suggestion[];
  /** The one that Enter takes, or -1. */
  active: number;
  onTake: (suggestion: Suggestion) => void;
}

export function Suggestions({ id, suggestions, active, onTake }: SuggestionsProps) {
  const { project, language } = useEditor().state;
  const activeItem = useRef<HTMLDivElement>(null);
  useEffect(() => {
    activeItem.current?.scrollIntoView({ block: 'nearest' });
  }, [active]);
  const detailOf = ({ kind, label, detail }: Suggestion) =>
    kind === 'text' ? own(own(project.translations, language), label) : detail;
  const helpOf = ({ kind, label, help }: Suggestion) =>
    (kind === 'variable' ? own(project.settings.variables, label)?.note : undefined) ?? help;
  const chosen = suggestions[active];
  const help = chosen && helpOf(chosen);
  return (
    // The focus stays in the text box.
    <div onMouseDown={(event) => event.preventDefault()}>
      <div id={id} className="menu" role="listbox" aria-label="Suggestions" tabIndex={-1}>
        {suggestions.map((suggestion, index) => (
          <div
            key={`${suggestion.kind} ${suggestion.label}`}
            id={`${id}-${index}`}
            ref={index === active ? activeItem : undefined}
            className="menu-item"
            role="option"
            aria-selected={index === active}
            data-focused={index === active || undefined}
            onClick={() => onTake(suggestion)}
          >
            {suggestion.kind === 'icon' && <Glyph name={suggestion.label} />}
            <span className="name" data-token={suggestion.kind}>
              {suggestion.label}
            </span>
            <span className="detail">{detailOf(suggestion)}</span>
          </div>
        ))}
      </div>
      {help && (
        <p className="signature">
          <Prose text={help} />
        </p>
      )}
    </div>
  );
}
