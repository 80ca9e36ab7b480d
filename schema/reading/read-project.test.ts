import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { formatDiagnostic, InputError } from '../diagnostics/diagnostic';
import { indexAssets } from '../format/assets';
import { changedFiles, printFile, printProject } from '../writing/write-project';
import { readProject } from './read-project';

const assets = indexAssets([{ path: 'assets/images/logo.png', revision: '1' }]);
const clean = printProject(
  testProject({ messages: { hello: 'Hello' }, widgets: [{ type: 'Text', name: 'greeting', text: 'hello' }] }),
);
const read = (files) => readProject({ ...clean, ...files }, assets);
const faultsOf = (files) => read(files).diagnostics.map(formatDiagnostic);
const screen = (...widgets) => ({ 'screens/Home.json': `{\n"widgets": [\n${widgets.join(',\n')}\n]\n}` });

describe('names file, place and cause', () => {
  it.each([
    [
      '{"type": "Image", "name": "a", "image": "logo2"}',
      '3:41: error: unknown image `logo2`; did you mean `logo`? [unknown-image]',
    ],
    [
      '{"type": "Image", "name": "a", "image": "Logo"}',
      '3:41: error: unknown image `Logo`; did you mean `logo`? [unknown-image]',
    ],
    ['{"type": "Buton", "name": "a"}', '3:10: error: unknown type `Buton`; did you mean `Button`? [invalid-value]'],
    [
      '{"type": "Box", "name": "a", "colour": "text"}',
      '3:30: error: unknown property `colour`; did you mean `color`? [unknown-property]',
    ],
    ['{"type": "Box"}', '3:1: error: `name` is missing; add it [missing-property]'],
    ['{"name": "a"}', '3:1: error: `type` is missing; add it [missing-property]'],
    [
      '{"type": "Box", "name": "a", "alpha": 300.5}',
      '3:39: error: `alpha` must be a whole number from 0 to 255, not 300.5 [invalid-value]',
    ],
    [
      '{"type": "Box", "name": "a", "visible": "yes"}',
      '3:41: error: `visible` must be `true` or `false`, not "yes" [invalid-value]',
    ],
    ['7', '3:1: error: this item must be an object, not 7 [invalid-value]'],
    ['{"type": "Box" "name": "a"}', '3:16: error: expected `,` before this [syntax]'],
    [
      '{"type": "Box", "name": "a", "x": 1, "x": 2}',
      '3:38: error: `x` is given twice; remove one of the two [duplicate-key]',
    ],
    ['{"__proto__": {"type": "Box"}}', '3:2: error: `__proto__` cannot be a key; choose another name [invalid-name]'],
    ['<<<<<<< HEAD', "3:1: error: the file holds git's conflict markers; resolve the merge [merge-conflict]"],
  ])('%s', (widget, fault) => {
    expect(faultsOf(screen(widget))).toEqual([`screens/Home.json:${fault}`]);
  });

  it.each([
    ['', 'the file is empty'],
    ['{ "widgets": [', 'the file ends too early'],
    ['null', 'the file must be an object, not null'],
    ['[]', 'the file must be an object, not an array'],
    ['['.repeat(100_000), 'nested more than 200 deep'],
  ])('for a whole file (%#)', (content, cause) => {
    expect(faultsOf({ 'screens/Home.json': content })).toEqual([expect.stringContaining(cause)]);
  });
});

it('says which screen and widget a fault is about', () => {
  const [fault] = read(
    screen(
      '{"type": "Container", "name": "outer", "children": [{"type": "Text", "name": "inner", "text": "constructor"}]}',
    ),
  ).diagnostics;
  expect(fault).toMatchObject({ code: 'unknown-text', screen: 'Home', widget: 'inner' });
});

it('goes on to the references of a file that has a wrong value, and marks it as damaged', () => {
  const { diagnostics, damaged } = read(
    screen('{"type": "Box", "name": "a", "x": "left"}', '{"type": "Image", "name": "b", "image": "none"}'),
  );
  expect([diagnostics.map(({ code }) => code), damaged]).toEqual([
    ['invalid-value', 'unknown-image'],
    ['screens/Home.json'],
  ]);
});

