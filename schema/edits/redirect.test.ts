import { produce } from 'immer';
import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { validateProject } from '../validation/validate';
import { copyWidgets, pasteWidgets } from './clipboard';
import { renameMember } from './components';
import { remove, rename } from './definitions';

const label = (name, expr) => ({ type: 'Text', name, text: { expr } });

const PROJECT = testProject({
  messages: { hot: 'Hot', cold: 'Cold' },
  variables: { a: { type: 'number' }, square: { type: 'number', expr: 'a*a  + a' } },
  widgets: [label('first', "square > a ? 'hot' : 'cold'")],
  interactions: [
    {
      on: { event: 'tap' },
      if: [{ expr: "$screen == 'Home' && a > 1" }],
      do: [{ action: 'add', variable: 'a', amount: { expr: 'a' } }],
    },
  ],
  components: {
    Tile: {
      width: 9,
      height: 9,
      properties: { a: { type: 'number' } },
      widgets: [label('inner', "a > square ? 'hot' : ''")],
    },
  },
});

function edited(edit, project = PROJECT) {
  const result = produce(project, edit.apply);
  expect(validateProject(result).filter(({ severity }) => severity === 'error')).toEqual([]);
  return result;
}

const formulasIn = (value) => Array.from(JSON.stringify(value).matchAll(/"expr":"(.*?)"/g), ([, source]) => source);

it('renames a variable in every expression, but not the property that hides it', () => {
  const { settings, screens, components } = edited(rename('variable', 'a', 'the level'));
  expect(formulasIn([settings, screens, components])).toEqual([
    "get('the level')*get('the level')  + get('the level')",
    "square > get('the level') ? 'hot' : 'cold'",
    "$screen == 'Home' && get('the level') > 1",
    "get('the level')",
    "a > square ? 'hot' : ''",
  ]);
});

it('renames a text, a screen and a property in expressions', () => {
  expect(formulasIn(edited(rename('text', 'hot', 'very.hot')).components)).toEqual(["a > square ? 'very.hot' : ''"]);
  expect(formulasIn(edited(rename('screen', 'Home', 'Start')).screens)).toContain("$screen == 'Start' && a > 1");
  const renamed = edited(renameMember(['components', 'Tile'], 'properties', 'a', 'level'));
  expect(formulasIn(renamed.components)).toEqual(["level > square ? 'hot' : ''"]);
});

it('takes the expressions that need a variable away with it', () => {
  expect(formulasIn(edited(remove('variable', 'a')))).toEqual(["a > square ? 'hot' : ''"]);
});

it('pastes an expression with the variables that it needs, under their new names', () => {
  const other = testProject({ variables: { a: { type: 'boolean' } } });
  const home = ['screens', 'Home'];
  const { settings, screens } = edited(pasteWidgets(other, home, copyWidgets(PROJECT, home, ['first'])).edit, other);
  expect(formulasIn([settings, screens])).toEqual(['a2*a2  + a2', "square > a2 ? 'hot' : 'cold'"]);
});
