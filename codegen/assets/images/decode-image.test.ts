import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { big, bytesOf, chunk, jpegTurned, packed, png, SAMPLES } from '../../../test/support/image-files';
import { readImage } from '../disk/build-image';

const pixelsOf = (file) => {
  const { width, data } = readImage(file);
  const all = Buffer.from(data).toString('hex').match(/.{8}/g);
  return Array.from({ length: all.length / width }, (_, y) => all.slice(y * width, (y + 1) * width).join(' '));
};

describe('PNG', () => {
  const kinds = Object.entries({ 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] });

  it.each(kinds.flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth])))(
    'reads colour type %i at %i bits, interlaced or not, with or without a transparent colour',
    (type, depth) => {
      const top = 2 ** depth - 1;
      const channels = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }[type];
      const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
      const anyRows = fc
        .tuple(fc.integer({ min: 1, max: 13 }), fc.integer({ min: 1, max: 11 }))
        .chain(([width, height]) => exactly(height, exactly(width, exactly(channels, fc.nat(top)))));
      const property = fc.property(anyRows, fc.boolean(), fc.boolean(), (rows, isInterlaced, hasKey) => {
        const key = hasKey && type < 4 ? rows[0][0] : undefined;
        const palette = Array.from({ length: type === 3 ? top + 1 : 0 }, (_, index) => [index, 255 - index, 7]);
        const chunks = type === 3 ? [chunk('PLTE', palette.flat())] : [];
        if (key) chunks.push(chunk('tRNS', type === 3 ? [0, 128] : packed(key, 16)));
        const expected = rows.flat().flatMap((pixel) => {
          if (type === 3) return [...palette[pixel[0]], (key && [0, 128][pixel[0]]) ?? 255];
          const [a, b, c, d] = pixel.map((sample) => Math.round((sample * 255) / top));
          const alpha = String(pixel) === String(key) ? 0 : 255;
          return channels < 3 ? [a, a, a, b ?? alpha] : [a, b, c, d ?? alpha];
        });
        expect([...readImage(png(type, depth, rows, { isInterlaced, chunks })).data]).toEqual(expected);
      });
      fc.assert(property, { numRuns: 15 });
    },
  );

  it('refuses a size over the limit before it unpacks anything', () => {
    const file = png(0, 8, [[[0]]]);
    file.set(big(100_000), 16);
    expect(() => readImage(file)).toThrow('it is 100000x1, and the limit is 8192 pixels a side');
  });
});

it.each(Object.entries(SAMPLES))('reads a %s', (_name, [file, expected]) => {
  expect(pixelsOf(file)).toEqual(expected);
});

it('shows a JPEG the way up that its camera noted', () => {
  const whiteCorners = [1, 2, 3, 4, 5, 6, 7, 8].map((orientation) => {
    const { width, height, data } = readImage(jpegTurned(orientation));
    const corners = {
      topLeft: 0,
      topRight: width - 1,
      bottomLeft: (height - 1) * width,
      bottomRight: height * width - 1,
    };
    return `${width} ${Object.keys(corners).filter((name) => data[corners[name] * 4] > 200)}`;
  });
  const corners = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];
  expect(whiteCorners).toEqual([32, 16].flatMap((width) => corners.map((corner) => `${width} ${corner}`)));
});

it.each([
  ['', 'the file is empty'],
  ['GIF89a', 'it is cut short'],
  ['RIFF\0\0\0\0WEBPVP8 ', 'it is cut short'],
  ['\0\0\0 ftypavif', 'it is an AVIF or HEIF file; save it as PNG'],
  ['8BPS', 'it is a Photoshop file'],
  ['version https://git-lfs.github.com/spec/v1', 'git lfs pull'],
  ['\x89PNG\n\x1a\n', 'its line ends were converted'],
  ['P6 4 4 255 abc', 'it is cut short'],
  ['hello', 'it is not PNG, JPEG, WebP, GIF, BMP, PNM or SVG'],
])('says what is wrong with %j', (content, message) => {
  expect(() => readImage(bytesOf(content))).toThrow(message);
});

it('refuses a PNG in which any one byte has changed, or reads it as it was', () => {
  const rows = Array.from({ length: 3 }, (_, y) => [[y], [2 - y]]);
  const file = png(3, 8, rows, { chunks: [chunk('PLTE', [1, 2, 3, 4, 5, 6, 7, 8, 9])] });
  const outcomes = Array.from(file, (byte, at) => {
    try {
      return String(pixelsOf(Buffer.from(file).fill(byte ^ 1, at, at + 1)));
    } catch {
      return 'refused';
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['refused', String(pixelsOf(file))]));
});

it('refuses a JPEG that is too short for its size, before it sets memory aside', () => {
  const file = jpegTurned(1);
  file.set([0x20, 0, 0x20, 0], file.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  expect(() => readImage(file)).toThrow(/^it is cut short; /);
});
