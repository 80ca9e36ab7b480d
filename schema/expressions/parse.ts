import { type Expression as Node, parseExpressionAt, tokenizer, tokTypes } from 'acorn';

export const MAX_EXPRESSION_LENGTH = 2000;
export const MAX_EXPRESSION_DEPTH = 64;

/** A fault in an expression. `offset` counts characters from its start. */
export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly code: 'invalid-expression' | 'type-mismatch' = 'invalid-expression',
  ) {
    super(message);
  }
}

export const tooDeep = (offset: number) =>
  new ExpressionError(
    `this expression is over ${MAX_EXPRESSION_DEPTH} levels deep; put a part of it in a computed variable`,
    offset,
  );

const OPTIONS = { ecmaVersion: 2021, allowReserved: true } as const;
const OPENING = [tokTypes.parenL, tokTypes.bracketL, tokTypes.braceL];
const CLOSING = [tokTypes.parenR, tokTypes.bracketR, tokTypes.braceR];
const WORDS: Readonly<Record<string, string>> = { and: '`&&`', or: '`||`' };

/** Before parsing, since the parser would use up the stack first. */
function refuseDeepBrackets(source: string): void {
  const onComment = (_isBlock: boolean, _text: string, start: number) => {
    throw new ExpressionError('an expression cannot hold a comment; use `note`', start);
  };
  let depth = 0;
  for (const { type, start } of tokenizer(source, { ...OPTIONS, onComment })) {
    if (OPENING.includes(type) && ++depth > MAX_EXPRESSION_DEPTH) throw tooDeep(start);
    if (CLOSING.includes(type)) depth--;
  }
}

function unexpected(source: string, offset: number): ExpressionError {
  const rest = source.slice(offset).trimStart();
  if (rest === '') return new ExpressionError('the expression ends too early', source.trimEnd().length);
  const [word = ''] = /^[\p{ID_Continue}$]+|^./su.exec(rest) ?? [];
  const advice = Object.hasOwn(WORDS, word) ? `; write ${String(WORDS[word])}` : '';
  return new ExpressionError(`\`${word}\` is not expected here${advice}`, source.length - rest.length);
}

function explained(failure: unknown, source: string): ExpressionError {
  if (failure instanceof ExpressionError) return failure;
  const offset = failure instanceof SyntaxError && 'pos' in failure ? Number(failure.pos) : undefined;
  const message = failure instanceof Error ? failure.message : '';
  if (offset === undefined || message.includes('stack')) return tooDeep(0);
  if (message.startsWith('Unterminated string')) return new ExpressionError('this string has no closing quote', offset);
  return unexpected(source, offset);
}

function parseAnew(source: string): Node {
  if (source.length > MAX_EXPRESSION_LENGTH) {
    const message = `this expression has ${source.length} characters, and the limit is ${MAX_EXPRESSION_LENGTH}; put parts of it in computed variables`;
    throw new ExpressionError(message, 0);
  }
  if (source.trim() === '') throw new ExpressionError('the expression is empty', 0);
  refuseDeepBrackets(source);
  // With the brackets in the tree, the end of its root is the end of what was read.
  const node = parseExpressionAt(source, 0, { ...OPTIONS, preserveParens: true });
  if (source.slice(node.end).trim() !== '') throw unexpected(source, node.end);
  return node;
}

const MAX_CACHED = 10_000;
const parsed = new Map<string, Node | ExpressionError>();

/** The syntax tree of an expression, which may still hold what expressions do not allow. Nothing is run. */
export function parseExpression(source: string): Node {
  let result = parsed.get(source);
  if (!result) {
    try {
      result = parseAnew(source);
    } catch (failure) {
      result = explained(failure, source);
    }
    if (parsed.size >= MAX_CACHED) parsed.clear();
    if (source.length <= MAX_EXPRESSION_LENGTH) parsed.set(source, result);
  }
  if (result instanceof ExpressionError) throw result;
  return result;
}

/** Whether an expression can hold this name as it is. Any other is written as `get('name')`. */
export function isPlainName(name: string): boolean {
  try {
    const node = parseExpression(name);
    return node.type === 'Identifier' && node.name === name;
  } catch {
    return false;
  }
}
