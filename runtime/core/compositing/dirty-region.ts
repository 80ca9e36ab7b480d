import { areaOf, copyRect, emptyRect, intersect, type Rect, union } from '../../graphics/rect';

const CAPACITY = 16;
// Walking the tree for one more rectangle costs about as much as drawing this many pixels.
const COST_OF_A_RECT = 512;

/** What has to be drawn again: a bounded list of rectangles, joined only where that is cheaper. */
export class DirtyRegion {
  readonly rects: Rect[] = [];
  private readonly spare: Rect[] = [];
  private readonly added = emptyRect();
  private readonly joined = emptyRect();

  constructor(private readonly bounds: Readonly<Rect>) {}

  add(x: number, y: number, width: number, height: number): void {
    const { added, rects } = this;
    if (!intersect(added, this.bounds, x, y, width, height)) return;
    for (;;) {
      let cheapest: Rect | undefined;
      let leastWaste = rects.length < CAPACITY ? COST_OF_A_RECT : Infinity;
      for (const rect of rects) {
        const waste = areaOf(union(this.joined, rect, added)) - areaOf(rect) - areaOf(added);
        if (waste > leastWaste) continue;
        cheapest = rect;
        leastWaste = waste;
      }
      if (!cheapest) break;
      union(added, added, cheapest);
      rects.copyWithin(rects.indexOf(cheapest), -1).pop();
      this.spare.push(cheapest);
    }
    rects.push(copyRect(this.spare.pop() ?? emptyRect(), added));
  }

  clear(): void {
    for (let rect = this.rects.pop(); rect; rect = this.rects.pop()) this.spare.push(rect);
  }
}
