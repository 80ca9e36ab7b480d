import { inspect } from 'loupe';
import type { ScriptPosition } from '../../../electron/host/protocol';
import type { Level, Report } from './messages';

const MAX_LENGTH = 2000;
/** Of each level. A loop that logs must not bring the designer to a halt. */
const MAX_PER_SECOND = 200;
const MAX_CAUSES = 10;

const CONSOLE_LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  warn: 'warning',
  error: 'error',
} as const;

function describe(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Error) return value.name === 'Error' ? value.message : `${value.name}: ${value.message}`;
  return inspect(value, { depth: 4, truncate: MAX_LENGTH });
}

/** As a console prints its arguments: the first may have places for the others, such as `%s`. */
export function printArguments([first, ...others]: readonly unknown[]): string {
  const fill = (place: string): string => {
    if (others.length === 0) return place;
    const value = others.shift();
    return place === '%c' ? '' : describe(value);
  };
  const start = typeof first === 'string' ? first.replace(/%[sdifoOc]/g, fill) : describe(first);
  return [start, ...others.map(describe)].join(' ');
}

function positionsIn({ stack = '' }: Error): ScriptPosition[] {
  return Array.from(stack.matchAll(/\/app\.js:(\d+):(\d+)/g), ([, line, column]) => ({
    line: Number(line),
    column: Number(column),
  }));
}

/** The engine wraps what the user's code throws, so the calls of the first cause come first. */
export function stackOf(thrown: unknown, depth = 0): ScriptPosition[] {
  if (!(thrown instanceof Error) || depth > MAX_CAUSES) return [];
  return [...stackOf(thrown.cause, depth + 1), ...positionsIn(thrown)];
}

/** Reports all that the page logs, throws or rejects. */
export function reportLogs(report: (message: Report) => void): void {
  // The user's call may lie below many of the engine's.
  Error.stackTraceLimit = 50;
  const counts = new Map<Level, number>();
  setInterval(() => counts.clear(), 1000);
  const log = (level: Level, entry: () => { text: string; stack: readonly ScriptPosition[] }): void => {
    const count = (counts.get(level) ?? 0) + 1;
    counts.set(level, count);
    if (count > MAX_PER_SECOND + 1) return;
    const { text, stack } =
      count > MAX_PER_SECOND ? { text: 'Too many messages: the rest of this second is left out.', stack: [] } : entry();
    report({ probe: 'log', level, text: text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text, stack });
  };
  const logCall = (level: Level, values: readonly unknown[]): void =>
    log(level, () => ({
      text: values.length > 0 ? printArguments(values) : '',
      stack: [...values.flatMap((value) => stackOf(value)), ...stackOf(new Error())],
    }));

  for (const method of Object.keys(CONSOLE_LEVELS) as (keyof typeof CONSOLE_LEVELS)[]) {
    const original = console[method].bind(console);
    console[method] = (...values: unknown[]) => {
      logCall(CONSOLE_LEVELS[method], values);
      Reflect.apply(original, console, values);
    };
  }
  const assert = console.assert.bind(console);
  console.assert = (holds?: boolean, ...values: unknown[]) => {
    if (!holds) logCall('error', ['Assertion failed:', ...values]);
    assert(holds, ...values);
  };
  addEventListener('error', (event) =>
    log('error', () => {
      const thrown: unknown = event.error ?? event.message;
      // What is thrown need not be an Error, and then only the event knows its place.
      const place = event.filename.endsWith('/app.js') ? [{ line: event.lineno, column: event.colno }] : [];
      return { text: describe(thrown), stack: thrown instanceof Error ? stackOf(thrown) : place };
    }),
  );
  addEventListener('unhandledrejection', ({ reason }) =>
    log('error', () => ({ text: `In a promise: ${describe(reason)}`, stack: stackOf(reason) })),
  );
}
