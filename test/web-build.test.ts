import { decode } from 'fast-png';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { buildApp } from '../codegen/tasks/build/build';
import { createProject } from '../codegen/tasks/new-project';
import { fileReply, startLocalServer } from '../electron/host/local-server';
import { launchBrowser, openPage, pixelsOfCanvas } from './support/browser';
import { panelwright } from './support/commands';
import { contentOf, read, scratchFolder, write } from './support/folders';
import { differingPixels } from './support/pictures';
import { pngOf, projectFolder } from './support/projects';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

function rendered(folder, screen) {
  const out = scratchFolder();
  panelwright('render', folder, '--out', out, '--screen', screen);
  return decode(readFileSync(join(out, `${screen}.png`))).data;
}

it("gives a site that works from any path, shows render's pixels and takes touches", async () => {
  const [folder, site] = [scratchFolder(), scratchFolder()];
  await createProject(folder, { template: 'thermostat' });
  const { status, stdout } = panelwright('build', folder, '--target', 'web', '--out', join(site, 'some where', 'deep'));
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Fonts +[\d.]+ KB +[\d.]+ KB\n[^]*Total/)]);
  expect(Number(/Total +\S+ KB +(\S+) KB/.exec(stdout)[1])).toBeLessThanOrEqual(450);

  const server = await startLocalServer(({ path }) => fileReply(path, readFileSync(join(site, path))));
  onTestFinished(() => server.close());
  const viewport = { width: 700, height: 500 };
  const { page, errors } = await openPage(browser, `${server.address}some where/deep/index.html`, {
    hasTouch: true,
    deviceScaleFactor: 1.5,
    viewport,
  });
  const canvas = page.locator('canvas[data-running]');
  // Two pixels of the screen for each of the app's.
  expect((await canvas.boundingBox()).width).toBe(640);
  await canvas.tap({ position: { x: (446 * 4) / 3, y: (25 * 4) / 3 } });
  const settings = rendered(folder, 'Settings');
  await expect.poll(async () => differingPixels(await pixelsOfCanvas(canvas), settings), { timeout: 60_000 }).toBe(0);
  expect(errors).toEqual([]);
});

it('gives one file that opens from a disk, in which texts stay texts', async () => {
  const markup = '</title></script><!--<script>document.title = 1</script>"';
  const folder = projectFolder({
    settings: { name: markup },
    messages: { odd: markup },
    widgets: [
      { type: 'Text', name: markup, width: 160, height: 100, text: 'odd', wrap: 'character' },
      { type: 'Image', name: 'dot', y: 110, width: 4, height: 4, image: 'a #1' },
    ],
    files: { 'assets/images/a #1.png': pngOf(4, 4, () => [255, 0, 0, 255]) },
  });
  const out = scratchFolder();
  await buildApp(folder, { target: 'web', out, singleFile: true });
  expect(Object.keys(contentOf(out))).toEqual(['index.html']);
  const { page, errors } = await openPage(browser, pathToFileURL(join(out, 'index.html')).href);
  expect(differingPixels(await pixelsOfCanvas(page.locator('canvas[data-running]')), rendered(folder, 'Home'))).toBe(0);
  expect(await page.locator('#licenses').textContent()).toContain('SIL Open Font License');
  expect([await page.title(), errors]).toEqual([markup, []]);
});

it('takes no note for an order to the bundler', async () => {
  const noted = (note, key) => ({ note, on: { event: 'key', key }, do: [{ action: 'goBack' }] });
  const interactions = [noted('as in @__PURE__', 'FirstKey'), noted('#__PURE__', 'SecondKey')];
  const out = scratchFolder();
  await buildApp(projectFolder({ interactions }), { target: 'web', out });
  expect(read(out, 'app.js')).toMatch(/FirstKey.*SecondKey/);
});

it('leaves out the widgets and images that nothing names, and clears away only its own files', async () => {
  const dot = pngOf(1, 1, () => [0, 0, 0, 255]);
  const images = Object.fromEntries(
    ['shown', 'coded', 'frames/1', 'spare'].map((id) => [`assets/images/${id}.png`, dot]),
  );
  const code = "export const ids = ['coded', `frames/${1}`];";
  const folder = projectFolder({
    widgets: [{ type: 'Image', name: 'a', image: 'shown' }],
    files: { ...images, 'src/ids.ts': code },
  });
  const out = scratchFolder({ 'robots.txt': 'mine' });
  await buildApp(folder, { target: 'web', out, allAssets: true });
  expect(existsSync(join(out, 'assets/images/spare.bitmap'))).toBe(true);
  await buildApp(folder, { target: 'web', out });
  expect(readdirSync(join(out, 'assets/images')).sort()).toEqual(['coded.bitmap', 'frames', 'shown.bitmap']);
  expect(read(out, 'robots.txt')).toBe('mine');
  expect(read(out, 'app.js')).not.toMatch(/needleLength|node:fs|ST7920/);

  write(folder, { 'screens/Home.json': '{ "widgets": [{ "type": "Gauge", "name": "a" }] }' });
  await buildApp(folder, { target: 'web', out });
  expect(read(out, 'app.js')).toContain('needleLength');
});

it.each([
  ['its constructor', 'export class Model extends ModelBase { port = fail(); }'],
  ['its file', 'fail(); export class Model extends ModelBase {}'],
])('says why the app did not start, if the model throws in %s', async (_, model) => {
  const code = `import { ModelBase } from '../generated/ModelBase.js';
    function fail() { throw new Error('no such port'); }
    ${model}`;
  const out = scratchFolder();
  await buildApp(projectFolder({ files: { 'src/Model.ts': code } }), { target: 'web', out, singleFile: true });
  const { page } = await openPage(browser, pathToFileURL(join(out, 'index.html')).href);
  expect(await page.getByRole('alert').textContent()).toBe('The app could not start: no such port');
});
