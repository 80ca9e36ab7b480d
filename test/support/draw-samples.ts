import fc from 'fast-check';
import { Canvas } from '../../runtime/graphics/canvas';
import { kernels, withKernels } from '../../runtime/graphics/kernels';
import { simdKernels } from '../../runtime/graphics/kernels/simd';
import { SURFACE_FORMATS } from '../../runtime/graphics/pixel-format';
import { anyDrawing, noisySurface, perform } from './drawings';

const hashOf = (bytes, start) => bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), start);

function hashOfSamples(format, seed) {
  let hash = 0;
  for (const [index, drawing] of fc.sample(anyDrawing, { seed, numRuns: 120 }).entries()) {
    const [surface, turned] = [noisySurface(70, 18, format, index), noisySurface(18, 18, format, 0)];
    const canvas = new Canvas(surface);
    canvas.fade(index % 3 === 0 ? 150 : 255);
    perform(canvas, drawing);
    kernels.turn(turned.header, 0, 0, 18, 18, surface.header, 9, 0, 1 + (index % 3));
    hash = hashOf(turned.bytes, hashOf(surface.toRgba(), hashOf(surface.bytes, hash)));
  }
  return hash;
}

/** Hashes of many drawings by pixel format, to compare one JavaScript engine with another. */
export function drawSamples(chosen = kernels) {
  const hashes = withKernels(chosen, () =>
    SURFACE_FORMATS.map((format, seed) => [format, hashOfSamples(format, seed)]),
  );
  return { usesSimd: chosen === simdKernels, ...Object.fromEntries(hashes) };
}
