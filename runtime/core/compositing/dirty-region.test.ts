import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DirtyRegion } from './dirty-region';

function regionOf(rects) {
  const region = new DirtyRegion({ x: 0, y: 0, width: 800, height: 480 });
  for (const rect of rects) region.add(...rect);
  return region.rects.map(({ x, y, width, height }) => [x, y, width, height]);
}

it('joins rectangles only where that is cheaper', () => {
  expect(
    regionOf([
      [0, 0, 50, 20],
      [52, 0, 50, 20],
      [10, 5, 5, 5],
    ]),
  ).toEqual([[0, 0, 102, 20]]);
  expect(
    regionOf([
      [0, 200, 800, 2],
      [400, 0, 2, 480],
    ]),
  ).toHaveLength(2);
  expect(
    regionOf([
      [-9, 0, 9, 9],
      [5, 5, 0, 9],
      [NaN, 0, 9, 9],
      [790, 470, 99, 99],
    ]),
  ).toEqual([[790, 470, 10, 10]]);
});

it('covers all that was added with a bounded list', () => {
  const anyRect = fc.tuple(fc.nat(760), fc.nat(440), fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 40 }));
  const property = fc.property(fc.array(anyRect, { maxLength: 80, size: 'max' }), (added) => {
    const rects = regionOf(added);
    const isCovered = ([x, y, width, height]) =>
      rects.some(
        ([left, top, wide, tall]) => left <= x && top <= y && left + wide >= x + width && top + tall >= y + height,
      );
    expect([rects.length <= 16, added.every(isCovered)]).toEqual([true, true]);
  });
  fc.assert(property);
});
