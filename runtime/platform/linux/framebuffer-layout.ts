import { SetUpError } from '../../devices/set-up-error';
import type { PixelFormat } from '../../graphics/pixel-format';
import { fileSystem, paths } from './system';

export interface FramebufferOptions {
  readonly path: string;
  /** The folder that describes the device; by default its entry in /sys/class/graphics. */
  readonly sysfs?: string;
  // These replace what sysfs says, or cannot say.
  readonly size?: readonly [width: number, height: number];
  readonly stride?: number;
  readonly bitsPerPixel?: number;
  readonly swapRedAndBlue?: boolean;
}

export interface FramebufferLayout {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
  readonly format: PixelFormat;
  readonly bitsPerPixel: number;
  /** The file that takes the offset of the visible page, if there is room for two. */
  readonly panFile: string | undefined;
  readonly visibleTop: number;
}

const FORMATS: Readonly<Record<number, PixelFormat>> = {
  1: 'bw',
  2: 'gray2',
  4: 'gray4',
  16: 'rgb565',
  24: 'rgb888',
  32: 'xrgb8888',
};

// Well above an 8K screen.
const MAX_SIDE = 32767;
const MAX_BYTES = 2 ** 28;

/** What the options and sysfs leave open is taken to be as the project has it. */
export function layoutOf(
  options: FramebufferOptions,
  project: { width: number; height: number; bitsPerPixel: number; format: PixelFormat },
): FramebufferLayout {
  const { existsSync, readFileSync, realpathSync } = fileSystem();
  const folder = options.sysfs ?? `/sys/class/graphics/${paths().basename(realpathSync(options.path))}`;
  const isDescribed = options.sysfs !== undefined || fileSystem().statSync(options.path).isCharacterDevice();
  const numbersIn = (name: string): number[] =>
    isDescribed && existsSync(`${folder}/${name}`)
      ? (readFileSync(`${folder}/${name}`, 'utf8').match(/\d+/g) ?? []).map(Number)
      : [];

  const virtual = numbersIn('virtual_size');
  // The virtual size may hold several pages, so it is the last resort.
  const [width = project.width, height = project.height] =
    [options.size ?? [], numbersIn('mode'), numbersIn('modes'), virtual].find(({ length }) => length > 1) ?? [];
  const bitsPerPixel = options.bitsPerPixel ?? numbersIn('bits_per_pixel')[0] ?? project.bitsPerPixel;
  const format = bitsPerPixel === project.bitsPerPixel ? project.format : FORMATS[bitsPerPixel];
  const packed = Math.ceil((width * bitsPerPixel) / 8);
  const stride = options.stride ?? numbersIn('stride')[0] ?? packed;

  if (!format)
    throw new SetUpError(
      `${options.path} has ${bitsPerPixel} bits a pixel; set the project's pixel format to match, or the device to 16 or 32`,
    );
  const pan = numbersIn('pan');
  const visibleTop = pan[1] ?? 0;
  if (Math.max(width, height, visibleTop) > MAX_SIDE || stride * height > MAX_BYTES)
    throw new SetUpError(
      `${options.path} cannot be ${width}x${height} with a stride of ${stride} bytes, from row ${visibleTop}; give --size and --stride, or another --sysfs`,
    );
  if (stride < packed)
    throw new SetUpError(
      `a stride of ${stride} bytes cannot hold ${width} pixels of ${bitsPerPixel} bits; check --stride and --size`,
    );
  if (project.width > width || project.height > height) {
    throw new SetUpError(
      `${options.path} is ${width}x${height}, and the app needs ${project.width}x${project.height}; change the display's size or rotation in the project, or give --size`,
    );
  }
  const panFile = pan.length > 0 && (virtual[1] ?? 0) >= height * 2 ? `${folder}/pan` : undefined;
  return { width, height, stride, format, bitsPerPixel, panFile, visibleTop };
}
