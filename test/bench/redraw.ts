// What a small change costs beside a full redraw, how a redraw grows with the widgets, and what a frame allocates.
import { getHeapStatistics } from 'node:v8';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { blankProject } from '../../schema/format/blank';

/** Layers of a grid of 500 cells, each a rounded box and a label with a number in it. */
async function startGrid(layers, display, color = '#3060a0') {
  const project = blankProject('Grid');
  const widgets = Array.from({ length: layers * 500 }, (_, cell) => {
    const place = { x: (cell % 20) * 64, y: Math.floor((cell % 500) / 20) * 32, width: 62, height: 30 };
    return [
      { type: 'Box', name: `box${cell}`, ...place, radius: 6, color },
      { type: 'Text', name: `label${cell}`, ...place, text: 'reading', wildcards: { value: cell % 500 } },
    ];
  }).flat();
  project.screens = { Home: { widgets } };
  project.texts = { reading: { typography: 'body', wildcards: { value: { type: 'integer' } } } };
  project.translations = { en: { reading: '{value} V' } };
  project.settings.display = { width: 1280, height: 800, ...display };
  const { app } = await headlessStarter('.', planProject(project))({ display: { flush() {} } });
  const label = app.view.root.find('label250');
  if (!label.layout.glyphs.length) throw new Error('the labels are empty');
  let value = 0;
  return {
    redraw() {
      app.view.root.invalidate();
      app.render();
    },
    changeLabel() {
      label.setWildcards({ value: value++ });
      app.render();
    },
  };
}

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The processor time of one run of each, over rounds in which they take turns: for the first its median, and for the
 * others that times the median of their ratios to it, which a change of load between rounds does not move.
 */
function timesOf(works) {
  const times = works.map(() => []);
  const counts = works.map(() => 1);
  for (let round = 0; round < 45; round++) {
    for (const [index, work] of works.entries()) {
      const start = processorMs();
      for (let run = 0; run < counts[index]; run++) work();
      const each = (processorMs() - start) / counts[index];
      counts[index] = Math.min(Math.ceil(25 / each), counts[index] * 4);
      if (round >= 10) times[index].push(each);
    }
  }
  return times.map((each) => median(times[0]) * median(each.map((time, round) => time / times[0][round])));
}

function bytesAllocatedBy(work) {
  globalThis.gc();
  const before = getHeapStatistics().used_heap_size;
  for (let run = 0; run < 20; run++) work();
  return Math.round((getHeapStatistics().used_heap_size - before) / 20);
}

const small = await startGrid(1);
const [label, full] = timesOf([small.changeLabel, small.redraw]);
console.log(
  `A full redraw of 1,000 widgets at 1280x800: ${full.toFixed(3)} ms, allocating ${bytesAllocatedBy(small.redraw)} bytes`,
);
console.log(
  `One label changed, shaped and drawn: ${label.toFixed(4)} ms, 1/${(full / label).toFixed(0)} of that (target: under 1/20)`,
);

// Translucent, so that no layer hides another.
const [once, tenfold] = timesOf([
  (await startGrid(1, {}, '#3060a040')).redraw,
  (await startGrid(10, {}, '#3060a040')).redraw,
]);
console.log(
  `Ten layers of them over one: ${tenfold.toFixed(2)} ms over ${once.toFixed(2)}, ${(tenfold / once).toFixed(1)} times (target: at most 12)`,
);

const variants = [
  { rotation: 90 },
  { buffers: 'double' },
  { buffers: 'partial' },
  ...['bw', 'gray4', 'argb2222', 'indexed8', 'rgb888', 'xrgb8888'].map((pixelFormat) => ({ pixelFormat })),
];
const grids = [small];
for (const display of variants) grids.push(await startGrid(1, display));
const [base, ...others] = timesOf(grids.map(({ redraw }) => redraw));
console.log('\nThe same redraw, against rgb565 with one buffer:');
for (const [index, display] of variants.entries())
  console.log(`  ${Object.entries(display)[0].join(' ')}: ${(others[index] / base).toFixed(2)} times`);
