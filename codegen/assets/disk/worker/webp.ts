import decode, { init } from '@jsquash/webp/decode.js';
import { Animation, type Frames } from '../../images/animation';
import { warnOfProfile } from '../../images/color-profile';
import type { RgbaImage } from '../../images/image';
import { readWebpFile } from '../../images/webp';
import type { Warn } from '../../omissions';
import { binaryFrom } from './emscripten';

async function decodeStill(file: Uint8Array): Promise<RgbaImage> {
  const { width, height, data } = await decode(new Uint8Array(file).buffer).catch((cause: unknown) => {
    throw new Error('it is damaged; export it again', { cause });
  });
  return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

export async function decodeWebp(file: Uint8Array, warn: Warn): Promise<Frames> {
  const { width, height, profile, parts } = readWebpFile(file);
  warnOfProfile(profile, warn);
  // A new instance gives back the memory that the last file took.
  await init(binaryFrom('@jsquash/webp/codec/dec/webp_dec.wasm'));
  if (!parts) return [await decodeStill(file)];
  const animation = new Animation(width, height, parts.length);
  for (const { file: still, ...part } of parts) animation.add(await decodeStill(still), part);
  return animation.frames();
}
