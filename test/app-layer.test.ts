import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { planProject } from '../codegen/plan/planner';
import { checkFolder } from '../codegen/tasks/check';
import { generate } from '../codegen/tasks/generate/generate';
import { headlessStarter } from '../codegen/tasks/render';
import { loadApp } from '../codegen/tasks/testing/load-app';
import { openProject as open, saveProject } from '../schema/disk/api';
import { openProject } from '../schema/disk/project-folder';
import { rename } from '../schema/edits/definitions';
import { LAYERED } from './support/app-layer';
import { typeErrorsIn } from './support/commands';
import { pngOf, projectFolder, startProject } from './support/projects';

const colorAt = ({ app }, x, y) => (app.framebuffer.pixelAt(x, y) & 0xffffff).toString(16).padStart(6, '0');
const valuesOf = ({ app }, ...names) => names.map((name) => app.model.get(name));

describe.each([
  ['the preview', (folder) => headlessStarter(folder, planProject(openProject(folder).project))],
  ['generated code', async (folder) => (await loadApp(folder)).start],
])('the app layer in %s', (_name, starterOf) => {
  it('lies above every screen, takes its own input, and covers screens with its dialogs', async () => {
    const start = await starterOf(projectFolder(LAYERED));
    let driver = await start();
    const { app } = driver;
    expect([colorAt(driver, 65, 2), colorAt(driver, 100, 40)]).toEqual(['ff0000', '0000ff']);
    expect(driver.textOf('title')).toBe('Home');
    expect(driver.widget('twin').props.x).toBe(60);

    // The bar takes no touches, so the screen's button beneath it does.
    for (const name of ['menu', 'start', 'covered']) await driver.tapWidget(name);
    await driver.pressKey('k');
    await driver.drag({ x: 20, y: 65 }, { x: 20, y: 90 }, { x: 20, y: 119 });
    expect(valuesOf(driver, 'menus', 'starts', 'beneath', 'keys', 'screenKeys', 'swipes')).toEqual([1, 1, 1, 1, 1, 1]);

    // An alarm keeps touches, keys and the encoder from the screen.
    await driver.turnEncoder(1);
    expect(app.focused.props.name).toBe('start');
    app.model.set('alarm', true);
    await driver.pressKey('k');
    await driver.pressEncoder();
    expect(valuesOf(driver, 'starts', 'keys', 'screenKeys', 'answers')).toEqual([1, 2, 1, 1]);
    app.model.set('alarm', false);
    await driver.wait();
    expect(app.focused.props.name).toBe('start');
    await driver.turnEncoder(3);
    expect(app.focused.props.name).toBe('menu');

    // In a transition it stands still, keeps the focus and goes on working.
    await driver.pressKey('n');
    const [ticks] = valuesOf(driver, 'ticks');
    await driver.wait(100);
    await driver.pressEncoder();
    await driver.tap(140, 10);
    await driver.pressKey('k');
    expect(app.isChangingScreen).toBe(true);
    expect([colorAt(driver, 65, 2), colorAt(driver, 158, 40)]).toEqual(['ff0000', '00ff00']);
    expect(valuesOf(driver, 'menus', 'keys', 'screenKeys')).toEqual([3, 3, 1]);
    expect(app.model.get('ticks')).toBeGreaterThan(ticks);
    await driver.arrive();
    expect([driver.textOf('title'), driver.widget('twin').props.x]).toEqual(['Other', 120]);

    // The screen saver comes once, and the input that ends it does nothing else.
    driver = await start();
    await driver.wait(1900);
    await driver.pressKey('x');
    await driver.wait(1900);
    expect(valuesOf(driver, 'rests')).toEqual([0]);
    await driver.wait(4500);
    expect([...valuesOf(driver, 'rests'), colorAt(driver, 100, 40)]).toEqual([1, '000000']);
    await driver.tap(20, 70);
    expect([...valuesOf(driver, 'starts'), colorAt(driver, 100, 40)]).toEqual([0, '0000ff']);
    await driver.wait(2100);
    await driver.pressKey('n');
    expect([...valuesOf(driver, 'rests', 'asleep'), driver.app.screen]).toEqual([2, false, 'Home']);

    driver.app.model.set('$now', 86_400 * 365 - 1);
    await driver.wait(980);
    expect(driver.textOf('time')).toBe('23:59:59');
    await driver.wait();
    expect(driver.textOf('time')).toBe('00:00:00');
  });
});

