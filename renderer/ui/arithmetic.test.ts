import { expect, it } from 'vitest';
import { evaluateArithmetic } from './arithmetic';

it('reads numbers as people type them', () => {
  expect(['480/2 - 12', '1,5', ' -3 ', '2+3*4', '−4', '1/0', '12px', '1 2', ''].map(evaluateArithmetic)).toEqual([
    228,
    1.5,
    -3,
    14,
    -4,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
