import fc from 'fast-check';
import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { group, restack } from '../edits/arrange';
import { makeComponent } from '../edits/components';
import { rename, renameWidget } from '../edits/definitions';
import { setValue } from '../edits/edit';
import { applyEdit, startHistory } from '../edits/history';
import { setMessage } from '../edits/texts';
import { changeWidgets, removeWidgets } from '../edits/widgets';
import { readComments } from '../reading/read-comments';
import { readProject } from '../reading/read-project';
import { changedFiles, printFile, printProject } from './write-project';

const [HOME, FILE] = [['screens', 'Home'], 'screens/Home.json'];
const blank = testProject({ messages: { hello: 'Hello', bye: 'Bye' } });
const SCREEN = `// The first screen.
{
  "$schema": "../generated/schemas/screen.schema.json",
  "widgets": [ // Back to front.
    /* The card,
       in two lines. */
    { "type": "Box", "name": "card", "width": 9 },
    {
      "type": "Button",
      "name": "go",
      "x": 0, // Flush with the card.
      // Fits a thumb.
      "width": 40
    },
    { "type": "Box", "name": "dot", "y": 3 } // A dot.
    // { "type": "Box", "name": "old" }
  ],
  "interactions": [
    // On entry.
    { "on": { "event": "setUp" }, "do": [{ "action": "hide", "widget": "dot" }] },
    // On a click.
    { "on": { "event": "click", "of": "go" }, "do": [{ "action": "hide", "widget": "go" }] }
  ]
}
// The end.
`;
const TABLE = `{
  "$schema": "../generated/schemas/translations.schema.json",
  // Informal.
  "hello": "Hello",
  "bye": "Bye" // Not "http://bye".
}`;

function opened(files = { [FILE]: SCREEN, 'translations/en.json': TABLE }) {
  const sources = { ...printProject(blank), ...files };
  const { project, diagnostics } = readProject(sources, blank.assets);
  expect(diagnostics).toEqual([]);
  return { project, sources };
}

function savedAfter(editOf, saved = opened()) {
  const edit = typeof editOf === 'function' ? editOf(saved.project).edit : editOf;
  return changedFiles(saved, applyEdit(startHistory(saved.project, undefined), edit).project);
}

it('keeps every comment through a drag, and a default that one is about', () => {
  expect(savedAfter(changeWidgets('', HOME, [['dot', { y: 5 }]]))).toEqual({
    [FILE]: SCREEN.replace('"y": 3', '"y": 5'),
  });
});

it('has comments follow a widget that is reordered, grouped or renamed', () => {
  expect(savedAfter(restack(HOME, ['dot'], 'back'))[FILE]).toContain('"y": 3 }, // A dot.\n    /* The card');
  expect(savedAfter((project) => group(project, HOME, ['go']))[FILE]).toMatch(
    /"children": \[\s+\{\s+"type": "Button",\s+"name": "go",\s+"x": 0, \/\/ Flush/,
  );
  expect(savedAfter(renameWidget(HOME, 'dot', 'spot'))[FILE]).toBe(SCREEN.replaceAll('"dot"', '"spot"'));
});

it('has comments follow into another file', () => {
  expect(savedAfter(rename('screen', 'Home', 'Start'))).toMatchObject({ [FILE]: null, 'screens/Start.json': SCREEN });
  const files = savedAfter((project) => makeComponent(project, HOME, ['go'], 'Go'));
  expect(readComments(files['components/Go.json']).map(({ text }) => text)).toEqual([
    '// Flush with the card.',
    '// Fits a thumb.',
    '// On a click.',
  ]);
  expect(readComments(files[FILE])).toHaveLength(readComments(SCREEN).length - 3);
});

it('lets comments go with what they are about, and no others', () => {
  const lines = SCREEN.split('\n').filter((line) => !/"dot"|On entry/.test(line));
  expect(savedAfter(removeWidgets(HOME, ['dot']))[FILE]).toBe(lines.join('\n').replace('40\n    },', '40\n    }'));
});

it('keeps the comment of an interaction that changes while another is added', () => {
  const [entry, click] = opened().project.screens.Home.interactions;
  const changed = [{ on: { event: 'tearDown' }, do: [] }, { ...click, note: 'Hides it.' }, entry];
  expect(savedAfter(setValue('', [...HOME, 'interactions'], changed))[FILE]).toMatch(
    /\[\n.*tearDown.*\n.*On a click.\n.*Hides it.*\n.*On entry.\n.*setUp/,
  );
});

it('keeps the comments of a table as it is sorted, and as a text is changed or renamed', () => {
  const link = '"$schema": "../generated/schemas/translations.schema.json"';
  expect(savedAfter(setMessage('hello', 'en', 'Hi'))['translations/en.json']).toBe(
    `{\n  "bye": "Bye", // Not "http://bye".\n  // Informal.\n  "hello": "Hi",\n  ${link}\n}\n`,
  );
  expect(savedAfter(rename('text', 'hello', 'a'))['translations/en.json']).toContain('Informal.\n  "a": "Hello"');
});

it('saves a file whose comments alone have changed, and not one whose layout has', () => {
  const saved = opened();
  const typed = SCREEN.replace('A dot', 'A spot');
  expect(changedFiles(saved, saved.project, { [FILE]: typed })).toEqual({ [FILE]: typed });
  expect(changedFiles(saved, saved.project, { [FILE]: SCREEN.replaceAll('\n  "', '\n"') })).toEqual({});
});

it('loses no comment wherever it stands, changes no meaning, and then saves the same bytes', () => {
  const { project } = opened();
  const plain = printFile(project, FILE);
  const gaps = [0, ...Array.from(plain.matchAll(/"[^"]*"|\d+|\S/g), ({ index, 0: token }) => index + token.length)];
  const form = fc.constantFrom('// #\n', '/* # */', '\r\n// #\r\n', '\n/* #\n */ ');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...gaps), form), { maxLength: 30, size: 'max' }), (comments) => {
      const source = comments
        .toSorted(([a], [b]) => b - a)
        .reduce((text, [at, each], n) => text.slice(0, at) + each.replace('#', `<${n}>`) + text.slice(at), plain);
      const once = printFile(project, FILE, { [FILE]: source });
      expect(once.match(/<\d+>/g)?.sort()).toEqual(source.match(/<\d+>/g)?.sort());
      expect(opened({ [FILE]: once }).project.screens).toMatchObject(opened({ [FILE]: plain }).project.screens);
      expect(printFile(project, FILE, { [FILE]: once })).toBe(once);
    }),
  );
});
