import { encode } from 'fast-png';
import { messageOf } from '../../../schema/diagnostics/diagnostic';
import { readBytesIfPresent } from '../../../schema/disk/files';
import { writeFiles } from '../../../schema/disk/transaction';
import { decodeImage, type RgbaImage } from '../../assets/images/decode-image';
import { comparePictures } from './compare-pictures';
import type { PictureJudge } from './perform-step';

export const FAILURES_FOLDER = 'tests/failures';

function readReference(folder: string, file: string): { expected?: RgbaImage; fault: string } {
  const bytes = readBytesIfPresent(folder, file);
  try {
    return { expected: bytes && decodeImage(bytes), fault: 'is missing' };
  } catch (thrown) {
    return { fault: `cannot be read (${messageOf(thrown)})` };
  }
}

/** Judges the pictures of one scenario. With `update`, a picture that is missing or differs is written instead. */
export function pictureJudge(folder: string, scenario: string, update: boolean): PictureJudge {
  return (name, display) => {
    const actual: RgbaImage = { width: display.width, height: display.height, data: Uint8Array.from(display.toRgba()) };
    const reference = `tests/pictures/${scenario}/${name}.png`;
    const evidence = `${FAILURES_FOLDER}/${scenario}/${name}`;
    const { expected, fault: unread } = readReference(folder, reference);
    const comparison =
      expected?.width === actual.width && expected.height === actual.height
        ? comparePictures(expected, actual)
        : undefined;
    if (comparison?.differing === 0) return;
    if (update) {
      writeFiles(folder, { [reference]: encode(actual) });
      return;
    }
    writeFiles(folder, {
      [`${FAILURES_FOLDER}/.gitignore`]: '*\n',
      [`${evidence}.actual.png`]: encode(actual),
      ...(comparison && { [`${evidence}.diff.png`]: encode(comparison.marked) }),
    });
    const fault = comparison
      ? `differs in ${comparison.differing} pixels`
      : expected
        ? `is ${expected.width}x${expected.height}, unlike the display`
        : unread;
    throw new Error(
      `${reference} ${fault}; look at ${evidence}.${comparison ? 'diff' : 'actual'}.png, and if it is right, run with --update`,
    );
  };
}
