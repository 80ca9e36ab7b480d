import type { Kernels } from './kernels';
import { soundKernels } from './self-test';
import { simdKernels } from './simd';

export let kernels: Kernels = soundKernels(simdKernels, console.warn);

/** Runs `work` on other kernels, to compare them. */
export function withKernels<Result>(others: Kernels, work: () => Result): Result {
  const before = kernels;
  kernels = others;
  try {
    return work();
  } finally {
    kernels = before;
  }
}
