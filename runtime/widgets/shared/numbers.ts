/** Where `min` is above `max`, as in an empty list, `min` wins. */
export const clamp = (value: number, min: number, max: number): number => Math.max(Math.min(value, max), min);

/** The remainder that is never negative. */
export const wrap = (value: number, count: number): number => ((value % count) + count) % count;
