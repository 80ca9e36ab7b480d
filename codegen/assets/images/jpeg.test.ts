import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { bytesOf, profileWithRed, withSegment } from '../../../test/support/image-files';
import { installFromDebian } from '../../../test/support/system-tools';
import { jpegOf } from '../../../test/support/videos';
import { readImage } from '../disk/build-image';

function read(file) {
  const warnings = [];
  return { ...readImage(file, {}, (message) => warnings.push(message)), warnings };
}

const hasLibjpeg = spawnSync('djpeg', ['-version']).status === 0 || installFromDebian('libjpeg-turbo-progs');
if (!hasLibjpeg) console.warn('The tests that need cjpeg and djpeg are skipped: install libjpeg to run them.');

describe.runIf(hasLibjpeg)("against libjpeg's own tools", () => {
  const samples = Array.from({ length: 61 * 45 }, (_, at) => [(at % 61) * 4, Math.floor(at / 61) * 5, at % 200]);
  const source = bytesOf('P6 61 45 255\n', samples.flat());
  const encoded = (options) => execFileSync('cjpeg', options.split(' '), { input: source, stdio: 'pipe' });

  it.each([
    '-baseline',
    '-progressive',
    '-arithmetic',
    '-arithmetic -progressive',
    '-arithmetic -grayscale',
    '-grayscale -sample 2x2',
    '-rgb',
    '-restart 1B',
    '-quality 1',
    '-sample 3x1',
    '-sample 4x2',
    '-sample 1x1,2x2,1x1',
  ])('reads what cjpeg %s writes as djpeg does', (options) => {
    const file = encoded(options);
    const expected = readImage(execFileSync('djpeg', ['-pnm'], { input: file }));
    const { data, ...rest } = read(file);
    expect(rest).toEqual({ width: 61, height: 45, warnings: [] });
    expect(Math.max(...data.map((value, at) => Math.abs(value - expected.data[at])))).toBeLessThanOrEqual(1);
  });

  it('passes over stray bytes, data after the end, and a missing end', () => {
    const file = encoded('-baseline');
    const variants = [
      bytesOf(file.subarray(0, 20), 'stray', file.subarray(20)),
      bytesOf(file.subarray(0, -2), 'stray bytes', file.subarray(-2)),
      bytesOf(file, 'a video of the moment'),
      file.subarray(0, -2),
    ];
    for (const variant of variants) expect(read(variant)).toEqual(read(file));
  });

  it.each(['-baseline', '-progressive', '-arithmetic'])('refuses half a file of cjpeg %s', (options) => {
    const file = encoded(options);
    expect(() => read(file.subarray(0, file.length * 0.7))).toThrow('it is cut short');
  });

  it('warns of a hole in the middle', () => {
    const file = encoded('-baseline');
    expect(read(bytesOf(file.subarray(0, -400), file.subarray(-20))).warnings).toEqual([
      expect.stringMatching(/^it is damaged/),
    ]);
  });
});

it('reads CMYK, and says that its colours are a guess', () => {
  // 8 by 8, by libjpeg: no cyan, half magenta, full yellow, no black.
  const file = Buffer.from(
    '/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwABAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEB/8AAFAgACAAIBEMRAE0RAFkRAEsRAP/EABYAAQEBAAAAAAAAAAAAAAAAAAoEC//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAOBEMATQBZAEsAAD8AfwnZ/wCfw//Z',
    'base64',
  );
  const { data, warnings } = read(file);
  expect([...data.subarray(0, 4)]).toEqual([255, 127, 0, 255]);
  expect(warnings).toEqual([expect.stringContaining('CMYK')]);
});

it('warns of a colour profile only if it is plainly not sRGB', () => {
  const warningsFor = (red) =>
    read(withSegment(jpegOf(8, 8, [9, 9, 9]), 0xe2, bytesOf('ICC_PROFILE\0\x01\x01', profileWithRed(red)))).warnings;
  expect([0.436, 0.6097].map(warningsFor)).toEqual([[], [expect.stringContaining('export it in sRGB')]]);
});
