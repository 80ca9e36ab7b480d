import { expect, it } from 'vitest';
import { Store } from './store';

function counted(dependencies, compute) {
  const definition = {
    dependencies,
    runs: 0,
    compute: (model) => (definition.runs++, compute(...dependencies.map(model.get))),
  };
  return definition;
}

it('brings a diamond up to date once, before any watcher runs', () => {
  const total = counted(['double', 'a', 'square'], (double, a, square) => double + a + square);
  const store = new Store({
    total,
    double: counted(['a'], (a) => a * 2),
    square: counted(['double'], (x) => x * x),
    a: { initial: 1 },
  });
  const seen = [];
  store.watch('a', () => seen.push(['a', store.get('total')]));
  store.watch('total', (value) => seen.push(['total', value]));
  store.$watchAll(['a', 'double', 'total'], () => seen.push(['all']));
  store.set('a', 2);
  expect(seen).toEqual([['a', 22], ['all'], ['total', 22]]);
  expect(total.runs).toBe(2);
});

it('computes only what a change reaches, and stops where a value stays', () => {
  const definitions = {
    a: { initial: 1 },
    b: { initial: 1 },
    isHigh: counted(['a'], (a) => a > 10),
    word: counted(['isHigh'], String),
    other: counted(['b'], (b) => b),
  };
  new Store(definitions).set('a', 2);
  expect([definitions.isHigh.runs, definitions.word.runs, definitions.other.runs]).toEqual([2, 1, 1]);
});

it('follows a chain of 20,000', () => {
  const chain = Array.from({ length: 20_000 }, (_, at) => [`v${at + 1}`, counted([`v${at}`], (x) => x + 1)]);
  const store = new Store({ ...Object.fromEntries(chain.reverse()), v0: { initial: 0 } });
  store.set('v0', 5);
  expect(store.get('v20000')).toBe(20_005);
});

it('tells of no reading once, and keeps a computed number in its range', () => {
  const store = new Store({ a: { initial: 400 }, root: { ...counted(['a'], Math.sqrt), max: 10 } });
  const seen = [store.get('root')];
  store.watch('root', (value) => seen.push(value));
  for (const value of [-1, -2, 4]) store.set('a', value);
  expect(seen).toEqual([10, NaN, 2]);
});

it('refuses to set a computed variable, a word that is no option, and a cycle', () => {
  const store = new Store({ one: counted([], () => 1), mode: { initial: 'a', options: ['a', 'b'] } });
  expect(() => store.set('one', 2)).toThrow('`one` is computed');
  expect(() => store.set('mode', 'c')).toThrow('`mode` is one of a, b');
  expect(() => new Store({ a: counted(['b'], Number), b: counted(['a'], Number) })).toThrow('cycle');
});
