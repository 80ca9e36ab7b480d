import { blankImage, type RgbaImage } from './image';

/** The part of the pixel at `index` that lies between `start` and `end`. */
const overlap = (index: number, start: number, end: number): number =>
  Math.min(index + 1, end) - Math.max(index, start);

/** A smaller image, each of whose pixels is the mean of the area that it stands for. */
export function shrunk(image: RgbaImage, width: number, height: number): RgbaImage {
  const result = blankImage(width, height);
  const stepX = image.width / width;
  const stepY = image.height / height;
  const sums = new Float64Array(4);
  const add = (at: number, share: number) => {
    const weight = share * (image.data[at + 3] ?? 0);
    for (let channel = 0; channel < 3; channel++)
      sums[channel] = (sums[channel] ?? 0) + weight * (image.data[at + channel] ?? 0);
    sums[3] = (sums[3] ?? 0) + weight;
  };
  for (let y = 0; y < height; y++) {
    const bottom = Math.min((y + 1) * stepY, image.height);
    for (let x = 0; x < width; x++) {
      const right = Math.min((x + 1) * stepX, image.width);
      sums.fill(0);
      for (let row = Math.floor(y * stepY); row < bottom; row++)
        for (let column = Math.floor(x * stepX); column < right; column++)
          add((row * image.width + column) * 4, overlap(row, y * stepY, bottom) * overlap(column, x * stepX, right));
      const weight = sums[3] ?? 0;
      for (let channel = 0; channel < 4; channel++)
        result.data[(y * width + x) * 4 + channel] = Math.round(
          (sums[channel] ?? 0) / (channel === 3 ? stepX * stepY : weight || 1),
        );
    }
  }
  return result;
}
