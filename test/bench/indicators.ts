// What a frame costs when a gauge moves, a graph gets a point or a video plays. Run by `npm run bench -- indicators`.
import jpeg from 'jpeg-js';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { scanAssets } from '../../schema/disk/project-folder';
import { blankProject } from '../../schema/format/blank';
import { descriptorOf } from '../../schema/widgets';
import { aviOf } from '../support/videos';

const [ROUNDS, FRAMES] = [7, 40];
const folder = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));

function videoFrame(width, height, shift) {
  const data = Uint8Array.from({ length: width * height * 4 }, (_, at) => {
    const [x, y] = [((at >> 2) % width) + shift, Math.floor((at >> 2) / width)];
    return 128 + 80 * Math.sin(x / (9 + (at & 3) * 7)) * Math.cos(y / 13) + ((x * y) % 13);
  });
  return jpeg.encode({ width, height, data }, 75).data;
}
mkdirSync(join(folder, 'assets/videos'), { recursive: true });
writeFileSync(join(folder, 'assets/videos/clip.avi'), aviOf([0, 5].map((shift) => videoFrame(320, 240, shift))));

const wave = (index) => 50 + 30 * Math.sin(index / 9) + 10 * Math.sin(index * 1.7);
const graph = (mode, capacity) => [
  {
    type: 'Graph',
    width: 600,
    height: 240,
    mode,
    capacity,
    minY: 0,
    maxY: 100,
    yAxis: { grid: true },
    values: Array.from({ length: capacity }, (_, index) => wave(index)),
  },
  (widget, frame) => widget.add(wave(frame)),
];
const CASES = {
  'gauge 240x240, the needle moves by 1%': [
    { ...descriptorOf('Gauge').presets[0].properties, type: 'Gauge', width: 240, height: 240, duration: 0 },
    (widget, frame) => widget.set({ value: 20 + (frame % 50) }),
  ],
  'graph 600x240, scroll, 200 points': graph('scroll', 200),
  'graph 600x240, scroll, 10,000 points': graph('scroll', 10_000),
  'graph 600x240, sweep, 200 points': graph('wrapAndOverwrite', 200),
  'graph 600x240, sweep, 10,000 points': graph('wrapAndOverwrite', 10_000),
  'video 320x240, a new frame': [
    { type: 'Video', width: 320, height: 240, video: 'clip', playing: false },
    (widget, frame) => widget.set({ frame: frame % 2 }),
  ],
};

for (const [label, [widget, change]] of Object.entries(CASES)) {
  const project = {
    ...blankProject('Bench', 800, 480),
    assets: scanAssets(folder),
    screens: { Home: { widgets: [{ name: 'it', ...widget }] } },
  };
  let sent = 0;
  const display = { flush: (_buffer, changed) => changed.forEach(({ width, height }) => (sent += width * height)) };
  const { app } = await headlessStarter(folder, planProject(project))({ display });
  let [best, frame] = [Infinity, 0];
  sent = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const start = process.cpuUsage();
    for (let count = 0; count < FRAMES; count++) {
      change(app.view.widgets.get('it'), ++frame);
      app.render();
    }
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000 / FRAMES);
  }
  const share = (100 * sent) / frame / (widget.width * widget.height);
  console.log(
    `${label.padEnd(42)}${best.toFixed(2).padStart(7)} ms${share.toFixed(0).padStart(6)}% of the widget sent`,
  );
  app.stop();
}
rmSync(folder, { recursive: true });