it('names the app layer in an error that comes from it', async () => {
  const { app, headless } = await startProject({ layers: { app: {} } });
  app.appLayer.after(1, () => expect.fail('broken'));
  await expect(headless.wait()).rejects.toThrow('the app layer: broken');
});

describe('the trigger idle', () => {
  const resting = (after) => [{ on: { event: 'idle', after }, do: [{ action: 'add', variable: 'rests' }] }];
  const variables = { rests: { type: 'number' } };

  it.each([
    ['a touch on nothing', (driver) => driver.tap(5, 5)],
    ['a key that nothing uses', (driver) => driver.pressKey('x')],
    ['a turn', (driver) => driver.turnEncoder(1)],
    ['a push', (driver) => driver.pressEncoder()],
  ])('starts again at %s, in a screen and in a component', async (_name, input) => {
    const { headless, app } = await startProject({
      variables,
      components: { Part: { width: 1, height: 1, interactions: resting(500) } },
      widgets: [{ type: 'Component', component: 'Part', name: 'part' }],
      interactions: resting(500),
    });
    await headless.wait(400);
    await input(headless);
    await headless.wait(400);
    expect(app.model.get('rests')).toBe(0);
    await headless.wait(1500);
    expect(app.model.get('rests')).toBe(2);
  });

  it('waits while a finger is down, counts from when its screen is shown, and ends with that screen', async () => {
    const { headless, app } = await startProject({
      variables,
      interactions: resting(1000),
      screens: { Other: { interactions: resting(500) } },
    });
    app.pointerDown(5, 5);
    await headless.wait(1500);
    app.pointerCancel();
    await headless.wait(900);
    app.goTo('Other');
    await headless.wait(400);
    expect(app.model.get('rests')).toBe(0);
    await headless.wait(200);
    expect(app.model.get('rests')).toBe(1);
  });

  it('keeps time through a long pause, as the timers of the app layer do', async () => {
    const timer = { on: { event: 'timer', every: 60_000 }, do: [{ action: 'add', variable: 'rests', amount: 10 }] };
    const { app } = await startProject({ variables, layers: { app: { interactions: [...resting(90_000), timer] } } });
    app.frameAt(0);
    app.frameAt(200_000);
    expect(app.model.get('rests')).toBe(31);
  });
});

describe('$now', () => {
  const clock = (more) => ({ type: 'DigitalClock', name: 'clock', width: 100, height: 30, showSeconds: true, ...more });

  it('wakes an app only while something shows it', async () => {
    const { app, headless } = await startProject({
      variables: { hour: { type: 'number', expr: 'floor($now / 3600) % 24' } },
      screens: { Other: { widgets: [clock({ realTime: true })] } },
    });
    await headless.wait(1500);
    expect([app.ticksToNext, app.model.get('hour'), app.model.get('$now') % 60]).toEqual([Infinity, 10, 37]);
    app.goTo('Other');
    await headless.wait(100);
    expect(app.ticksToNext).toBe(24);
    app.goTo('Home');
    await headless.wait(100);
    expect(app.ticksToNext).toBe(Infinity);
  });

  it("follows a device's clock, when that is set too", async () => {
    let date = new Date(2031, 0, 2, 3, 4, 5);
    const { headless, widget } = await startProject({ widgets: [clock({ realTime: true })] }, { now: () => date });
    expect(headless.app.model.get('$now')).toBe(Date.UTC(2031, 0, 2, 3, 4, 5) / 1000);
    date = new Date(2031, 6, 2, 1, 0, 0);
    await headless.wait();
    expect(widget('clock').time).toBe(3600);
  });

  it.each(['DigitalClock', 'AnalogClock'])('is drawn by a %s as the same given time is', async (type) => {
    const shown = (more) => startProject({ widgets: [{ type, name: 'clock', width: 100, height: 100, ...more }] });
    const [real, given] = [await shown({ realTime: true }), await shown({ hour: 13, minute: 0, second: 1 })];
    real.app.model.set('$now', 86_400 * 9 + 13 * 3600 - 1);
    await real.headless.wait(2000);
    expect(Buffer.compare(real.app.framebuffer.bytes, given.app.framebuffer.bytes)).toBe(0);
  });
});

