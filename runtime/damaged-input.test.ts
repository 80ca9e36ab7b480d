// Seeded mutations of all that the engine parses on a device: each is used safely, or refused in the engine's own words.
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { encodeBitmapFont } from '../codegen/assets/fonts/bitmap-font-file';
import { readDependencyFile } from '../codegen/common/disk/installation';
import { bytesOfEvents, key, relative, REPORT, singleTap, slot, touchX, touchY, track } from '../test/support/evdev';
import { scratchFolder } from '../test/support/folders';
import { barFont } from '../test/support/fonts';
import { probe } from '../test/support/probes';
import { startScene } from '../test/support/scenes';
import { calibrated } from './devices/calibration';
import { ft5206 } from './devices/ft5206';
import { InputRouter } from './devices/input-router';
import { SetUpError } from './devices/set-up-error';
import { decodeBitmap, encodeBitmap } from './graphics/bitmap-file';
import { Canvas } from './graphics/canvas';
import { rowBytes } from './graphics/pixel-format';
import { Surface } from './graphics/surface';
import { readCalibration } from './platform/linux/calibration-file';
import { Evdev } from './platform/linux/evdev';
import { layoutOf } from './platform/linux/framebuffer-layout';
import { BitmapFont } from './text/bitmap-font';
import { Font } from './text/font';
import { HarfBuzz } from './text/harfbuzz';
import { decodeVideo, encodeVideo } from './video/video-file';

const ANY_BYTE = fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255));

/** A file with a few bytes changed, and now and then cut short. */
const mutationsOf = (file, byte = ANY_BYTE) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.noBias(fc.nat(file.length - 1)), byte), { minLength: 1, maxLength: 4 }),
      fc.option(fc.nat(file.length), { freq: 2, nil: file.length }),
    )
    .map(([changes, length]) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of changes) bytes[at] = value;
      return bytes.subarray(0, length);
    });

/** Also fails unless some mutations are read and some refused, since one of its checks would then not have run. */
function expectUsedOrRefused(mutations, read, isRefusal, use, numRuns = 400) {
  const outcomes = new Set();
  const check = (input) => {
    let value;
    try {
      value = read(input);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      outcomes.add('refused');
      return;
    }
    outcomes.add('used');
    use(value);
  };
  fc.assert(fc.property(mutations, check), { numRuns });
  expect([...outcomes].sort()).toEqual(['refused', 'used']);
}

const isDamage = ({ message }) => /^it is (damaged|not a converted \w+)$/.test(message);
const isSetUpError = (error) => error instanceof SetUpError;
const noise = (length) => Uint8Array.from({ length }, (_, at) => (at * 73 + 41) & 255);

it.each([
  ['argb8888', []],
  ['rgb565', []],
  ['alpha8', [0xff102030]],
  ['indexed8', [0xff000000, 0x80ffffff]],
  ['bw', [], true],
])('a converted image in %s', (format, colors, asRuns) => {
  const solid = { x: 1, y: 1, width: 2, height: 1 };
  const file = encodeBitmap(
    { width: 4, height: 3, format, solid, colors, pixels: noise(rowBytes(format, 4) * 3) },
    asRuns,
  );
  const canvas = new Canvas(new Surface(8, 8, 'rgb565'));
  expectUsedOrRefused(mutationsOf(file), decodeBitmap, isDamage, (bitmap) => {
    canvas.drawBitmap(bitmap, 1, 1);
    canvas.drawScaled(bitmap, 0, 0, 8, 8);
    // Behind a solid part that reached out of the image, nothing would be drawn.
    expect(bitmap.solid.x + bitmap.solid.width).toBeLessThanOrEqual(bitmap.width);
    expect(bitmap.solid.y + bitmap.solid.height).toBeLessThanOrEqual(bitmap.height);
    bitmap.dispose();
  });
});

it('a converted video', () => {
  const [first, second] = [noise(9), noise(5)];
  const file = encodeVideo({ width: 32, height: 24, microsecondsPerFrame: 40_000, frames: [first, first, second] });
  expectUsedOrRefused(mutationsOf(file), decodeVideo, isDamage, ({ width, height, microsecondsPerFrame, frames }) => {
    expect(Math.min(width, height, microsecondsPerFrame, frames.length)).toBeGreaterThan(0);
    expect(Math.max(width, height)).toBeLessThanOrEqual(4096);
  });
});

it('a converted bitmap font', () => {
  const glyph = (codePoint) => ({ codePoint, advance: 6, x: 0, y: -7, width: 5, height: 7, rows: noise(7) });
  const file = encodeBitmapFont({ size: 8, ascent: 7, descent: 1, glyphs: [65, 66, 0x4e2d].map(glyph) });
  expectUsedOrRefused(
    mutationsOf(file),
    (bytes) => new BitmapFont(bytes),
    isDamage,
    (font) => {
      const face = font.createFace({ size: 16 });
      for (const { id, advance } of face.shape('AB中?', 0, 4, { rtl: false })) {
        const { width, height, data } = face.coverageOf(id);
        expect([Number.isInteger(advance), data.length]).toEqual([true, width * height]);
      }
    },
  );
});

