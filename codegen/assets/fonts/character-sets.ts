import iconv from 'iconv-lite';
import type { Warn } from '../omissions';

const UNICODE = /^(ISO-?10646|UNICODE|ISO646|ASCII|ISO8859-1$|-)|FONTSPECIFIC/;

/** The X11 character sets of two bytes, which number a character by its EUC code less the two high bits. */
const DOUBLE_BYTE: readonly (readonly [RegExp, string])[] = [
  [/^GB2312/, 'gb2312'],
  [/^JISX0208/, 'euc-jp'],
  [/^KSC5601|^KSX1001/, 'euc-kr'],
];

/** Names that X11, and the tools that convert Windows fonts, have for sets that are known by others. */
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^RAWIN|^WINDOWS-(R|CYR)/, 'windows-1251'],
  [/^JISX0201/, 'shift-jis'],
  [/^(WINDOWS|MICROSOFT|MSWIN)-(ANSI|0|WESTERN)$|^ANSI-/, 'windows-1252'],
  [/^(OEM|DOS|IBMPC|IBM-PC)(-0?)?$/, 'cp437'],
  [/^APPLE-ROMAN/, 'macintosh'],
];

const encodingIn = (table: typeof DOUBLE_BYTE, name: string) => table.find(([pattern]) => pattern.test(name))?.[1];

/** The character that one or two bytes stand for in a legacy encoding. */
export function codePointIn(encoding: string, code: number): number | undefined {
  const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
  const found = iconv.decode(Uint8Array.from(bytes), encoding).codePointAt(0);
  return found === 0xfffd ? undefined : found;
}

/** Gives a function from the numbers of a font's glyphs to Unicode. */
export function unicodeFrom(registry: string, variant: string, warn: Warn): (code: number) => number | undefined {
  const name = `${registry}-${variant}`.toUpperCase();
  if (UNICODE.test(name)) return (code) => code;
  const euc = encodingIn(DOUBLE_BYTE, name);
  if (euc) return (code) => codePointIn(euc, code > 0xff ? code | 0x8080 : code);
  const encoding =
    encodingIn(OTHER_NAMES, name) ??
    [name, variant, registry.replace(/\W.*/, '')].find((each) => iconv.encodingExists(each));
  if (encoding) return (code) => codePointIn(encoding, code);
  let hasWarned = false;
  return (code) => {
    // Nearly every set starts with ASCII.
    if (code > 0x7f && !hasWarned) {
      hasWarned = true;
      warn(
        `its character set ${name} is not known, so its glyphs are taken to be numbered as in Unicode; ` +
          'if they are not, correct CHARSET_REGISTRY and CHARSET_ENCODING',
      );
    }
    return code;
  };
}
