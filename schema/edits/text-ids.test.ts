import { expect, it } from 'vitest';
import { edited, errorsIn } from '../../test/support/edits';
import { testProject } from '../../test/support/projects';
import { rename, renameWidget } from './definitions';

const HOME = ['screens', 'Home'];
const label = (name, text) => ({ type: 'Text', name, text });
const project = testProject({
  settings: { languages: [{ id: 'en' }, { id: 'de' }] },
  screens: { Other: { widgets: [label('text', 'home.text'), label('moved', 'home.moved')] } },
  messages: {
    'home.text': 'Shared',
    'home.text3': { en: 'Own', de: 'Eigen' },
    'home.moved': 'Moved',
    'home.taken': 'Taken',
    'common.ok': 'OK',
    'home.mode': 'A',
    'home.mode2': 'B',
  },
  widgets: [
    label('text', 'home.text'),
    { type: 'Container', name: 'panel', children: [label('text3', 'home.text3')] },
    label('ok', 'common.ok'),
    { type: 'DropDown', name: 'mode', options: [{ label: 'home.mode' }, { label: 'home.mode2' }] },
  ],
  interactions: [
    { on: { event: 'setUp' }, do: [{ action: 'setProperty', widget: 'ok', property: 'text', value: 'home.text3' }] },
  ],
});
const newIds = (after) => Object.keys(after.texts).filter((id) => !(id in project.texts));

it.each([
  ['its own text', HOME, 'text3', 'title', ['home.title']],
  ['each of its texts', HOME, 'mode', 'speed', ['home.speed', 'home.speed2']],
  ['no text onto another', HOME, 'text3', 'taken', ['home.taken2']],
  ['a text that came along from another screen', ['screens', 'Other'], 'moved', 'note', ['other.note']],
  ['no text that another widget shows', HOME, 'text', 'title', []],
  ['no text that the user named', HOME, 'ok', 'yes', []],
])('renames with a widget %s', (_, designPath, from, to, wanted) => {
  const after = edited(project, renameWidget(designPath, from, to));
  expect([newIds(after), errorsIn(after)]).toEqual([wanted, []]);
  expect(Object.keys(after.texts)).toHaveLength(Object.keys(project.texts).length);
});

it('keeps the translations of a text that follows its widget', () => {
  const { translations } = edited(project, renameWidget(HOME, 'text3', 'title'));
  expect([translations.en['home.title'], translations.de]).toEqual(['Own', { 'home.title': 'Eigen' }]);
});

it("renames with a screen its widgets' own texts", () => {
  const after = edited(project, rename('screen', 'Home', 'Start'));
  expect([newIds(after).sort(), errorsIn(after)]).toEqual([['start.mode', 'start.mode2', 'start.text3'], []]);
});
