import type { Scalar } from './field';

/** A constant. Undefined stands for no text, image or icon. */
export type Value = Scalar | undefined | readonly Value[] | { readonly [name: string]: Value };
