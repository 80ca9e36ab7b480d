// Messages, questions and progress. Any code may raise one; `Notices` shows them.
import type { ReactNode } from 'react';
import { createStore } from 'zustand/vanilla';
import { inputErrorWithin, messageOf } from '../../schema/diagnostics/diagnostic';
import { capitalised } from '../../schema/fields/names';

export interface Toast {
  readonly message: string;
  readonly tone?: 'error';
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

export interface Question<Choice extends string = string> {
  readonly title: string;
  readonly message: ReactNode;
  /** The last is the main one. */
  readonly choices: readonly Choice[];
  /** Replaces "Cancel", where saying no takes nothing back. */
  readonly refusal?: string;
  readonly isDestructive?: boolean;
  /** Offers no Cancel, and cannot be dismissed. */
  readonly mustAnswer?: boolean;
}

export interface NameRequest {
  readonly title: string;
  readonly initial: string;
  readonly confirm: string;
  readonly faultOf: (name: string) => string | undefined;
}

type Close<Result> = (result?: Result) => void;

export type OpenDialog =
  | { readonly kind: 'question'; readonly question: Question; readonly close: Close<string> }
  | { readonly kind: 'name'; readonly request: NameRequest; readonly close: Close<string> }
  | { readonly kind: 'custom'; readonly content: ReactNode };

interface Notices {
  readonly toasts: readonly Toast[];
  readonly dialogs: readonly OpenDialog[];
  /** What is being waited for. */
  readonly tasks: readonly { readonly label: string }[];
}

export const notices = createStore<Notices>(() => ({ toasts: [], dialogs: [], tasks: [] }));

export function dismiss(toast: Toast): void {
  notices.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

export function notify(toast: Toast): void {
  notices.setState(({ toasts }) => ({
    toasts: [...toasts.filter(({ message }) => message !== toast.message).slice(-2), toast],
  }));
  setTimeout(() => dismiss(toast), (toast.action ?? toast.tone) ? 10_000 : 3500);
}

export function describeError(thrown: unknown): string {
  const first = inputErrorWithin(thrown)?.diagnostics[0];
  return first ? `${first.file}: ${first.message}` : capitalised(messageOf(thrown));
}

export function notifyError(thrown: unknown): void {
  notify({ message: describeError(thrown), tone: 'error' });
}

/** Shows progress while `work` runs. A failure is shown to the user, and gives undefined. */
export async function withProgress<Result>(label: string, work: () => Promise<Result>): Promise<Result | undefined> {
  const task = { label };
  notices.setState(({ tasks }) => ({ tasks: [...tasks, task] }));
  try {
    return await work();
  } catch (thrown) {
    notifyError(thrown);
    return undefined;
  } finally {
    notices.setState(({ tasks }) => ({ tasks: tasks.filter((other) => other !== task) }));
  }
}

function open<Result>(make: (close: Close<Result>) => OpenDialog): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const dialog = make((result) => {
      notices.setState(({ dialogs }) => ({ dialogs: dialogs.filter((other) => other !== dialog) }));
      resolve(result);
    });
    notices.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
  });
}

/** Each of these resolves to undefined if the user cancels. */
export async function ask<const Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  const answer = await open<string>((close) => ({ kind: 'question', question, close }));
  return question.choices.find((choice) => choice === answer);
}

export const askName = (request: NameRequest) => open<string>((close) => ({ kind: 'name', request, close }));

export function showDialog<Result = never>(render: (close: Close<Result>) => ReactNode): Promise<Result | undefined> {
  return open<Result>((close) => ({ kind: 'custom', content: render(close) }));
}
