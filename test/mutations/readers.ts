// Runs in a process of its own, whose memory the test caps. Prints how each reader took its damaged files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { crc32, gzipSync } from 'node:zlib';
import { compress } from 'woff2-encoder';
import { buildFont } from '../../codegen/assets/disk/build-font';
import { readFrames } from '../../codegen/assets/disk/build-image';
import { tableOfWords, withTable } from '../../codegen/assets/fonts/font-tables';
import { buildAsset, cutToSubset } from '../../codegen/assets/disk/build-asset';
import { cached } from '../../codegen/assets/disk/conversion-cache';
import { changesFor } from '../../codegen/tasks/generate/manifest';
import { planProject } from '../../codegen/plan/planner';
import { instantiate } from '../../codegen/preview/instantiate';
import { PlannedAssets } from '../../codegen/preview/preview';
import { convertVideo } from '../../codegen/assets/video/convert-video';
import { Headless } from '../../runtime/platform/headless/headless';
import { decodeVideo } from '../../runtime/video/video-file';
import { InputError } from '../../schema/diagnostics/diagnostic';
import { blankProject } from '../../schema/format/blank';
import { decodeText } from '../../schema/reading/decode-text';
import { readScenario } from '../../schema/reading/read-scenario';
import { printScenario } from '../../schema/writing/write-scenario';
import { gifOf, WEBP_ANIMATED, WEBP_STILL } from '../support/animations';
import { DRAWINGS } from '../support/svg-files';
import { barFont, bdf, collectionOf, hzk, iconFont, woffOf } from '../support/fonts';
import { chunk, jpegTurned, png, SAMPLES } from '../support/image-files';
import { aviOf, jpegOf } from '../support/videos';
import { mutator } from './mutate';

const [scratch, rounds = '1'] = process.argv.slice(2);
// It only tells a hang from an answer, and so allows for a busy machine.
const MAX_MS_A_FILE = 20_000;
const OWN_WORDS = /^(it|its|the file|the size|frame \d+|line \d+:) /;

/** A wrong result, which no message can excuse. */
function insist(holds, what) {
  if (!holds) throw new TypeError(what);
}

function readImage(file) {
  for (const { width, height, data } of readFrames(file))
    insist(data.length === width * height * 4, 'the pixels do not fit the size');
}

/** So that the damage gets past the checksums. */
function readPng(file) {
  for (
    let at = 8, end;
    at + 12 <= file.length && (end = at + 8 + file.readUInt32BE(at)) + 4 <= file.length;
    at = end + 4
  )
    file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
  readImage(file);
}

const readVideo = (file) => insist(decodeVideo(convertVideo(file)).frames.length > 0, 'there are no frames');

const project = blankProject('Test', 64, 32);
Object.assign(project, {
  typographies: { body: { size: 16, font: 'font' } },
  texts: { sample: { typography: 'body' } },
  translations: { en: { sample: 'ABA 啊' } },
  screens: { Home: { widgets: [{ type: 'Text', name: 'sample', width: 64, height: 32, text: 'sample' }] } },
  assets: { ...project.assets, fonts: { font: { path: 'font' } } },
});
const plan = planProject(project);
const fontPlan = plan.assets.find(({ kind }) => kind === 'font');
let font;
const assets = new PlannedAssets((asset) => (asset === fontPlan ? font : buildAsset('.', asset)), plan);

/** A font that is let through is also cut down and drawn. */
const fontReader = (name) => (file) => {
  font = buildFont(file, name, () => {});
  cutToSubset({ ...fontPlan, subset: { characters: 'AB啊', scripts: [], words: 'icon' } }, font);
  assets.forget(fontPlan.file);
  return Headless.start(instantiate(plan), { assets }).then(({ app }) => app.stop());
};

mkdirSync(join(scratch, 'generated', 'screens'), { recursive: true });
for (const file of ['mine.ts', 'generated/old.ts', 'generated/screens/old.ts']) writeFileSync(join(scratch, file), '');

function readManifest(file) {
  writeFileSync(join(scratch, 'generated/manifest.txt'), file);
  const changed = Object.keys(changesFor(scratch, 'generated/manifest.txt', new Map()));
  insist(
    changed.every((path) => posix.normalize(path).startsWith('generated/')),
    `it would change ${changed}`,
  );
}

process.env.PANELWRIGHT_CACHE = join(scratch, 'cache');
const converted = Buffer.from('what the converter makes');
const recall = (make) => cached(Buffer.of(1), 'recipe', make);
// Only what takes a while is kept.
recall(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10) && converted);
const entry = join(scratch, 'cache/images', readdirSync(join(scratch, 'cache/images'))[0]);

