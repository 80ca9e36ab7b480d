// Television codes brightness from 16 to 235 and colour from 16 to 240, and a JPEG decoder takes both for 0 to 255.
const BLACK = 16;
const BRIGHTNESS_GAIN = 255 / 219;
const COLOR_GAIN = 255 / 224;

/** Corrects, in place, the RGBA pixels of a JPEG picture that was coded as for television. */
export function expandRange(rgba: Uint8Array): void {
  const pixels = new Uint8ClampedArray(rgba.buffer, rgba.byteOffset, rgba.length);
  for (let at = 0; at < pixels.length; at += 4) {
    const red = pixels[at] ?? 0;
    const green = pixels[at + 1] ?? 0;
    const blue = pixels[at + 2] ?? 0;
    const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
    const shift = (brightness - BLACK) * BRIGHTNESS_GAIN - brightness * COLOR_GAIN;
    pixels[at] = red * COLOR_GAIN + shift;
    pixels[at + 1] = green * COLOR_GAIN + shift;
    pixels[at + 2] = blue * COLOR_GAIN + shift;
  }
}
