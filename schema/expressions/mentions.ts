import type { JsonPath, ReferenceKind } from '../fields/field';
import { isPlainName } from './parse';

/** Where an id stands in the source of an expression, and how it is written there. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** `name`, `'name'`, or `.name` after an item of a list. */
  readonly form: 'name' | 'string' | 'member';
}

/** A place in an expression that names something. An option or a field belongs to the variable at `owner`. */
export type Mention = { readonly id: string; readonly span: Span } & (
  | { readonly kind: ReferenceKind }
  | { readonly kind: 'option'; readonly owner: JsonPath | undefined }
  | { readonly kind: 'field'; readonly list: string }
);

export const quoteString = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** How an expression reads a variable. */
export const spellVariable = (name: string): string => (isPlainName(name) ? name : `get(${quoteString(name)})`);

function spell(id: string, form: Span['form']): string {
  if (form === 'string') return quoteString(id);
  if (form === 'name') return spellVariable(id);
  return isPlainName(id) ? `.${id}` : `[${quoteString(id)}]`;
}

/** Puts another id in one place, and leaves the rest as it was typed. Change later places first. */
export function replaceMention(source: string, { start, end, form }: Span, id: string): string {
  return source.slice(0, start) + spell(id, form) + source.slice(end);
}
