import { describe, expect, it } from 'vitest';
import { asciiOf } from '../../../test/support/pictures';
import {
  expectNothingStale,
  expectSheet,
  pixelsRedrawnBy,
  pngFrom,
  presetsOf,
  startAlone,
} from '../../../test/support/sheets';

const plain = { color: '#ffffff', trackColor: '#0000ff' };
const bar = { type: 'ProgressBar', width: 10, height: 1, radius: 0, ...plain };
const files = { 'assets/images/a.png': pngFrom('RGG'), 'assets/images/needle.png': pngFrom('RR', 'GG', 'GG', 'GG') };
const written = (widget) => widget.shownTexts().map((text) => text.literal ?? text.wildcards);

describe('ProgressBar', () => {
  it.each([
    [{ value: 30 }, '###BBBBBBB'],
    [{ value: 99 }, '#########B'],
    [{ value: 500 }, '##########'],
    [{ value: -5 }, 'BBBBBBBBBB'],
    [{ value: 0, min: 0, max: 0 }, 'BBBBBBBBBB'],
    [{ value: 30, direction: 'left' }, 'BBBBBBB###'],
    [{ value: -2, min: -5, max: 5, baseline: 0 }, 'BBB##BBBBB'],
    [{ value: 99, steps: 2 }, '#####BBBBB'],
    [{ value: 0, steps: 10, minSteps: 2 }, '##BBBBBBBB'],
    [{ value: 50, steps: 10, minSteps: 2 }, '######BBBB'],
    [{ value: 50, barX: 2 }, '..###BBB..'],
    [
      {
        value: 80,
        zones: [
          { from: 80, color: '#ff0000' },
          { from: 50, color: '#00ff00' },
        ],
      },
      'RRRRRRRRBB',
    ],
    [{ value: 75, width: 11, steps: 4, gap: 1, zones: [{ from: 50, color: '#ff0000' }] }, '##.##.RR.BB'],
    [{ value: 50, image: 'a' }, 'RGGRGBBBBB'],
    [{ value: 50, image: 'a', imageMoves: true }, 'GRGGRBBBBB'],
    [{ value: 10, backgroundImage: 'a', backgroundX: 5, trackColor: undefined }, '#....RGG..'],
  ])('with %j is %s', async (props, row) => {
    expect(asciiOf((await startAlone({ ...bar, ...props }, { files })).frame)).toEqual([row]);
  });

  it.each([
    ['up', 'BBB#'],
    ['down', '#BBB'],
  ])('fills %s', async (direction, column) => {
    expect(asciiOf((await startAlone({ ...bar, width: 1, height: 4, value: 25, direction })).frame).join('')).toBe(
      column,
    );
  });

  it('fills from the right where it is mirrored', async () => {
    const { frame } = await startAlone(
      { ...bar, value: 30, mirror: true },
      { settings: { languages: [{ id: 'he' }] }, translations: { he: {} } },
    );
    expect(asciiOf(frame)).toEqual(['BBBBBBB###']);
  });

  it('moves to a new value over time, from where it has got to', async () => {
    const { it, record, headless, frame } = await startAlone({ ...bar, duration: 1000, easing: 'linear' });
    const events = record('settle');
    it.set({ value: 100 });
    await headless.wait(500);
    expect([it.props.value, it.shownValue, asciiOf(frame)[0]]).toEqual([100, 50, '#####BBBBB']);
    it.set({ value: 10 });
    await headless.wait(500);
    expect([it.shownValue, events]).toEqual([30, []]);
    await headless.wait(500);
    expect([it.shownValue, events]).toEqual([10, [['settle', 10]]]);
  });

  it('shows a bound value at once in the first frame, and reports each change', async () => {
    const variables = { level: { type: 'number', initial: 40 } };
    const { app, frame, record, headless } = await startAlone(
      { ...bar, value: { bind: 'level' }, duration: 33, easing: 'linear' },
      { variables },
    );
    expect(asciiOf(frame)).toEqual(['####BBBBBB']);
    const events = record('change');
    app.model.set('level', 60);
    await headless.wait(100);
    expect(events).toEqual([
      ['change', 50],
      ['change', 60],
    ]);
  });

  it('keeps moving while busy, and only then', async () => {
    const { app, frame, headless, change } = await startAlone({ ...bar, busy: true, value: 20 });
    const first = asciiOf(frame);
    await headless.wait(300);
    expect(asciiOf(frame)).not.toEqual(first);
    await change({ busy: false });
    app.tick();
    expect([app.render(), asciiOf(frame)]).toEqual([false, ['##BBBBBBBB']]);
  });

  it('writes its extremes as the language does, alone or in a text', async () => {
    const texts = { speed: { wildcards: { v: { type: 'decimal' } } }, any: { wildcards: { s: { type: 'string' } } } };
    const { it } = await startAlone(
      { ...bar, width: 100, height: 20, min: -1, max: 2.5, readout: 'value', decimals: 1 },
      { texts, messages: { speed: '{v} m/s', any: '{s}!' } },
    );
    expect(written(it)).toEqual(['-1.0', '2.5']);
    it.set({ text: 'speed' });
    expect(written(it)).toEqual([{ v: -1 }, { v: 2.5 }]);
    it.set({ text: 'any', readout: 'percent' });
    expect(written(it)).toEqual([{ s: '0.0' }, { s: '100.0' }]);
  });

  it('looks right', () =>
    expectSheet('progress-bar', [
      ...presetsOf('ProgressBar'),
      { type: 'ProgressBar', width: 100, height: 14, value: 80, gradientColor: 'success', gradientAngle: 90 },
      { type: 'ProgressBar', width: 14, height: 96, value: 5, direction: 'up' },
      { type: 'ProgressBar', width: 100, height: 6, busy: true },
    ]));
});

