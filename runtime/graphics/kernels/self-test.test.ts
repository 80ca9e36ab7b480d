import { expect, it, vi } from 'vitest';
import { heap } from '../heap';
import { plainKernels } from './plain';
import { soundKernels } from './self-test';
import { simdKernels } from './simd';

it('keeps sound kernels, says nothing, and leaves no memory in use', () => {
  const [report, before] = [vi.fn(), heap.bytesInUse];
  expect(soundKernels(simdKernels, report)).toBe(simdKernels);
  expect(soundKernels(undefined, report)).toBe(plainKernels);
  expect(report).not.toHaveBeenCalled();
  expect(heap.bytesInUse).toBe(before);
});

it.each(Object.keys(plainKernels))('replaces and reports a `%s` that does nothing, or throws', (name) => {
  const trap = () => {
    throw new WebAssembly.RuntimeError('unreachable');
  };
  for (const faulty of [() => {}, trap]) {
    const report = vi.fn();
    expect(soundKernels({ ...simdKernels, [name]: faulty }, report)).toEqual({
      ...simdKernels,
      [name]: plainKernels[name],
    });
    expect(report.mock.calls).toEqual([[expect.stringContaining(`wrong: ${name}.`)]]);
  }
});
