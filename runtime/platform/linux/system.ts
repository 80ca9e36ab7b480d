import { SetUpError } from '../../devices/set-up-error';

// Node's modules are fetched when needed and never imported, since the same engine also runs in browsers.
export const fileSystem = () => process.getBuiltinModule('node:fs');
export const paths = () => process.getBuiltinModule('node:path');

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

export interface DeviceKind {
  readonly noun: string;
  /** The group that Linux distributions give such devices to. */
  readonly group: string;
  readonly ifMissing: string;
}

export function explainFailure(error: unknown, path: string, { noun, group, ifMissing }: DeviceKind): SetUpError {
  const code = codeOf(error);
  if (code === 'EACCES' || code === 'EPERM') {
    return new SetUpError(
      `this user may not open the ${noun} ${path}; run \`sudo usermod -aG ${group} $USER\` and log in again`,
    );
  }
  if (code === 'ENOENT' || code === 'ENODEV' || code === 'ENXIO')
    return new SetUpError(`there is no ${noun} ${path}; ${ifMissing}`);
  return new SetUpError(`cannot open the ${noun} ${path}: ${error instanceof Error ? error.message : String(error)}`);
}
