import jpeg from 'jpeg-js';
import { messageOf } from '../../../schema/diagnostics/diagnostic';
import { blankImage, checkSize, CUT_SHORT, type RgbaImage, viewOf } from './image';

const EXIF = 0xe1;
const START_OF_SCAN = 0xda;
const ORIENTATION = 0x0112;
const FRAMES = [0xc0, 0xc1, 0xc2];

function* segmentsOf(file: Uint8Array): Iterable<[marker: number, content: Uint8Array]> {
  for (let at = 2; at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== START_OF_SCAN;) {
    const isPadding = file[at + 1] === 0xff;
    const end = isPadding ? at + 1 : at + 2 + viewOf(file).getUint16(at + 2);
    if (!isPadding) yield [file[at + 1] ?? 0, file.subarray(at + 4, end)];
    at = end;
  }
}

function orientationIn(exif: Uint8Array): number | undefined {
  if (String.fromCharCode(...exif.subarray(0, 4)) !== 'Exif' || exif.length < 14) return undefined;
  const tiff = viewOf(exif.subarray(6));
  const isLittle = tiff.getUint8(0) === 0x49;
  const first = tiff.getUint32(4, isLittle) + 2;
  for (let at = first; at + 12 <= tiff.byteLength && at < first + 12 * tiff.getUint16(first - 2, isLittle); at += 12)
    if (tiff.getUint16(at, isLittle) === ORIENTATION) return tiff.getUint16(at + 8, isLittle);
  return undefined;
}

/** Cameras store a picture as the sensor lay, and note from 1 to 8 how to show it. */
function oriented(image: RgbaImage, orientation: number): RgbaImage {
  if (orientation < 2 || orientation > 8) return image;
  const isTransposed = orientation > 4;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const result = isTransposed ? blankImage(image.height, image.width) : blankImage(image.width, image.height);
  const [from, to] = [viewOf(image.data), viewOf(result.data)];
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const u = flipsX ? image.width - 1 - x : x;
      const v = flipsY ? image.height - 1 - y : y;
      to.setUint32(
        (isTransposed ? u * result.width + v : v * result.width + u) * 4,
        from.getUint32((y * image.width + x) * 4),
      );
    }
  }
  return result;
}

export function decodeJpeg(file: Uint8Array): RgbaImage {
  let orientation: number | undefined;
  for (const [marker, content] of segmentsOf(file)) {
    if (marker === EXIF) orientation ??= orientationIn(content);
    if (!FRAMES.includes(marker) || content.length < 5) continue;
    const [width, height] = [viewOf(content).getUint16(3), viewOf(content).getUint16(1)];
    checkSize(width, height);
    // Each block of 64 pixels takes a bit or more, and the decoder sets aside room for all before it reads one.
    if (file.length * 8 < (width * height) / 64) throw new Error(CUT_SHORT);
  }
  let image: RgbaImage;
  try {
    const { width, height, data } = jpeg.decode(file, {
      useTArray: true,
      maxResolutionInMP: 68,
      maxMemoryUsageInMB: 1536,
    });
    image = { width, height, data };
  } catch (cause) {
    throw new Error(`it is cut short, damaged, or a rare kind of JPEG (${messageOf(cause)}); export it again`, {
      cause,
    });
  }
  checkSize(image.width, image.height);
  return oriented(image, orientation ?? 1);
}
