import { expect, it } from 'vitest';
import { initialCase } from '../../../schema/edits/initial';
import { boolean, integer, reference, string } from '../../../schema/fields/builders';
import { actionField, triggerField } from '../../../schema/interactions/interaction';
import { followed } from './cursor';
import { sayAction, sayTrigger, sentenceOf, textOf } from './sentence';

const context = { itself: 'the screen', isList: (name) => name === 'rooms' };
const read = (interaction) => textOf(sentenceOf({ on: { event: 'tap' }, do: [], ...interaction }, context));

it.each([
  [{ event: 'click', of: 'ok' }, 'When ok is clicked'],
  [{ event: 'swipe', direction: 'left' }, 'When the screen is swiped left'],
  [{ event: 'timer', every: 1500 }, 'Every 1.5 s'],
  [{ event: 'key', key: '' }, 'When the key … is pressed'],
  [{ event: 'idle', after: 120_000 }, 'On idle after 2 min'],
  [{ event: 'penDown', of: 'sheet' }, 'On pen down of sheet'],
])('reads the trigger %j', (on, words) => {
  expect(read({ on })).toBe(`${words}, then do nothing`);
});

it.each([
  [{ action: 'goTo', screen: 'Menu', transition: 'slide', easing: 'linear' }, 'go to Menu with slide'],
  [{ action: 'goBack' }, 'go back'],
  [{ action: 'move', widget: 'a', x: 4, y: 0, duration: 500, wait: true }, 'move a to x 4 and y 0 in 500 ms and wait'],
  [{ action: 'add', variable: 'n' }, 'add 1 to n'],
  [{ action: 'set', variable: 'n' }, 'set n to its value'],
  [{ action: 'set', variable: 'n', value: '' }, 'set n to “”'],
  [{ action: 'set', variable: 'n', value: { expr: 'a * {b}' } }, 'set n to a * {b}'],
  [{ action: 'set', variable: 'n', value: { bind: 'on', not: true } }, 'set n to not on'],
  [{ action: 'setProperty', widget: 'a', property: 'x', value: 2, mode: 'multiply' }, 'multiply x of a by 2'],
  [{ action: 'append', variable: 'rooms', fields: { heat: { bind: 'n' } } }, 'append (heat n) to rooms'],
  [{ action: 'run', widget: 'row', name: 'jump', value: 9 }, 'run jump of row with 9'],
  [{ action: 'play', timeline: 'intro', wait: true }, 'play intro and wait'],
])('reads the action %j', (action, words) => {
  expect(read({ do: [action] })).toBe(`When the screen is tapped, then ${words}`);
});

it('reads conditions and both branches', () => {
  const interaction = {
    if: [{ variable: 'rooms', is: '>=', value: 2 }, { is: '!=', value: 'x' }, { expr: 'a < b' }],
    do: [{ action: 'show', widget: 'a' }, { action: 'goBack' }],
    else: [{ action: 'wait', duration: 200 }],
  };
  expect(read(interaction)).toBe(
    'When the screen is tapped, if the length of rooms is at least 2 and its value is not “x” and a < b, ' +
      'then show a, go back; otherwise wait 200 ms',
  );
});

it('reads a trigger and an action that it has never heard of', () => {
  const fields = {
    link: string('', { required: true }),
    timeout: integer('', { unit: 'ms' }),
    retry: boolean('', { default: false }),
  };
  const values = { link: 'plc', timeout: 3000, retry: true };
  expect(textOf(sayAction('connectTo', fields, values))).toBe('connect to plc timeout 3 s and retry');
  expect(textOf(sayTrigger('hoverEnd', { of: reference('widget', '') }, { of: 'a' }, ''))).toBe('On hover end of a');
});

it('names all that each trigger and action of the catalogue needs', () => {
  const filled = (field) => Object.keys(field.cases).map((name) => initialCase(field, name, (kind) => `my_${kind}`));
  const interactions = [
    ...filled(triggerField).map((on) => ({ on })),
    ...filled(actionField).map((action) => ({ do: [action] })),
  ];
  const sentences = interactions.map(read);
  for (const [index, sentence] of sentences.entries()) {
    expect(sentence).not.toMatch(/[{}]|undefined| {2}/);
    for (const name of JSON.stringify(interactions[index]).match(/my_\w+/g) ?? []) expect(sentence).toContain(name);
  }
  expect(new Set(sentences).size).toBe(sentences.length);
});

it.each([
  ['an edit', ['a', 'B', 'c'], 1],
  ['an edit that makes it like another', ['a', 'a', 'c'], 1],
  ['a move', ['b', 'a', 'c'], 0],
  ['an insertion', ['x', 'a', 'b', 'c'], 2],
  ['its removal', ['a', 'c'], undefined],
])('keeps the same line open after %s', (_, after, open) => {
  const listOf = (notes) => notes.map((note) => ({ note }));
  expect(followed({ interactions: listOf(['a', 'b', 'c']), selected: [], open: 1 }, listOf(after)).open).toBe(open);
});
