import { visit } from 'jsonc-parser';
import type { JsonPath } from '../fields/field';

/** Above its owner; after the owner's opening bracket; above its closing bracket; or at the end of its last line. */
export type CommentPosition = 'before' | 'opening' | 'closing' | 'after';

export interface Comment {
  /** The member or item that it is about. */
  readonly path: JsonPath;
  readonly position: CommentPosition;
  /** With its slashes. */
  readonly text: string;
}

/** A quick test that spares most files the search. */
export const mayHaveComments = (source: string): boolean => source.includes('//') || source.includes('/*');

/** The comments of valid JSON. One that ends a line belongs to what it follows, and any other to what follows it. */
export function readComments(source: string): Comment[] {
  const comments: Comment[] = [];
  const open: JsonPath[] = [];
  let last: Omit<Comment, 'text'> | undefined;
  let end = 0;
  // Those on the line of `last`, and those further down.
  const [beside, below]: [string[], string[]] = [[], []];
  const isOnSameLine = (offset: number) => below.length === 0 && !/[\r\n]/.test(source.slice(end, offset));
  const give = (texts: string[], owner = last): void => {
    for (const text of texts.splice(0)) if (owner) comments.push({ ...owner, text });
  };
  const begin = (given: JsonPath, offset: number, length: number, position?: CommentPosition): JsonPath => {
    const path = given.map((key) => (typeof key === 'string' ? key.normalize() : key));
    give(beside, isOnSameLine(offset) ? { path, position: 'before' } : last);
    give(below, { path, position: 'before' });
    last = position && { path, position };
    end = offset + length;
    return path;
  };
  const enter = (offset: number, length: number, _line: number, _column: number, path: () => JsonPath): void => {
    open.push(begin(path(), offset, length, 'opening'));
  };
  const leave = (offset: number, length: number): void => {
    const path = open.pop() ?? [];
    give(beside);
    give(below, { path, position: 'closing' });
    last = { path, position: 'after' };
    end = offset + length;
  };

  visit(
    source,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (key, offset, length, _line, _column, path) => void begin([...path(), key], offset, length),
      onLiteralValue: (_value, offset, length, _line, _column, path) => void begin(path(), offset, length, 'after'),
      onSeparator: (_character, offset, length) => {
        give(beside);
        end = offset + length;
      },
      onComment: (offset, length) => {
        const text = source.slice(offset, offset + length).replace(/\r\n?/g, '\n');
        (last && isOnSameLine(offset) ? beside : below).push(text.trimEnd());
        end = offset + length;
      },
    },
    { allowTrailingComma: true },
  );
  give(beside);
  give(below);
  return comments;
}
