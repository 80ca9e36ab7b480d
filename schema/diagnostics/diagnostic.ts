// `panelwright/schema` offers what this file does not mark as internal.
import type { JsonPath } from '../fields/field';

interface Finding {
  severity: 'error' | 'warning';
  code: string;
  /** Names the cause and, where it is not plain, what to do. */
  message: string;
  screen?: string;
  component?: string;
  widget?: string;
  text?: string;
  language?: string;
}

/** The one form in which the command line, the Problems panel and the JSON editor report a fault. */
export interface Diagnostic extends Finding {
  /** From the project's folder, with forward slashes. */
  file: string;
  /** Counted from 1, as is the column. */
  line: number;
  column: number;
}

/** @internal A finding whose place is still a path into a `Project`; `locate` turns it into a diagnostic. */
export interface Problem extends Finding {
  path: JsonPath;
  /** The file that it is about, where that is none of the project's JSON files. It takes the place of `path`. */
  file?: string;
  /** Points at the last key of the path and not at its value. */
  atKey?: boolean;
  /** Points at this character of the string there, such as an expression. */
  offset?: number;
  /** The states in which it arises. */
  states?: readonly string[];
}

/** @internal */
export function error(code: string, path: JsonPath, message: string, more?: Partial<Problem>): Problem {
  return { severity: 'error', code, path, message, ...more };
}

/** @internal */
export function warning(code: string, path: JsonPath, message: string, more?: Partial<Problem>): Problem {
  return { severity: 'warning', code, path, message, ...more };
}

/** @internal An error about a file as a whole. */
export function fileError(code: string, file: string, message: string): Diagnostic {
  return { severity: 'error', code, message, file, line: 1, column: 1 };
}

/** @internal */
export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}

export function formatDiagnostic({ file, line, column, severity, message, code }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

/** Stops work whose input is at fault. Whoever catches it shows the diagnostics, and no stack trace. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  /** Pass many as an array: a call cannot take 100,000 arguments. */
  constructor(...diagnostics: (Diagnostic | readonly Diagnostic[])[]) {
    super(diagnostics.flat().map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics.flat();
  }
}

/** @internal The fault of the input, from within the errors that the engine may have wrapped around it. */
export function inputErrorWithin(thrown: unknown): InputError | undefined {
  if (thrown instanceof InputError) return thrown;
  return thrown instanceof Error ? inputErrorWithin(thrown.cause) : undefined;
}

/** @internal */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
