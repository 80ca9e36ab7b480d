import type { RgbaImage } from '../../assets/images/decode-image';

const MARK = [255, 0, 96, 255];

/** Counts the pixels that differ between two pictures of one size, and marks them on a pale copy. */
export function comparePictures(expected: RgbaImage, actual: RgbaImage): { differing: number; marked: RgbaImage } {
  const data = new Uint8Array(actual.data.length);
  let differing = 0;
  for (let at = 0; at < data.length; at += 4) {
    const pixel = actual.data.subarray(at, at + 4);
    if (pixel.every((value, channel) => value === expected.data[at + channel])) {
      data.fill(192 + ((pixel[1] ?? 0) >> 2), at, at + 3).fill(255, at + 3, at + 4);
    } else {
      data.set(MARK, at);
      differing++;
    }
  }
  return { differing, marked: { ...actual, data } };
}
