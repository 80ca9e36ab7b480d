import { blankImage, checkSize, CUT_SHORT, type RgbaImage, viewOf } from './image';

const Compression = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 } as const;
const OS2_HEADER = 12;

/** Gives a function that takes the bits of `mask` from a pixel and widens them to eight. */
function channelOf(mask: number): (pixel: number) => number {
  const shift = 31 - Math.clz32(mask & -mask);
  return (pixel) => (mask === 0 ? 255 : Math.round((((pixel & mask) >>> shift) * 255) / (mask >>> shift)));
}

/** Calls `put` for each pixel that the runs name; the rest stay transparent. */
function readRuns(runs: Uint8Array, bits: number, put: (x: number, row: number, index: number) => void): void {
  const half = (byte: number, at: number): number => (bits === 8 ? byte : at % 2 === 0 ? byte >> 4 : byte & 15);
  for (let [at, x, row] = [0, 0, 0]; ;) {
    const count = runs[at++];
    const value = runs[at++];
    if (count === undefined || value === undefined) throw new Error(CUT_SHORT);
    if (count > 0) for (let done = 0; done < count; done++) put(x++, row, half(value, done));
    else if (value === 0) {
      x = 0;
      row = row + 1;
    } else if (value === 1) return;
    else if (value === 2) {
      x = x + (runs[at++] ?? 0);
      row = row + (runs[at++] ?? 0);
    } else {
      for (let done = 0; done < value; done++) put(x++, row, half(runs[at + ((done * bits) >> 3)] ?? 0, done));
      at += Math.ceil((value * bits) / 16) * 2;
    }
  }
}

export function decodeBmp(file: Uint8Array): RgbaImage {
  const view = viewOf(file);
  const headerSize = file.length < 18 ? Infinity : view.getUint32(14, true);
  if (file.length < 14 + headerSize || (headerSize !== OS2_HEADER && headerSize < 40)) throw new Error(CUT_SHORT);
  const isOld = headerSize === OS2_HEADER;
  const width = isOld ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = isOld ? view.getUint16(20, true) : view.getInt32(22, true);
  const height = Math.abs(signedHeight);
  const bits = view.getUint16(isOld ? 24 : 28, true);
  const compression = isOld ? Compression.none : view.getUint32(30, true);
  const isRuns = (compression === Compression.runs8 && bits === 8) || (compression === Compression.runs4 && bits === 4);
  const hasMasks = compression === Compression.masks || compression === Compression.alphaMasks;
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits) || !(compression === Compression.none || isRuns || hasMasks))
    throw new Error(`it is a rare kind of BMP (${bits} bits, compression ${compression}); save it as PNG`);
  checkSize(width, height);
  const pixels = file.subarray(view.getUint32(10, true));
  const stride = Math.ceil((width * bits) / 32) * 4;
  const needed = isRuns ? 2 : stride * (height - 1) + Math.ceil((width * bits) / 8);
  if (pixels.length < needed || (hasMasks && file.length < 68)) throw new Error(CUT_SHORT);

  const hasAlphaMask = (headerSize >= 56 || compression === Compression.alphaMasks) && file.length >= 70;
  const masks = hasMasks
    ? [54, 58, 62, 66].map((at) => (at < 66 || hasAlphaMask ? view.getUint32(at, true) : 0))
    : bits === 16
      ? [0x7c00, 0x03e0, 0x001f, 0]
      : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  const channels = masks.map(channelOf);
  const image = blankImage(width, height);
  const { data } = image;
  const put = (x: number, row: number, pixel: number): void => {
    if (x >= width || row >= height) return;
    const to = ((signedHeight < 0 ? row : height - 1 - row) * width + x) * 4;
    const entry = 14 + headerSize + pixel * (isOld ? 3 : 4);
    for (let channel = 0; channel < 4; channel++)
      data[to + channel] = (bits > 8 ? channels[channel]?.(pixel) : channel < 3 ? file[entry + 2 - channel] : 255) ?? 0;
  };

  if (isRuns) readRuns(pixels, bits, put);
  for (let row = 0; row < height && !isRuns; row++) {
    for (let x = 0; x < width; x++) {
      const at = row * stride + ((x * bits) >> 3);
      let pixel = pixels[at] ?? 0;
      for (let byte = 1; byte < bits / 8; byte++) pixel |= (pixels[at + byte] ?? 0) << (byte * 8);
      put(x, row, bits < 8 ? (pixel >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1) : pixel);
    }
  }
  // Many programs leave the fourth byte zero, and mean nothing by it.
  if (bits === 32 && data.every((value, at) => at % 4 !== 3 || value === 0))
    for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return image;
}
