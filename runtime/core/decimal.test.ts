import { describe, expect, it } from 'vitest';
import { add, decimalPlaces, divide, multiply, remainder, round, snap, stepFrom, subtract } from './decimal';

function randomUnits(seed: number): (digits: number) => number {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return (digits) => Math.round((next() + next() / 2 ** 32 - 0.5) * 2 * 10 ** Math.ceil(next() * digits));
}

const decimal = (units: number, places: number) => Number(`${units}e${-places}`) + 0;

describe('decimal arithmetic', () => {
  it('agrees with arithmetic on whole numbers, at every size', () => {
    const units = randomUnits(1);
    const wrong: string[] = [];
    const check = (what: string, found: number, right: number) => Object.is(found, right) || wrong.push(what);
    for (let run = 0; run < 20_000; run++) {
      const places = run % 30;
      const [a, b] = [units(13), units(13) || 1];
      const [x, y] = [decimal(a, places), decimal(b, places)];
      check(`${x} + ${y}`, add(x, y), decimal(a + b, places));
      check(`${x} - ${y}`, subtract(x, y), decimal(a - b, places));
      check(`${x} % ${y}`, remainder(x, y), decimal(a % b, places));
      const [c, d] = [units(7), units(6) || 1];
      const [factor, other, product] = [decimal(c, places), decimal(d, 3), decimal(c * d, places + 3)];
      check(`${factor} * ${other}`, multiply(factor, other), product);
      check(`${product} / ${other}`, divide(product, other), factor);
      check(`${factor} / ${other} * ${other}`, multiply(divide(factor, other), other), factor);
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  it('does not drift over many steps', () => {
    let [tenths, thirtieths] = [-1000, 0];
    for (let step = 0; step < 10_000; step++) tenths = add(tenths, 0.1);
    for (let step = 0; step < 300; step++) thirtieths = add(thirtieths, 1 / 30);
    expect([tenths, thirtieths]).toEqual([0, 10]);
  });

  it('leaves long, whole and missing numbers as they are', () => {
    expect(divide(1, 3)).toBe(1 / 3);
    expect(add(Math.PI, 0)).toBe(Math.PI);
    expect(add(2 ** 53 - 2, 1)).toBe(2 ** 53 - 1);
    expect(add(1_700_000_000_000, 0.25)).toBe(1_700_000_000_000.25);
    expect(multiply(5e-324, 1)).toBe(5e-324);
    expect([add(NaN, 1), divide(1, 0), remainder(1.5, 0), round(NaN, 1)]).toEqual([NaN, Infinity, NaN, NaN]);
    expect([remainder(1.5, Infinity), round(-Infinity), round(0.1, 400)]).toEqual([1.5, -Infinity, 0.1]);
    expect(multiply(-1, 0)).toBe(0);
  });

  it.each([
    [1.005, 2, 1.01],
    [8.345, 2, 8.35],
    [1.0049999, 2, 1],
    [-2.5, 0, -3],
    [-0.04, 1, 0],
    [1250, -2, 1300],
    [1.5e-25, 25, 2e-25],
  ])('rounds %d to %d digits', (value, digits, right) => expect(round(value, digits)).toBe(right));

  it('snaps to a step', () => {
    expect([snap(87.64, 0.1, 87.5), snap(0.15, 0.1), snap(-0.01, 0.1), snap(0.1 + 0.2, 0)]).toEqual([
      87.6, 0.2, 0, 0.3,
    ]);
  });

  it('steps from a value on a step, near one, or between two', () => {
    expect([stepFrom(87.6, 1, 0.1, 87.5), stepFrom(Math.fround(87.6), 1, 0.1, 87.5)]).toEqual([87.7, 87.7]);
    expect([stepFrom(0.25, 1, 0.1), stepFrom(0.25, -2, 0.1), stepFrom(0.25, 1, 0)]).toEqual([0.3, 0.1, 0.25]);
  });

  it('counts decimal places', () => {
    expect([12, 0.5, -0.125, 1e-7, 12.25, NaN].map(decimalPlaces)).toEqual([0, 1, 3, 7, 2, 0]);
  });
});
