import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../codegen/tasks/generate/generate';
import { installedPath } from '../codegen/common/disk/installation';
import { planProject } from '../codegen/plan/planner';
import { printGeneratedFiles } from '../codegen/targets/typescript/print-app';
import { openProject } from '../schema/disk/project-folder';
import { remove, rename, usesOf } from '../schema/edits/definitions';
import { redirect } from '../schema/edits/redirect';
import { removeDependents } from '../schema/edits/prune';
import { projectField } from '../schema/format/project';
import { validateProject } from '../schema/validation/validate';
import { printProject } from '../schema/writing/write-project';
import { typeErrorsIn } from './support/commands';
import { EVERY_ACTION } from './support/every-action';
import { contentOf, read, write } from './support/folders';
import { startGenerated } from './support/generated';
import { pngOf, projectFolder, testProject } from './support/projects';
import { playgroundWith, randomInteractions } from './support/random-interactions';

const NAMES = [
  'class',
  'constructor',
  'toString',
  '2nd',
  'a',
  'A',
  'widgets',
  'props',
  'value',
  'tap',
  "it's */ `${x}` \\",
  'größe',
];
const byName = (value) => Object.fromEntries(NAMES.map((name) => [name, value]));
const box = (name, more) => ({ type: 'Box', name, width: 4, height: 4, ...more });
const instance = (component, name, more) => ({ type: 'Component', component, name, ...more });
const FILE_NAME = "'); throw `${x}`; ('";
const NOTE = '*/ throw 1; /*\n@ts-expect-error\u2028throw 2;';

it("works with any name in any place, runs the user's component, and makes a wrong id a compile error", async () => {
  const empty = { width: 1, height: 1 };
  const folder = projectFolder({
    variables: byName({ type: 'number', note: NOTE }),
    widgets: [
      ...NAMES.map((name) => box(name, { x: { bind: name } })),
      ...['Model', 'Box', '2nd'].map((name) => instance(name, `an ${name}`)),
      instance('Home', 'home', { properties: { a: 3 } }),
      { type: 'Image', name: 'picture', image: FILE_NAME },
    ],
    files: { [`assets/images/${FILE_NAME}.png`]: pngOf(1, 1, () => [0, 0, 0, 255]) },
    themes: byName({}),
    interactions: NAMES.flatMap((name) => [
      { note: NOTE, on: { event: 'key', key: name }, do: [{ action: 'run', widget: 'home', name, value: 5 }] },
      { on: { event: 'emitted', of: 'home', name }, do: [{ action: 'set', variable: name }] },
    ]),
    screens: Object.fromEntries(
      ['class', 'Model', 'Scroll', '2nd'].map((name) => [name, { widgets: NAMES.map((each) => box(each)) }]),
    ),
    components: {
      Model: empty,
      Box: empty,
      '2nd': empty,
      Home: {
        ...empty,
        note: NOTE,
        properties: byName({ type: 'number' }),
        events: byName({ value: 'number' }),
        actions: byName({ value: 'number' }),
        widgets: NAMES.map((name) => box(name, { y: { bind: name } })),
        interactions: [
          ...NAMES.flatMap((name) => [
            { on: { event: 'run', name }, do: [{ action: 'set', variable: name }] },
            { on: { event: 'changed', variable: name }, do: [{ action: 'emit', name }] },
          ]),
          {
            on: { event: 'key', key: 'F1' },
            do: [{ action: 'call', handler: 'double', value: { bind: 'a' }, note: NOTE }],
          },
        ],
      },
    },
  });
  generate(folder);
  const mine = `this.properties.set('a', value * 2);
    if (value < 0) {
      // @ts-expect-error
      this.properties.set('a', 'text');
      // @ts-expect-error
      this.emitEvent('tap');
      // @ts-expect-error
      this.model.add('missing', 1);
      // @ts-expect-error
      this.app.goTo('Missing');
    }`;
  write(folder, {
    'src/HomeComponent.ts': read(folder, 'src/HomeComponent.ts').replace('// Your code goes here.', mine),
  });
  // Names that a user may well choose, and that the engine has for its own state.
  const members = ['values', 'list', 'store', 'depth', 'has', 'onError', 'end', 'leave', 'members', 'current']
    .map((name) => `${name} = 0;`)
    .join(' ');
  for (const file of ['Model', 'HomeView', 'BoxComponent'].map((name) => `src/${name}.ts`))
    write(folder, { [file]: read(folder, file).replace('{}', `{ ${members} }`) });
  write(folder, {
    'src/Dial.ts': `import { Widget, WIDGET_DEFAULTS, type WidgetProps } from '../generated/engine/index.js';
      // @ts-expect-error
      export class Clashing extends Widget { left = 0; }
      export class Dial extends Widget<WidgetProps & { level: number }> {
        constructor() { super({ ...WIDGET_DEFAULTS, level: 0 }, {}); }
      }`,
  });
  expect(typeErrorsIn(folder)).toBe('');

  const { app } = await startGenerated(folder);
  app.pressKey('F1');
  expect(app.model.get('a')).toBe(6);
  for (const name of NAMES) app.pressKey(name);
  const { widgets } = app.view;
  expect(NAMES.map((name) => [widgets[name].props.x, widgets.home.widgets[name].props.y])).toEqual(
    NAMES.map(() => [5, 5]),
  );
}, 120_000);

