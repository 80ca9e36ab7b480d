import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectFolder } from '../../test/support/projects';
import { read } from '../../test/support/folders';
import { openProject } from '../disk/project-folder';
import { compileExpression } from './compile';
import { replaceMention } from './mentions';

const TYPES = {
  a: 'number',
  on: 'boolean',
  word: 'string',
  mode: { options: ['idle', 'charging'] },
  rows: { items: { heat: 'number', name: 'string' } },
  'oil level': 'number',
};
const names = {
  typeOfVariable: (name) => (Object.hasOwn(TYPES, name) ? TYPES[name] : undefined),
  isProperty: () => false,
};
const compile = (source, wanted) => compileExpression(source, names, wanted);

describe('a fault', () => {
  // The `^` marks its place.
  it.each([
    ['a +^', 'ends too early'],
    ['a ^a', '`a` is not expected here'],
    ['on ^and on', 'write `&&`'],
    ['a ^= 1', 'to compare, write `==`'],
    ['a ^& 1', 'use `bit`'],
    ["word == ^'abc", 'no closing quote'],
    ['1^,5', 'the decimal sign is a point'],
    ['a + ^on', 'a number is needed here, and `on` is a boolean'],
    ['^a ? 1 : 2', 'a boolean is needed here'],
    ['^1 < a < 3', 'a number is needed here'],
    ["mode == ^'chargin'", 'did you mean `charging`?'],
    ["^'chargin' != mode", 'did you mean `charging`?'],
    ['word == ^a', 'they have to be of one type'],
    ["^word + ' W'", 'give the text a wildcard'],
    ['^Math.round(a)', 'did you mean `round`?'],
    ['^clamp(a, 1)', 'write `clamp(x, low, high)`'],
    ['rows[0]^.heats', 'did you mean `heat`?'],
    ['^rows[0]', 'name one of the fields'],
    ["sum(^rows, 'name')", 'needs numbers'],
    ['^$value', 'here there is none'],
    ['^010', 'cannot hold'],
    ['^1e999', 'cannot hold'],
    ['a ^// twice', 'cannot hold a comment'],
    ['^', 'is empty'],
    [`^${'1+'.repeat(1000)}1`, 'the limit is 2000'],
    [`${'('.repeat(64)}^${'('.repeat(800)}1`, 'over 64 levels deep'],
    [`${'!'.repeat(64)}^${'!'.repeat(1900)}on`, 'over 64 levels deep'],
  ])('is placed and explained: %#', (marked, message) => {
    const { expression, faults } = compile(marked.replace('^', ''));
    expect(expression).toBeUndefined();
    expect(faults).toHaveLength(1);
    expect(faults[0].message).toContain(message);
    expect(faults[0].offset).toBe(marked.indexOf('^'));
  });

  it.each([
    'this',
    'globalThis',
    'constructor',
    '__proto__',
    'a.constructor',
    "rows['constructor']",
    'rows[0].constructor',
    'toString()',
    'a()',
    '(() => 1)()',
    'new Date()',
    "import('x')",
    '`${a}`',
    '/a/',
    '[1]',
    '({})',
    'a++',
    'rows?.length',
    "get('constructor')",
    'get(word)',
  ])('keeps `%s` from reaching anything', (source) => expect(compile(source).expression).toBeUndefined());

  it('never throws, whatever is typed', () => {
    const token = fc.constantFrom(
      ...`a on mode rows 1 'idle' ( ) [ ] . , ? : + - ! == && sum get length \\ ' " \` {`.split(' '),
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 9 }), (tokens) => {
        const source = tokens.join(' ');
        for (const { offset } of compile(source).faults) expect(offset >= 0 && offset <= source.length).toBe(true);
      }),
      { numRuns: 3000 },
    );
  });
});

it('takes the type of a string from its place', () => {
  const idsIn = (source, wanted) => compile(source, wanted).mentions.map(({ kind, id }) => `${kind} ${id}`);
  expect(idsIn("mode == 'idle' ? 'home' : ''", 'icon')).toEqual(['variable mode', 'option idle', 'icon home']);
  expect(idsIn("on ? 'danger' : '#102030'", 'color')).toEqual(['variable on', 'color danger']);
  expect(idsIn("word == 'idle'")).toEqual(['variable word']);
});

it.each([
  ['a * 2', 'b', 'b * 2'],
  ['a * 2', 'class', "get('class') * 2"],
  ['a * 2', "it's", "get('it\\'s') * 2"],
  ["get('oil level') * 2", 'oil', "get('oil') * 2"],
])('writes another name into `%s`', (source, id, expected) => {
  const renamed = replaceMention(source, compile(source).mentions[0].span, id);
  expect(renamed).toBe(expected);
  expect(compile(renamed).mentions[0].id).toBe(id);
});

describe('in a project', () => {
  /** Each diagnostic, with the text that it points at. */
  function diagnosticsOf(description) {
    const folder = projectFolder(description);
    return openProject(folder).diagnostics.map(({ code, file, line, column, message }) => {
      const lines = read(folder, file).split('\n');
      const [pointedAt] = /^[^\s,]*/.exec(lines[line - 1].slice(column - 1));
      return `${code} at ${pointedAt.replace(/"$/, '')}: ${message}`;
    });
  }
  const number = (expr) => ({ type: 'number', expr });
  const mode = { type: 'choice', options: ['idle', 'busy'] };

  it('a fault has its column in the file, after escapes too', () => {
    expect(
      diagnosticsOf({
        variables: { volts: { type: 'number' }, mode, kw: number('mode == "idle" ? 0 : vots') },
        widgets: [{ type: 'Icon', name: 'sign', icon: { expr: "volts > 1 ? 'flash' : 'flashh-off'" } }],
        interactions: [
          {
            on: { event: 'tap' },
            if: [{ expr: 'volts + 1' }],
            do: [{ action: 'set', variable: 'mode', value: 'bussy' }],
          },
        ],
      }).sort(),
    ).toEqual([
      'type-mismatch at "bussy: one of `idle`, `busy` is needed here, not "bussy"; did you mean `busy`?',
      'type-mismatch at volts: a boolean is needed here, and `volts + 1` is a number',
      "unknown-icon at 'flashh-off': unknown icon `flashh-off`; did you mean `flash-off`?",
      'unknown-variable at vots: unknown variable `vots`; did you mean `volts`?',
    ]);
  });

  it('a cycle is refused once, and named', () => {
    expect(
      diagnosticsOf({ variables: { a: number('1 + b'), b: number('c'), c: number('a'), d: number('a') } }),
    ).toEqual(['cycle at b: `a` is computed from itself: a -> b -> c -> a; give one of them no `expr`']);
  });

  it('a computed variable cannot be set', () => {
    const interactions = [{ on: { event: 'tap' }, do: [{ action: 'add', variable: 'a' }] }];
    expect(diagnosticsOf({ variables: { a: number('1') }, interactions })).toEqual([
      expect.stringContaining('`a` is computed'),
    ]);
  });

  it.each([
    [{ options: [] }, 'needs at least one option'],
    [{ options: ['a', 'a'] }, 'is an option already'],
    [{ initial: 'bussy' }, 'did you mean `busy`?'],
    [{ labels: { idle: 'hello' } }, 'add one for `busy`'],
  ])('a choice with %j is reported', (change, message) => {
    expect(diagnosticsOf({ messages: { hello: 'Hello' }, variables: { mode: { ...mode, ...change } } })).toEqual([
      expect.stringContaining(message),
    ]);
  });
});
