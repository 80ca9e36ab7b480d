import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildApp } from '../codegen/tasks/build/build';
import { installedPath } from '../codegen/common/disk/installation';
import { headlessStarter } from '../codegen/tasks/render';
import { planProject } from '../codegen/plan/planner';
import { openValidProject } from '../schema/disk/project-folder';
import { launchBrowser, openPage, pixelsOfCanvas } from './support/browser';
import { panelwright, typeErrorsIn } from './support/commands';
import { contentOf, read, scratchFolder, write } from './support/folders';
import { startGenerated } from './support/generated';
import { differingPixels } from './support/pictures';
import { projectFolder } from './support/projects';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const oven = (german, more) =>
  projectFolder({
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
    messages: { reset: { en: 'Reset', ...(german && { de: german }) } },
    widgets: [{ type: 'Text', name: 'label', x: 20, y: 30, width: 60, height: 24, text: 'reset' }],
    ...more,
  });

it('fails `check` on a clipped translation, with JSON alone on standard output and annotations beside it', () => {
  const folder = oven('Einstellungen zurücksetzen, 100%');
  const env = { ...process.env, GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: dirname(folder) };
  const call = [installedPath('cli', 'panelwright.js'), 'check', folder, '--json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, call, { env, encoding: 'utf8' });
  const place = { file: 'screens/Home.json', screen: 'Home', widget: 'label', text: 'reset', language: 'de' };
  expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([
    1,
    [{ severity: 'error', code: 'text-overflow', line: 3, ...place }],
  ]);
  expect(stderr).toMatch(
    new RegExp(`^::error file=${basename(folder)}/screens/Home.json,line=3,col=15,title=text-overflow::.*100%25`),
  );
});

it('passes `check` on a warning, unless it is strict', () => {
  const folder = oven();
  expect(panelwright('check', folder)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('[missing-translation]'),
  });
  expect(panelwright('check', folder, '--strict').status).toBe(1);
});

it('writes a report that needs nothing else, outlines the fault, and shows markup as text', async () => {
  const markup = '"><img src=x onerror=alert(1)></td>';
  const file = join(scratchFolder(), 'deep', 'report.html');
  panelwright('check', oven(markup), '--report', file);
  const { page, errors } = await openPage(browser, pathToFileURL(file).href);
  expect(
    await page.locator('img').evaluateAll((all) => all.map(({ alt, naturalWidth }) => [alt, naturalWidth])),
  ).toEqual([
    ['Home in en', 160],
    ['Home in de', 160],
  ]);
  const [picture, outline] = await Promise.all(
    [page.getByAltText('Home in de'), page.locator('figure span')].map((each) => each.boundingBox()),
  );
  expect(
    [outline.x - picture.x, outline.y - picture.y, outline.width, outline.height].map((length) =>
      Math.round(length / 2),
    ),
  ).toEqual([20, 30, 60, 24]);
  expect([await page.locator('li').textContent(), errors]).toEqual([expect.stringContaining(markup), []]);
});