describe('app.json', () => {
  it('is saved only when there is an app layer, and follows renames', () => {
    const folder = projectFolder();
    const { project } = open(folder);
    expect([project.layers, saveProject(folder, project)]).toEqual([undefined, []]);
    const app = { interactions: [{ on: { event: 'wake' }, do: [{ action: 'goTo', screen: 'Home' }] }] };
    expect(saveProject(folder, { ...project, layers: { app } })).toEqual(['app.json']);
    const renamed = produce(openProject(folder).project, (draft) => rename('screen', 'Home', 'Start').apply(draft));
    expect(renamed.layers.app.interactions[0].do[0].screen).toBe('Start');
    saveProject(folder, project);
    expect(existsSync(join(folder, 'app.json'))).toBe(false);
  });

  it('has its faults reported at their place, by validation and by check', async () => {
    const widgets = [{ type: 'Text', name: 'title', width: 20, height: 20, text: 'long' }];
    const interactions = [{ on: { event: 'wake' }, do: [{ action: 'hide', widget: 'ofScreen' }] }];
    const folder = projectFolder({
      messages: { long: 'Far too long' },
      widgets: [{ type: 'Box', name: 'ofScreen' }],
      layers: { app: { background: '#000000', widgets, interactions } },
    });
    const checked = await checkFolder(folder, openProject(folder));
    expect(checked.diagnostics.map(({ file, code, screen }) => [file, code, screen])).toEqual([
      ['app.json', 'invalid-value', undefined],
      ['app.json', 'text-overflow', undefined],
      ['app.json', 'unknown-widget', undefined],
    ]);
    expect(await checked.report()).toContain('<tr><th scope="row">app.json</th>');
  });

  it('generates code that compiles, loads its images, and works with a template that does not know of it', async () => {
    const app = structuredClone(LAYERED.layers.app);
    app.widgets.unshift({ type: 'Image', name: 'logo', x: 150, y: 50, width: 4, height: 4, image: 'logo' });
    app.interactions.push({ on: { event: 'setUp' }, do: [{ action: 'call', handler: 'begin' }] });
    const template = readFileSync(new URL('../codegen/templates/app.ts.hbs', import.meta.url), 'utf8');
    const files = {
      'assets/images/logo.png': pngOf(4, 4, () => [255, 255, 0, 255]),
      'templates/app.ts.hbs': template
        .replaceAll(/^\{\{#if appLayer\}\}\n.*\n.*\n/gm, '')
        .replace('{{#if appLayer}}defineAppLayer, {{/if}}', ''),
    };
    expect(files['templates/app.ts.hbs']).not.toMatch(/appLayer/i);
    const folder = projectFolder({ ...LAYERED, layers: { app }, files });
    generate(folder);
    const code = join(folder, 'src/AppLayer.ts');
    writeFileSync(code, readFileSync(code, 'utf8').replace('// Your code goes here.', "this.model.set('menus', 7);"));
    expect(typeErrorsIn(folder)).toBe('');
    const driver = await (await loadApp(folder, { templates: true })).start();
    expect([colorAt(driver, 151, 51), ...valuesOf(driver, 'menus')]).toEqual(['ffff00', 7]);

    rmSync(join(folder, 'app.json'));
    expect(generate(folder).diagnostics).toContainEqual(
      expect.objectContaining({ code: 'orphaned-code', file: 'src/AppLayer.ts' }),
    );
  }, 120_000);
});
