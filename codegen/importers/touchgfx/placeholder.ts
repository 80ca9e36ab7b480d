import { encode } from 'fast-png';
import type { Size } from '../../../runtime/graphics/rect';

const FILL = 0xb0;
const LINE = 0x60;

/** A PNG file of a grey box with a cross, to stand in for a missing image. */
export function placeholderPng({ width, height }: Size): Uint8Array {
  const data = new Uint8Array(width * height);
  const reach = Math.hypot(width, height) * 0.75;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const isEdge = x === 0 || y === 0 || x === width - 1 || y === height - 1;
      const across = Math.abs(x + 0.5 - width / 2) * height;
      const down = Math.abs(y + 0.5 - height / 2) * width;
      data[y * width + x] = isEdge || Math.abs(across - down) < reach ? LINE : FILL;
    }
  }
  return encode({ width, height, data, channels: 1 });
}
