import type { Calibration } from '../../devices/calibration';
import { SetUpError } from '../../devices/set-up-error';
import { codeOf, fileSystem } from './system';

function isCalibration(value: unknown): value is Calibration {
  if (!Array.isArray(value) || value.length !== 6 || !value.every((item) => Number.isFinite(item))) return false;
  const [a, b, , d, e] = value as unknown as Calibration;
  // Otherwise all touches would land on one line.
  return Number.isFinite(a * e - b * d) && a * e !== b * d;
}

/** Undefined where there is no such file. */
export function readCalibration(path: string): Calibration | undefined {
  const unfit = `${path} holds no calibration, which is six numbers in JSON; run with --calibrate`;
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(fileSystem().readFileSync(path)));
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return undefined;
    throw new SetUpError(unfit, { cause });
  }
  if (!isCalibration(value)) throw new SetUpError(unfit);
  return value;
}

export function writeCalibration(path: string, calibration: Calibration): void {
  const { renameSync, writeFileSync } = fileSystem();
  try {
    // A kiosk is switched off by pulling the plug, which must not leave half a file.
    writeFileSync(`${path}.new`, `${JSON.stringify(calibration)}\n`, { flush: true });
    renameSync(`${path}.new`, path);
  } catch (cause) {
    throw new SetUpError(`cannot write ${path} (${String(codeOf(cause))}); name a writable file with --calibration`, {
      cause,
    });
  }
}
