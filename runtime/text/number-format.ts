import type { NumberFormat, NumberSymbols } from './definitions';

// As wide as a digit, so that padded numbers stand still.
const FIGURE_SPACE = '\u2007';
const NOT_A_NUMBER = '--';
const RADIX = { hex: 16, binary: 2 };

export function withDigits(text: string, { digits }: NumberSymbols): string {
  return digits === undefined ? text : text.replace(/\d/g, (digit) => digits.charAt(Number(digit)));
}

/** A number that is written as `-12.5`, character for character in the digits and separator of a language. */
export function localized(number: string, symbols: NumberSymbols): string {
  return withDigits(number.replace('.', symbols.decimal ?? '.'), symbols);
}

const DIGIT = /\p{Nd}/u;

/** Unicode keeps the digits of each script together, from zero to nine. */
function valueOfDigit(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (codePoint - first) % 10;
}

/** What is typed for a number on the keyboard of any language, as in `-12.5`. */
export function delocalized(typed: string): string {
  return typed
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replace(/[,\u060c\u066b\u3002\uff0c\uff0e]/g, '.')
    .replace(/[\u2212\uff0d]/g, '-');
}

function grouped(whole: string, { group = ',', groupSize = 3, groupFrom = 4 }: NumberSymbols): string {
  if (whole.length < groupFrom) return whole;
  let text = whole.slice(-3);
  for (let end = whole.length - 3; end > 0; end -= groupSize)
    text = whole.slice(Math.max(end - groupSize, 0), end) + group + text;
  return text;
}

/** The number that a value stands for, rounded as it is shown. */
export function shownNumber(value: number, { decimals = 0, fixedPoint }: NumberFormat): number {
  if (fixedPoint) return Number((Math.round(value) / 10 ** decimals).toFixed(decimals));
  // In binary, 1.005 lies just below its half, and would be rounded down.
  return Number((Number.isInteger(value) ? value : value * (1 + Number.EPSILON)).toFixed(decimals));
}

export function formatNumber(value: number, options: NumberFormat, language: NumberSymbols = {}): string {
  const { format = 'locale', decimals = 0, sign = 'negative', minLength = 0, padding = 'zero' } = options;
  if (!Number.isFinite(value)) return NOT_A_NUMBER;
  const symbols = format === 'locale' ? language : {};
  const shown = shownNumber(value, options);
  const size = Math.abs(shown);
  const prefix = shown < 0 ? (symbols.minus ?? '-') : { negative: '', always: '+', space: FIGURE_SPACE }[sign];

  let body: string;
  if (format === 'hex' || format === 'binary') body = Math.round(size).toString(RADIX[format]).toUpperCase();
  else {
    const [whole = '', fraction] = (size < 1e21 ? size.toFixed(decimals) : BigInt(size).toString()).split('.');
    const groups = format === 'locale' && options.grouping !== false && (minLength === 0 || padding !== 'zero');
    body = (groups ? grouped(whole, symbols) : whole) + (fraction ? (symbols.decimal ?? '.') + fraction : '');
  }
  const padded =
    padding === 'zero'
      ? prefix + body.padStart(minLength - prefix.length, '0')
      : (prefix + body).padStart(minLength, FIGURE_SPACE);
  return withDigits(padded, symbols);
}
