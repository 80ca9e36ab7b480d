import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkFolder } from '../../../../codegen/tasks/check';
import { openValidProject } from '../../../../schema/disk/project-folder';
import { projectFolder } from '../../../../test/support/projects';
import { asciiOf } from '../../../../test/support/pictures';
import {
  expectNothingStale,
  expectSheet,
  pixelsRedrawnBy,
  presetsOf,
  startAlone,
} from '../../../../test/support/sheets';
import { roundInterval, roundRange } from './scale';

const bars = [{ type: 'bars', width: 1, color: '#ffffff' }];
/** One pixel for each point and each unit. */
const tiny = { type: 'Graph', width: 4, height: 4, capacity: 4, minX: 0, maxX: 3, minY: 0, maxY: 3, plots: bars };
const pointsOf = (graph) =>
  Array.from({ length: graph.count }, (_, index) => graph.pointAt(index)).map(({ x, values }) => [x, ...values]);
const labelsOf = (graph) => graph.shownTexts().map(({ literal }) => literal);

describe('when it is full', () => {
  it.each([
    [
      { mode: 'scroll' },
      [
        [2, 30],
        [3, 40],
        [4, 50],
        [5, 60],
      ],
    ],
    [
      { mode: 'scroll', xStart: -30, xStep: 10, xAdvances: false },
      [
        [-30, 30],
        [-20, 40],
        [-10, 50],
        [0, 60],
      ],
    ],
    [
      { mode: 'wrapAndClear' },
      [
        [4, 50],
        [5, 60],
      ],
    ],
    [
      { mode: 'wrapAndOverwrite' },
      [
        [0, 50],
        [1, 60],
        [2, 30],
        [3, 40],
      ],
    ],
    [
      { mode: 'static' },
      [
        [0, 10],
        [1, 20],
        [2, 30],
        [3, 40],
        [4, 50],
        [5, 60],
      ],
    ],
  ])('%j', async (props, expected) => {
    const { it } = await startAlone({ ...tiny, values: [10, 20], ...props });
    for (const value of [30, 40, 50, 60]) it.add(value);
    expect(pointsOf(it)).toEqual(expected);
  });

  it('scrolls its picture and its axis', async () => {
    const { it, frame, headless } = await startAlone({ ...tiny, mode: 'scroll', values: [1, 2, 3, 0] });
    expect(asciiOf(frame)).toEqual(['..#.', '.##.', '###.', '###.']);
    it.add(1);
    await headless.draw();
    expect(asciiOf(frame)).toEqual(['.#..', '##..', '##.#', '##.#']);
  });
});

