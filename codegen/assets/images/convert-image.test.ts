import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Bitmap } from '../../../runtime/graphics/bitmap';
import { decodeBitmap } from '../../../runtime/graphics/bitmap-file';
import { Canvas } from '../../../runtime/graphics/canvas';
import { paletteColors } from '../../../runtime/graphics/palette';
import { Surface } from '../../../runtime/graphics/surface';
import { PIXEL_FORMATS } from '../../../schema/format/display';
import { asciiOf, expectPicture } from '../../../test/support/pictures';
import { convertImage } from './convert-image';
import { largestSolidRect } from './solid-rect';

function imageOf(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return { width, height, data };
}

const converted = (image, conversion) => decodeBitmap(convertImage(image, { pixelFormat: 'rgb888', ...conversion }));
const colorful = imageOf(67, 40, (x, y) => [x * 3.8, y * 6.5, 255 - x * 2 - y * 2, 255]);
const faded = imageOf(40, 20, (x, y) => [200, x * 6, y * 12, x < 10 ? 0 : x < 20 ? 130 : 255]);

/** The mean of each channel. */
function meansOf(rgba) {
  return [0, 1, 2].map(
    (channel) => rgba.reduce((sum, value, at) => sum + (at % 4 === channel ? value : 0), 0) / (rgba.length / 4),
  );
}

it.each(PIXEL_FORMATS)('stores an opaque image as a display in %s would draw its colours', (pixelFormat) => {
  const bitmap = converted(colorful, { pixelFormat });
  const drawn = new Surface(67, 40, pixelFormat);
  new Canvas(drawn).drawBitmap(converted(colorful, { format: 'argb8888' }), 0, 0);
  expect([bitmap.format, bitmap.solid]).toEqual([pixelFormat, { x: 0, y: 0, width: 67, height: 40 }]);
  expect(Buffer.compare(bitmap.bytes, drawn.bytes)).toBe(0);
});

it('keeps transparency unless a background is given', () => {
  expect(converted(faded, { format: 'rgb565' })).toMatchObject({
    format: 'argb8888',
    solid: { x: 20, y: 0, width: 20, height: 20 },
  });
  const flat = converted(faded, { background: '#0000ff' });
  expect([flat.format, flat.pixelAt(0, 0)]).toEqual(['rgb888', 0xff0000ff]);
  expect(converted(faded, { format: 'argb2222' }).pixelAt(10, 0) >>> 24).toBe(170);
});

it('draws a loaded image with clear margins as it draws the same pixels made at run time', () => {
  const anyDots = fc.array(fc.tuple(fc.nat(11), fc.nat(7)), { maxLength: 4 });
  const property = fc.property(anyDots, fc.nat(5), fc.nat(5), (dots, x, y) => {
    const image = imageOf(12, 8, (u, v) => [255, 255, 255, dots.some((dot) => dot[0] === u && dot[1] === v) ? 255 : 0]);
    const [loaded, made] = [converted(image), Bitmap.fromRgba(12, 8, image.data)].map((bitmap) => {
      const surface = new Surface(12, 8, 'bw');
      new Canvas(surface).drawBitmap(bitmap, y - 2, x - 2, { source: { x, y, width: 9, height: 9 } });
      return asciiOf(surface);
    });
    expect(loaded).toEqual(made);
  });
  fc.assert(property);
});

describe('l8', () => {
  it('is exact for up to 256 colours, alpha included', () => {
    const image = imageOf(16, 16, (x, y) => [x * 16, y * 16, 9, x === 3 ? 77 : 255]);
    const bitmap = converted(image, { format: 'l8' });
    expect([bitmap.format, bitmap.bytes.length]).toEqual(['indexed8', 256]);
    expect(bitmap.toRgba()).toEqual(image.data);
  });

  it.each(['none', 'jarvis'])('comes close for more, and keeps clear and solid pixels so, with dither %s', (dither) => {
    const rgba = converted(faded, { format: 'l8', dither }).toRgba();
    const errors = [...faded.data].map((value, at) =>
      faded.data[at | 3] === 0 && at % 4 < 3 ? 0 : Math.abs(value - rgba[at]),
    );
    expect(Math.max(...errors.filter((_, at) => at % 4 === 3))).toBe(0);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(3);
  });
});

