import { quoted } from '../diagnostics/suggest';
import type { Cell } from '../reading/workbook/cells';
import type { Doubt } from './doubts';

/** As a CSV file holds them: Excel's and Google's in any language, LibreOffice's, and a column that is too narrow. */
const ERROR_VALUE =
  /^(#[¡¿]?[\p{Lu}\d_/.]{3,}[!?]|#\p{Lu}\/\p{Lu}|#(NV|YOK|HIÁNYZIK|GETTING_DATA|NEDOSTUPNÝ|NENÍ_K_DISPOZICI)|(Err|Fehler|Erro|Errore|Fout|Ошибка) ?: ?5\d\d|#{5,})$/u;

const doubt = (reason: string, advice: string): Doubt => ({ code: 'doubtful-cell', reason, advice });
const TYPE_IT = 'type the message into the cell';

export const STRUCK_OUT = doubt('has text that is struck out', 'delete that text, or take the line off it');

/** What speaks against taking a cell for a message. */
export function doubtAboutCell({ text, number, kind, formula, isStruck }: Cell): Doubt | undefined {
  if (kind === 'error' || ERROR_VALUE.test(text.trim()))
    return doubt(`is the spreadsheet's error ${quoted(text)}`, 'format the cell as text, and type the message again');
  if (formula === 'uncomputed')
    return doubt('is a formula whose result is not stored', 'open the workbook in a spreadsheet, and save it');
  if (formula && (number === 0 || text === '0'))
    return doubt('is a formula that gives 0, as one does that refers to an empty cell', TYPE_IT);
  if (formula && kind === 'boolean') return doubt(`is a formula that gives ${text}`, TYPE_IT);
  // Google Sheets shows this until a function such as GOOGLETRANSLATE has its answer.
  if (formula && text === 'Loading...') return doubt('is a formula that was still loading', TYPE_IT);
  return isStruck ? STRUCK_OUT : undefined;
}

/** Spaces that came with a paste, which nobody sees in a cell: around the text, or no-break ones in place of all. */
export function doubtAboutSpaces(message: string, before: string): Doubt | undefined {
  const isPadded = message !== before && message.trim() === before;
  const isGlued = before.split(' ').length > 2 && message === before.replaceAll(' ', '\u00a0');
  if (!isPadded && !isGlued) return undefined;
  const change = isPadded ? 'spaces around it' : 'no-break spaces for all its spaces';
  return doubt(`has only gained ${change}`, 'if you mean that, change it in the project');
}