function readCache(file) {
  writeFileSync(entry, file);
  insist(converted.equals(recall(() => converted)), 'a damaged entry was served');
}

const samples = (kind) => Object.entries(SAMPLES).flatMap(([name, [file]]) => (kind.test(name) ? [file] : []));
const rows = (pixel) => Array.from({ length: 5 }, (_, y) => Array.from({ length: 7 }, (_, x) => pixel(x, y)));
const colorful = rows((x, y) => [x * y, x, y]);
const palette = [chunk('PLTE', Array(12).fill(9)), chunk('tRNS', [0])];
const frames = [jpegOf(16, 8, [255, 0, 0]), jpegOf(16, 8, [0, 255, 0])];
const steps = [
  { step: 'drag', widget: 'a', right: 3 },
  { step: 'wait', duration: 9 },
  { step: 'set', variable: 'b', value: 1 },
];

const inter = buildAsset('.', {
  kind: 'builtInFont',
  family: 'Inter',
  weight: 400,
  subset: { characters: 'AB', scripts: [] },
});

const symbols = withTable(barFont('AB'), 'cmap', tableOfWords([0, 1, 3, 0, 0, 12, 6, 14, 0, 0xf041, 2, 1, 2]));
const drawings = Object.values(DRAWINGS).filter(({ length }) => length < 3000);

/** For each kind of file: how many to try, the sound ones to start from, and what reads one. */
const READERS = {
  PNG: [
    1000,
    [
      png(2, 8, colorful),
      png(2, 16, colorful, { isInterlaced: true }),
      png(
        3,
        2,
        rows((x) => [x & 3]),
        { chunks: palette },
      ),
    ],
    readPng,
  ],
  BMP: [1000, samples(/BMP/), readImage],
  PNM: [1000, samples(/P[ABGP]M/), readImage],
  JPEG: [300, [jpegTurned(6)], readImage],
  GIF: [
    300,
    [
      gifOf(3, 2, [
        { pixels: 'RGB BR', rows: 2 },
        { pixels: 'G', x: 1, disposal: 3 },
      ]),
    ],
    readImage,
  ],
  WebP: [200, [WEBP_STILL, WEBP_ANIMATED], readImage],
  SVG: [200, [...drawings, gzipSync(drawings[0])], readImage],
  AVI: [500, [aviOf(frames)], readVideo],
  'JPEG frames': [300, [Buffer.concat(frames)], readVideo],
  TTF: [300, [barFont('AB'), collectionOf(barFont('AB'), barFont('XY')), inter], fontReader('bar.ttf')],
  'rare TTF': [
    150,
    [symbols, iconFont(Array.from({ length: 50 }, (_, at) => `icon${'abcde'[at % 5]}`))],
    fontReader('a.ttf'),
  ],
  WOFF: [150, [woffOf(inter), await compress(inter)], fontReader('web.woff')],
  BDF: [300, [bdf()], fontReader('tiny.bdf')],
  HZK: [20, [hzk(12), hzk(12, { ascii: 128, firstZone: 16, byColumns: true })], fontReader('song.hzk')],
  scenario: [
    500,
    [printScenario({ screen: 'Home', steps })],
    (file) => readScenario(decodeText(file, 'a.json'), 'a.json'),
  ],
  manifest: [300, ['# Files\nold.ts\nscreens/old.ts\n../mine.ts\nscreens/../../mine.ts\n/mine.ts\n'], readManifest],
  cache: [100, [readFileSync(entry)], readCache],
};

const [outcomes, context] = [{}, createContext()];
for (const [kind, [count, originals, read]] of Object.entries(READERS)) {
  const [mutate, outcome] = [mutator(2024), (outcomes[kind] = { read: 0, refused: 0, faults: [] })];
  for (const original of originals) await read(Buffer.from(original));
  for (let index = 0; index < count * Number(rounds); index++) {
    const file = mutate(originals[index % originals.length]);
    try {
      await runInContext('read(file)', Object.assign(context, { read, file }), { timeout: MAX_MS_A_FILE });
      outcome.read++;
    } catch (thrown) {
      if (thrown instanceof InputError || (thrown.constructor === Error && OWN_WORDS.test(thrown.message)))
        outcome.refused++;
      else outcome.faults.push(`file ${index}: ${thrown.message}`);
    }
  }
}
console.log(JSON.stringify({ outcomes, megabytes: process.resourceUsage().maxRSS / 1024 }));
