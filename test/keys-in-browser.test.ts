import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openPage, pixelsOfCanvas } from './support/browser';
import { startPanelwright } from './support/commands';
import { projectFolder } from './support/projects';

it('is worked with Tab, and with the wheel and middle button as an encoder', async () => {
  const colors = { red: '#ff0000', green: '#00ff00', blue: '#0000ff' };
  const folder = projectFolder({
    variables: { tint: { type: 'color', initial: '#000000' } },
    widgets: [
      { type: 'Box', name: 'lamp', width: 4, height: 4, color: { bind: 'tint' } },
      ...Object.keys(colors).map((name, index) => ({
        type: 'Button',
        name,
        x: 10 + 40 * index,
        y: 20,
        width: 30,
        height: 20,
      })),
    ],
    interactions: [
      ...Object.entries(colors).map(([of, value]) => [{ event: 'click', of }, value]),
      [{ event: 'key', key: '@' }, '#ffffff'],
    ].map(([on, value]) => ({ on, do: [{ action: 'set', variable: 'tint', value }] })),
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const run = startPanelwright(['run', folder, '--no-open']);
  const { page, errors } = await openPage(browser, await run.waitFor(/http:\S+\/(?=\n)/));
  const canvas = page.locator('canvas[data-running]');
  const expectLamp = (rgb) =>
    expect.poll(async () => [...(await pixelsOfCanvas(canvas)).subarray(0, 3)], { timeout: 30_000 }).toEqual(rgb);

  await canvas.click();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expectLamp([0, 255, 0]);
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await expectLamp([255, 0, 0]);
  await page.mouse.wheel(0, -100);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.up({ button: 'middle' });
  await expectLamp([0, 0, 255]);
  // AltGr and Q on a German keyboard, as Windows reports them.
  await canvas.evaluate((element) =>
    element.dispatchEvent(
      new KeyboardEvent('keydown', { key: '@', ctrlKey: true, altKey: true, modifierAltGraph: true }),
    ),
  );
  await expectLamp([255, 255, 255]);

  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
  expect(await canvas.evaluate((element) => element.matches(':focus') && element.ownerDocument.hasFocus())).toBe(false);
  expect(errors).toEqual([]);
}, 120_000);
