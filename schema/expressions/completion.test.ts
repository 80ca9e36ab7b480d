import { expect, it } from 'vitest';
import { callAt, completionAt } from './completion';
import { sourceOfBinding, sourceOfCondition } from './spelling';

const TYPES = {
  volts: 'number',
  'oil level': 'number',
  mode: { options: ['idle', 'busy'] },
  rooms: { items: { heat: 'number', 'is open': 'boolean' } },
  $screen: 'screen',
};
const IDS = { variable: Object.keys(TYPES), screen: ['Home', 'Menu'], icon: ['fire', 'campfire', 'snowflake'] };
const names = { typeOfVariable: (name) => TYPES[name], isProperty: () => false };

/** `|` is the caret. Gives the source as each suggestion would leave it. */
function completed(marked, type, carried) {
  const source = marked.replace('|', '');
  const { suggestions } = completionAt(source, marked.indexOf('|'), {
    names,
    type,
    carried,
    idsOf: (kind) => IDS[kind] ?? [],
  });
  return suggestions.map(({ text, start, end }) => source.slice(0, start) + text + source.slice(end));
}

it.each([
  ['2 * vo|', undefined, ['2 * volts']],
  ['vo|lt + 1', undefined, ['volts + 1']],
  ['oil|', undefined, ["get('oil level')"]],
  ["get('oil|", undefined, ["get('oil level'"]],
  ['cla|', undefined, ['clamp(']],
  ['cla|(1)', undefined, ['clamp(1)']],
  ['12|', undefined, []],
  ['rooms.|', undefined, ['rooms.length']],
  ['volts.|', undefined, []],
  ['round(rooms[0].|', undefined, ['round(rooms[0].heat', "round(rooms[0]['is open']"]],
  ["sum(rooms, 'h|", undefined, ["sum(rooms, 'heat'"]],
  ["!(mode == '|", undefined, ["!(mode == 'idle'", "!(mode == 'busy'"]],
  ["'b|' == mode", undefined, ["'busy' == mode"]],
  ["$screen != 'Men|", undefined, ["$screen != 'Menu'"]],
  ["volts > 1 ? 'fi|", 'icon', ["volts > 1 ? 'fire'", "volts > 1 ? 'campfire'"]],
  ["volts > 1 ? 'sn| : 'fire'", 'icon', ["volts > 1 ? 'snowflake' : 'fire'"]],
  ["'free |", 'string', []],
])('completes %s', (marked, type, expected) => {
  expect(completed(marked, type)).toEqual(expected);
});

it('offers `$value` only where a trigger carries one', () => {
  expect(completed('$v|')).toEqual([]);
  expect(completed('$v|', undefined, 'number')).toEqual(['$value']);
});

it('knows the argument at the caret', () => {
  const at = (source) => callAt(source, source.length);
  expect(at('clamp(max(1, 2), (3')).toEqual({ name: 'clamp', argument: 1 });
  expect(at('clamp(1, 2, 3)')).toBeUndefined();
});

it('writes bindings and comparisons as expressions', () => {
  expect(sourceOfBinding({ bind: 'rooms', count: true, equals: 0, not: true })).toBe('rooms.length != 0');
  expect(sourceOfCondition({ variable: 'oil level', is: '<', value: { expr: 'volts + 1' } }, names)).toBe(
    "get('oil level') < (volts + 1)",
  );
  expect(sourceOfCondition({ value: false }, names)).toBe('!$value');
});
