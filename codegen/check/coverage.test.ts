import { expect, it } from 'vitest';
import * as classes from '../../runtime/widgets';
import { fieldsOf, WIDGETS } from '../../schema/widgets';
import { testProject } from '../../test/support/projects';
import { buildAsset } from '../assets/disk/build-asset';
import { planProject } from '../plan/planner';
import { PlannedAssets } from '../preview/preview';
import { checkProject } from './check-project';

const assets = new PlannedAssets((asset) => buildAsset('.', asset));

async function textsAtFault(wanted, description) {
  const wildcards = { n: { type: 'integer' } };
  const project = testProject({
    texts: { long: { wildcards } },
    messages: { short: 'a', long: `${'Much too long. '.repeat(40)}{n} 温` },
    ...description,
  });
  const plan = planProject(project);
  assets.follow(plan);
  const { problems } = await checkProject(project, plan, assets, { onError: (error) => expect.fail(error.stack) });
  return problems.filter(({ code, widget }) => code === wanted && widget).map(({ text }) => text);
}

const overflowing = (description) => textsAtFault('text-overflow', description);

/** For each place within a field that can name a text, a value that names `long` there. */
function withLongText(field, depth = 0) {
  if (field.kind === 'reference') return field.to === 'text' ? ['long'] : [];
  if (field.kind === 'recursive') return depth > 3 ? [] : withLongText(field.resolve(), depth + 1);
  if (field.kind === 'list') return withLongText(field.item, depth + 1).map((item) => [item]);
  if (field.kind !== 'object') return [];
  return Object.entries(field.fields).flatMap(([key, member]) =>
    withLongText(member, depth + 1).map((value) => ({ [key]: value })),
  );
}

const places = Object.keys(WIDGETS).flatMap((type) =>
  withLongText({ kind: 'object', fields: fieldsOf(type) }).map((props) => [type, props]),
);

it.each(places)('finds a faulty text in a %s with %j', async (type, props) => {
  const found = [];
  // A text may show only in some of a widget's forms, which its presets cover.
  for (const { width, height, properties } of WIDGETS[type].presets) {
    if (found.includes('long')) break;
    const [[key, value]] = Object.entries(props);
    const merged = value.constructor === Object ? { ...properties?.[key], ...value } : value;
    // A message scrolls, so no length is too much for it.
    const code = key === 'message' ? 'missing-glyph' : 'text-overflow';
    found.push(
      ...(await textsAtFault(code, { widgets: [{ type, name: 'it', width, height, ...properties, [key]: merged }] })),
    );
  }
  expect(found).toContain('long');
});

it('is told by every widget with a typography what that draws', () => {
  const drawing = Object.keys(WIDGETS).filter((type) =>
    Object.values(fieldsOf(type)).some(({ to }) => to === 'typography'),
  );
  expect(drawing).toContain('Keyboard');
  expect(drawing.filter((type) => !('shownTexts' in classes[type].prototype))).toEqual([]);
});

const templates = Object.keys(WIDGETS).flatMap((type) =>
  Object.entries(fieldsOf(type)).flatMap(([key, { to }]) => (to === 'component' ? [[type, key]] : [])),
);

it.each(templates)('finds it in the items of a %s, through its %s', async (type, key) => {
  const row = { width: 100, height: 24, properties: { title: { type: 'text' } } };
  const components = {
    Row: { ...row, widgets: [{ type: 'Text', name: 'title', width: 100, height: 24, text: { bind: 'title' } }] },
  };
  const initial = Array.from({ length: 50 }, () => ({ title: 'short' }));
  const list = (items) => [{ type, name: 'it', width: 100, height: 60, itemTemplate: 'Row', [key]: 'Row', items }];
  expect(await overflowing({ components, widgets: list(initial) })).toEqual([]);
  expect(await overflowing({ components, widgets: list([...initial, { title: 'long' }]) })).toEqual(['long']);
  const appended = {
    variables: { rows: { type: 'list', fields: { title: 'text' }, initial } },
    interactions: [{ on: { event: 'setUp' }, do: [{ action: 'append', variable: 'rows', fields: { title: 'long' } }] }],
  };
  expect(await overflowing({ components, widgets: list({ bind: 'rows' }), ...appended })).toEqual(['long']);
});

it('finds a key whose symbol the font lacks', async () => {
  const [{ width, height }] = WIDGETS.Keyboard.presets;
  const project = testProject({
    typographies: { body: { size: 16, font: 'Noto Sans Thai' } },
    widgets: [{ type: 'Keyboard', name: 'keys', width, height, pages: [{ rows: [[{ characters: 'aΩ' }]] }] }],
  });
  const plan = planProject(project);
  assets.follow(plan);
  const { problems } = await checkProject(project, plan, assets);
  expect(problems).toMatchObject([
    { code: 'missing-glyph', widget: 'keys', message: expect.stringContaining('U+03A9') },
  ]);
});
