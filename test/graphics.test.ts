import { build } from 'esbuild';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import { Canvas } from '../runtime/graphics/canvas';
import { Surface } from '../runtime/graphics/surface';
import { PIXEL_FORMATS } from '../schema/format/display';
import { launchBrowser, openPage, pixelsOfCanvas } from './support/browser';
import { panelwright } from './support/commands';
import { anyDrawing, noisySurface, perform } from './support/drawings';
import { scratchFolder } from './support/folders';
import { differingPixels, expectPicture } from './support/pictures';
import { pngOf, projectFolder, startProject } from './support/projects';
import { Patch, startScene } from './support/scenes';

const SAMPLE = {
  display: { width: 101, height: 60 },
  background: '#102040',
  messages: { title: '21.5 °C' },
  settings: { images: { ramp: { dither: 'floydSteinberg' } } },
  files: {
    'assets/images/ramp.png': pngOf(50, 24, (x, y) => [x * 5, 255 - y * 9, x * 4, 255]),
    'assets/images/drop.svg':
      '<svg viewBox="0 0 30 30"><circle cx="15" cy="15" r="13" fill="#fc3" opacity=".8"/></svg>',
  },
  widgets: [
    { type: 'Box', name: 'card', x: 3, y: 3, width: 95, height: 27, radius: 8, color: '#e8f0ff' },
    { type: 'Text', name: 'title', x: 10, y: 6, width: 85, height: 22, text: 'title', color: '#c02020' },
    { type: 'Image', name: 'ramp', x: 3, y: 33, width: 50, height: 24, image: 'ramp' },
    { type: 'Image', name: 'drop', x: 62, y: 26, width: 30, height: 30, image: 'drop' },
  ],
};

it('draws a screen in every pixel format as the reference picture shows', async () => {
  const sheet = new Surface(4 * 103, 3 * 62, 'rgb888');
  for (const [index, pixelFormat] of PIXEL_FORMATS.entries()) {
    const { app } = await startProject({ ...SAMPLE, display: { ...SAMPLE.display, pixelFormat } });
    expect(app.framebuffer.format).toBe(pixelFormat);
    new Canvas(sheet).drawBitmap(app.framebuffer, (index % 4) * 103 + 1, (index >> 2) * 62 + 1);
  }
  expectPicture(sheet, 'graphics/pixel-formats');
});

it("keeps to a project's own palette", async () => {
  const customPalette = ['#ffffff', '#000000', '#ff0000'];
  const { app } = await startProject({
    ...SAMPLE,
    display: { ...SAMPLE.display, pixelFormat: 'indexed8', customPalette },
  });
  expect([...new Set(app.framebuffer.bytes)].sort()).toEqual([0, 1, 2]);
  expect(app.framebuffer.palette).toEqual([0xffffffff, 0xff000000, 0xffff0000]);
});

describe('the command line', () => {
  it('renders the upright picture with the format and buffers that it is given', async () => {
    const [folder, out] = [
      projectFolder({ ...SAMPLE, display: { ...SAMPLE.display, rotation: 270 } }),
      scratchFolder(),
    ];
    expect(panelwright('render', folder, '--out', out, '--pixel-format', 'gray2', '--buffers', 'partial').status).toBe(
      0,
    );
    const { app } = await startProject({ ...SAMPLE, display: { ...SAMPLE.display, pixelFormat: 'gray2' } });
    const picture = decode(readFileSync(join(out, 'Home.png')));
    expect([picture.width, differingPixels(picture.data, app.framebuffer.toRgba())]).toEqual([101, 0]);
  });

  it('profiles a screen', () => {
    const box = (name, color) => ({ type: 'Box', name, width: 160, height: 60, color });
    const folder = projectFolder({
      ...SAMPLE,
      display: { buffers: 'double' },
      widgets: [SAMPLE.widgets[2], box('solid', '#ffffff'), box('veil', '#00000080')],
    });
    const { status, stdout } = panelwright('profile', folder, '--json');
    const [screen] = JSON.parse(stdout).screens;
    expect([status, screen.redrawMs > 0, screen.copyMs > 0]).toEqual([0, true, true]);
    expect(screen).toMatchObject({
      name: 'Home',
      overdraw: 1.5,
      widgets: 3,
      memory: { buffers: 2 * 160 * 120 * 3, images: 50 * 24 * 3 },
    });
    expect(screen.slowest.map(({ widget }) => widget).sort()).toEqual(['Home', 'solid', 'veil']);
    expect(panelwright('profile', folder, '--screen', 'Hone')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`Home`'),
    });
  });
});

describe('Chromium', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function openEngine() {
    const folder = scratchFolder({ 'index.html': '<canvas></canvas><script src="engine.js"></script>' });
    const modules = [
      'test/support/drawings',
      'test/support/scenes',
      'runtime/graphics/canvas',
      'runtime/platform/browser/canvas-display',
    ];
    const contents = modules.map((module) => `export * from './${module}';`).join('\n');
    await build({
      stdin: { contents, resolveDir: installedPath() },
      bundle: true,
      globalName: 'engine',
      outfile: join(folder, 'engine.js'),
    });
    return openPage(browser, pathToFileURL(join(folder, 'index.html')).href);
  }

  it('draws the same bytes as Node', async () => {
    const cases = fc
      .sample(anyDrawing, 1200)
      .map((drawing, index) => [PIXEL_FORMATS[index % PIXEL_FORMATS.length], drawing]);
    const { page, errors } = await openEngine();
    const inBrowser = await page.evaluate((all) => {
      const { Canvas, noisySurface, perform } = globalThis.engine;
      return all.map(([format, drawing]) => {
        const surface = noisySurface(70, 18, format, 2);
        perform(new Canvas(surface), drawing);
        return btoa(String.fromCharCode(...surface.bytes));
      });
    }, cases);
    const differing = cases.filter(([format, drawing], index) => {
      const surface = noisySurface(70, 18, format, 2);
      perform(new Canvas(surface), drawing);
      return Buffer.from(surface.bytes).toString('base64') !== inBrowser[index];
    });
    expect([differing, errors]).toEqual([[], []]);
  });

  it('shows the upright picture with any buffers and rotation', async () => {
    const props = { x: 5, y: 3, width: 21, height: 9, color: 0xffc0e0ff };
    const { app, root } = await startScene({ pixelFormat: 'gray4' });
    root.add(new Patch(props));
    app.render();
    const { page } = await openEngine();
    for (const [buffers, rotation] of [
      ['partial', 0],
      ['double', 90],
      ['double', 0],
      ['partial', 270],
      ['single', 180],
    ]) {
      await page.evaluate(
        async ([display, props]) => {
          const { CanvasDisplay, Patch, startScene } = globalThis.engine;
          const canvas = Object.assign(globalThis.document.querySelector('canvas'), { width: 1 });
          const { app, root } = await startScene(display, new CanvasDisplay(canvas));
          root.add(new Patch(props));
          app.render();
        },
        [{ pixelFormat: 'gray4', buffers, rotation }, props],
      );
      expect(differingPixels(await pixelsOfCanvas(page.locator('canvas')), app.framebuffer.toRgba())).toBe(0);
    }
  });
});
