import { printParseErrorCode, visit } from 'jsonc-parser';
import { fileError, InputError } from '../diagnostics/diagnostic';
import { Positions } from '../diagnostics/positions';
import { quoted } from '../diagnostics/suggest';
import { refuseUnfinished } from './decode-text';

const MAX_DEPTH = 200;

const SYNTAX_MESSAGES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'expected a number, `true`, `false`, or a key or string in straight double quotes',
  InvalidNumberFormat: 'this is not a valid number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected `:`',
  CommaExpected: 'expected `,` before this',
  CloseBraceExpected: 'expected `}`',
  CloseBracketExpected: 'expected `]`',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfString: 'this string has no closing quote',
  InvalidEscapeCharacter: 'unknown escape in this string; write a backslash as `\\\\`',
  InvalidCharacter: 'a control character in this string must be escaped',
};

/** Parses JSON that may have comments and trailing commas, into keys of normal form C. Throws an `InputError`. */
export function parseJson(source: string, file: string): unknown {
  const fail = (code: string, offset: number, message: string): never => {
    throw new InputError({ ...fileError(code, file, message), ...new Positions(source).ofOffset(offset) });
  };
  refuseUnfinished(source, file);

  const isComposed = source === source.normalize();
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | Record<string, unknown>, offset: number): void => {
    if (open.length > MAX_DEPTH) fail('too-deep', offset, `values are nested more than ${MAX_DEPTH} deep`);
    add(container);
    open.push(container);
  };
  const end = (): void => void open.pop();

  visit(
    source,
    {
      onObjectBegin: (offset) => {
        begin({}, offset);
      },
      onArrayBegin: (offset) => {
        begin([], offset);
      },
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (value: unknown, offset) => {
        if (value === Infinity || value === -Infinity) fail('syntax', offset, 'this number is too large');
        add(value);
      },
      onObjectProperty: (written, offset) => {
        const name = isComposed ? written : written.normalize();
        if (name === '__proto__') fail('invalid-name', offset, '`__proto__` cannot be a key; choose another name');
        if (Object.hasOwn(open.at(-1) ?? root, name)) {
          fail('duplicate-key', offset, `${quoted(name)} is given twice; remove one of the two`);
        }
        key = name;
      },
      onError: (code, offset) => {
        const message = SYNTAX_MESSAGES[printParseErrorCode(code)] ?? 'this is not valid JSON';
        fail('syntax', offset, offset < source.trimEnd().length ? message : `the file ends too early: ${message}`);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