it('reports a broken table once, and not at each reference to it', () => {
  expect(faultsOf({ 'texts.json': '{' })).toHaveLength(1);
});

it('reads comments, trailing commas and CRLF as it reads the clean file', () => {
  const untidy = Object.entries(clean).map(([file, text]) => [
    file,
    `// note\n${text.replace(/\n}\n$/, ', /* end */\n}')}`.replaceAll('\n', '\r\n'),
  ]);
  expect(read(Object.fromEntries(untidy))).toEqual(read({}));
});

it('keeps keys that it does not know through a save', () => {
  const { project, damaged } = read(screen('{"type": "Box", "name": "a", "future": {"b": [1, null], "a": 2}}'));
  expect(damaged).toEqual([]);
  expect(JSON.parse(printFile(project, 'screens/Home.json')).widgets[0].future).toEqual({ a: 2, b: [1, null] });
});

it('can be refused with more faults than a call can take arguments', () => {
  const faults = Array(200_000).fill(read({ 'texts.json': '{' }).diagnostics[0]);
  expect(new InputError(faults).diagnostics).toHaveLength(200_000);
});

it('refuses a newer project, and says nothing of what else it does not understand', () => {
  const newer = clean['project.json'].replace(/"formatVersion": \d+/, '"formatVersion": 99');
  const { project, diagnostics } = read({ 'project.json': newer, ...screen('{"type": "Hologram"}') });
  expect(project).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { code: 'newer-format', file: 'project.json', line: 3, message: expect.stringContaining('update Panelwright') },
  ]);
});

it('takes a name in either normal form for the same, and leaves free text as it is', () => {
  const project = testProject({
    settings: { languages: [{ id: 'français' }] },
    translations: {},
    messages: { größe: { français: 'é'.normalize('NFD') } },
    variables: { tür: { type: 'text' } },
    widgets: [{ type: 'Text', name: 'menü', text: 'größe' }],
    interactions: [{ on: { event: 'tap', of: 'menü' }, do: [{ action: 'set', variable: 'tür', value: 'größe' }] }],
  });
  const composed = printProject(project);
  for (const [file, text] of Object.entries(composed)) {
    const result = readProject({ ...composed, [file]: text.normalize('NFD') }, assets);
    expect([result.diagnostics, printProject(result.project)]).toEqual([[], composed]);
  }
  expect(faultsOf({ 'themes.json': '{ "grün": {}, "gru\u0308n": {} }' })).toEqual([expect.stringContaining('twice')]);
});

it('never throws, and finds a place for each fault, whatever is done to the files', () => {
  const rich = printProject(
    testProject({
      messages: { count: '{n, plural, one {# item} other {# items}}' },
      texts: { count: { wildcards: { n: { type: 'integer' } } } },
      variables: { level: { type: 'number', max: 9 } },
      widgets: [
        {
          type: 'Container',
          name: 'group',
          children: [{ type: 'Button', name: 'more', label: 'count', wildcards: { n: { bind: 'level' } } }],
        },
      ],
      interactions: [{ on: { event: 'click', of: 'more' }, do: [{ action: 'add', variable: 'level' }] }],
    }),
  );
  const replacements = fc.constantFrom(
    'null',
    '[]',
    '{}',
    '-1',
    '1e999',
    '""',
    '"constructor"',
    'true',
    '{"bind": 1}',
    '[null]',
    '{',
    '"{"',
    '',
  );
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(rich)), fc.nat(), replacements, (file, pick, replacement) => {
      const tokens = [...rich[file].matchAll(/"[^"]*"|\d+|\{[^{}]*\}|\[[^[\]]*\](?=,|\s)/g)];
      const { index, 0: token } = tokens[pick % tokens.length];
      const source = rich[file].slice(0, index) + replacement + rich[file].slice(index + token.length);
      const { project, diagnostics } = readProject({ ...rich, [file]: source }, assets);
      for (const { line, column, message } of diagnostics)
        expect(line > 0 && column > 0 && !message.includes('undefined')).toBe(true);
      if (project) expect(changedFiles({ project, sources: rich }, structuredClone(project))).toEqual({});
      else expect(diagnostics).not.toEqual([]);
    }),
    { numRuns: 500 },
  );
});
