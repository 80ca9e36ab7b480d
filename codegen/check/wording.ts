import { quoted } from '../../schema/diagnostics/suggest';
import type { Excess } from './measure';

const LONGEST_EXCERPT = 48;
const MAX_CHARACTERS = 6;

/** A text as it reads, on one line, without the marks that steer its direction. */
export function excerpt(content: string): string {
  const letters = Array.from(content.replace(/\p{Bidi_Control}|\u00ad/gu, '').replace(/[\s\p{Cc}]+/gu, ' '));
  return `"${letters.slice(0, LONGEST_EXCERPT).join('')}${letters.length > LONGEST_EXCERPT ? '\u2026' : ''}"`;
}

export function describeExcess({ across, down }: Excess): string {
  const parts = [across > 0 && `${across} px too wide`, down > 0 && `${down} px too tall`].filter(Boolean);
  return parts.join(' and ') || 'too large';
}

export function describeCharacters(characters: readonly string[]): string {
  const named = characters.slice(0, MAX_CHARACTERS).map((character) => {
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return /[\p{C}\p{M}\p{Z}]/u.test(character) ? code : `${quoted(character)} (${code})`;
  });
  const more = characters.length - named.length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export const listed = (names: Iterable<string>): string => Array.from(names, quoted).join(', ');
