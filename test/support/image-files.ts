// Image files of every kind that Panelwright reads, made byte by byte.
import jpeg from 'jpeg-js';
import { crc32, deflateSync } from 'node:zlib';

export const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
export const big = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const little = (...values) => values.flatMap((value) => big(value).reverse());

export function chunk(name, content) {
  const named = bytesOf(name, content);
  return bytesOf(big(content.length), named, big(crc32(named)));
}

export function packed(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function filtered(filter, row, before, back) {
  return row.map((byte, at) => {
    const [left = 0, above = 0, corner = 0] = [row[at - back], before[at], before[at - back]];
    const distance = (value) => Math.abs(left + above - corner - value);
    const nearest = [left, above, corner].reduce((best, value) => (distance(value) < distance(best) ? value : best));
    return (byte - [0, left, above, (left + above) >> 1, nearest][filter]) & 255;
  });
}

/** Which of the seven passes each pixel of a tile is in. */
const PASSES = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

/** `rows` holds each pixel as its samples. */
export function png(type, depth, rows, { isInterlaced = false, chunks = [] } = {}) {
  const passes = isInterlaced
    ? [...'1234567'].map((pass) => rows.map((row, y) => row.filter((_, x) => PASSES[y % 8][x % 8] === pass)))
    : [rows];
  const data = passes.flatMap((pass) => {
    const lines = pass.filter((row) => row.length > 0).map((row) => packed(row.flat(), depth));
    const back = Math.ceil((rows[0][0].length * depth) / 8);
    return lines.flatMap((line, y) => [(y + 1) % 5, ...filtered((y + 1) % 5, line, lines[y - 1] ?? [], back)]);
  });
  const header = [...big(rows[0].length), ...big(rows.length), depth, type, 0, 0, Number(isInterlaced)];
  const deflated = deflateSync(Buffer.from(data));
  const parts = [deflated.subarray(0, 3), deflated.subarray(3)].map((part) => chunk('IDAT', part));
  return bytesOf('\x89PNG\r\n\x1a\n', chunk('IHDR', header), ...chunks, ...parts, chunk('IEND', []));
}

function bmp({ width, height, bits, compression = 0, extra = [], headerSize = 40 }, pixels) {
  const header =
    headerSize === 12
      ? [...little(12), width, 0, height, 0, 1, 0, bits, 0]
      : [...little(headerSize, width, height), 1, 0, bits, 0, ...little(compression, 0, 0, 0, 0, 0)];
  return bytesOf('BM', little(0, 0, 14 + header.length + extra.length), header, extra, pixels);
}

const RED_BLUE = little(0xff0000, 0x0000ff);
/** Each file with its rows of RGBA pixels. */
export const SAMPLES = {
  'BMP of 24 bits, from the bottom up': [
    bmp({ width: 1, height: 2, bits: 24 }, [3, 2, 1, 0, 6, 5, 4, 0]),
    ['040506ff', '010203ff'],
  ],
  'BMP from the top down': [bmp({ width: 1, height: -2, bits: 24 }, [3, 2, 1, 0, 6, 5, 4]), ['010203ff', '040506ff']],
  'BMP of 1 bit': [
    bmp({ width: 3, height: 1, bits: 1, extra: RED_BLUE }, [0x40, 0, 0, 0]),
    ['ff0000ff 0000ffff ff0000ff'],
  ],
  'BMP of OS/2': [
    bmp({ width: 2, height: 1, bits: 4, headerSize: 12, extra: [0, 0, 255, 255, 0, 0] }, [0x10, 0, 0, 0]),
    ['0000ffff ff0000ff'],
  ],
  'BMP of 555': [bmp({ width: 2, height: 1, bits: 16 }, [0x00, 0x7c, 0xe0, 0x03]), ['ff0000ff 00ff00ff']],
  'BMP of 565': [
    bmp({ width: 2, height: 1, bits: 16, compression: 3, extra: little(0xf800, 0x7e0, 0x1f) }, [0, 0xf8, 0xe0, 7]),
    ['ff0000ff 00ff00ff'],
  ],
  'BMP with alpha': [
    bmp(
      {
        width: 1,
        height: 1,
        bits: 32,
        compression: 3,
        headerSize: 56,
        extra: little(0xff, 0xff00, 0xff0000, 0xff000000),
      },
      [1, 2, 3, 4],
    ),
    ['01020304'],
  ],
  'BMP with an unused fourth byte': [bmp({ width: 1, height: 1, bits: 32 }, [3, 2, 1, 0]), ['010203ff']],
  'BMP in runs of 8 bits': [
    bmp(
      { width: 3, height: 2, bits: 8, compression: 1, extra: RED_BLUE },
      [0, 3, 0, 1, 0, 0, 0, 0, 0, 2, 1, 0, 2, 1, 0, 1],
    ),
    ['00000000 0000ffff 0000ffff', 'ff0000ff 0000ffff ff0000ff'],
  ],
  'BMP in runs of 4 bits': [
    bmp({ width: 3, height: 1, bits: 4, compression: 2, extra: RED_BLUE }, [3, 0x10, 0, 1]),
    ['0000ffff ff0000ff 0000ffff'],
  ],
  'plain PBM': [bytesOf('P1\r\n# made by hand\r\n2 2\r\n10\r\n0 1'), ['000000ff ffffffff', 'ffffffff 000000ff']],
  'plain PGM': [bytesOf('P2 2 1 15 0 5'), ['000000ff 555555ff']],
  'plain PPM': [bytesOf('P3\n1 1\n255\n1 2 3\n'), ['010203ff']],
  'plain PGM with a byte-order mark': [Buffer.from('\ufeffP2 1 1 15 5'), ['555555ff']],
  'plain PGM in UTF-16': [Buffer.from('\ufeffP2 1 1 15 5', 'utf16le'), ['555555ff']],
  'raw PBM': [bytesOf('P4\n2 2\n\x80\x40'), ['000000ff ffffffff', 'ffffffff 000000ff']],
  'raw PGM of 16 bits': [bytesOf('P5\n1 1\n65535\n\x80\x80'), ['808080ff']],
  'raw PPM that starts with white space': [bytesOf('P6\n1 1\n255\n\n\r '), ['0a0d20ff']],
  'raw PPM with a Windows header': [bytesOf('P6\r\n1 1\r\n255\r\n\x01\x02\x03'), ['010203ff']],
  PAM: [
    bytesOf('P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n\x01\x02\x03\x04'),
    ['01020304'],
  ],
};

export function jpegTurned(orientation) {
  const data = Buffer.alloc(32 * 16 * 4);
  for (let y = 0; y < 8; y++) data.fill(255, y * 32 * 4, (y * 32 + 8) * 4);
  const file = jpeg.encode({ width: 32, height: 16, data }, 90).data;
  const exif = bytesOf('Exif\0\0MM\0*', big(8), [0, 1, 1, 0x12, 0, 3], big(1), [0, orientation, 0, 0], big(0));
  return bytesOf(file.subarray(0, 2), [0xff, 0xe1, 0, exif.length + 2], exif, file.subarray(2));
}

export const withSegment = (file, marker, content) =>
  bytesOf(file.subarray(0, 2), [0xff, marker], big(content.length + 2).slice(2), content, file.subarray(2));

/** As much of an ICC profile as states the X of its red: 0.436 in sRGB, 0.515 in Display P3, and 0.61 in Adobe RGB. */
export const profileWithRed = (x) =>
  bytesOf(Buffer.alloc(128), big(1), 'rXYZ', big(144), big(20), 'XYZ \0\0\0\0', big(x * 0x10000), big(0), big(0));
