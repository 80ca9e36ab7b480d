// Splits an expression that is still being typed. The parser would give up at its first fault.

export interface Token {
  readonly kind: 'string' | 'number' | 'name' | 'space' | 'sign';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const PATTERNS = {
  string: /'(?:[^'\\]|\\.?)*'?|"(?:[^"\\]|\\.?)*"?/su,
  number: /\d[\w.]*/u,
  name: /[\p{ID_Start}_$][\p{ID_Continue}$]*/u,
  space: /\s+/u,
  sign: /./su,
} satisfies Record<Token['kind'], RegExp>;

const KINDS = Object.keys(PATTERNS) as Token['kind'][];
const TOKEN = new RegExp(KINDS.map((kind) => `(?<${kind}>${PATTERNS[kind].source})`).join('|'), 'gsu');

/** Together they are the whole source. */
export function tokensOf(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), ({ 0: text, index, groups }) => ({
    kind: KINDS.find((kind) => groups?.[kind] !== undefined) ?? 'sign',
    text,
    start: index,
    end: index + text.length,
  }));
}

export const isClosedString = ({ text }: Token): boolean => /^(['"])(?:[^\\]|\\.)*\1$/su.test(text);
