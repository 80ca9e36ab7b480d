import { describe, expect, it } from 'vitest';
import { asciiOf, differingPixels } from '../../../test/support/pictures';
import {
  expectNothingStale,
  expectSheet,
  pixelsRedrawnBy,
  pngFrom,
  presetsOf,
  startAlone,
} from '../../../test/support/sheets';

describe.each(['AnalogClock', 'DigitalClock'])('%s', (type) => {
  it('counts on while it is running, past midnight', async () => {
    const { it, headless } = await startAlone({
      type,
      width: 80,
      height: 40,
      hour: 23,
      minute: 59,
      second: 58,
      running: true,
    });
    await headless.wait(3000);
    expect(it.props).toMatchObject({ hour: 0, minute: 0, second: 1 });
    it.set({ running: false });
    await headless.wait(2000);
    expect(it.time).toBe(1);
  });

  it('takes a date or seconds', async () => {
    const { it } = await startAlone({ type, width: 80, height: 40 });
    it.setTime(new Date(2030, 0, 1, 14, 5, 9));
    expect(it.props).toMatchObject({ hour: 14, minute: 5, second: 9 });
    it.setTime(-1);
    expect(it.props).toMatchObject({ hour: 23, minute: 59, second: 59 });
  });
});

describe('DigitalClock', () => {
  const size = { width: 140, height: 24 };
  const clock = { type: 'DigitalClock', ...size, hour: 0, minute: 5, second: 9, color: '#ffffff' };
  const texts = {
    ready: { wildcards: { at: { type: 'string' } } },
    own: { wildcards: { at: { type: 'time', pattern: 'mm.ss' } } },
  };

  it.each([
    [{}, '00:05'],
    [{ showSeconds: true, leadingZero: false }, '0:05:09'],
    [{ hours: 12 }, '12:05 AM'],
    [{ hours: 12, hour: 21, leadingZero: false }, '9:05 PM'],
    [{ text: 'ready' }, 'Ready at 00:05'],
    [{ text: 'own' }, '05.09'],
  ])('with %j writes %s', async (props, expected) => {
    const messages = { expected, ready: 'Ready at {at}', own: '{at}' };
    const text = {
      type: 'Text',
      ...size,
      text: 'expected',
      color: '#ffffff',
      alignment: 'center',
      verticalAlignment: 'middle',
    };
    const [a, b] = [
      await startAlone({ ...clock, ...props }, { messages, texts }),
      await startAlone(text, { messages, texts }),
    ];
    expect(differingPixels(a.frame.toRgba(), b.frame.toRgba())).toBe(0);
  });

  it('is drawn again only when what it writes changes', async () => {
    const { it, app } = await startAlone(clock);
    expect(pixelsRedrawnBy(app, () => it.set({ second: 10 }))).toBe(0);
    expect(pixelsRedrawnBy(app, () => it.set({ minute: 6 }))).toBe(140 * 24);
  });

  it('looks right', () =>
    expectSheet('digital-clock', [
      ...presetsOf('DigitalClock'),
      {
        type: 'DigitalClock',
        width: 130,
        height: 32,
        hour: 21,
        minute: 30,
        hours: 12,
        leadingZero: false,
        typography: 'heading',
      },
    ]));
});

describe('AnalogClock', () => {
  const files = { 'assets/images/hand.png': pngFrom('RR', 'GG'), 'assets/images/face.png': pngFrom('B') };
  const hidden = { visible: false };
  const bare = {
    type: 'AnalogClock',
    width: 4,
    height: 4,
    faceImage: 'face',
    hourHand: hidden,
    minuteHand: hidden,
    secondHand: hidden,
  };
  const [UP, RIGHT] = [
    ['BRR.', '.GG.', '....', '....'],
    ['B...', '..GR', '..GR', '....'],
  ];

  it.each([
    ['hourHand', { hour: 15, minute: 40 }],
    ['minuteHand', { minute: 15, second: 40 }],
    ['secondHand', { second: 15 }],
  ])('turns a picture as its %s', async (hand, time) => {
    const { frame, change } = await startAlone({ ...bare, [hand]: { image: 'hand', creeps: false } }, { files });
    expect(asciiOf(frame)).toEqual(UP);
    await change(time);
    expect(asciiOf(frame)).toEqual(RIGHT);
  });

  it('stacks its hands either way', async () => {
    const hands = {
      hourHand: { color: '#ff0000', width: 4, length: 9 },
      secondHand: { color: '#00ff00', width: 4, length: 9 },
    };
    const { frame, change } = await startAlone({ ...bare, width: 20, height: 20, ...hands }, { files });
    expect(asciiOf(frame)[3][10]).toBe('G');
    await change({ hourHandOnTop: true });
    expect(asciiOf(frame)[3][10]).toBe('R');
  });

  it('moves a hand over time, forwards past 12', async () => {
    const clock = { ...bare, second: 45, duration: 1000, easing: 'linear', secondHand: { image: 'hand' } };
    const { it, frame, headless } = await startAlone(clock, { files });
    it.set({ second: 5 });
    await headless.wait(750);
    expect(asciiOf(frame)).toEqual(UP);
  });

  it.each([{}, { duration: 200, easing: 'backOut' }, { secondHand: { creeps: true } }])(
    'leaves nothing stale with %j',
    async (props) => {
      const { app, headless } = await startAlone({ ...presetsOf('AnalogClock')[0], minute: 59, second: 58, ...props });
      for (let second = 0; second < 3; second++) {
        const before = app.framebuffer.toRgba();
        await headless.wait(1300);
        expect(differingPixels(before, app.framebuffer.toRgba())).toBeGreaterThan(0);
        expectNothingStale(app);
      }
    },
  );

  it('looks right', () => {
    const [clock] = presetsOf('AnalogClock');
    return expectSheet('analog-clock', [
      clock,
      { ...clock, width: 150, height: 150, numerals: 'hours', realTime: false, hour: 4, minute: 47, second: 36 },
      { ...clock, numerals: 'quarters', marks: 'none', secondHand: hidden },
      { ...clock, width: 48, height: 48 },
    ]);
  });
});
