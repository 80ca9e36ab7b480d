// What a scrolled frame costs in a list of 100,000 items and in one of 100. Run by `npm run bench -- lists`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { blankProject } from '../../schema/format/blank';

const [SHORT, LONG] = [100, 100_000];
const [ROUNDS, FRAMES, PIXELS_A_FRAME] = [15, 240, 12];
const TARGET = 1.5;
const folder = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));

const Row = {
  width: 480,
  height: 48,
  properties: { name: { type: 'string' }, on: { type: 'boolean' } },
  widgets: [
    { type: 'Box', name: 'card', x: 8, y: 2, width: 464, height: 44, radius: 10 },
    { type: 'Icon', name: 'icon', x: 20, y: 12, width: 24, height: 24, icon: 'thermometer' },
    {
      type: 'Text',
      name: 'label',
      x: 56,
      y: 14,
      width: 300,
      height: 24,
      text: 'name',
      wildcards: { name: { bind: 'name' } },
    },
    { type: 'Switch', name: 'switch', x: 410, y: 8, width: 50, height: 32, checked: { bind: 'on' } },
  ],
};

const nameOf = (index) => `Sensor ${String(index).padStart(6, '0')}`;
const CASES = {
  'scroll list of components': [
    { type: 'ScrollList', itemTemplate: 'Row' },
    (index) => ({ name: nameOf(index), on: index % 3 === 0 }),
  ],
  'scroll wheel of components': [
    { type: 'ScrollWheel', itemTemplate: 'Row' },
    (index) => ({ name: nameOf(index), on: index % 3 === 0 }),
  ],
  'list box of strings': [{ type: 'ListBox' }, nameOf],
};

/** Gives a function that drags through one round, and says what a frame took. */
async function dragger(widget, itemAt, count, renews) {
  const project = {
    ...blankProject('Bench', 480, 272),
    texts: { name: { typography: 'body', wildcards: { name: { type: 'string', sample: '' } } } },
    translations: { en: { name: '{name}' } },
    components: { Row },
    screens: { Home: { widgets: [{ name: 'list', width: 480, height: 272, ...widget }] } },
  };
  const { app } = await headlessStarter(folder, planProject(project))({});
  const list = app.view.widgets.get('list');
  list.set({ items: Array.from({ length: count }, (_, index) => itemAt(index)) });
  return (round) => {
    // The long list shows other items in each round, so none of its texts has been laid out before.
    if (renews) list.set({ items: Array.from({ length: count }, (_, index) => itemAt(count * (round + 1) + index)) });
    list.set({ selected: count === LONG ? 6000 * (round + 1) : 0 });
    for (let tick = 0; tick < 30; tick++) app.tick();
    app.pointerDown(200, 260);
    const start = process.cpuUsage();
    for (let frame = 1; frame <= FRAMES; frame++) {
      app.pointerMove(200, 260 - frame * PIXELS_A_FRAME);
      app.tick();
      if (!app.render()) throw new Error('the list did not move');
    }
    const { user, system } = process.cpuUsage(start);
    app.pointerCancel();
    list.set({ selected: 1 });
    return (user + system) / 1000 / FRAMES;
  };
}

for (const [label, [widget, itemAt]] of Object.entries(CASES)) {
  const draggers = [
    await dragger(widget, itemAt, LONG),
    await dragger(widget, itemAt, SHORT, true),
    await dragger(widget, itemAt, SHORT),
  ];
  const best = draggers.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, drag] of draggers.entries()) best[index] = Math.min(best[index], drag(round));
  const [long, short, cached] = best;
  console.log(
    `${label.padEnd(28)}100,000 items ${long.toFixed(3)} ms: ${(long / short).toFixed(2)} times 100 items ` +
      `(target: at most ${TARGET}), ${(long / cached).toFixed(2)} times 100 whose texts are all cached`,
  );
}
rmSync(folder, { recursive: true });
