import { viewOf } from '../../images/image';
import { checkUnpackedSize } from '../../fonts/woff';

const HEADER_SIZE = 48;

/** The TrueType or OpenType font within a WOFF2 file, by Google's own decoder. */
export async function unpackWoff2(file: Uint8Array): Promise<Uint8Array> {
  if (file.length < HEADER_SIZE || file.length < viewOf(file).getUint32(8)) throw new Error('it is cut short');
  checkUnpackedSize(viewOf(file).getUint32(16));
  const { default: decompress } = await import('woff2-encoder/decompress');
  try {
    return Uint8Array.from(await decompress(file.subarray(0, viewOf(file).getUint32(8))));
  } catch (cause) {
    throw new Error('it is damaged; download or export it again', { cause });
  }
}
