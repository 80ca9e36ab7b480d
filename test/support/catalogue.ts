import { isChoiceType, isListType, valueTypeOf } from '../../schema/fields/data-types';
import { setAt } from '../../schema/fields/objects';
import { fieldsOf, WIDGETS } from '../../schema/widgets';
import { COMMON_COMMANDS, COMMON_EVENTS } from '../../schema/widgets/descriptor';
import { pngOf } from './projects';

// Everything here derives from the descriptors, so a new widget is walked with no change to this file.

const SAMPLES = {
  number: 1,
  boolean: true,
  string: 'abc',
  color: 'success',
  text: 'hello',
  image: 'dot',
  icon: 'star',
};
export const DISPLAY = { width: 320, height: 240 };

const mapValues = (record, map) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
const onKey = (key, ...actions) => ({ on: { event: 'key', key }, do: actions });

function nodeOf(type, preset, name) {
  const { width, height, properties, texts = {} } = preset;
  const fields = fieldsOf(type);
  const templates = Object.keys(fields).filter((key) => fields[key].to === 'component');
  const inside = { type: 'Box', name: `${name} child`, x: 4, y: 4, width: 60, height: 400, color: 'warning' };
  const given = structuredClone(properties ?? {});
  for (const path of Object.keys(texts)) setAt(given, path.split('.'), 'hello');
  return {
    ...given,
    ...Object.fromEntries(templates.map((key) => [key, 'Item'])),
    ...(WIDGETS[type].hasChildren && { children: [inside] }),
    type,
    name,
    x: 10,
    y: 10,
    width: Math.min(width, 300),
    height: Math.min(height, 220),
  };
}

/** A variable that a property can follow, and that starts as the property would. */
function variableFor(field, present) {
  const type = valueTypeOf(field) ?? 'string';
  if (isChoiceType(type)) return { type: 'choice', options: type.options, initial: present ?? field.default };
  if (!isListType(type)) {
    const sample = type === 'number' ? Math.min(Math.max(10, field.min ?? 10), field.max ?? Infinity) : SAMPLES[type];
    // A picture would hide how the widget draws itself.
    return { type, initial: present ?? field.default ?? (type === 'image' ? undefined : sample) };
  }
  const { items = 'string' } = type;
  const item = typeof items === 'string' ? SAMPLES[items] : mapValues(items, (each) => SAMPLES[each]);
  return { type: 'list', [typeof items === 'string' ? 'of' : 'fields']: items, initial: Array(12).fill(item) };
}

/** The widget with each bindable property bound, and the variables for that. */
function bound(node, prefix) {
  const variables = {};
  const bind = (field, value, name) => {
    if (field.kind === 'object') {
      const isComplete = value !== undefined || !Object.values(field.fields).some(({ required }) => required);
      return isComplete
        ? { ...value, ...mapValues(field.fields, (each, key) => bind(each, value?.[key], `${name}.${key}`)) }
        : undefined;
    }
    if (field.item?.kind === 'object' && !field.bindable)
      return value?.map((item, index) => bind(field.item, item, `${name}.${index}`));
    if (!field.bindable) return value;
    // Without a value, the widget would choose for itself. And no variable is a choice of numbers.
    if (field.kind === 'choice' && (value ?? field.default) === undefined) return undefined;
    if (typeof field.options?.[0] === 'number') return { expr: String(value ?? field.default) };
    variables[name] = variableFor(field, value);
    return { bind: name };
  };
  return {
    node: { ...node, ...mapValues(fieldsOf(node.type), (field, key) => bind(field, node[key], prefix + key)) },
    variables,
  };
}

/** Counts each event and keeps its value, and gives each command a key. */
function wiringOf({ type, name }, withChoices) {
  const { events = {}, commands = {} } = WIDGETS[type];
  const heard = (of, [event, { value }]) => ({
    on: { event, of },
    do: [{ action: 'add', variable: 'events' }, ...(value ? [{ action: 'set', variable: `last ${value}` }] : [])],
  });
  const { focus, blur } = COMMON_EVENTS;
  // Never due: it is there for the compiler, with more of the options.
  const choosing = Object.entries(fieldsOf(type)).flatMap(([property, { options = [] }]) =>
    options.slice(0, 6).map((value) => ({ action: 'setProperty', widget: name, property, value })),
  );
  return [
    ...(withChoices ? [{ on: { event: 'timer', every: 86_400_000 }, do: choosing }] : []),
    ...Object.entries({ ...events, focus, blur }).map((event) => heard(name, event)),
    ...Object.entries({ ...commands, ...COMMON_COMMANDS }).map(([command, { value }]) =>
      onKey(`do ${command}`, { action: 'command', widget: name, command, value: SAMPLES[value] }),
    ),
  ];
}

/** For each type: a screen for each preset, one with all that can be bound, and one with that inside a component. */
export function catalogueProject() {
  const screens = {};
  const components = {
    Item: {
      width: 80,
      height: 30,
      properties: { index: { type: 'number' }, value: { type: 'string' }, selected: { type: 'boolean' } },
      widgets: [
        { type: 'Box', name: 'mark', x: { bind: 'index' }, width: 20, height: 20, color: 'accent' },
        { type: 'Box', name: 'chosen', x: 50, width: 9, height: 9, color: 'danger', visible: { bind: 'selected' } },
      ],
    },
  };
  const variables = { events: { type: 'number' } };
  for (const type of Object.keys(SAMPLES)) variables[`last ${type}`] = { type };
  for (const [type, { presets }] of Object.entries(WIDGETS)) {
    const nodes = presets.map((preset) => nodeOf(type, preset, 'it'));
    const screenOf = (node) => ({ widgets: [node], interactions: wiringOf(node, node === nodes[0]) });
    for (const [index, node] of nodes.entries()) screens[`${type}-${index}`] = screenOf(node);
    const [outer, inner] = [bound(nodes[0], `${type}.`), bound(nodes[0], '')];
    Object.assign(variables, outer.variables);
    screens[`${type}-bound`] = screenOf(outer.node);
    // Named as the engine's class is, which must not clash.
    components[type] = {
      ...DISPLAY,
      properties: mapValues(inner.variables, (each) => ({ ...each, twoWay: true })),
      ...screenOf(inner.node),
    };
    const properties = mapValues(inner.variables, (_, key) => ({ bind: `${type}.${key}` }));
    screens[`${type}-inside`] = { widgets: [{ type: 'Component', component: type, name: 'it', properties }] };
  }
  const files = { 'assets/images/dot.png': pngOf(12, 12, (x, y) => [x * 20, y * 20, 128, 255]) };
  return { display: DISPLAY, screens, components, variables, messages: { hello: 'Hello' }, files };
}
