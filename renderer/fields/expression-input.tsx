import { type KeyboardEvent, useEffect, useEffectEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import { Popover } from 'react-aria-components';
import {
  callAt,
  completionAt,
  invitesCompletion,
  nameOfType,
  type Suggestion,
} from '../../schema/expressions/completion';
import type { Expression } from '../../schema/expressions/expression';
import type { DataType } from '../../schema/fields/data-types';
import type { JsonPath } from '../../schema/fields/field';
import { useEditorState, useProject } from '../studio/context';
import { Prose } from '../ui/layout';
import { Highlighted, Signature, Suggestions } from './expression-hints';
import { analyse, expressionPlaceAt, type Fault } from './expression-place';
import { describeResult } from './expression-value';
import { startsWith } from './slot';

const MAX_SUGGESTIONS = 60;

interface Props {
  label: string;
  /** Of the source in the project, so it ends in `expr`. It says what names mean, and which problems are shown. */
  path: JsonPath;
  /** What the expression must give. Undefined where any type will do. */
  type: DataType | undefined;
  /** The source that the project holds, or none. */
  value: string;
  /** It opens with this typed into it, and takes the focus. */
  draft?: string;
  placeholder?: string;
  /** With each keystroke that leaves the expression sound. */
  onType: (source: string, expression: Expression) => void;
  /** When the user is done, with whatever was typed. Nothing is lost to a fault: Problems lists it. */
  onCommit: (source: string) => void;
  /** After Escape: what `onType` has done is to be taken back. */
  onCancel: () => void;
}

/** Where the caret is, and whether suggestions are wanted there. */
interface Caret {
  readonly at: number;
  readonly suggests: boolean;
}

const caretAfter = (draft: string | undefined): Caret | undefined =>
  draft === undefined ? undefined : { at: draft.length, suggests: draft === '' };

function focusAt(box: HTMLTextAreaElement | null, at: number): void {
  box?.focus();
  box?.setSelectionRange(at, at);
}

/** Edits an expression, with completion, its value and its first fault. It has two parts, for the grid of a `Row`. */
export function ExpressionInput({ label, path, type, value, draft, placeholder, onType, onCommit, onCancel }: Props) {
  const project = useProject();
  const listId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const [typed, setTyped] = useState(draft);
  const [caret, setCaret] = useState(caretAfter(draft));
  const [chosen, setChosen] = useState<number>();
  const [seen, setSeen] = useState({ value, draft });
  if (seen.value !== value || seen.draft !== draft) {
    setSeen({ value, draft });
    if (draft !== undefined && draft !== seen.draft) {
      setTyped(draft);
      setCaret(caretAfter(draft));
    } else if (value !== typed) {
      // Undo has changed it.
      setTyped(undefined);
    }
  }
  const source = typed ?? value;
  const isTyping = typed !== undefined || draft !== undefined;

  const place = expressionPlaceAt(project, path, type);
  const { expression, fault: ownFault } = analyse(source, place);
  const result = useEditorState((state) => expression && describeResult(state, expression));
  // Only the whole project shows a cycle. Its other problems lag behind the typing, and `analyse` finds those too.
  const problem = useEditorState(({ problems }) =>
    problems.find((each) => each.code === 'cycle' && startsWith(each.path, path)),
  );
  const storedFault =
    problem && source === value ? { message: problem.message, offset: problem.offset ?? 0 } : undefined;
  const found: Fault | undefined = ownFault ?? storedFault;

  const completion = caret?.suggests ? completionAt(source, caret.at, place) : undefined;
  const suggestions = completion?.suggestions.slice(0, MAX_SUGGESTIONS) ?? [];
  const isListing = suggestions.length > 0;
  // Among all names, none is likelier than the others. Enter then ends the editing.
  const hasBest = completion?.typed !== '' || suggestions.every(({ kind }) => kind !== 'function');
  const active = Math.min(chosen ?? (hasBest ? 0 : -1), suggestions.length - 1);
  const call = caret && callAt(source, caret.at);
  // A word that is half typed is no fault yet.
  const isHalfTyped = isListing && completion && found && found.offset >= completion.start - 1;
  const fault = isHalfTyped ? undefined : found;

  const nextCaret = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (nextCaret.current !== undefined) box.current?.setSelectionRange(nextCaret.current, nextCaret.current);
    nextCaret.current = undefined;
  });

  const write = (next: string, at: number, suggests: boolean) => {
    setTyped(next);
    setCaret({ at, suggests });
    setChosen(undefined);
    const sound = analyse(next, place).expression;
    if (sound) onType(next, sound);
  };
  const take = ({ text, start, end, kind }: Suggestion) => {
    nextCaret.current = start + text.length;
    write(source.slice(0, start) + text + source.slice(end), start + text.length, kind === 'function');
  };
  const stopSuggesting = () => setCaret(caret && { ...caret, suggests: false });
  const finish = (report: (source: string) => void) => {
    stopSuggesting();
    setTyped(undefined);
    if (isTyping) report(source.trim());
  };

  // Not a layout effect: the menu that started it keeps the page inert until its own effects have ended.
  useEffect(() => {
    if (draft !== undefined) focusAt(box.current, draft.length);
  }, [draft]);

  const revealed = useEditorState(({ revealedPath }) => (startsWith(revealedPath, path) ? revealedPath : undefined));
  const goToFault = useEffectEvent(() => {
    if (found) focusAt(box.current, found.offset);
  });
  useEffect(() => {
    if (revealed) goToFault();
  }, [revealed]);

  // A press on the canvas takes the row away before it loses the focus.
  const commitOutside = useEffectEvent(({ target }: PointerEvent) => {
    const isInside =
      target instanceof Element &&
      (frame.current?.contains(target) === true || target.closest('.suggestions') !== null);
    if (!isInside) finish(onCommit);
  });
  useEffect(() => {
    if (!isTyping) return undefined;
    const listener = (event: PointerEvent) => commitOutside(event);
    addEventListener('pointerdown', listener, { capture: true });
    return () => removeEventListener('pointerdown', listener, { capture: true });
  }, [isTyping]);

  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const { key, shiftKey, ctrlKey } = event;
    const best = suggestions[active];
    const isNew = best !== undefined && source.slice(best.start, best.end) !== best.text;
    if (event.nativeEvent.isComposing) return;
    if (key === ' ' && ctrlKey) setCaret({ at: event.currentTarget.selectionStart, suggests: true });
    else if (isListing && key === 'ArrowDown') setChosen((active + 1) % suggestions.length);
    else if (isListing && key === 'ArrowUp') setChosen(active > 0 ? active - 1 : suggestions.length - 1);
    else if (isNew && !shiftKey && (key === 'Enter' || key === 'Tab')) take(best);
    else if (key === 'Enter' && !shiftKey) finish(onCommit);
    else if (key === 'Escape' && isListing && source !== '') stopSuggesting();
    else if (key === 'Escape' && isTyping) finish(onCancel);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const summary = !found && expression?.type ? (result ?? nameOfType(expression.type)) : undefined;
  return (
    <>
      <output className="expression-value" aria-label={`Value of ${label.toLowerCase()}`} title={summary}>
        {summary}
      </output>
      <div ref={frame} className="expression">
        <div className="input" data-invalid={fault !== undefined || undefined}>
          <span className="equals" aria-hidden>
            =
          </span>
          <div className="source">
            <Highlighted source={source} faultAt={fault?.offset} />
            <textarea
              ref={box}
              role="combobox"
              aria-label={label}
              aria-invalid={fault !== undefined}
              aria-autocomplete="list"
              aria-expanded={isListing}
              aria-controls={isListing ? listId : undefined}
              aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
              rows={1}
              spellCheck={false}
              autoComplete="off"
              placeholder={placeholder}
              value={source}
              data-own-undo={source !== value || undefined}
              onChange={({ target }) => {
                // The sign that starts an expression is no part of it.
                const next = target.value.replace(/^=(?!=)\s*/, '');
                const at = Math.min(target.selectionStart, next.length);
                write(next, at, invitesCompletion(next, at));
              }}
              onSelect={({ currentTarget: { selectionStart: at } }) =>
                setCaret((before) => (before?.at === at ? before : { at, suggests: false }))
              }
              onBlur={() => {
                finish(onCommit);
                setCaret(undefined);
              }}
              onKeyDown={onKeyDown}
            />
          </div>
        </div>
        {fault && (
          <p className="fault" role="alert">
            <Prose text={`Column ${fault.offset + 1}: ${fault.message}`} />
          </p>
        )}
        {call && <Signature {...call} />}
      </div>
      <Popover
        className="popover suggestions"
        triggerRef={frame}
        isOpen={isListing}
        isNonModal
        placement="bottom start"
        offset={4}
      >
        <Suggestions id={listId} suggestions={suggestions} active={active} onTake={take} />
      </Popover>
    </>
  );
}
