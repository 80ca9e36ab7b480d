import type { Warn } from '../omissions';
import { viewOf } from './image';

const TAG_TABLE = 128;
const TAG_SIZE = 12;
/** The X of red and of green in sRGB, as a profile states them. */
const SRGB = new Map([
  ['rXYZ', 0.436],
  ['gXYZ', 0.385],
]);
// The profile of an ordinary monitor differs by less, and Display P3 by twice as much.
const TOLERANCE = 0.04;

/** Warns if an ICC profile says that the numbers of a picture mean plainly other colours than a display takes them for. */
export function warnOfProfile(profile: Uint8Array | undefined, warn: Warn): void {
  if (!profile || profile.length < TAG_TABLE + 4) return;
  const view = viewOf(profile);
  const end = Math.min(TAG_TABLE + 4 + TAG_SIZE * view.getUint32(TAG_TABLE), profile.length);
  for (let at = TAG_TABLE + 4; at + TAG_SIZE <= end; at += TAG_SIZE) {
    const usual = SRGB.get(String.fromCharCode(...profile.subarray(at, at + 4)));
    const valueAt = view.getUint32(at + 4) + 8;
    if (usual === undefined || valueAt + 4 > profile.length) continue;
    if (Math.abs(view.getInt32(valueAt) / 0x10000 - usual) <= TOLERANCE) continue;
    warn('its colour profile is not sRGB and is not applied, so its colours will look different; export it in sRGB');
    return;
  }
}
