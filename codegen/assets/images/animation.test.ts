import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { gifOf, WEBP_ANIMATED, WEBP_STILL } from '../../../test/support/animations';
import { big, bytesOf, chunk, png, profileWithRed } from '../../../test/support/image-files';
import { readFrames } from '../disk/build-image';

/** Each frame as its duration and a letter for each pixel of its first row. */
const framesOf = (file) =>
  readFrames(file).map(({ width, data, duration }) => {
    const letters = Array.from({ length: width }, (_, x) =>
      data[x * 4 + 3] === 0 ? '.' : 'RGB'[data.subarray(x * 4).indexOf(255)],
    );
    return `${letters.join('')} ${duration}`;
  });

describe('GIF', () => {
  it('puts each frame over what the one before it left', () => {
    const file = gifOf(4, 1, [
      { pixels: 'RRR ', delay: 5 },
      { pixels: 'G G', x: 1, delay: 20, disposal: 3 },
      { pixels: 'BB', delay: 2, disposal: 2 },
      { pixels: 'G', x: 3 },
    ]);
    expect(framesOf(file)).toEqual(['RRR. 50', 'RGRG 200', 'BBR. 20', '..RG 100']);
    expect(framesOf(file.subarray(0, -1))).toEqual(framesOf(file));
  });

  it('refuses a file that is cut short, or that would unpack to too much', () => {
    expect(() => readFrames(gifOf(9, 1, [{ pixels: 'RGBRGBRGB' }]).subarray(0, -5))).toThrow('it is cut short');
    const huge = gifOf(4, 1, Array(5).fill({ pixels: 'R' })).fill(0x10, 6, 10);
    expect(() => readFrames(huge)).toThrow('it has 5 frames of 4112x4112, and the limits are');
  });
});

describe('WebP', () => {
  it('reads a still with its alpha', () => {
    const [{ width, data }] = readFrames(WEBP_STILL);
    expect([width, ...data.subarray(7 * 4, 9 * 4)]).toEqual([16, 255, 0, 0, 255, 0, 0, 255, 128]);
  });

  it('reads each frame of an animation', () => {
    expect(framesOf(WEBP_ANIMATED)).toEqual(['RR.... 50', '..GG.. 200', '....BB 100']);
  });

  it('refuses a file that is cut short', () => {
    expect(() => readFrames(WEBP_ANIMATED.subarray(0, -9))).toThrow('it is cut short');
  });
});

it('says what it leaves out of a PNG', () => {
  const warnings = [];
  const profile = chunk('iCCP', bytesOf('P3\0\0', deflateSync(profileWithRed(0.515))));
  const file = png(0, 8, [[[0]]], { chunks: [profile, chunk('acTL', [...big(2), ...big(0)])] });
  readFrames(file, {}, (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining('colour profile'), expect.stringContaining('animated PNG')]);
});
