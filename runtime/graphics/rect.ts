export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  x: number;
  y: number;
}

// These write into a rectangle that the caller owns, so that drawing a frame allocates nothing.

export function emptyRect(): Rect {
  return { x: 0, y: 0, width: 0, height: 0 };
}

export function setRect(out: Rect, x: number, y: number, width: number, height: number): Rect {
  out.x = x;
  out.y = y;
  out.width = width;
  out.height = height;
  return out;
}

export function copyRect(out: Rect, from: Readonly<Rect>): Rect {
  return setRect(out, from.x, from.y, from.width, from.height);
}

export function areaOf(rect: Readonly<Rect>): number {
  return rect.width * rect.height;
}

/** Sets `out` to the part of `rect` within the given rectangle, and says whether there is any. */
export function intersect(
  out: Rect,
  rect: Readonly<Rect>,
  x: number,
  y: number,
  width: number,
  height: number,
): boolean {
  const left = Math.max(rect.x, x);
  const top = Math.max(rect.y, y);
  const right = Math.min(rect.x + rect.width, x + width);
  const bottom = Math.min(rect.y + rect.height, y + height);
  setRect(out, left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
  return right > left && bottom > top;
}

export function union(out: Rect, a: Readonly<Rect>, b: Readonly<Rect>): Rect {
  const left = Math.min(a.x, b.x);
  const top = Math.min(a.y, b.y);
  return setRect(
    out,
    left,
    top,
    Math.max(a.x + a.width, b.x + b.width) - left,
    Math.max(a.y + a.height, b.y + b.height) - top,
  );
}

/** Shrinks `rect` by `cover` as far as a rectangle remains, and says whether anything does. */
export function trim(rect: Rect, cover: Readonly<Rect>): boolean {
  let left = rect.x;
  let top = rect.y;
  let right = left + rect.width;
  let bottom = top + rect.height;
  const coverRight = cover.x + cover.width;
  const coverBottom = cover.y + cover.height;
  if (cover.x <= left && coverRight >= right) {
    if (cover.y <= top) top = Math.max(top, coverBottom);
    else if (coverBottom >= bottom) bottom = Math.min(bottom, cover.y);
  } else if (cover.y <= top && coverBottom >= bottom) {
    if (cover.x <= left) left = Math.max(left, coverRight);
    else if (coverRight >= right) right = Math.min(right, cover.x);
  }
  setRect(rect, left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
  return right > left && bottom > top;
}