it('a variable TrueType font, as it is shaped, hinted and drawn', async () => {
  const harfBuzz = await HarfBuzz.load(readDependencyFile('harfbuzzjs/dist/harfbuzz.wasm'));
  const inked = new Set();
  const check = (bytes, bitsPerPixel) => {
    const face = new Font(harfBuzz, bytes).face({ size: 16, bitsPerPixel, hinting: true, variations: { wght: 700 } });
    for (const { id, advance } of face.shape('Hox?', 0, 4, { rtl: false, locale: 'en', features: {} })) {
      const { width, height, data } = face.coverageOf(id);
      expect([Number.isInteger(advance), data.length]).toEqual([true, width * height]);
      expect(Math.max(width, height)).toBeLessThan(16 * 20);
      inked.add(width > 0);
    }
  };
  fc.assert(fc.property(mutationsOf(barFont('Hox')), fc.constantFrom(1, 8), check), { numRuns: 600 });
  expect(inked.size).toBe(2);
});

it('the description of a framebuffer in sysfs', () => {
  const names = ['modes', 'virtual_size', 'bits_per_pixel', 'stride', 'pan'];
  const description = Buffer.from('U:1920x1080p-60\n|1920,2160\n|32\n|7680\n|0,1080\n');
  const sysfs = scratchFolder({ fb: '' });
  const read = (bytes) => {
    const parts = Buffer.from(bytes).toString().split('|');
    for (const [index, name] of names.entries()) writeFileSync(join(sysfs, name), parts[index] ?? '');
    return layoutOf(
      { path: join(sysfs, 'fb'), sysfs },
      { width: 480, height: 272, bitsPerPixel: 16, format: 'rgb565' },
    );
  };
  const characters = fc.constantFrom(...Buffer.from('0199x,-\0'));
  expectUsedOrRefused(
    mutationsOf(description, characters),
    read,
    isSetUpError,
    ({ width, height, stride, format }) => {
      expect([width >= 480, height >= 272, stride >= rowBytes(format, width)]).toEqual([true, true, true]);
      expect(stride * height).toBeLessThanOrEqual(2 ** 28);
    },
    100,
  );
});

it('a calibration file', () => {
  const path = join(scratchFolder(), 'calibration.json');
  const read = (bytes) => (writeFileSync(path, bytes), readCalibration(path));
  const characters = fc.constantFrom(...Buffer.from('09e-.,]"'));
  expectUsedOrRefused(
    mutationsOf(Buffer.from('[1,0,-10,0,1,13000]\n'), characters),
    read,
    isSetUpError,
    (calibration) =>
      expect(calibrated(calibration, { x: 0, y: 0 })).not.toEqual(calibrated(calibration, { x: 9e9, y: 7e9 })),
    100,
  );
});

/** An app that is fed by a device, and fails unless its widgets get whole places on the screen and sane turns. */
async function listeningApp() {
  const { app, root, errors } = await startScene();
  const kinds = new Set();
  const pointer = ({ x, y }) => {
    kinds.add('pointer');
    expect([Number.isInteger(x + y), x >= 0 && x < 64, y >= 0 && y < 48]).toEqual([true, true, true]);
  };
  root.add(...['a', 'b'].map((name) => probe(name, [0, 0, 64, 48], { pointer, acceptsFocus: () => true })));
  const router = new InputRouter(app);
  const feed = (inputs) => {
    for (const input of inputs) router.route(input);
    app.tick();
    expect(errors).toEqual([]);
  };
  return { feed, kinds };
}

it("the events of Linux's input devices", async () => {
  const events = bytesOfEvents([
    ...[slot(1), track(4), touchX(30), touchY(20), REPORT, track(-1), REPORT],
    ...singleTap(9, 9),
    ...[relative(0, 5), relative(8, 1), key(0x110, 1), REPORT, key(15, 1), key(0x110, 0), REPORT],
  ]);
  const path = join(scratchFolder(), 'event0');
  const { feed, kinds } = await listeningApp();
  fc.assert(
    fc.property(mutationsOf(events), fc.boolean(), (bytes, isEncoder) => {
      writeFileSync(path, bytes);
      const device = new Evdev(path, isEncoder);
      feed(device.poll());
      device.close();
    }),
    { numRuns: 400 },
  );
  expect([...kinds]).toEqual(['pointer']);
});

it("the FT5206's registers", async () => {
  let registers = Uint8Array.of(2, 0x80, 30, 0x00, 20, 0, 0, 0x80, 50, 0x10, 40, 0, 0);
  const device = ft5206({ read: () => registers });
  const { feed, kinds } = await listeningApp();
  for (registers of fc.sample(mutationsOf(registers), 400)) feed(await device.poll());
  expect([...kinds]).toEqual(['pointer']);
});