it('draws alpha8 in the colour that the image had, or in a tint', () => {
  const icon = converted(
    imageOf(3, 1, (x) => [255, 0, 0, [255, 0, 100][x]]),
    { format: 'alpha8' },
  );
  const surface = new Surface(3, 2, 'rgb888');
  new Canvas(surface).drawBitmap(icon, 0, 0);
  new Canvas(surface).drawBitmap(icon, 0, 1, { tint: 0xff00ff00 });
  expect([[...icon.bytes], asciiOf(surface)]).toEqual([
    [255, 0, 100],
    ['R.+', 'G.+'],
  ]);
});

describe('rle1', () => {
  it('gives the pixels of bw', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 300 }),
      fc.array(fc.nat(900), { maxLength: 12 }),
      (width, turns) => {
        const image = imageOf(width, 3, (x, y) => [
          0,
          (turns.filter((at) => at <= y * width + x).length % 2) * 255,
          0,
          255,
        ]);
        const [runs, plain] = ['rle1', 'bw'].map((format) => converted(image, { format }));
        expect(Buffer.compare(runs.bytes, plain.bytes)).toBe(0);
      },
    );
    fc.assert(property);
  });

  it('makes a plain picture small, and is refused when its runs do not add up', () => {
    const image = imageOf(128, 64, (_, y) => (y < 32 ? [0, 0, 0, 255] : [255, 255, 255, 255]));
    const file = convertImage(image, { pixelFormat: 'bw', format: 'rle1' });
    expect(file.length).toBeLessThan(32);
    expect(() => decodeBitmap(file.subarray(0, -2))).toThrow('it is damaged');
  });
});

describe.each(['ordered', 'floydSteinberg', 'jarvis'])('dither %s', (dither) => {
  it.each(['bw', 'gray2', 'argb2222', 'indexed8', 'rgb565'])('keeps the mean of a flat colour in %s', (pixelFormat) => {
    const color = ['bw', 'gray2'].includes(pixelFormat) ? [70, 70, 70] : [70, 150, 222];
    const means = meansOf(
      converted(
        imageOf(64, 64, () => [...color, 255]),
        { pixelFormat, dither },
      ).toRgba(),
    );
    const allowed = pixelFormat === 'rgb565' ? 0.6 : pixelFormat === 'indexed8' && dither === 'ordered' ? 8 : 3;
    for (const [channel, mean] of means.entries()) expect(Math.abs(mean - color[channel])).toBeLessThan(allowed);
  });

  it.each(['bw', 'gray4', 'argb2222', 'rgb565'])('leaves alone the colours that %s has', (pixelFormat) => {
    const exact = converted(colorful, { pixelFormat });
    expect(
      Buffer.compare(converted({ ...colorful, data: exact.toRgba() }, { pixelFormat, dither }).bytes, exact.bytes),
    ).toBe(0);
  });

  it("gives a translucent image the display's colours", () => {
    const bitmap = converted(faded, { pixelFormat: 'indexed8', palette: 'rgb332', dither });
    expect([bitmap.format, bitmap.pixelAt(12, 5) >>> 24]).toEqual(['argb8888', 130]);
    expect(paletteColors('rgb332')).toContain(bitmap.pixelAt(33, 7));
  });
});

it('dithers as the reference picture shows', () => {
  const sheet = new Surface(4 * 69, 4 * 42, 'rgb888');
  for (const [row, pixelFormat] of ['bw', 'gray2', 'argb2222', 'indexed8'].entries()) {
    for (const [column, dither] of ['none', 'ordered', 'floydSteinberg', 'jarvis'].entries())
      new Canvas(sheet).drawBitmap(converted(colorful, { pixelFormat, dither }), column * 69 + 1, row * 42 + 1);
  }
  expectPicture(sheet, 'graphics/dithering');
});

it('finds the largest solid rectangle', () => {
  const anyRows = fc.array(fc.array(fc.nat(4), { minLength: 6, maxLength: 6 }), { minLength: 1, maxLength: 6 });
  const property = fc.property(anyRows, (rows) => {
    const isSolid = (x, y, width, height) =>
      rows.slice(y, y + height).every((row) => !row.slice(x, x + width).includes(0));
    let largest = 0;
    for (let at = 0; at < 6 ** 4; at++) {
      const [x, y, width, height] = [0, 1, 2, 3].map((digit) => (Math.floor(at / 6 ** digit) % 6) + (digit >> 1));
      if (x + width <= 6 && y + height <= rows.length && isSolid(x, y, width, height))
        largest = Math.max(largest, width * height);
    }
    const { x, y, width, height } = largestSolidRect(
      imageOf(6, rows.length, (u, v) => [0, 0, 0, rows[v][u] ? 255 : 254]),
    );
    expect([width * height, isSolid(x, y, width, height)]).toEqual([largest, true]);
  });
  fc.assert(property);
});
