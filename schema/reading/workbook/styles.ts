import { childOf, childrenOf, type Element } from '../xml-tree';
import type { Parts } from './parts';

export const GENERAL = 'General';

export interface CellStyle {
  /** The number format, such as `0.0%`. */
  readonly pattern: string;
  readonly isStruck: boolean;
}

/** The formats that a workbook names by their number alone, as ECMA-376 lists them. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '$#,##0;($#,##0)',
  6: '$#,##0;($#,##0)',
  7: '$#,##0.00;($#,##0.00)',
  8: '$#,##0.00;($#,##0.00)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'yyyy-mm-dd h:mm',
  37: '#,##0;(#,##0)',
  38: '#,##0;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
};

/** These are dates in the form of the reader's own country. */
function isLocalDate(id: number): boolean {
  return id === 14 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
}

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Of a font, or of the properties of a run of text. */
export function isStruck(font: Element | undefined): boolean {
  const strike = childOf(font, 'strike');
  return strike !== undefined && isOn(strike.attributes.val ?? 'true');
}

/** By the number with which a cell names its style. */
export function readStyles(parts: Parts, part: string | undefined): CellStyle[] {
  const lists = parts.find(part, 'numFmts', 'fonts', 'cellXfs');
  const itemsOf = (name: string) => lists.flatMap((list) => childrenOf(list, name));
  const patterns = new Map(
    itemsOf('numFmt').map(({ attributes }) => [Number(attributes.numFmtId), attributes.formatCode]),
  );
  const fonts = itemsOf('font');
  return itemsOf('xf').map(({ attributes }) => {
    const id = Number(attributes.numFmtId ?? 0);
    return {
      pattern: patterns.get(id) ?? BUILT_IN[id] ?? (isLocalDate(id) ? 'yyyy-mm-dd' : GENERAL),
      isStruck: isStruck(fonts[Number(attributes.fontId ?? 0)]),
    };
  });
}
