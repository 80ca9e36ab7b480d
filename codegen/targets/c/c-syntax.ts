// All text from a project reaches C through this file, and so can never become code itself.

const BYTES_A_LINE = 20;

/** A string literal of exactly these bytes. Octal escapes end by themselves, and an escaped `?` starts no trigraph. */
export function cString(bytes: Uint8Array): string {
  const escaped = Array.from(bytes, (byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/["\\?]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${escaped.join('')}"`;
}

/** The initialiser of a byte array. C has no empty arrays, so that one gets a byte. */
export function cBytes(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_A_LINE) {
    lines.push(
      `  ${Array.from(bytes.subarray(start, start + BYTES_A_LINE), (byte) => `0x${byte.toString(16).padStart(2, '0')},`).join('')}\n`,
    );
  }
  return lines.length > 0 ? `{\n${lines.join('')}}` : '{0}';
}

/** Eight hex digits that depend on nothing but the id: its FNV-1a hash. */
function digestOf(id: string): string {
  const hash = new TextEncoder().encode(id).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function wordsOf(id: string): string {
  return id
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[^\0-~]/gu, (character) => `_U${(character.codePointAt(0) ?? 0).toString(16)}_`)
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '')
    .toUpperCase();
}

export interface Enumerator {
  readonly id: string;
  readonly name: string;
  /** Whether it ends in a digest, since its words alone would be taken. */
  readonly clashes: boolean;
}

/**
 * `home.subTitle` becomes `PW_TEXT_HOME_SUB_TITLE`. None of several ids with the same words keeps the plain name, so
 * that adding one can break the build of the firmware, but never change what a name stands for.
 */
export function enumeratorsOf(prefix: string, ids: readonly string[]): Enumerator[] {
  const counts = new Map([['COUNT', 1]]);
  for (const words of ids.map(wordsOf)) counts.set(words, (counts.get(words) ?? 0) + 1);
  return ids.map((id) => {
    const clashes = counts.get(wordsOf(id)) !== 1;
    // No plain name has a small letter.
    return { id, name: `${prefix}_${wordsOf(id)}${clashes ? `_x${digestOf(id)}` : ''}`, clashes };
  });
}