it.each([
  { type: 'Gauge', startAngle: 0, centerX: 5 },
  { type: 'ProgressLine', startY: 5 },
])('$type shows a dot at its start when it is empty, if asked', async (widget) => {
  const { frame, change } = await startAlone({ ...widget, width: 40, height: 40, lineWidth: 10, ...plain });
  expect(asciiOf(frame).join('')).not.toContain('#');
  await change({ dotWhenEmpty: true });
  expect(asciiOf(frame)[5].slice(1, 9)).toBe('########');
});

describe('ProgressLine', () => {
  it('grows from its start', async () => {
    const line = {
      type: 'ProgressLine',
      width: 10,
      height: 2,
      startX: 10,
      endX: 0,
      lineWidth: 2,
      cap: 'butt',
      ...plain,
    };
    const { frame, change } = await startAlone(line);
    expect(asciiOf(frame)[0]).toBe('BBBBBBBBBB');
    await change({ value: 30 });
    expect(asciiOf(frame)[0]).toBe('BBBBBBB###');
  });

  it('looks right', () =>
    expectSheet('progress-line', [
      ...presetsOf('ProgressLine'),
      { type: 'ProgressLine', width: 100, height: 20, value: 35, lineWidth: 14, cap: 'triangle' },
    ]));
});

describe('Gauge', () => {
  const gauge = { type: 'Gauge', width: 40, height: 40, startAngle: 0, endAngle: 360, lineWidth: 0, ...plain };
  const quarters = (frame) =>
    [
      [28, 12],
      [28, 28],
      [12, 28],
      [12, 12],
    ]
      .map(([x, y]) => asciiOf(frame)[y][x])
      .join('');

  it.each([
    [{ value: 25 }, '#BBB'],
    [{ value: 25, startAngle: 360, endAngle: 0 }, 'BBB#'],
    [{ value: 50, startAngle: -90, endAngle: 90 }, 'B..#'],
    [{ value: 25, baseline: 50 }, 'B#BB'],
  ])('with %j fills the quarters %s', async (props, expected) => {
    expect(quarters((await startAlone({ ...gauge, ...props })).frame)).toBe(expected);
  });

  it('turns a picture of a needle about its pivot, over or under the arc', async () => {
    const needle = { needle: true, needleImage: 'needle', needlePivotY: 3, smooth: false, trackColor: 'transparent' };
    const { frame, change } = await startAlone(
      { ...gauge, width: 8, height: 4, value: 25, radius: 9, ...needle },
      { files },
    );
    expect(asciiOf(frame)).toEqual(['....####', '...GGGR#', '...GGGR.', '........']);
    await change({ needleBehind: true });
    expect(asciiOf(frame)[1]).toBe('...G####');
  });

  it('numbers its scale, once round', async () => {
    const { it } = await startAlone({ ...gauge, width: 160, height: 160, max: 1, divisions: 4 });
    expect(written(it)).toEqual(['0.00', '0.25', '0.50', '0.75']);
  });

  it.each([
    ...presetsOf('Gauge').slice(0, 3),
    { ...gauge, width: 100, height: 100, steps: 7 },
    {
      ...presetsOf('Gauge')[0],
      lineWidth: 30,
      cap: 'square',
      baseline: 50,
      readout: 'value',
      easing: 'elasticOut',
      needleImage: 'needle',
      needlePivotY: 60,
    },
  ])('leaves nothing stale as it moves (%#)', async (props) => {
    const { it, app, headless } = await startAlone(props, { files });
    for (const value of [0, 1, 37, 36, 100, 99, 150, 12, 81, 79, NaN, 50]) {
      it.set({ value });
      await headless.wait(150);
      expectNothingStale(app);
    }
  });

  it('draws a small part again for a small move', async () => {
    const { it, app } = await startAlone({ ...presetsOf('Gauge')[0], duration: 0 });
    expect(pixelsRedrawnBy(app, () => it.set({ value: 70 })) / 168 ** 2).toBeLessThan(0.2);
  });

  it('looks right', () =>
    expectSheet('gauge', [
      ...presetsOf('Gauge'),
      { type: 'Gauge', width: 64, height: 64, value: 35, lineWidth: 0, startAngle: 0, endAngle: 360 },
      {
        ...presetsOf('Gauge')[0],
        value: 92,
        readout: 'value',
        scaleNumbers: false,
        divisions: 10,
        subdivisions: 2,
        width: 120,
        height: 120,
      },
    ]));
});
