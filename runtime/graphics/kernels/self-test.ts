import { BLACK } from '../color';
import { heap } from '../heap';
import { Palette } from '../palette';
import type { SurfaceFormat } from '../pixel-format';
import { HEADER_SIZE, writeHeader } from './header';
import type { Kernels } from './kernels';
import { Edge, writeMapping } from './mapping';
import { plainKernels } from './plain';

// Wide enough for a whole vector of any format and a rest, and high enough to be turned by vectors.
const WIDTH = 19;
const HEIGHT = 4;
const STRIDE = WIDTH * 4;
/** Each of the places below. It holds a surface of `WIDTH` rows, a ramp, or the cells of `HEIGHT` rows. */
const ROOM = 1536;
const TRANSLUCENT = 0x9c3fa7e1 | 0;
const MATRIX = [0.8, 0.3, 0.2, -0.05, 0.7, 0.9, 0, 0, 1];
/** A triangle. */
const EDGES = [100, 30, 4700, 400, 4700, 400, 900, 1000, 900, 1000, 100, 30];
/** Those that have vector code of their own. */
const FORMATS: readonly SurfaceFormat[] = ['rgb565', 'rgb888', 'xrgb8888', 'argb8888'];

/** Addresses. `target` and `source` are surfaces; `colors` are the pixels of `target`. */
type Places = Readonly<Record<'target' | 'colors' | 'source' | 'indexed' | 'noise' | 'edges' | 'cells', number>>;

/** One call of a kernel, which leaves its result at `colors`. */
interface Probe {
  readonly kernel: keyof Kernels;
  readonly format: SurfaceFormat;
  /** How many bytes the result has. */
  readonly size: number;
  readonly args: () => readonly number[];
}

function probesAt({ target, colors, source, indexed, noise, edges, cells }: Places): Probe[] {
  const row = [0, 0, WIDTH, 1];
  const block = [0, 0, WIDTH, HEIGHT];
  const mapping = () => writeMapping(MATRIX, { x: 0, y: 0, width: WIDTH, height: HEIGHT }, Edge.clamp);
  const probe = (kernel: keyof Kernels, format: SurfaceFormat, args: Probe['args'], size = STRIDE): Probe => ({
    kernel,
    format,
    size,
    args,
  });
  return [
    ...FORMATS.flatMap((format) => [
      probe('fill', format, () => [target, ...row, TRANSLUCENT]),
      probe('fill', format, () => [target, ...row, TRANSLUCENT | BLACK]),
      probe('mask', format, () => [target, ...row, noise, WIDTH, TRANSLUCENT]),
      probe('blend', format, () => [target, ...row, noise, STRIDE, 255]),
      probe('blend', format, () => [target, ...row, noise, STRIDE, 150]),
      probe('widen', format, () => [colors, ...row, source]),
    ]),
    ...(['rgb565', 'argb8888'] as const).flatMap((format) => [
      probe('copy', format, () => [target, ...row, source, 0, 1]),
      probe('lookUp', format, () => [target, ...row, indexed, 0, 0]),
      probe('turn', format, () => [target, 0, 0, 8, HEIGHT, source, 0, 0, 1], STRIDE * HEIGHT),
      probe('turn', format, () => [target, ...row, source, 0, 0, 2]),
      probe('sample', format, () => [colors, ...row, mapping(), source, 0]),
      probe('sample', format, () => [colors, ...row, mapping(), source, 1]),
    ]),
    probe('gradient', 'argb8888', () => [colors, ...row, mapping(), noise, 0]),
    probe('gradient', 'argb8888', () => [colors, ...row, mapping(), noise, 1]),
    probe('rasterize', 'alpha8', () => [colors, ...block, edges, EDGES.length / 4, cells, 0], WIDTH * HEIGHT),
    probe('cover', 'argb8888', () => [colors, WIDTH, 1, noise, WIDTH]),
    probe('dither', 'argb8888', () => [colors, ...row, 5, 6]),
    probe('tint', 'argb8888', () => [colors, WIDTH, TRANSLUCENT]),
    probe('swapRedAndBlue', 'argb8888', () => [colors, WIDTH]),
  ];
}

function resultOf(kernels: Kernels, { kernel, format, size, args }: Probe, places: Places): Uint8Array {
  const { target, colors, source, noise } = places;
  for (const [index, header] of [target, source].entries()) {
    writeHeader(header, STRIDE, format, 0);
    const from = noise + 4 + index * 4;
    heap.bytes.copyWithin(header + HEADER_SIZE, from, from + STRIDE * 8);
    // The unused byte of such a pixel is always 255.
    if (format === 'xrgb8888') for (let at = 3; at < STRIDE; at += 4) heap.bytes[header + HEADER_SIZE + at] = 255;
  }
  Reflect.apply(kernels[kernel], undefined, args());
  return heap.bytes.slice(colors, colors + size);
}

function agrees(candidates: Kernels, probe: Probe, places: Places): boolean {
  const right = resultOf(plainKernels, probe, places);
  try {
    return resultOf(candidates, probe, places).every((byte, at) => byte === right[at]);
  } catch {
    return false;
  }
}

/** The kernels that give other bytes than their TypeScript twins for a few pixels. */
function faultyKernels(candidates: Kernels): (keyof Kernels)[] {
  const palette = new Palette(Array.from({ length: 4 }, (_, index) => (Math.imul(index, TRANSLUCENT) | BLACK) >>> 0));
  const memory = heap.allocate(6 * ROOM);
  const [target = 0, source = 0, indexed = 0, noise = 0, edges = 0, cells = 0] = Array.from(
    { length: 6 },
    (_, index) => memory.address + index * ROOM,
  );
  heap.bytes.fill(0, memory.address, memory.address + memory.size);
  for (let at = 0; at < ROOM; at += 4) heap.words[(noise + at) / 4] = Math.imul(at * at + 7, 0x9e3779b1);
  for (let x = 0; x < WIDTH; x++) heap.bytes[indexed + HEADER_SIZE + x] = (x * 3) & 3;
  writeHeader(indexed, STRIDE, 'indexed8', palette.block.address);
  heap.words.set(EDGES, edges / 4);

  const places = { target, colors: target + HEADER_SIZE, source, indexed, noise, edges, cells };
  const failed = probesAt(places).filter((probe) => !agrees(candidates, probe, places));
  heap.free(memory);
  palette.dispose();
  return [...new Set(failed.map(({ kernel }) => kernel))];
}

/**
 * The SIMD kernels, with the TypeScript twin in place of each that fails a short test. The compiler that makes machine
 * code of them belongs to the device, and some have had faults on some processors.
 */
export function soundKernels(simd: Kernels | undefined, report: (message: string) => void): Kernels {
  if (!simd) return plainKernels;
  const faulty = faultyKernels(simd);
  if (faulty.length === 0) return simd;
  report(
    `Panelwright: on this processor, the WebAssembly compiler gets these drawing routines wrong: ${faulty.join(', ')}. ` +
      'Slower ones take their place, so the picture is right. A newer Node or browser may help.',
  );
  return { ...simd, ...Object.fromEntries(faulty.map((name) => [name, plainKernels[name]])) };
}
