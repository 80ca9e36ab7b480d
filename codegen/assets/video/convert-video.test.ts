import jpeg from 'jpeg-js';
import { describe, expect, it } from 'vitest';
import { decodeVideo } from '../../../runtime/video/video-file';
import { aviOf, chunk, jpegOf, streamList } from '../../../test/support/videos';
import { convertVideo } from './convert-video';

const [red, green] = [jpegOf(16, 8, [255, 0, 0]), jpegOf(16, 8, [0, 255, 0])];
const clean = convertVideo(aviOf([red, green]));
const pixelsOf = (file) => decodeVideo(file).frames.map((frame) => [...jpeg.decode(frame, { useTArray: true }).data]);

function withoutTables(frame) {
  const at = frame.indexOf(Buffer.from([0xff, 0xc4]));
  return Buffer.concat([frame.subarray(0, at), frame.subarray(at + 2 + frame.readUInt16BE(at + 2))]);
}

it('keeps the size, the rate and every frame', () => {
  const frames = [red, green].map((frame) => new Uint8Array(frame));
  expect(decodeVideo(clean)).toEqual({
    width: 16,
    height: 8,
    microsecondsPerFrame: 100_000,
    hasLimitedRange: false,
    frames,
  });
});

describe('gives the same video', () => {
  const unsized = aviOf([red, green]);
  unsized.writeUInt32LE(0xffffffff, 4);
  unsized.writeUInt32LE(0xffffffff, unsized.indexOf('movi') - 4);
  const streams = [streamList('auds', '\0\0\0\0', 1, 8000), streamList('vids', 'mjpg', 100, 1000)];

  it.each(
    Object.entries({
      'with sound in front': aviOf([], {
        streams,
        movie: [chunk('00wb', 'odd'), chunk('01dc', red), chunk('01dc', green)],
      }),
      'with records and junk': aviOf([], {
        movie: [chunk('LIST', 'rec ', chunk('00db', red)), chunk('JUNK', 'x'), chunk('00dc', green)],
      }),
      'in two parts': Buffer.concat([aviOf([red]), chunk('RIFF', 'AVIX', chunk('LIST', 'movi', chunk('00dc', green)))]),
      'with padded frames': aviOf([Buffer.concat([red, Buffer.alloc(7)]), green]),
      'with data after the end': Buffer.concat([aviOf([red, green]), Buffer.from('camera notes')]),
      'with room set aside': aviOf([], { movie: [chunk('00dc', red), chunk('00dc', green), Buffer.alloc(4096)] }),
      'written to a pipe': unsized,
      'without Huffman tables': aviOf([red, green].map(withoutTables)),
    }),
  )('%s', (_, file) => {
    expect(pixelsOf(convertVideo(file))).toEqual(pixelsOf(clean));
    expect(decodeVideo(convertVideo(file)).microsecondsPerFrame).toBe(100_000);
  });

  it.each(['', '--frame\r\nContent-Type: image/jpeg\r\n\r\n'])('from a run of pictures, each after %j', (header) => {
    const converted = convertVideo(Buffer.concat([red, green].flatMap((frame) => [Buffer.from(header), frame])));
    expect(pixelsOf(converted)).toEqual(pixelsOf(clean));
    expect(decodeVideo(converted).microsecondsPerFrame).toBe(40_000);
  });
});

it('holds a dropped frame, and stores it once', () => {
  const converted = convertVideo(aviOf([red, Buffer.alloc(0), green]));
  const { frames } = decodeVideo(converted);
  expect([frames.length, frames[1] === frames[0], converted.length]).toEqual([3, true, clean.length + 8]);
});

it.each([
  [Buffer.alloc(0), /the file is empty/],
  [Buffer.from('\0\0\0 ftypisom'), /neither an AVI file nor .*ffmpeg/],
  [aviOf([red], { codec: 'H264' }), /it is in H264, and only Motion JPEG can be played; convert it/],
  [aviOf([], { streams: [streamList('auds', 'none', 1, 1)] }), /no video stream/],
  [aviOf([]), /no frames/],
  [aviOf([], { movie: [chunk('00dc', red), Buffer.alloc(64), chunk('00dc', green)] }), /it is damaged at byte \d+/],
  [aviOf([], { movie: [Buffer.alloc(8 * 500_001, chunk('00dc'))] }), /the limit of 500000 frames/],
  [aviOf([red, green]).subarray(0, -40), /cut off: the part at byte 0 needs 40 more bytes/],
  [aviOf([red, Buffer.from('noise')]), /frame 2 is damaged: it is not a JPEG picture/],
  [aviOf([red, green.subarray(0, -9)]), /frame 2 is damaged: it is cut off/],
  [Buffer.concat([red.subarray(0, -2), green]), /frame 1 is damaged: it is cut off/],
  [aviOf([red, jpegOf(8, 8, [0, 0, 0])]), /frame 2 is 8x8, and the first is 16x8/],
])('says what is wrong with file %#', (file, message) => {
  expect(() => convertVideo(file)).toThrow(message);
});

it('reads each part once, however its lists overlap', () => {
  const file = aviOf([], { movie: [chunk('LIST', 'rec ', chunk('LIST', 'rec ')), chunk('00dc', red)] });
  // The inner list claims all the rest of the file.
  file.writeUInt32LE(file.length - file.indexOf('movi') - 24, file.indexOf('movi') + 20);
  expect(decodeVideo(convertVideo(file)).frames).toHaveLength(1);
});
