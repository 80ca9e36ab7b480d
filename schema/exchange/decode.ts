import iconv from 'iconv-lite';
import { type Diagnostic, fileError, InputError } from '../diagnostics/diagnostic';
import { type Position, Positions } from '../diagnostics/positions';
import { quoted } from '../diagnostics/suggest';
import { decodeText } from '../reading/decode-text';

/** A file that is being read, and what has been found wrong with it. */
export interface Incoming {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly encoding?: string;
  readonly diagnostics: Diagnostic[];
}

export function refuse(file: string, code: string, message: string, place?: Position): never {
  throw new InputError({ ...fileError(code, file, message), ...(place && { line: place.line, column: place.column }) });
}

/** In a table, the line is a row and the column is a column. */
export interface Place extends Position {
  /** Only in a workbook of several sheets. */
  readonly sheet?: string;
}

function located({ file }: Incoming, message: string, { line, column, sheet }: Place) {
  return { message: sheet === undefined ? message : `on the sheet ${quoted(sheet)}, ${message}`, file, line, column };
}

export function warn(incoming: Incoming, code: string, message: string, place: Place): void {
  incoming.diagnostics.push({ severity: 'warning', code, ...located(incoming, message, place) });
}

/** Notes an error, and lets the reading go on to find the others. */
export function fail(
  incoming: Incoming,
  code: string,
  message: string,
  place: Place,
  subject?: Pick<Diagnostic, 'text' | 'language'>,
): void {
  incoming.diagnostics.push({ severity: 'error', code, ...located(incoming, message, place), ...subject });
}

export const isEncoding = (name: string): boolean => iconv.encodingExists(name);

const hasByteOrderMark = ([first, second, third]: Uint8Array) =>
  (first === 0xef && second === 0xbb && third === 0xbf) ||
  (first === 0xff && second === 0xfe) ||
  (first === 0xfe && second === 0xff);

function decodeUnicode({ bytes, file }: Incoming): string {
  try {
    return decodeText(bytes, file);
  } catch (thrown) {
    const [fault] = thrown instanceof InputError ? thrown.diagnostics : [];
    if (!fault) throw thrown;
    const advice = 'or name its encoding, as in `--encoding windows-1252`';
    throw new InputError({ ...fault, message: `${fault.message}, ${advice}` });
  }
}

/**
 * The text of a file, with Unix line ends. A byte-order mark decides; then the encoding that the user names; then one
 * that the file declares, which `declaration` finds. Otherwise it has to be Unicode, since nothing is guessed.
 */
export function textOf(incoming: Incoming, declaration?: RegExp): string {
  const { bytes, file } = incoming;
  const declared = declaration?.exec(iconv.decode(bytes.subarray(0, 8192), 'latin1'))?.[1];
  const named = incoming.encoding ?? (declared === 'CHARSET' ? undefined : declared);
  const isLegacy = named !== undefined && !/^(utf-?(8|16)|ascii|us-ascii)$/i.test(named) && !hasByteOrderMark(bytes);
  if (!isLegacy) return decodeUnicode(incoming).replace(/\r\n?/g, '\n');

  if (!isEncoding(named))
    refuse(file, 'encoding', `the encoding ${quoted(named)} is not known; save the file as UTF-8`);
  const text = iconv.decode(bytes, named).replace(/\r\n?/g, '\n');
  const broken = text.indexOf('\ufffd');
  if (broken >= 0) refuse(file, 'encoding', `this is not valid ${named}`, new Positions(text).ofOffset(broken));
  if (!/^utf/i.test(named) && bytes.some((byte) => byte > 127) && !new TextDecoder().decode(bytes).includes('\ufffd'))
    warn(incoming, 'encoding', `it is read as ${named}, though it looks like UTF-8; check the changes`, {
      line: 1,
      column: 1,
    });
  return text;
}
