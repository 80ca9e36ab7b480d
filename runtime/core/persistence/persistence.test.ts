import { describe, expect, it } from 'vitest';
import { planProject } from '../../../codegen/plan/planner';
import { headlessStarter } from '../../../codegen/tasks/render';
import { openProject } from '../../../schema/disk/project-folder';
import { pngOf, projectFolder, startProject, testProject } from '../../../test/support/projects';
import { parseState, printState } from './state-text';

const kept = (variables) =>
  Object.fromEntries(Object.entries(variables).map(([name, each]) => [name, { ...each, persist: true }]));

const PERSISTENT = kept({
  limit: { type: 'number', initial: 16, min: 6, max: 32 },
  locked: { type: 'boolean' },
  'owner name': { type: 'string' },
  tint: { type: 'color' },
  title: { type: 'text', initial: 'hello' },
  picture: { type: 'image' },
  sign: { type: 'icon', initial: 'flash' },
  unit: { type: 'choice', options: ['km', 'mi'] },
  readings: { type: 'list', of: 'number' },
  log: { type: 'list', fields: { kwh: 'number', title: 'text' } },
});

const CHARGER = {
  settings: { languages: [{ id: 'en' }, { id: 'de' }], persist: { language: true, theme: true } },
  messages: { hello: { en: 'Hello', de: 'Hallo' }, bye: { en: 'Bye', de: 'Tschüss' } },
  files: { 'assets/images/dot.png': pngOf(2, 2, () => [255, 0, 0, 255]) },
  variables: {
    ...PERSISTENT,
    volts: { type: 'number' },
    changes: { type: 'number' },
    watts: { type: 'number', expr: 'limit * 230' },
  },
  screens: { Other: {} },
  interactions: [
    { on: { event: 'changed', variable: 'limit' }, do: [{ action: 'add', variable: 'changes' }] },
    { on: { event: 'key', key: 'r' }, do: [{ action: 'factoryReset' }] },
  ],
};

const CHOSEN = {
  limit: 20.5,
  locked: true,
  'owner name': 'Zoë\n"\ud800',
  tint: '#12345678',
  title: undefined,
  picture: 'dot',
  sign: undefined,
  unit: 'mi',
  readings: [1, NaN, Infinity, -Infinity],
  log: [
    { kwh: NaN, title: undefined },
    { kwh: 2, title: 'bye' },
  ],
  $language: 'de',
  $theme: 'dark',
};

const valuesOf = ({ model }, names = Object.keys(CHOSEN)) =>
  Object.fromEntries(names.map((name) => [name, model.get(name)]));

/** The charger, with a storage that counts its writes and fails while `failure` is set. */
async function start(text, { description = CHARGER, ...target } = {}) {
  const storage = {
    text,
    writes: 0,
    read: () => storage.text,
    write(next) {
      if (storage.failure) throw new Error(storage.failure);
      storage.writes++;
      storage.text = next;
    },
  };
  const reports = [];
  const onError = ({ message }) => reports.push(message);
  const { headless, app } = await startProject(description, { storage, onError, ...target });
  const stored = () => Object.fromEntries(parseState(storage.text ?? '').entries);
  return { headless, app, model: app.model, storage, reports, stored };
}

describe('a restart', () => {
  it('keeps every type, the language and the theme, and nothing else; it fires no trigger', async () => {
    const { headless, app, reports } = await start(undefined, { screen: 'Other' });
    for (const [name, value] of Object.entries({ ...CHOSEN, volts: 230 })) app.model.set(name, value);
    await headless.restart();
    expect(valuesOf(headless.app)).toEqual(CHOSEN);
    expect(valuesOf(headless.app, ['volts', 'changes', 'watts'])).toEqual({ volts: 0, changes: 0, watts: 4715 });
    expect([headless.app.screen, headless.app.language, headless.app.theme, reports]).toEqual([
      'Home',
      'de',
      'dark',
      [],
    ]);
  });

  it('lets the time run on', async () => {
    const { headless, model } = await start();
    model.set('$now', 1000);
    await headless.restart();
    await headless.wait(2000);
    expect(headless.app.model.get('$now')).toBe(1002);
  });

  it('prefers the kept language to the one that the start names', async () => {
    const { headless, app } = await start(undefined, { language: 'de' });
    app.setLanguage('en');
    await headless.restart();
    expect(headless.app.language).toBe('en');
    headless.app.model.$factoryReset();
    expect(headless.app.language).toBe('de');
  });
});

