// No build of libjpeg on npm reads every kind. MozJPEG is small enough for the engine too, and reads all but two rare
// ones: arithmetic coding, which libjpeg-turbo has, and the inks of a printer.
import decodeByMozJpeg, { init } from '@jsquash/jpeg/decode.js';
import { createRequire } from 'node:module';
import { expandRange } from '../../../../runtime/video/color-range';
import { installedPath } from '../../../common/disk/installation';
import { warnOfProfile } from '../../images/color-profile';
import { blankImage, CUT_SHORT, type RgbaImage } from '../../images/image';
import { type JpegFile, oriented, readJpegFile } from '../../images/jpeg';
import type { Warn } from '../../omissions';
import { binaryFrom } from './emscripten';

const TURBO = '@cornerstonejs/codec-libjpeg-turbo-8bit';

/** What is used of that package, which comes with no types. */
interface Turbo {
  JPEGDecoder: new () => {
    getEncodedBuffer(length: number): Uint8Array;
    decode(): void;
    getDecodedBuffer(): Uint8Array;
  };
}

async function decodeArithmetic({ bytes, width, height, components }: JpegFile): Promise<Uint8Array> {
  const start = createRequire(installedPath('package.json'))(`${TURBO}/decodewasmjs`) as (
    settings: object,
  ) => Promise<Turbo>;
  const decoder = new (await start(binaryFrom(`${TURBO}/decodewasm`))).JPEGDecoder();
  decoder.getEncodedBuffer(bytes.length).set(bytes);
  decoder.decode();
  const samples = decoder.getDecodedBuffer();
  const { data } = blankImage(width, height);
  data.fill(255);
  for (let pixel = 0; pixel < width * height; pixel++)
    for (let channel = 0; channel < 3; channel++)
      data[pixel * 4 + channel] = samples[pixel * components + (channel % components)] ?? 0;
  return data;
}

async function decodeInks({ bytes }: JpegFile): Promise<Uint8Array> {
  const { default: jpeg } = await import('jpeg-js');
  return jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: 68, maxMemoryUsageInMB: 1536 }).data;
}

async function decodeUsual({ bytes }: JpegFile, complain: (message: string) => void): Promise<Uint8Array> {
  // A fault ends the program that is libjpeg, so each file has its own.
  const settings = { ...binaryFrom('@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm'), printErr: complain };
  await init(settings);
  const { data } = await decodeByMozJpeg(new Uint8Array(bytes).buffer);
  return new Uint8Array(data.buffer, data.byteOffset, data.length);
}

function decoderFor({ components, isArithmetic }: JpegFile): typeof decodeUsual {
  if (components === 4) return decodeInks;
  return isArithmetic ? decodeArithmetic : decodeUsual;
}

export async function decodeJpeg(file: Uint8Array, warn: Warn): Promise<RgbaImage> {
  const jpeg = readJpegFile(file);
  const { width, height } = jpeg;
  const complaints: string[] = [];
  const data = await decoderFor(jpeg)(jpeg, (message) => complaints.push(message)).catch((cause: unknown) => {
    const reason = complaints.length > 0 ? ` (${complaints.join('; ')})` : '';
    throw new Error(jpeg.hasEnd ? `it is damaged, or a rare kind of JPEG${reason}; export it again` : CUT_SHORT, {
      cause,
    });
  });
  if (data.length !== width * height * 4) throw new Error('it is damaged; export it again');
  const damage = complaints.find((message) => /^(Corrupt|Premature|Inconsistent)(?!.*extraneous)/.test(message));
  if (damage && !jpeg.hasEnd) throw new Error(CUT_SHORT);
  if (damage) warn(`it is damaged, and a part of it may be wrong (${damage}); export it again`);
  if (jpeg.components === 4) warn('it is in CMYK, so its colours on a screen are only a guess; export it in sRGB');
  else warnOfProfile(jpeg.profile, warn);
  if (jpeg.hasLimitedRange) expandRange(data);
  return oriented({ width, height, data }, jpeg.orientation);
}
