const OUTWARD = ['x', 'y', 'alpha', 'visible'];

/**
 * Whether `changed` was called only for props, or for `also`, that leave the inside of a widget as it is. Animations
 * change these on every tick, so what a widget has worked out should outlast them.
 */
export function isOutward(changes: object, ...also: string[]): boolean {
  const keys = Object.keys(changes);
  return keys.length > 0 && keys.every((key) => OUTWARD.includes(key) || also.includes(key));
}
