import { expect, it } from 'vitest';
import { generate } from '../codegen/tasks/generate/generate';
import { headlessStarter } from '../codegen/tasks/render';
import { ACTIONS } from '../schema/interactions/actions';
import { SCREEN_TRIGGERS } from '../schema/interactions/triggers';
import { COMMON_EVENTS } from '../schema/widgets/descriptor';
import { catalogueProject } from './support/catalogue';
import { typeErrorsIn } from './support/commands';
import { EVERY_ACTION, STEPS } from './support/every-action';
import { startGenerated } from './support/generated';
import { projectFolder } from './support/projects';

/** The generated app and the preview of one project, given the same input and compared after every tick. */
async function startTwins(folder, plan) {
  const twins = [await startGenerated(folder), await headlessStarter(folder, plan)()];
  const names = Object.keys(plan.variables);
  const stateOf = ({ app }) =>
    JSON.stringify([app.screen, app.focused?.props.name, names.map((name) => app.model.get(name))]);
  const input = (method, ...args) => twins.forEach(({ app }) => app[method](...args));
  async function wait(ticks) {
    for (let tick = 0; tick < ticks; tick++) {
      for (const headless of twins) await headless.wait();
      const [generated, previewed] = twins.map(({ app }) => app.framebuffer.bytes);
      if (Buffer.compare(generated, previewed) !== 0) expect.fail(`the frames of ${twins[0].app.screen} differ`);
    }
    expect(stateOf(twins[0]), twins[0].app.screen).toBe(stateOf(twins[1]));
  }
  async function drag(...points) {
    for (const [index, point] of points.entries()) {
      input(index === 0 ? 'pointerDown' : 'pointerMove', ...point);
      await wait(1);
    }
    input('pointerUp', ...points.at(-1));
    await wait(2);
  }
  const snapshot = () => stateOf(twins[0]) + Buffer.from(twins[0].app.framebuffer.bytes).toString('latin1');
  return { app: twins[0].app, input, wait, drag, snapshot };
}

function merged(...descriptions) {
  const keys = new Set(descriptions.flatMap(Object.keys));
  return Object.fromEntries([...keys].map((key) => [key, Object.assign({}, ...descriptions.map((each) => each[key]))]));
}

it('has every trigger and action in its project', () => {
  const interactions = Object.values({ ...EVERY_ACTION.screens, ...EVERY_ACTION.components }).flatMap(
    (each) => each.interactions,
  );
  expect(new Set(interactions.flatMap((each) => each.do.map(({ action }) => action)))).toEqual(
    new Set(Object.keys(ACTIONS)),
  );
  expect(new Set(interactions.map(({ on }) => on.event))).toEqual(
    new Set(Object.keys({ ...SCREEN_TRIGGERS, ...COMMON_EVENTS })),
  );
});

it('gives the same frames by generated code and by preview for every widget and action, in code that compiles', async () => {
  const catalogue = catalogueProject();
  const folder = projectFolder(merged(catalogue, EVERY_ACTION));
  const { plan } = generate(folder);
  expect.soft(typeErrorsIn(folder)).toBe('');
  const { app, input, wait, drag, snapshot } = await startTwins(folder, plan);

  for (const [name, screen] of Object.entries(catalogue.screens)) {
    input('goTo', name);
    await wait(2);
    expect(app.screen).toBe(name);
    const design = catalogue.components[screen.widgets[0].component] ?? screen;
    const { width, height } = catalogue.screens[name.replace(/bound|inside/, '0')].widgets[0];
    const [x, y] = [10 + (width >> 1), 10 + (height >> 1)];
    await drag([x, y]);
    await drag([x, y], [x + 12, y], [x + 40, y]);
    await drag([x, y], [x, y - 12], [x, y - 40]);
    const keys = design.interactions.flatMap(({ on }) => on.key ?? []);
    for (const key of ['Tab', 'ArrowDown', 'ArrowRight', '7', 'Enter', ...keys]) input('pressKey', key);
    await wait(2);
    for (const step of [['pressEncoder'], ['turnEncoder', 2], ['pressEncoder']]) input(...step);
    await wait(3);
  }
  expect(app.model.get('events')).toBeGreaterThan(Object.keys(catalogue.screens).length);

  input('goTo', 'Actions');
  await wait(2);
  await drag([215, 25]);
  await drag([215, 25], [240, 25], [275, 30]);
  await drag([150, 100], [150, 200]);
  await drag([50, 100]);
  await wait(10);
  expect(app.view.widgets.tile.props.x).toBe(270);
  for (const [index, actions] of STEPS.entries()) {
    const before = snapshot();
    input('pressKey', `step ${index}`);
    await wait(6);
    expect(snapshot() !== before, `${JSON.stringify(actions)} has an effect`).toBe(true);
  }
  expect(app.screen).toBe('Second');
  await wait(15);
  expect(app.screen).toBe('Actions');
}, 240_000);
