// Typing `=` in a control turns it into an expression, as in a spreadsheet.
import { type KeyboardEvent, type SyntheticEvent, useMemo, useState } from 'react';
import type { Field } from '../../schema/fields/field';

/** An expression that has been started, and that the project need not hold yet. */
export interface ExpressionDraft {
  /** What it starts with; undefined while there is none. */
  readonly source: string | undefined;
  readonly start: (source: string) => void;
  readonly end: () => void;
}

export function useExpressionDraft(): ExpressionDraft {
  const [source, setSource] = useState<string>();
  return useMemo(() => ({ source, start: setSource, end: () => setSource(undefined) }), [source]);
}

/** Props for the element around a control. */
export interface ExpressionStarter {
  readonly onKeyDownCapture: (event: KeyboardEvent) => void;
  readonly onChangeCapture: (event: SyntheticEvent) => void;
}

const isTextBox = (target: EventTarget): target is HTMLInputElement | HTMLTextAreaElement =>
  target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === 'text');

/** The events of a menu reach the control that opened it too. */
const isOfControl = ({ currentTarget, target }: SyntheticEvent): boolean =>
  target instanceof Node && currentTarget.contains(target);

/** Free text may hold `=`. There it starts an expression only where it replaces the whole text. */
export function expressionStarter(start: (source: string) => void, field?: Field): ExpressionStarter {
  const isFreeText = field?.kind === 'string' || field?.kind === 'scalar';
  return {
    onKeyDownCapture(event) {
      const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
      if (event.key !== '=' || isShortcut || isTextBox(event.target) || !isOfControl(event)) return;
      event.preventDefault();
      event.stopPropagation();
      start('');
    },
    onChangeCapture(event) {
      const { target, nativeEvent } = event;
      if (!isTextBox(target) || !isOfControl(event)) return;
      const { value } = target;
      const inserted = nativeEvent instanceof InputEvent ? nativeEvent.data : null;
      const starts = isFreeText ? value.startsWith('=') && inserted === value : value.includes('=');
      if (!starts) return;
      event.stopPropagation();
      start(value.replace('=', '').trim());
    },
  };
}
