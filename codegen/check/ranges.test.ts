import fc from 'fast-check';
import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { planProject } from '../plan/planner';
import { createModel } from '../preview/model';
import { Flow } from './flow';
import { rangeOf } from './ranges';

const RANGES = { a: { type: 'number', min: -10, max: 100 }, b: { type: 'number', min: 2, max: 32, initial: 2 } };
const planOf = (variables, more) => planProject(testProject({ variables: { ...RANGES, ...variables }, ...more }));

function possibleIn(plan, name, holder = 'model', frameOf = (flow) => flow.frames.rootOf(plan.screens[0])) {
  const flow = new Flow(plan);
  return flow.of(frameOf(flow), { kind: 'variable', variable: { holder, name } });
}

it.each([
  ['a * a', 0, 10_000],
  ['a * b', -320, 3200],
  ['round(a / b / 3, 1)', -1.7, 16.7],
  ['a > 99 ? 99 : a', -10, 99],
  ['a >= 0 && a < 50 ? a : 0', 0, 49],
  ['b > 40 ? 1000 : b', 2, 32],
  ['clamp(a * 1000, 0, 999)', 0, 999],
  ['abs(a - 200) % 60', 0, 59],
  ['map(b, 2, 32, 100, 0)', 0, 100],
  ['bits(a, 2, 4)', 0, 15],
])('finds the range of `%s`', (expr, min, max) => {
  expect(rangeOf(possibleIn(planOf({ result: { type: 'number', expr } }), 'result'))).toEqual({ min, max });
});

it('finds a range that holds every result', () => {
  const any = fc.constantFrom;
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      any('a', 'b', '3', '-2'),
      fc.tuple(tie('formula'), any('+', '-', '*', '/'), tie('formula')).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(any('abs', 'floor', 'round', 'sqrt'), tie('formula')).map(([name, x]) => `${name}(${x})`),
      fc
        .tuple(any('min', 'max', 'average'), tie('formula'), tie('formula'))
        .map(([name, x, y]) => `${name}(${x}, ${y})`),
      fc
        .tuple(any('a < 7', 'b >= 9', '!(a == b)'), tie('formula'), tie('formula'))
        .map(([test, x, y]) => `(${test} ? ${x} : ${y})`),
    ),
  }));
  fc.assert(
    fc.property(formula, fc.integer(RANGES.a), fc.integer(RANGES.b), (expr, a, b) => {
      const plan = planOf({ result: { type: 'number', expr } });
      const { min, max } = rangeOf(possibleIn(plan, 'result'));
      const model = createModel(plan);
      model.set('a', a);
      model.set('b', b);
      const result = model.get('result');
      expect(result < min - 1e-9 || result > max + 1e-9).toBe(false);
    }),
    { numRuns: 500 },
  );
});

it('keeps the ends of a range that an action stores in a variable with none', () => {
  const interactions = [{ on: { event: 'tap' }, do: [{ action: 'set', variable: 'free', value: { expr: 'a * a' } }] }];
  expect(possibleIn(planOf({ free: { type: 'number' } }, { interactions }), 'free').values).toContain(10_000);
});

it('comes to an end on a property that counts itself up', () => {
  const Counter = {
    width: 9,
    height: 9,
    properties: { count: { type: 'number', max: 500 } },
    interactions: [{ on: { event: 'tap' }, do: [{ action: 'set', variable: 'count', value: { expr: 'count + 1' } }] }],
  };
  const widgets = [{ type: 'Component', name: 'counter', component: 'Counter', properties: { count: 1 } }];
  const plan = planOf({}, { components: { Counter }, widgets });
  const possible = possibleIn(plan, 'count', 'component', (flow) => flow.frames.of(plan.components[0])[0]);
  expect(possible).toMatchObject({ varies: true, max: 500 });
});