describe('writes', () => {
  it('do not happen while nothing differs', async () => {
    const { headless, model, storage } = await start();
    model.set('volts', 1);
    model.set('limit', 20);
    model.set('limit', 16);
    model.set('readings', []);
    await headless.wait(6000);
    await headless.restart();
    expect(storage.writes).toBe(0);
  });

  it('come a second after a change, and then once in each interval while a value keeps changing', async () => {
    const { headless, model, storage, stored } = await start();
    const times = [];
    for (let time = 100; time <= 12_000; time += 100) {
      model.set('limit', 6 + time / 1000);
      await headless.wait(100);
      if (storage.writes > times.length) times.push(time);
    }
    expect([times, stored()]).toEqual([[1000, 6000, 11_000], { limit: '17' }]);
  });

  it('never overlap on a slow storage, and the last one has the last value', async () => {
    const [texts, finishers] = [[], []];
    const write = (text) => new Promise((resolve) => finishers.push(resolve) && texts.push(text));
    const { model } = await start(undefined, { storage: { read: () => undefined, write } });
    const saves = [7, 8, 9].map((limit) => {
      model.set('limit', limit);
      return model.$save();
    });
    expect(texts).toHaveLength(1);
    finishers[0]();
    await expect.poll(() => texts.length).toBe(2);
    finishers[1]();
    await Promise.all(saves);
    expect(texts.map((text) => parseState(text).entries.get('limit'))).toEqual(['7', '9']);
  });

  it('that fail are reported once, and tried until one gets through', async () => {
    const { headless, model, storage, reports, stored } = await start();
    storage.failure = 'the disk is full';
    model.set('limit', 20);
    await headless.wait(12_000);
    expect(reports).toEqual(['the storage cannot be written, so changes are lost at a restart: the disk is full']);
    storage.failure = undefined;
    await headless.wait(5000);
    expect([stored(), storage.writes, reports.length]).toEqual([{ limit: '20' }, 1, 1]);
  });

  it('are left out altogether by an app that keeps nothing', async () => {
    const { headless, reports } = await start(undefined, { description: {}, storage: {} });
    headless.app.model.$factoryReset();
    await headless.restart();
    expect([reports, planProject(testProject()).persistence]).toEqual([[], undefined]);
  });
});

describe('what was stored', () => {
  it('gives way to the initial value where it no longer suits, with a report, and the rest is kept', async () => {
    const folder = projectFolder(CHARGER);
    const launch = headlessStarter(folder, planProject(openProject(folder).project));
    const initial = valuesOf((await launch()).app);
    for (const [name, json, reason] of [
      ['limit', '40', '40 is greater than 32'],
      ['limit', '5', '5 is less than 6'],
      ['limit', '"20"', '"20" is not a number'],
      ['limit', 'null', 'null is not a number'],
      ['owner name', '[1]', '[1] is not a string'],
      ['tint', '"brand"', '"brand" is no color of this app'],
      ['title', '"constructor"', '"constructor" is no text of this app'],
      ['picture', '"logo"', '"logo" is no image of this app'],
      ['sign', '"wifi"', '"wifi" is no icon of this app'],
      ['unit', '"nm"', '"nm" is none of km, mi'],
      ['readings', '3', '3 is not a list'],
      ['readings', '[1,true]', 'true is not a number'],
      ['log', '[{"kwh":1}]', '{"kwh":1} does not have exactly the fields kwh, title'],
      ['log', '[{"kwh":1,"title":"gone"}]', '"gone" is no text of this app'],
      ['$language', '"fr"', '"fr" is no language of this app'],
      ['$theme', '"neon"', '"neon" is no theme of this app'],
    ]) {
      const reports = [];
      const text = printState(new Map(Object.entries({ [name]: json, locked: 'true' })));
      const { app } = await launch({ storage: { read: () => text }, onError: ({ message }) => reports.push(message) });
      expect(reports).toEqual([`the storage: \`${name}\` starts afresh, since ${reason}`]);
      expect(valuesOf(app)).toEqual({ ...initial, locked: true });
    }
  });

  it('loses only the damaged line, and keeps the values of another version of the app', async () => {
    const text = printState(new Map(Object.entries({ limit: '20', locked: 'true', newer: '1', volts: '9' })));
    const { model, reports, stored } = await start(text.replace(' 20', ' 21'));
    expect(reports).toEqual([
      'the storage is damaged: line 2 does not match its checksum; the values that are lost start afresh',
    ]);
    expect(['limit', 'locked', 'volts'].map((name) => model.get(name))).toEqual([16, true, 0]);
    model.set('unit', 'mi');
    await model.$save();
    expect(stored()).toEqual({ locked: 'true', newer: '1', unit: '"mi"', volts: '9' });
  });
});

it('resets all that is persistent as one change, and empties the storage at once', async () => {
  const { headless, app, model, stored } = await start(printState(new Map([['older', '1']])));
  const initial = valuesOf(app);
  for (const [name, value] of Object.entries({ ...CHOSEN, volts: 230 })) model.set(name, value);
  await model.$save();
  const seen = [];
  model.watch('watts', () => seen.push(valuesOf(app)));
  await headless.pressKey('r');
  expect([seen, stored(), app.language]).toEqual([[initial], {}, 'en']);
  expect(valuesOf(app, ['volts', 'changes', 'watts'])).toEqual({ volts: 230, changes: 2, watts: 3680 });
});

it('refuses `persist` on a computed variable', () => {
  const folder = projectFolder({ variables: { twice: { type: 'number', expr: '2', persist: true } } });
  expect(openProject(folder).diagnostics).toMatchObject([
    {
      severity: 'error',
      file: 'project.json',
      message: expect.stringContaining('`twice` is computed, so it cannot persist'),
    },
  ]);
});
