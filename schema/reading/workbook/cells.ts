import { format, getFormatDateInfo, isValidFormat } from 'numfmt';
import { childOf, childrenOf, type Element, textIn } from '../xml-tree';
import { type CellStyle, GENERAL, isOn, isStruck } from './styles';

export interface Cell {
  /** As a spreadsheet in English shows it, with Unix line ends. */
  readonly text: string;
  /** What it holds, if that is a number and no date. */
  readonly number?: number;
  readonly kind?: 'date' | 'boolean' | 'error';
  /** `uncomputed` where a program has written the formula without its result. */
  readonly formula?: 'computed' | 'uncomputed';
  /** Some or all of it is struck through. */
  readonly isStruck?: boolean;
}

/** A stretch of text. One with no font of its own has that of its cell. */
export interface Run {
  readonly text: string;
  readonly isStruck?: boolean;
}

/** What the cells of a workbook refer to. */
export interface Shared {
  readonly strings: readonly (readonly Run[])[];
  readonly styles: readonly CellStyle[];
  /** Dates count from 1904, as in the first Excel for the Mac. */
  readonly isFrom1904: boolean;
}

const PLAIN: CellStyle = { pattern: GENERAL, isStruck: false };
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel's own limit. */
const MAX_PATTERN_LENGTH = 255;

/** A workbook spells what XML cannot hold as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Leaves out the readings that Japanese Excel stores beside a text. */
export function runsIn(string: Element | undefined): Run[] {
  return childrenOf(string, 't', 'r').map((run) => {
    const font = childOf(run, 'rPr');
    return { text: unescaped(textIn(childOf(run, 't') ?? run)), isStruck: font && isStruck(font) };
  });
}

function isFormat(pattern: string): boolean {
  return !/^(general|@|)$/i.test(pattern) && pattern.length <= MAX_PATTERN_LENGTH && isValidFormat(pattern);
}

/** `_)` and `* ` only pad a cell, so that its column lines up. */
const withoutPadding = (pattern: string): string => pattern.replace(/("[^"]*"|\\.)|[_*]./g, '$1');

function formatted(pattern: string, value: string | number): string {
  return format(withoutPadding(pattern), value, { locale: 'en', throws: false });
}

function textCell(runs: readonly Run[], style: CellStyle): Cell {
  const stored = runs.map(({ text }) => text).join('');
  const shown = stored !== '' && isFormat(style.pattern) ? formatted(style.pattern, stored) : stored;
  return {
    text: shown.replace(/\r\n?/g, '\n'),
    isStruck: runs.some((run) => (run.isStruck ?? style.isStruck) && run.text.trim() !== ''),
  };
}

function numberCell(stored: number, { pattern, isStruck }: CellStyle, { isFrom1904 }: Shared): Cell {
  // A spreadsheet stores 17 digits, and shows 15.
  const number = Number(stored.toPrecision(15));
  if (!isFormat(pattern)) return { text: String(number), number, isStruck };
  const { year, month, day } = getFormatDateInfo(pattern);
  if (!year && !month && !day) return { text: formatted(pattern, number).trim(), number, isStruck };
  return { text: formatted(pattern, isFrom1904 ? number + DAYS_FROM_1900_TO_1904 : number), kind: 'date', isStruck };
}

function contentOf(cell: Element, shared: Shared): Cell | undefined {
  const style = shared.styles[Number(cell.attributes.s ?? 0)] ?? PLAIN;
  const inline = childOf(cell, 'is');
  if (inline) return textCell(runsIn(inline), style);
  const value = textIn(childOf(cell, 'v'));
  if (value === '') return undefined;
  switch (cell.attributes.t) {
    case 's':
      return textCell(shared.strings[Number(value)] ?? [], style);
    case 'str':
    case 'inlineStr':
      return textCell([{ text: unescaped(value) }], style);
    case 'b':
      return { text: isOn(value) ? 'TRUE' : 'FALSE', kind: 'boolean', isStruck: style.isStruck };
    case 'e':
      return { text: value, kind: 'error' };
    case 'd':
      return { text: value, kind: 'date' };
    default:
      return Number.isFinite(Number(value)) ? numberCell(Number(value), style, shared) : { text: value };
  }
}

/** Undefined for a cell that holds nothing. */
export function readCell(cell: Element, shared: Shared): Cell | undefined {
  const content = contentOf(cell, shared);
  if (!childOf(cell, 'f')) return content;
  if (content) return { ...content, formula: 'computed' };
  const givesEmptyText = cell.attributes.t === 'str' && childOf(cell, 'v') !== undefined;
  return givesEmptyText ? undefined : { text: '', formula: 'uncomputed' };
}
