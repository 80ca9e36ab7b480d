import { type Diagnostic, InputError } from '../../../../schema/diagnostics/diagnostic';
import { Positions } from '../../../../schema/diagnostics/positions';
import { quoted, suggestion } from '../../../../schema/diagnostics/suggest';
import type { JsonPath } from '../../../../schema/fields/field';
import { compareIds, isObject } from '../../../../schema/fields/objects';
import { decodeText } from '../../../../schema/reading/decode-text';
import { parseJson } from '../../../../schema/reading/parse-json';
import { printLine } from '../../../../schema/writing/print-json';
import type { SourceFile } from '../source/read-application';
import type { Place } from '../source/report';
import { type Finding, FINDING_CODES } from './finding';

/** It lies beside the `.touchgfx` file. */
export const ACCEPTED_FILE = 'panelwright-accepted.json';

const SUBJECTS = ['screen', 'component', 'widget', 'text', 'language'] as const;
const KEYS = ['code', ...SUBJECTS, 'message', 'pixels', 'note'];

/** Silences the findings that match all that it states. */
export interface Acceptance {
  readonly stated: Readonly<Record<string, unknown>>;
  readonly place?: Place;
}

function faultOf(key: string, value: unknown): string | undefined {
  if (!KEYS.includes(key)) return `the key ${quoted(key)} is not known${suggestion(key, KEYS)}`;
  if (key === 'pixels')
    return typeof value === 'number' && value >= 0 ? undefined : '`pixels` must be a number, from 0';
  if (typeof value !== 'string') return `${quoted(key)} must be a string`;
  if (key !== 'code' || FINDING_CODES.some((code) => code === value)) return undefined;
  return `${quoted(value)} is no code of a finding${suggestion(value, FINDING_CODES)}`;
}

/** Throws an `InputError` with all that is wrong with the file. */
export function readAccepted({ file, bytes }: SourceFile): Acceptance[] {
  const source = decodeText(bytes, file);
  const content = parseJson(source, file);
  const positions = new Positions(source);
  const placeOf = (path: JsonPath) => ({ file, ...positions.ofPath(path) });
  const errorAt = (path: JsonPath, message: string): Diagnostic => ({
    severity: 'error',
    code: 'invalid-value',
    message,
    ...placeOf(path),
  });
  const entries: unknown = isObject(content) ? content.accepted : undefined;
  if (!Array.isArray(entries)) throw new InputError(errorAt([], 'it must hold a list, as in `{ "accepted": [] }`'));
  const errors = entries.flatMap((entry: unknown, index) => {
    if (!isObject(entry) || entry.code === undefined) return errorAt(['accepted', index], 'an entry needs a `code`');
    return Object.entries(entry).flatMap(([key, value]) => {
      const fault = faultOf(key, value);
      return fault === undefined ? [] : errorAt(['accepted', index, key], fault);
    });
  });
  if (errors.length > 0) throw new InputError(errors);
  return entries.filter(isObject).map((stated, index) => ({ stated, place: placeOf(['accepted', index]) }));
}

export function covers({ stated }: Acceptance, { diagnostic, pixels = 0 }: Finding): boolean {
  const { code, message, pixels: most } = stated;
  return (
    code === diagnostic.code &&
    SUBJECTS.every((subject) => stated[subject] === undefined || stated[subject] === diagnostic[subject]) &&
    (typeof message !== 'string' || diagnostic.message.includes(message)) &&
    (typeof most !== 'number' || pixels <= most)
  );
}

/** The entries that silence just these findings. One fault in several languages gets one entry. */
export function acceptancesOf(findings: readonly Finding[]): Acceptance[] {
  const entries = new Map<string, Record<string, unknown>>();
  for (const finding of findings) {
    const { diagnostic, pixels } = finding;
    const { code, screen, component, widget, text } = diagnostic;
    const key = JSON.stringify([finding.key ?? diagnostic, screen, component, widget, text]);
    const language = entries.has(key) ? undefined : diagnostic.language;
    // A finding about a font or a file has no names, and would otherwise stand for all of its kind.
    const message = (widget ?? text) === undefined ? (finding.cause ?? diagnostic.message) : undefined;
    entries.set(key, { code, screen, component, widget, text, language, message, pixels });
  }
  return Array.from(entries.values(), (stated) => ({ stated }));
}

/** One entry on each line, sorted, so that two branches which accept different findings merge. */
export function printAccepted(acceptances: readonly Acceptance[]): string {
  const lines = acceptances.map(({ stated }) => {
    const members = KEYS.flatMap((key) => {
      const value = stated[key];
      return typeof value === 'string' || typeof value === 'number' ? [[key, value] as const] : [];
    });
    return `\n    ${printLine(new Map(members))}`;
  });
  return `{\n  "accepted": [${[...new Set(lines)].sort(compareIds).join(',')}\n  ]\n}\n`;
}
