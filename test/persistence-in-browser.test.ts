import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser, openPage, pixelsOfCanvas } from './support/browser';
import { startPanelwright } from './support/commands';
import { projectFolder } from './support/projects';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const PATIENCE = { timeout: 60_000 };
const [RED, BLUE] = ['255,0,0', '0,0,255'];

const lamp = () =>
  projectFolder({
    background: '#0000ff',
    settings: { persist: { interval: 3_600_000 } },
    variables: { lit: { type: 'boolean', persist: true } },
    widgets: [{ type: 'Box', name: 'lamp', width: 20, height: 20, color: '#ff0000', visible: { bind: 'lit' } }],
    interactions: [{ on: { event: 'key', key: 'l' }, do: [{ action: 'toggle', variable: 'lit' }] }],
  });

async function serve(folder) {
  const run = startPanelwright(['run', folder, '--no-open']);
  return { ...run, address: await run.waitFor(/http:\S+\/(?=\n)/) };
}

const cornerOf = async (page) => (await pixelsOfCanvas(page.locator('canvas[data-running]'))).slice(0, 3).join();

async function toggle(page, expected) {
  await page.locator('canvas[data-running]').press('l');
  await expect.poll(() => cornerOf(page), PATIENCE).toBe(expected);
}

it('keeps values under one key, saves when the page goes, and finds them at the next `panelwright run`', async () => {
  const folder = lamp();
  const first = await serve(folder);
  const { page, errors } = await openPage(browser, first.address);
  await toggle(page, RED);
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage)), PATIENCE).toEqual(['panelwright:Test']);
  // The next write is not due for an hour.
  await toggle(page, BLUE);
  await page.reload();
  expect(await cornerOf(page)).toBe(BLUE);
  await toggle(page, RED);
  expect(errors).toEqual([]);

  await page.goto('about:blank');
  first.child.kill();
  await first.exited;
  await page.goto((await serve(folder)).address);
  expect(await cornerOf(page)).toBe(RED);
}, 120_000);

it('goes on, with one report, where storage is blocked or full', async () => {
  const { address } = await serve(lamp());
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  const fill = () => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {
        // It does not fit, and the next is half as long.
      }
    }
  };
  for (const [initScript, report] of [
    [block, /cannot be read.*Access is denied/],
    [fill, /cannot be written.*quota/],
  ]) {
    const { page, errors } = await openPage(browser, address, { initScript });
    for (const expected of [RED, BLUE, RED]) {
      await toggle(page, expected);
      await page.evaluate(() => dispatchEvent(new Event('pagehide')));
    }
    await expect.poll(() => errors, PATIENCE).toEqual([expect.stringMatching(report)]);
  }
}, 120_000);