it('exports and imports, says what changed, and changes nothing on a dry run or a fault', () => {
  const [folder, outside] = [oven('Neu'), scratchFolder()];
  const before = contentOf(folder);
  expect(panelwright('texts', 'export', folder, join(outside, 't.csv')).status).toBe(0);
  const edited = read(outside, 't.csv').replace('Neu', 'Lösen');
  write(outside, { 'good.csv': edited, 'bad.csv': edited.replace('Reset', '{') });
  const imported = (file, ...options) => panelwright('texts', 'import', folder, join(outside, file), ...options);
  expect(imported('good.csv', '--dry-run').stdout).toBe('de: reset: "Neu" -> "Lösen"\nWould import 1 message.\n');
  expect(imported('bad.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('bad.csv:2:2: error') });
  expect(contentOf(folder)).toEqual(before);
  expect(imported('good.csv').status).toBe(0);
  expect([read(folder, 'translations/de.json'), existsSync(join(folder, 'fingerprints/de.json'))]).toEqual([
    expect.stringContaining('Lösen'),
    true,
  ]);

  write(folder, { 'translations/en.json': '{ "reset": "Clear" }' });
  expect(panelwright('check', folder).stderr).toContain('[outdated-translation]');
  panelwright('texts', 'confirm', folder, 'reset');
  expect(panelwright('check', folder).stderr).toBe('');
  expect([imported('t.docx').status, panelwright('texts', 'export', folder).status]).toEqual([2, 2]);
});

it('says that nothing was imported when an error of the project stops it', () => {
  const folder = projectFolder({ widgets: [{ type: 'Image', name: 'logo', image: 'gone' }] });
  const outside = scratchFolder();
  write(outside, { 't.csv': 'id,en\nreset,Reset' });
  expect(panelwright('texts', 'import', folder, join(outside, 't.csv'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('[unknown-image]'),
    stdout: expect.stringContaining('Nothing was imported.'),
  });
});

it('types wildcards in generated code', () => {
  const wildcards = { count: { type: 'integer' }, mode: { type: 'text', sample: 'eco' }, on: { type: 'boolean' } };
  const folder = projectFolder({
    variables: { mode: { type: 'text', initial: 'eco' } },
    texts: { t: { wildcards } },
    messages: { t: '{count} {mode} {on}', eco: 'Eco' },
    widgets: [{ type: 'Text', name: 'label', text: 't', wildcards: { mode: { bind: 'mode' } } }],
  });
  panelwright('generate', folder);
  const calls = ["{ count: 1, mode: 'eco', on: true }", '{ cuont: 1 }', "{ count: '1' }", "{ mode: 'echo' }"];
  const lines = calls.map((values) => `(view: HomeView) => view.widgets.label.setWildcards(${values});`);
  write(folder, { 'src/use.ts': ["import type { HomeView } from './HomeView.js';", ...lines].join('\n') });
  expect(typeErrorsIn(folder).match(/\w+\.ts\(\d+/g)).toEqual(['use.ts(3', 'use.ts(4', 'use.ts(5']);
});

it('draws the same pixels in the preview, in generated code and in a browser, at 1, 2, 4 and 8 bits a pixel', async () => {
  const depths = [1, 2, 4, 8];
  const each = (value) => Object.fromEntries(depths.map((bits) => [`t${bits}`, value(bits)]));
  const wildcards = {
    n: { type: 'decimal', sample: -12345.6 },
    at: { type: 'time' },
    day: { type: 'date', style: 'long' },
  };
  const folder = projectFolder({
    display: { width: 240, height: 320 },
    settings: { languages: [{ id: 'en', locale: 'de-CH' }] },
    typographies: each((bitsPerPixel) => ({ size: 13, bitsPerPixel })),
    texts: each((bits) => ({ typography: `t${bits}`, wildcards })),
    messages: each(
      () => 'Größe {n, plural, one {# a} other {# b}} {at} {day} الكويت 56% שלום क्षत्रिय ภาษาไทยไม่มีช่องว่างระหว่างคำเลย',
    ),
    widgets: depths.map((bits, row) => ({
      type: 'Text',
      name: `t${bits}`,
      text: `t${bits}`,
      y: row * 80,
      width: 240 - row * 20,
      height: 80,
      wrap: 'word',
    })),
  });
  const out = scratchFolder();
  panelwright('generate', folder);
  await buildApp(folder, { target: 'web', out, singleFile: true });
  const { framebuffer } = (await headlessStarter(folder, planProject(openValidProject(folder).project))()).app;
  const { page } = await openPage(browser, pathToFileURL(join(out, 'index.html')).href);
  const others = [
    (await startGenerated(folder)).app.framebuffer.toRgba(),
    await pixelsOfCanvas(page.locator('canvas[data-running]')),
  ];
  expect(others.map((pixels) => differingPixels(pixels, framebuffer.toRgba()))).toEqual([0, 0]);
  const shadesIn = (row) =>
    new Set(Array.from({ length: 240 * 80 }, (_, at) => framebuffer.pixelAt(at % 240, row * 80 + Math.floor(at / 240))))
      .size;
  expect([shadesIn(0), shadesIn(1) < shadesIn(2), shadesIn(2) < shadesIn(3)]).toEqual([2, true, true]);
});
