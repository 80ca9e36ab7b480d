import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { typeErrorsIn } from './support/commands';
import { startGenerated } from './support/generated';
import { projectFolder } from './support/projects';

const VIEW = `import { HomeViewBase } from '../generated/screens/HomeViewBase.js';
export class HomeView extends HomeViewBase {
  protected override async onFail() { await null; throw new Error('no sensor'); }
}`;

const [fail, pass] = ['fail', 'pass'].map((handler) => ({ action: 'call', handler }));
const count = { action: 'add', variable: 'count' };

/** By the name of a button, what its click does. Each counts once. */
const CLICKS = {
  last: { do: [count, fail] },
  first: { do: [fail, count] },
  amongOthers: { do: [pass, fail, count, pass] },
  otherwise: { if: [{ variable: 'count', is: '<', value: 0 }], do: [pass, count], else: [fail, count] },
  beforeAWait: { do: [fail, { action: 'wait', duration: 20 }, pass, count] },
};

it('an async handler that fails is reported with its screen and widget, wherever its call stands', async () => {
  const names = Object.keys(CLICKS);
  const folder = projectFolder({
    variables: { count: { type: 'number' } },
    widgets: names.map((name, index) => ({ type: 'Button', name, y: index * 20, width: 40, height: 20 })),
    interactions: names.map((of) => ({ on: { event: 'click', of }, ...CLICKS[of] })),
    files: { 'src/HomeView.ts': VIEW },
  });
  const driver = await startGenerated(folder);
  expect(typeErrorsIn(folder)).toBe('');
  for (const [index, widget] of names.entries()) {
    const click = async () => {
      await driver.tapWidget(widget);
      await setImmediate();
      await driver.wait();
    };
    await expect(click()).rejects.toMatchObject({ screen: 'Home', widget, cause: { message: 'no sensor' } });
    await driver.wait(50);
    expect(driver.app.model.get('count')).toBe(index + 1);
  }
});