describe('data', () => {
  it('sorts points by x, and keeps series together', async () => {
    const { it } = await startAlone({ ...tiny, values: [1, 2], xValues: [9, 3] });
    it.addAt(5, 7, 8);
    it.add(Infinity);
    expect(pointsOf(it)).toEqual([
      [3, 2, NaN],
      [5, 7, 8],
      [9, 1, NaN],
      [10, NaN, NaN],
    ]);
    it.clear();
    expect(it.count).toBe(0);
  });

  it('refuses an x in a live graph', async () => {
    const { it } = await startAlone({ ...tiny, mode: 'scroll' });
    expect(() => it.addAt(1, 1)).toThrow('use `add`');
  });

  it('breaks a line at a missing value, and at the sweep', async () => {
    const line = { ...tiny, width: 31, height: 3, maxY: 2, plots: [{ type: 'line', width: 1, color: '#ffffff' }] };
    const { it, frame, headless } = await startAlone({ ...line, mode: 'wrapAndOverwrite', values: [1, 1, 1, 1, 1, 1] });
    expect(asciiOf(frame)[1]).toBe(`+${'#'.repeat(9)}+${'.'.repeat(9)}+${'#'.repeat(9)}+`);
    it.set({ mode: 'static', values: [1, 1, NaN, NaN] });
    await headless.draw();
    expect(asciiOf(frame)[1]).toBe(`+${'#'.repeat(9)}+${'.'.repeat(20)}`);
  });

  it('loses no spike among many more points than pixels', async () => {
    const { it, frame, headless } = await startAlone({ ...tiny, maxX: undefined, minX: undefined, width: 5 });
    for (let point = 0; point <= 40_000; point++) it.add(point === 20_001 ? 3 : 1);
    await headless.draw();
    expect(asciiOf(frame)).toEqual(['..#..', '..#..', '#####', '#####']);
  });

  it('keeps a gap between all bars', async () => {
    const graph = {
      type: 'Graph',
      width: 128,
      height: 4,
      values: Array(32).fill(1),
      plots: [{ type: 'bars', color: '#ffffff' }],
    };
    expect(asciiOf((await startAlone(graph)).frame)[2].match(/#+/g)).toEqual(Array(32).fill('##'));
  });

  it('hangs bars from a baseline, and plots nothing in the margins', async () => {
    const { frame } = await startAlone({ ...tiny, height: 6, marginTop: 1, minY: -2, maxY: 2, values: [9, -2, 0, 1] });
    expect(asciiOf(frame)).toEqual(['....', '#...', '#..#', '#..#', '.#..', '.#..']);
  });
});

describe('axes', () => {
  it('draws a grid, with lesser lines', async () => {
    const xAxis = { grid: true, gridInterval: 2, gridColor: '#ff0000', minorInterval: 1, minorColor: '#0000ff' };
    const { frame } = await startAlone({
      ...tiny,
      width: 7,
      xAxis,
      yAxis: { grid: true, gridInterval: 3, gridColor: '#00ff00' },
    });
    expect(asciiOf(frame)).toEqual(['GGGGGGG', 'R.B.R.B', 'R.B.R.B', 'GGGGGGG']);
  });

  it('keeps a line that lies within half a pixel of the end', async () => {
    const { frame } = await startAlone({
      ...tiny,
      maxX: 299,
      xAxis: { grid: true, gridInterval: 300, gridColor: '#ff0000' },
    });
    expect(asciiOf(frame)[0]).toBe('R..R');
  });

  it('finds a round range for its values, and labels it', async () => {
    const { it } = await startAlone({
      type: 'Graph',
      width: 160,
      height: 120,
      values: [0.13, 0.48],
      yAxis: { labels: 'left' },
    });
    expect(labelsOf(it)).toEqual(['0.1', '0.2', '0.3', '0.4', '0.5']);
    it.add(-1700);
    // The labels at the ends move in, and would touch their neighbours at an interval of 500.
    expect(labelsOf(it)).toEqual(['-2,000', '-1,000', '0']);
  });

  it('has `check` report a label only if it is cut off', async () => {
    const overflowsWith = async (marginLeft) => {
      const widgets = [
        {
          ...tiny,
          name: 'it',
          width: 160,
          height: 120,
          maxY: 20,
          marginLeft,
          yAxis: { labels: 'left', labelInterval: 20, text: 'flow' },
        },
      ];
      const texts = { flow: { wildcards: { value: { type: 'integer', max: 999_999 } } } };
      const folder = projectFolder({ widgets, texts, messages: { flow: 'j {value}' } });
      const { diagnostics } = await checkFolder(folder, openValidProject(folder));
      return diagnostics.map(({ code }) => code);
    };
    expect([await overflowsWith(50), await overflowsWith(20)]).toEqual([[], ['text-overflow']]);
  });

  it('leaves out marks that would run together', async () => {
    const { it } = await startAlone({
      ...tiny,
      xAxis: { labels: 'bottom', labelInterval: 1e-9 },
      yAxis: { labels: 'left', labelInterval: 0 },
    });
    expect(labelsOf(it)).toEqual([]);
  });

  it('gives a range that holds any values', () => {
    const value = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((number) => Number(number.toFixed(4)));
    fc.assert(
      fc.property(value, value, fc.integer({ min: 1, max: 20 }), (a, b, parts) => {
        const [low, high] = roundRange([Math.min(a, b), Math.max(a, b)], undefined, undefined, parts);
        const slack = (high - low) * 1e-6;
        return (
          low < high &&
          low <= Math.min(a, b) + slack &&
          high >= Math.max(a, b) - slack &&
          (high - low) / roundInterval(high - low, parts) <= parts + 1e-6
        );
      }),
      { seed: 1 },
    );
  });
});

describe('input', () => {
  const graph = { type: 'Graph', width: 101, height: 50, values: [5, 6, 7], otherSeries: [[1, 2, 3]], cursor: true };

  it('selects the point nearest to a finger', async () => {
    const { it, app, record, headless } = await startAlone(graph);
    const events = record('select', 'scrub', 'deselect');
    let seen;
    it.on('select', () => (seen = it.selection));
    await headless.drag({ x: 40, y: 10 }, { x: 60, y: 10 }, { x: 500, y: 10 }, { x: 0, y: 10 });
    expect(events).toEqual([['select', 6], ['scrub', 7], ['scrub', 5], ['deselect']]);
    expect([seen, it.selection]).toEqual([{ x: 1, values: [6, 2] }, undefined]);
    expectNothingStale(app);
  });

  it('steps through the points by keys', async () => {
    const { it, record, headless } = await startAlone(graph);
    const events = record('select', 'scrub');
    it.focus();
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight']) await headless.pressKey(key);
    expect(events).toEqual([
      ['select', 7],
      ['scrub', 6],
      ['scrub', 5],
      ['scrub', 6],
    ]);
  });

  it('lets presses through unless something uses them', async () => {
    const { it, app, record, headless } = await startAlone({ ...graph, cursor: false });
    let taps = 0;
    app.view.root.on('tap', () => taps++);
    await headless.tap(5, 5);
    const events = record('select');
    await headless.tap(5, 5);
    expect([taps, events]).toEqual([1, [['select', 5]]]);
    it.clear();
    await headless.tap(5, 5);
    expect(events).toHaveLength(1);
  });
});

describe.each(['scroll', 'wrapAndClear', 'wrapAndOverwrite'])('in the mode %s', (mode) => {
  const plots = [
    { type: 'area', curve: 'smooth', fade: true },
    { type: 'bars', offset: 3 },
    { type: 'line', curve: 'smooth', width: 3 },
    { type: 'diamonds' },
  ];
  const live = {
    type: 'Graph',
    mode,
    width: 160,
    height: 40,
    minY: 0,
    maxY: 100,
    plots,
    gapWidth: 2,
    xAxis: { grid: true },
  };

  it.each([24, 500])('leaves nothing stale with room for %d points', async (capacity) => {
    const { it, app } = await startAlone({ ...live, capacity });
    const values = fc.sample(fc.integer({ min: -20, max: 120 }), { seed: 2, numRuns: capacity * 2.5 });
    values.forEach((value, index) => {
      it.add(value);
      if (index % (capacity > 100 ? 23 : 1) === 0) expectNothingStale(app);
    });
  });

  it('draws only round a new point while the axes stand still', async () => {
    const { it, app } = await startAlone({ ...live, capacity: 100, values: [1, 2, 3] });
    expect(pixelsRedrawnBy(app, () => it.add(50)) / (160 * 40)).toBeLessThan(0.2);
  });
});

it('looks right', () => {
  const [, , { values }] = presetsOf('Graph');
  const size = {
    type: 'Graph',
    width: 160,
    height: 100,
    paddingLeft: 5,
    paddingRight: 5,
    paddingTop: 5,
    paddingBottom: 5,
  };
  const two = [
    { type: 'line', curve: 'steps', color: 'success' },
    { type: 'diamonds', series: 1, color: 'danger' },
  ];
  return expectSheet('graph', [
    ...presetsOf('Graph'),
    {
      ...size,
      values,
      otherSeries: [values.toReversed()],
      plots: two,
      yAxis: { grid: true, minorInterval: 10, labels: 'right' },
      marginRight: 34,
    },
    {
      ...size,
      mode: 'wrapAndOverwrite',
      capacity: 16,
      values: [...values, ...values].map((value) => value - 55),
      gapWidth: 2,
      plots: [{ type: 'area', fade: true }, { type: 'line' }],
    },
  ]);
});
