import fc from 'fast-check';
import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { readProject } from '../reading/read-project';
import { changedFiles, printFile, printProject } from './write-project';

it("puts keys in the format's order and leaves defaults out", () => {
  const project = testProject({
    widgets: [
      { radius: 4, visible: true, x: 0, y: 2, name: 'card', type: 'Box' },
      { children: [], name: 'group', type: 'Container' },
    ],
    interactions: [],
  });
  expect(printFile(project, 'screens/Home.json')).toBe(`{
  "$schema": "../generated/schemas/screen.schema.json",
  "widgets": [
    { "type": "Box", "name": "card", "y": 2, "radius": 4 },
    { "type": "Container", "name": "group" }
  ]
}
`);
});

it('sorts ids as text, numbers among them, and ends every entry of a table with a comma', () => {
  expect(printFile(testProject({ messages: { b: 'B', 10: 'ten', 9: 'nine', a: '' } }), 'translations/en.json')).toBe(`{
  "10": "ten",
  "9": "nine",
  "a": "",
  "b": "B",
  "$schema": "../generated/schemas/translations.schema.json"
}
`);
});

it('writes only the files whose meaning has changed, and removes those that are gone', () => {
  const saved = testProject({ widgets: [{ type: 'Box', name: 'a' }], screens: { Old: {} } });
  const current = testProject({ widgets: [{ x: 0, name: 'a', type: 'Box' }], screens: { New: {} } });
  expect(changedFiles({ project: saved, sources: {} }, current)).toEqual({
    'screens/Old.json': null,
    'screens/New.json': expect.any(String),
  });
});

it("keeps a default that overrides the style of the widget's type, from the moment that there is one", () => {
  const project = testProject({ widgets: [{ type: 'Box', name: 'a', x: 0, radius: 0 }] });
  const themes = { dark: { styles: { Box: { type: 'Box', radius: 8 } } } };
  expect(changedFiles({ project, sources: {} }, { ...project, themes })['screens/Home.json']).toContain(
    '{ "type": "Box", "name": "a", "radius": 0 }',
  );
});

it('reads back any message as it was saved, and then saves the same bytes', () => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.constantFrom('a', 'constructor', 'two words', '2', 'é'), fc.string({ unit: 'binary' })),
      (messages) => {
        const original = testProject({ messages });
        const { project } = readProject(printProject(original), original.assets);
        expect(project.translations).toEqual(original.translations);
        expect(printProject(project)).toEqual(printProject(original));
      },
    ),
  );
});
