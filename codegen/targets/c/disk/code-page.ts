import iconv from 'iconv-lite';

export interface CodePage {
  readonly name: string;
  /** Undefined where it lacks the character. */
  bytesOf(character: string): Uint8Array | undefined;
  /** The number that a glyph is found by: the code point for UTF-8, and else the bytes, the first one highest. */
  codeOf(character: string): number | undefined;
}

/** Undefined for a name that is unknown, or for an encoding that C strings cannot hold, such as UTF-16. */
export function codePageNamed(name: string): CodePage | undefined {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (!iconv.encodingExists(name) || /^(base64|hex|utf7)/.test(plain) || iconv.encode('A', name).join() !== '65')
    return undefined;
  const bytesOf = (character: string) => {
    const bytes = iconv.encode(character, name);
    // The library's GB2312 is really GBK, whose extra characters no GB2312 font ROM has.
    const isBeyond = plain === 'gb2312' && character > '\x7f' && bytes.some((byte) => byte < 0xa1);
    return character !== '\0' && !isBeyond && iconv.decode(bytes, name, { stripBOM: false }) === character
      ? bytes
      : undefined;
  };
  const codeOf = (character: string) =>
    plain === 'utf8' ? character.codePointAt(0) : bytesOf(character)?.reduce((code, byte) => code * 256 + byte, 0);
  return { name, bytesOf, codeOf };
}
