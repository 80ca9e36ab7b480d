import { isObject } from '../../../schema/fields/objects';

// All text from a project reaches generated code through this file, and so can never become code itself.

export const LINE_WIDTH = 120;
export const INDENT = '  ';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  "'": "\\'",
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
// Invisible characters are escaped too, since some of them would make a line read differently from how it runs.
const UNSAFE = /[\\'\p{Control}\p{Surrogate}\u00a0\u00ad\u061c\u200b-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/gu;

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function printString(text: string): string {
  return `'${text.replace(UNSAFE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character))}'`;
}

export function printKey(name: string): string {
  // Unless it is computed, this key sets an object's prototype.
  if (name === '__proto__') return `[${printString(name)}]`;
  return IDENTIFIER.test(name) ? name : printString(name);
}

export function printAccess(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${printString(name)}]`;
}

const linesOf = (text: string): string[] =>
  text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) =>
    line
      .replace(/[\u202a-\u202e\u2066-\u2069]/g, unicodeEscape)
      // These would be orders to the compiler or a bundler, which may then drop the statement that follows.
      .replace(/[#@](?=ts-|jsx|internal|__|\s*sourceMappingURL)/g, '$&\\'),
  );

/** Comment lines, each followed by `indent` for whatever comes next. */
export function printLineComment(text: string, indent: string): string {
  return linesOf(text)
    .map((line) => `${`// ${line}`.trimEnd()}\n${indent}`)
    .join('');
}

/** A doc comment, with `indent` before every line but the first. */
export function printComment(text: string, indent: string): string {
  const lines = linesOf(text.replaceAll('*/', '*\\/'));
  if (lines.length === 1) return `/** ${lines.join('')} */`;
  return ['/**', ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`].join('\n');
}

/** Stands in a literal for code that the printer wrote itself. No file can give rise to one. */
export class Code {
  constructor(readonly text: string) {}
}

function membersOf(value: unknown[] | Record<string, unknown>): [label: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item]);
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [`${printKey(key)}: `, item]);
}

function inline(value: unknown): string {
  if (typeof value === 'string') return printString(value);
  if (value instanceof Code) return value.text;
  if (!Array.isArray(value) && !isObject(value)) return String(value);
  const members = membersOf(value)
    .map(([label, item]) => label + inline(item))
    .join(', ');
  if (Array.isArray(value)) return `[${members}]`;
  return members ? `{ ${members} }` : '{}';
}

/** Prints plain data: on one line if that fits beside `taken` other columns, and else with a line for each member. */
export function printLiteral(value: unknown, indent = '', taken = indent.length): string {
  const line = inline(value);
  const fits = taken + line.length <= LINE_WIDTH && !line.includes('\n');
  if (fits || value instanceof Code || (!Array.isArray(value) && !isObject(value))) return line;
  const inner = indent + INDENT;
  const lines = membersOf(value).map(
    ([label, item]) => `${inner}${label}${printLiteral(item, inner, inner.length + label.length + 1)},\n`,
  );
  return Array.isArray(value) ? `[\n${lines.join('')}${indent}]` : `{\n${lines.join('')}${indent}}`;
}
