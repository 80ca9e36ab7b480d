import { afterAll, beforeAll, expect, it } from 'vitest';
import { readImage } from '../codegen/assets/disk/build-image';
import { launchBrowser } from './support/browser';
import { dataUrl, DRAWINGS } from './support/svg-files';

const SIDE = 128;
let browser;
let page;

beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: SIDE / 2, height: SIDE / 2 }, deviceScaleFactor: 2 });
});
afterAll(() => browser.close());

const overWhite = ({ data }) =>
  Array.from(data, (value, at) => (at % 4 === 3 ? 255 : 255 - ((255 - value) * data[at | 3]) / 255));

it.each(Object.entries(DRAWINGS))('draws as Chromium does: %s', async (_name, text) => {
  await page.setContent(`<body style="margin:0"><img src="${dataUrl('image/svg+xml', text)}">`);
  await page.locator('img').evaluate((picture) => picture.decode());
  const expected = overWhite(readImage(await page.screenshot()));
  const warnings = [];
  const drawn = overWhite(readImage(Buffer.from(text), { width: SIDE }, (message) => warnings.push(message)));
  expect(warnings).toEqual([]);
  expect(new Set(expected).size).toBeGreaterThan(1);
  const wrong = new Set(expected.flatMap((value, at) => (Math.abs(value - drawn[at]) > 24 ? [at >> 2] : [])));
  // The two smooth their edges differently.
  expect(wrong.size / SIDE ** 2).toBeLessThan(0.025);
});
