import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectSheet, startAlone } from '../../../test/support/sheets';

const gauge = { type: 'Gauge', width: 200, height: 200, lineWidth: 4 };
const graph = { type: 'Graph', width: 315, height: 150, marginLeft: 60, marginBottom: 26, marginTop: 8 };
const withUnit = (type) => ({ messages: { hz: '{v} Hz' }, texts: { hz: { wildcards: { v: { type } } } } });
const layoutOf = (widget, label) => widget.stage.resources.texts.layout(label, label.box);
const labelsOf = (widget) => widget.shownTexts().map((label) => layoutOf(widget, label).text.content);

function expectLegible(widget) {
  const texts = labelsOf(widget);
  expect(new Set(texts).size).toBe(texts.length);
  const inks = widget.shownTexts().map((label) => {
    const { x, y, width, height } = layoutOf(widget, label).ink;
    return { left: label.x + x, top: label.y + y, right: label.x + x + width, bottom: label.y + y + height };
  });
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(inks.filter((a) => inks.some((b) => overlap(a, b)))).toEqual([]);
}

describe('the scale of a gauge', () => {
  it.each([
    [{ max: 0.02, divisions: 4 }, '0.000 0.005 0.010 0.015 0.020'],
    [{ max: 0.5, divisions: 4 }, '0.000 0.125 0.250 0.375 0.500'],
    [{ min: -0.3, max: 0.3, divisions: 2 }, '-0.3 0.0 0.3'],
    [{ max: 100, divisions: 3 }, '0.00 33.33 66.67 100.00'],
    [{ max: 0.01, divisions: 3 }, '0.0000 0.0033 0.0067 0.0100'],
    [{ max: 100, divisions: 3, scaleDecimals: 0 }, '0 33 67 100'],
    [{ max: 2, divisions: 4, scaleDecimals: 0 }, '0 1 2'],
    [{ max: 10_000, divisions: 20 }, '0 1,000 2,000 3,000 4,000 5,000 6,000 7,000 8,000 9,000 10,000'],
  ])('of %j reads %s', async (props, right) => {
    const { it: widget } = await startAlone({ ...gauge, ...props });
    expect(labelsOf(widget).join(' ')).toBe(right);
  });
});

describe('the automatic scale of a graph', () => {
  const upright = { ...graph, height: 100, yAxis: { labels: 'left' } };

  it.each([
    [[1e-7, 4e-7], '0.0000000 0.0000002 0.0000004'],
    [[0.3, 0.1 + 0.2], '0.25 0.30 0.35'],
    [[0, 0.1 + 0.2 - 0.3], '0.0 0.5 1.0'],
    [[-5e-17, 5e-17], '0.0 0.5 1.0'],
  ])('of %j reads %s', async (values, right) => {
    const { it: widget } = await startAlone({ ...upright, values });
    expect(labelsOf(widget).join(' ')).toBe(right);
  });

  it('is no finer than its labels', async () => {
    const { it: widget } = await startAlone({
      ...upright,
      values: [21.1, 21.4],
      yAxis: { labels: 'left', decimals: 0 },
    });
    expect(labelsOf(widget)).toEqual(['21', '22']);
    const yAxis = { labels: 'left', text: 'hz' };
    const { it: worded } = await startAlone({ ...graph, values: [0, 2], yAxis }, withUnit('integer'));
    expect(labelsOf(worded)).toEqual(['0 Hz', '1 Hz', '2 Hz']);
  });

  it('keeps its interval while it scrolls', async () => {
    const live = { mode: 'scroll', capacity: 100, xStart: 86_400, xAxis: { labels: 'bottom' } };
    const { it: widget } = await startAlone({ ...graph, ...live });
    const intervals = new Set();
    for (let point = 0; point < 220; point++) {
      widget.add(point % 7);
      expectLegible(widget);
      const [first, second] = labelsOf(widget).map((label) => Number(label.replace(',', '')));
      intervals.add(second - first);
    }
    expect(intervals).toEqual(new Set([50]));
  });

  it('gives a point the decimal x that it stands for', async () => {
    const { it: widget } = await startAlone({ ...graph, xStart: -0.3, xStep: 0.1, values: [1, 1, 1, 1, 1] });
    expect([0, 1, 2, 3, 4].map((index) => widget.pointAt(index).x)).toEqual([-0.3, -0.2, -0.1, 0, 0.1]);
  });
});

it('has labels that differ and do not touch, for any range and size', async () => {
  const [{ it: dial }, { it: chart }] = [await startAlone(gauge), await startAlone(graph)];
  const upTo = (min, max) => fc.integer({ min, max });
  const property = fc.property(
    upTo(-9999, 9999),
    upTo(1, 9999),
    upTo(-12, 6),
    upTo(120, 500),
    (from, span, power, size) => {
      const [min, max] = [from, from + span].map((units) => Number(`${units}e${power}`));
      dial.set({ min, max, width: size, height: size, divisions: 1 + (span % 40) });
      expectLegible(dial);
      for (const axes of [
        { xAxis: { labels: 'bottom' }, yAxis: {} },
        { xAxis: {}, yAxis: { labels: 'left' } },
      ]) {
        chart.set({ width: size, height: size, xValues: [min, max], values: [min, max], ...axes });
        expectLegible(chart);
      }
      expect(labelsOf(chart).length).toBeGreaterThan(1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('thins out crowded scales', async () => {
  const across = (xValues, more) => ({
    ...graph,
    marginLeft: 8,
    width: 263,
    xValues,
    values: [1, 3, 2, 4],
    xAxis: { labels: 'bottom', grid: true, ...more },
  });
  const row = [
    { ...gauge, width: 170, height: 170, max: 0.02, divisions: 4 },
    { ...gauge, width: 170, height: 170, max: 8000, divisions: 16 },
    across([0, 5000, 10_000, 20_000]),
    across([0, 400, 600, 1000], { text: 'hz' }),
  ];
  await expectSheet('crowded-scales', row, withUnit('integer'));
});
