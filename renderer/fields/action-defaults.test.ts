import { expect, it } from 'vitest';
import { initialCase } from '../../schema/edits/initial';
import { blankProject } from '../../schema/format/blank';
import { actionField } from '../../schema/interactions/interaction';
import { checkInteractions } from '../../schema/validation/check-interactions';
import { actionAfter, actionPlaceAt, needsValue } from './action-defaults';

const variables = {
  amps: { type: 'number', expr: 'limit / 2' },
  limit: { type: 'number', initial: 16 },
  log: { type: 'list', of: 'string' },
  mode: { type: 'choice', options: ['idle', 'charging'] },
  on: { type: 'boolean' },
};
const TAP = { event: 'tap' };
const SLIDE = { event: 'change', of: 'slider' };
const chooseId = (kind) => ({ variable: 'amps', widget: 'slider' })[kind];

function projectWith(on, ...actions) {
  const blank = blankProject('Test');
  const Panel = {
    widgets: [{ type: 'Slider', name: 'slider' }],
    timelines: { enter: {} },
    events: { done: { value: 'string' } },
    actions: { jump: { value: 'number' } },
    interactions: [{ on, do: actions }],
  };
  return { ...blank, settings: { ...blank.settings, variables }, components: { Panel } };
}

const placeIn = (project, ...key) =>
  actionPlaceAt(project, ['components', 'Panel', 'interactions', 0, 'do', 0, ...key]);

it.each(Object.keys(actionField.cases))('starts the action %s with no error', (name) => {
  for (const on of [TAP, SLIDE]) {
    const action = actionAfter(placeIn(projectWith(on)), initialCase(actionField, name, chooseId), chooseId);
    expect([...checkInteractions(projectWith(on, action))]).toEqual([]);
  }
});

it.each([
  [TAP, { variable: 'limit', value: 20 }, 'mode', 'idle'],
  [TAP, { variable: 'on', value: true }, 'limit', 16],
  [TAP, { variable: 'amps', value: 20 }, 'limit', 20],
  [TAP, { variable: 'limit', value: { expr: 'amps' } }, 'on', { expr: 'amps' }],
  [SLIDE, { variable: 'on', value: true }, 'limit', undefined],
  [SLIDE, { variable: 'limit' }, 'on', false],
])('on %j, fits the value of Set %j to the variable %s', (on, before, variable, value) => {
  const place = placeIn(projectWith(on, { action: 'set', ...before }), 'variable');
  expect(actionAfter(place, variable, chooseId)).toEqual({ action: 'set', variable, value });
});

it('needs a value only where the trigger carries none that fits', () => {
  const needs = (on, variable) => needsValue(placeIn(projectWith(on, { action: 'set', variable }), 'value'));
  expect([needs(TAP, 'limit'), needs(SLIDE, 'limit'), needs(SLIDE, 'mode')]).toEqual([true, false, true]);
});
