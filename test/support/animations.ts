import omggif from 'omggif';

const PALETTE = { ' ': 0x000000, R: 0xff0000, G: 0x00ff00, B: 0x0000ff };

/** A GIF file. A frame's `pixels` are the letters R, G and B, or a space for none; `delay` is in hundredths of a second. */
export function gifOf(width, height, frames) {
  const file = Buffer.alloc(1024 + frames.length * (64 + 2 * width * height));
  const writer = new omggif.GifWriter(file, width, height, { palette: Object.values(PALETTE), loop: 0 });
  for (const { pixels, x = 0, y = 0, rows = 1, ...options } of frames) {
    const indexes = Array.from(pixels, (letter) => Object.keys(PALETTE).indexOf(letter));
    writer.addFrame(x, y, indexes.length / rows, rows, indexes, { transparent: 0, ...options });
  }
  return file.subarray(0, writer.end());
}

/** 16 by 16, by libwebp: red on the left, and half-transparent blue on the right. */
export const WEBP_STILL = Buffer.from('UklGRiYAAABXRUJQVlA4TBoAAAAvD8ADEA8Q+z//D/yPCmLBZP7S3RlE9D90AQ==', 'base64');

/** 6 by 2, by libwebp: a square that moves right, and is red for 50 ms, green for 200 and blue for 100. */
export const WEBP_ANIMATED = Buffer.from(
  'UklGRrQAAABXRUJQVlA4WAoAAAACAAAABQAAAQAAQU5JTQYAAAAAAAAAAABBTk1GKAAAAAAAAAAAAAEAAAEAADIAAANWUDhMDwAAAC8BQAAABxD9j/4HIqL/AQBBTk1GKAAAAAEAAAAAAAEAAAEAAMgAAAFWUDhMDwAAAC8BQAAAB9D/iP4HIqL/AQBBTk1GKAAAAAIAAAAAAAEAAAEAAGQAAABWUDhMDwAAAC8BQAAABxDR//4HIqL/AQA=',
  'base64',
);