it('compiles whichever interactions validation lets through, and plans the others without failing', () => {
  const interactions = randomInteractions(2500, 5);
  const project = testProject(playgroundWith(interactions));
  printGeneratedFiles(planProject(project));
  const refused = new Set(validateProject(project).map(({ path }) => path[3]));
  const valid = interactions.filter((_, index) => !refused.has(index));
  expect(Math.min(valid.length, refused.size)).toBeGreaterThan(300);
  const folder = projectFolder(playgroundWith(valid));
  generate(folder);
  expect(typeErrorsIn(folder)).toBe('');
}, 120_000);

it("leaves the user's files as they are, and reports those of a component that is gone", () => {
  const folder = projectFolder({ components: { Row: { width: 1, height: 1 } } });
  generate(folder);
  const files = ['src/HomeView.ts', 'src/HomePresenter.ts', 'src/RowComponent.ts', 'src/Model.ts', 'package.json'];
  const mine = Object.fromEntries(files.map((file) => [file, `${read(folder, file)}\r\n\r\n`]));
  write(folder, { ...mine, 'screens/Home.json': JSON.stringify({ widgets: [box('added')] }) });
  rmSync(join(folder, 'components/Row.json'));
  expect(generate(folder).diagnostics).toMatchObject([{ code: 'orphaned-code', file: 'src/RowComponent.ts' }]);
  expect(contentOf(folder)).toMatchObject(mine);
  expect(existsSync(join(folder, 'generated/components/RowComponentBase.ts'))).toBe(false);
});

it("keeps and runs the user's code where a file's name has its accents apart", async () => {
  const folder = projectFolder({ screens: { Tür: {} }, variables: { open: { type: 'boolean' } } });
  generate(folder);
  const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'src/TürView.ts'.normalize(form));
  const mine = read(folder, composed).replace('{}', "{ override setUp() { this.model.set('open', true); } }");
  rmSync(join(folder, composed));
  write(folder, { [decomposed]: mine });
  const warnings = existsSync(join(folder, composed)) ? [] : ['decomposed-name'];
  expect(generate(folder).diagnostics.map(({ code }) => code)).toEqual(warnings);
  expect(read(folder, decomposed)).toBe(mine);
  expect((await startGenerated(folder, { screen: 'Tür' })).app.model.get('open')).toBe(true);
});

