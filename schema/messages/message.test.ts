import fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeMessage, MessageError, parseMessage, wildcardsIn } from './message';

const text = fc.string({ unit: fc.constantFrom(...`{}'''<>#|a ,\n😀`), maxLength: 8 });

it('escapes any text into a message that shows just that', () => {
  fc.assert(
    fc.property(text, (plain) => parseMessage(escapeMessage(plain)) === plain),
    { numRuns: 2000 },
  );
});

it('escapes pieces that are then joined by wildcards', () => {
  fc.assert(
    fc.property(text, text, text, (a, b, c) => {
      const parts = [a, { wildcard: 'x' }, b, { wildcard: 'y' }, c].filter((part) => part !== '');
      expect(parseMessage(`${escapeMessage(a)}{x}${escapeMessage(b)}{y}${escapeMessage(c)}`)).toEqual(parts);
    }),
    { numRuns: 1000 },
  );
});

it('leaves an apostrophe within a word as it is', () => {
  expect(escapeMessage("don't <b> #1")).toBe("don't <b> #1");
});

it('parses plurals with an offset, and selects within them', () => {
  const message = parseMessage('{n, plural, offset:1 =0 {none} other {{s, select, a {x} other {y}} #}}');
  expect(message).toEqual([
    {
      plural: 'n',
      offset: 1,
      cases: {
        '=0': 'none',
        other: [{ select: 's', cases: { a: 'x', other: 'y' } }, ' ', { wildcard: 'n', offset: 1 }],
      },
    },
  ]);
  expect([...wildcardsIn(message)]).toEqual(['n', 's']);
});

it.each([
  ['{open', 'never closed'],
  ['{}', 'names no wildcard'],
  ['{n, plural, one {x}}', '`other` case'],
  ['{s, select, __proto__ {x} other {y}}', 'cannot name a case'],
  ['{n, number, percent}', 'set its format on the wildcard'],
  ['{s, select, other {'.repeat(5000), 'more than 20 deep'],
])('says what is wrong with a broken message (%#)', (source, advice) => {
  expect(() => parseMessage(source)).toThrow(MessageError);
  expect(() => parseMessage(source)).toThrow(advice);
});
