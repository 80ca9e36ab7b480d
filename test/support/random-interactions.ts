import fc from 'fast-check';
import { ACTIONS } from '../../schema/interactions/actions';
import { conditionField } from '../../schema/interactions/interaction';
import { SCREEN_TRIGGERS } from '../../schema/interactions/triggers';

const TYPES = ['number', 'boolean', 'string', 'color', 'text', 'image', 'icon'];
const byType = (prefix, make) => Object.fromEntries(TYPES.map((type) => [prefix + type, make(type)]));
const declared = (prefix) => ({
  ...byType(prefix, (type) => ({ type })),
  [`${prefix}texts`]: { type: 'list', of: 'text' },
  [`${prefix}names`]: { type: 'list' },
  [`${prefix}rows`]: { type: 'list', fields: Object.fromEntries(TYPES.map((type) => [type, type])) },
});
const signals = { none: {}, ...byType('', (value) => ({ value })) };
const widgets = [
  { type: 'Slider', name: 'slider' },
  { type: 'Text', name: 'label' },
  { type: 'Component', component: 'Inner', name: 'inner' },
];

/** A project whose component `Outer` has variables, properties, events and actions of every type to work with. */
export const playgroundWith = (interactions) => ({
  variables: declared(''),
  messages: { hello: 'Hello' },
  widgets: [{ type: 'Component', component: 'Outer', name: 'outer' }],
  components: {
    Inner: { width: 9, height: 9, properties: declared(''), events: signals, actions: signals },
    Outer: {
      width: 9,
      height: 9,
      properties: declared('own '),
      events: signals,
      actions: signals,
      widgets,
      timelines: { pulse: {} },
      interactions,
    },
  },
});

const any = (...values) => fc.constantFrom(...values);
const variable = any(...Object.keys({ ...declared(''), ...declared('own ') }), '$theme', '$language');
const scalar = any(0, 1, 2.5, true, false, 'hello', 'star', 'accent', '#102030', 'dark', 'en', 'word');
const binding = fc.oneof(
  fc.record({ bind: variable }),
  fc.record({ bind: variable, count: any(true), equals: scalar, not: any(true) }, { requiredKeys: ['bind'] }),
);
const NAMES = {
  property: [
    'value',
    'x',
    'knobStart',
    'color',
    'enabled',
    'text',
    'wrap',
    'knobImage',
    'style',
    ...Object.keys(declared('')),
  ],
  command: ['focus', 'reveal', 'open'],
  timeline: ['pulse'],
  event: Object.keys(signals),
  action: Object.keys(signals),
};
const IDS = { widget: widgets.map(({ name }) => name), screen: ['Home'], language: ['en'], theme: ['dark'] };

function valueFor(field) {
  if (field.bindable) return fc.oneof(binding, valueFor({ ...field, bindable: false }));
  if (field.kind === 'reference') return field.to === 'variable' ? variable : any(...IDS[field.to]);
  if (field.kind === 'record')
    return fc.dictionary(any(...TYPES), valueFor(field.value), { maxKeys: 2, noNullPrototype: true });
  if (field.kind === 'string')
    return field.names ? any(...NAMES[field.names]) : fc.nat(500).map((count) => `name${count}`);
  return { number: any(1, 20), boolean: fc.boolean(), scalar }[field.kind] ?? any(...field.options);
}

function objectFor(fields, more = {}) {
  const members = Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      field.required ? valueFor(field) : fc.oneof(any(undefined), valueFor(field)),
    ]),
  );
  return fc.record({ ...more, ...members }, { noNullPrototype: true });
}

const variantOf = (tag, cases) =>
  fc.oneof(...Object.entries(cases).map(([name, { fields }]) => objectFor(fields, { [tag]: any(name) })));

const { changed, emitted, run, swipe } = SCREEN_TRIGGERS;
const trigger = variantOf('event', { changed, emitted, run, swipe });
const actionsAmong = (...names) =>
  fc.array(variantOf('action', Object.fromEntries(names.map((name) => [name, ACTIONS[name]]))), {
    minLength: 1,
    maxLength: 1,
  });

/** Interactions of the right shape for the playground, whose names and types may or may not fit. */
export function randomInteractions(count, seed) {
  const interaction = fc.oneof(
    fc.record({ on: trigger, do: actionsAmong(...Object.keys(ACTIONS)) }),
    fc.record({ on: trigger, do: actionsAmong('set', 'setProperty', 'animate', 'append', 'emit', 'run', 'call') }),
    fc.record({
      on: trigger,
      if: fc.array(objectFor(conditionField.fields), { minLength: 1, maxLength: 2 }),
      do: actionsAmong('set', 'call'),
      else: actionsAmong('call'),
    }),
  );
  return JSON.parse(JSON.stringify(fc.sample(interaction, { numRuns: count, seed })));
}
