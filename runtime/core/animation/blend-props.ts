import { alphaOf, type Argb, mix } from '../../graphics/color';
import { between } from './animation';

const hex = (color: Argb): string => `#${(((color << 8) | (color >>> 24)) >>> 0).toString(16).padStart(8, '0')}`;

function blendColors(from: Argb, to: Argb, progress: number): string {
  // A clear colour has no hue worth passing through.
  const start = alphaOf(from) === 0 ? to & 0xffffff : from;
  const end = alphaOf(to) === 0 ? from & 0xffffff : to;
  return hex(mix(start, end, Math.round(Math.min(Math.max(progress, 0), 1) * 255)));
}

/** The props part of the way to `target`: its numbers and colours, since nothing else has values in between. */
export function blendProps<Props extends object>(
  start: Readonly<Props>,
  target: Partial<Props>,
  progress: number,
  colorOf: (name: string) => Argb | undefined,
): Partial<Props> {
  const blended: Partial<Record<keyof Props, unknown>> = {};
  for (const key of Object.keys(target) as (keyof Props)[]) {
    const [from, to]: unknown[] = [start[key], target[key]];
    if (typeof from === 'number' && typeof to === 'number') blended[key] = between(from, to, progress);
    else if (typeof from === 'string' && typeof to === 'string' && /color$|^background$/i.test(String(key))) {
      const fromColor = colorOf(from);
      const toColor = colorOf(to);
      if (fromColor !== undefined && toColor !== undefined) blended[key] = blendColors(fromColor, toColor, progress);
    }
  }
  return blended as Partial<Props>;
}
