import { type Command, InvalidArgumentError, Option } from 'commander';
import { quoted, suggestion } from '../schema/diagnostics/suggest';
import { MAX_DISPLAY_SIZE } from '../schema/format/display';

export const PROJECT_FOLDER_HELP = 'the folder that holds project.json';
export const PROJECT_OR_TOUCHGFX_HELP = `${PROJECT_FOLDER_HELP}, or a .touchgfx file`;

export function example(call: string): string {
  return `\nExample:\n  panelwright ${call}`;
}

/** A path as it would be typed in a call that a message suggests. */
export function asTyped(path: string): string {
  return /^[\p{L}\p{N}_./\\:+@-]+$/u.test(path) ? path : `"${path}"`;
}

export function templatesOption(): Option {
  return new Option('--templates', "generate with the project's own templates, from its templates/ folder");
}

/** Gathers the values of an option that is given several times. */
export function repeated(value: string, before: readonly string[] | undefined): string[] {
  return [...(before ?? []), value];
}

export function parseSize(text: string): { width: number; height: number } {
  const [, width = 0, height = 0] = (/^(\d+)[x×](\d+)$/i.exec(text) ?? []).map(Number);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_DISPLAY_SIZE) {
    throw new InvalidArgumentError(`Give width and height from 1 to ${MAX_DISPLAY_SIZE}, as in 480x272.`);
  }
  return { width, height };
}

const MAX_MILLISECONDS = 600_000;

export function parseMilliseconds(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_MILLISECONDS)
    throw new InvalidArgumentError(`Give a whole number of milliseconds, up to ${MAX_MILLISECONDS}.`);
  return Number(text);
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number up to 65535; 0 takes any free port.');
  return Number(text);
}

/** Ends the command as a wrong call unless `id` is absent or among `known`. */
export function requireKnown(command: Command, kind: string, id: string | undefined, known: readonly string[]): void {
  if (id !== undefined && !known.includes(id))
    command.error(`error: unknown ${kind} ${quoted(id)}${suggestion(id, known)}`);
}