describe('what is renamed or deleted', () => {
  const description = {
    messages: { oldText: 'Hello' },
    typographies: { body: { size: 12, font: 'old.ttf' } },
    variables: {
      rows: { type: 'list', fields: { label: 'text', logo: 'image' }, initial: [{ label: 'oldText', logo: 'old' }] },
    },
    components: {
      OldRow: { width: 9, height: 9, properties: { label: { type: 'text' }, logo: { type: 'image', initial: 'old' } } },
    },
    screens: { OldScreen: {} },
    widgets: [
      instance('OldRow', 'row', { properties: { label: 'oldText' } }),
      { type: 'ScrollList', name: 'list', itemTemplate: 'OldRow', items: [{ label: 'oldText' }] },
      { type: 'Image', name: 'logo' },
    ],
    interactions: [
      {
        on: { event: 'setUp' },
        do: [
          { action: 'setProperty', widget: 'logo', property: 'image', value: 'old' },
          { action: 'goTo', screen: 'OldScreen' },
        ],
      },
    ],
    files: {
      'assets/images/old.png': pngOf(1, 1, () => [0, 0, 0, 255]),
      'assets/fonts/old.ttf': readFileSync(
        installedPath('node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
      ),
    },
  };

  /** Gives the generated files that still name something old, and what is reported. */
  function regenerateAfter(change) {
    const folder = projectFolder(description);
    generate(folder);
    const { project } = openProject(folder);
    change(project, folder);
    for (const file of ['screens/OldScreen.json', 'components/OldRow.json']) rmSync(join(folder, file));
    write(folder, printProject(project));
    const { diagnostics } = generate(folder);
    const stale = Object.entries(contentOf(join(folder, 'generated'))).filter(
      ([file, content]) =>
        !/^(engine|schemas)/.test(file) &&
        /\b[oO]ld(Text|Row|Screen|\b)/.test(file + (file.endsWith('.ts') ? content : '')),
    );
    return [stale.map(([file]) => file), diagnostics.map(({ code, file }) => `${code} ${file}`).sort()];
  }
  const onlyOrphans = [[], ['orphaned-code src/OldRowComponent.ts', 'orphaned-code src/OldScreenView.ts']];
  const things = [
    ['text', 'oldText'],
    ['component', 'OldRow'],
    ['screen', 'OldScreen'],
  ];
  const assets = [
    ['image', 'old', 'images/old.png'],
    ['font', 'old.ttf', 'fonts/old.ttf'],
  ];

  it('is followed by every reference', () => {
    const result = regenerateAfter((project, folder) => {
      for (const [kind, id, file] of assets) {
        redirect(project, usesOf(project, kind, id), id.replace('old', 'new'));
        renameSync(join(folder, 'assets', file), join(folder, 'assets', file.replace('old', 'new')));
      }
      for (const [kind, id] of things) rename(kind, id, id.replace(/old/i, 'New')).apply(project);
    });
    expect(result).toEqual(onlyOrphans);
  });

  it('leaves nothing stale', () => {
    const result = regenerateAfter((project, folder) => {
      for (const [kind, id, file] of assets) {
        removeDependents(
          projectField,
          project,
          usesOf(project, kind, id).map(({ path }) => path),
        );
        rmSync(join(folder, 'assets', file));
      }
      for (const [kind, id] of things) remove(kind, id).apply(project);
    });
    expect(result).toEqual(onlyOrphans);
  });
});

it('generates the same bytes in another folder', () => {
  const [first, second] = [projectFolder(EVERY_ACTION), projectFolder(EVERY_ACTION)];
  for (const folder of [first, second]) generate(folder);
  expect(contentOf(first)).toEqual(contentOf(second));
});

it('generates the same code whatever the order of keys and files', () => {
  const reversed = (value) =>
    Array.isArray(value)
      ? value.map(reversed)
      : typeof value === 'object'
        ? Object.fromEntries(
            Object.entries(value)
              .reverse()
              .map(([key, item]) => [key, reversed(item)]),
          )
        : value;
  const project = testProject(EVERY_ACTION);
  expect(printGeneratedFiles(planProject(reversed(project)))).toEqual(printGeneratedFiles(planProject(project)));
});
