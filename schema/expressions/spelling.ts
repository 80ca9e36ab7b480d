// Writes values, bindings and comparisons as the source of an expression that means the same.
import { isBinding, isFormula } from '../fields/binding';
import { isListType } from '../fields/data-types';
import type { Binding, Formula, Scalar } from '../fields/field';
import { CARRIED, type Names } from './compile';
import { quoteString, spellVariable } from './mentions';
import { parseExpression } from './parse';

export const spellValue = (value: Scalar): string => (typeof value === 'string' ? quoteString(value) : String(value));

const TIGHT: readonly string[] = [
  'Identifier',
  'Literal',
  'CallExpression',
  'MemberExpression',
  'ParenthesizedExpression',
];

/** In brackets, unless it can stand beside any operator as it is. */
export function bracketed(source: string): string {
  try {
    return TIGHT.includes(parseExpression(source).type) ? source : `(${source})`;
  } catch {
    return `(${source})`;
  }
}

/** What a binding gives. `subject` stands for its variable. */
export function sourceOfBinding({ bind, count, equals, not }: Binding, subject = spellVariable(bind)): string {
  if (!count && !not && equals === undefined) return subject;
  const value = count ? `${bracketed(subject)}.length` : bracketed(subject);
  if (equals !== undefined) return `${value} ${not ? '!=' : '=='} ${spellValue(equals)}`;
  return not ? `!${value}` : value;
}

export function sourceOf(value: Scalar | Binding | Formula): string {
  if (isFormula(value)) return value.expr;
  return isBinding(value) ? sourceOfBinding(value) : spellValue(value);
}

interface Comparison {
  readonly variable?: string;
  readonly is?: string;
  readonly value?: Scalar | Binding | Formula;
}

/** A test of `if` that is written as a comparison. */
export function sourceOfCondition({ variable, is = '==', value = true }: Comparison, names: Names): string {
  const count = variable !== undefined && isListType(names.typeOfVariable(variable));
  const subject = variable === undefined ? CARRIED : sourceOfBinding({ bind: variable, count });
  if (typeof value === 'boolean') return value === (is === '==') ? subject : `!${subject}`;
  return `${subject} ${is} ${typeof value === 'object' ? bracketed(sourceOf(value)) : spellValue(value)}`;
}
