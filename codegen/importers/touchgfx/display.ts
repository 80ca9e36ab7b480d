import { InputError } from '../../../schema/diagnostics/diagnostic';
import { MAX_DISPLAY_SIZE } from '../../../schema/format/display';
import type { Settings } from '../../../schema/format/settings';
import type { SourceNode } from './source/source-node';

const PIXEL_FORMATS = {
  1: 'bw',
  2: 'gray2',
  4: 'gray4',
  8: 'argb2222',
  16: 'rgb565',
  24: 'rgb888',
  32: 'argb8888',
} as const;

export function convertDisplay(application: SourceNode): Settings['display'] {
  const resolution = application.child('Resolution');
  const width = resolution?.integer('Width') ?? 0;
  const height = resolution?.integer('Height') ?? 0;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_DISPLAY_SIZE) {
    const message = `\`Resolution\` is ${width}x${height}; each side must be from 1 to ${MAX_DISPLAY_SIZE}`;
    throw new InputError({ severity: 'error', code: 'invalid-value', message, ...application.placeOf('Resolution') });
  }
  // The resolution is that of the panel as it is built, which the screens may be turned against.
  const isTurned = application.choice(
    'DisplayOrientation',
    { Landscape: height > width, Portrait: width > height },
    false,
  );
  return {
    ...(isTurned ? { width: height, height: width, rotation: 270 } : { width, height }),
    pixelFormat: application.choice('SelectedColorDepth', PIXEL_FORMATS, 'rgb565'),
  };
}
