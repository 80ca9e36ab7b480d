import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { imageFields } from '../../../schema/format/images';
import { openProject } from '../../../schema/disk/project-folder';
import { WEBP_ANIMATED } from '../../../test/support/animations';
import { jpegTurned } from '../../../test/support/image-files';
import { DRAWINGS } from '../../../test/support/svg-files';
import { scratchFolder } from '../../../test/support/folders';
import { pngOf, projectFolder, startProject } from '../../../test/support/projects';
import { buildImage, CONVERTER, readImage } from './build-image';
import { cached, pruneCache } from './conversion-cache';
import { inDecoderThread } from './decoder-thread';

const svgOf = (content, attributes = 'xmlns="http://www.w3.org/2000/svg" width="4" height="2"') =>
  `<svg ${attributes}>${content}</svg>`;
const HALF_RED = '<rect width="2" height="2" fill="#f00" opacity="0.5"/>';
const read = (text, settings) => readImage(Buffer.from(text), settings);

describe('SVG', () => {
  it('is drawn with straight alpha, at its own size or a given one', () => {
    expect([...read(svgOf(HALF_RED)).data.subarray(4, 12)]).toEqual([255, 0, 0, 128, 0, 0, 0, 0]);
    const sizes = [{ width: 40 }, { height: 6 }, { width: 100, height: 10 }].map((size) => read(svgOf(HALF_RED), size));
    expect(sizes.map(({ width, height }) => `${width}x${height}`)).toEqual(['40x20', '12x6', '20x10']);
  });

  it('reads the same in any encoding, and with no namespace or size', () => {
    const text = `<?xml version="1.0"?>\r\n<!-- é -->${svgOf(HALF_RED)}`;
    const files = [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      Buffer.from(`\n${text.replace('?>', ' encoding="ISO-8859-1"?>')}`, 'latin1'),
      Buffer.from(svgOf(HALF_RED, 'viewBox="0 0 4 2"')),
    ];
    for (const file of files) expect(readImage(file)).toEqual(read(text));
  });

  it('draws text in the built-in font, whichever it names', () => {
    const text = '<text y="20" font-size="20" font-family="No Such Font">H</text>';
    expect(read(svgOf(text, 'width="20" height="20"')).data.some((value) => value === 255)).toBe(true);
  });

  it('reads no file and fetches nothing that it names', async () => {
    const red = pngOf(4, 2, () => [255, 0, 0, 255]);
    const folder = scratchFolder({ 'red.png': red, 'red.svg': svgOf(HALF_RED), 'red.xml': HALF_RED });
    const asked = [];
    const server = createServer((request, response) => {
      asked.push(request.url);
      response.end(red);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const address = `http://127.0.0.1:${server.address().port}`;

    const image = (href) => `<image width="4" height="2" href="${href}"/>`;
    expect(Math.max(...read(svgOf(image(`data:image/png;base64,${Buffer.from(red).toString('base64')}`))).data)).toBe(
      255,
    );
    for (const place of [folder, pathToFileURL(folder).href, relative('.', folder), address]) {
      const links = `<style>@import url("${place}/red.css");</style>${image(`${place}/red.png`)}${image(`${place}/red.svg`)}
        <use href="${place}/red.svg#a"/><filter id="f"><feImage href="${place}/red.png"/></filter><rect width="4" height="2" filter="url(#f)"/>`;
      const inner = image(`data:image/svg+xml;base64,${btoa(svgOf(links))}`);
      expect(Math.max(...read(svgOf(links + inner)).data)).toBe(0);
      expect(() => read(`<!DOCTYPE svg [<!ENTITY red SYSTEM "${place}/red.xml">]>${svgOf('&red;')}`)).toThrow(/entity/);
    }
    await (await fetch(`${address}/last`)).arrayBuffer();
    expect(asked).toEqual(['/last']);
  });

  it('is stopped when it takes too long, and the next one is drawn', () => {
    const filter = '<filter id="f"><feTurbulence baseFrequency="0.1" numOctaves="2000000000"/></filter>';
    const endless = svgOf(
      `${filter}<rect width="900" height="900" filter="url(#f)"/>`,
      'xmlns="http://www.w3.org/2000/svg" width="900" height="900"',
    );
    expect(read(svgOf(HALF_RED)).width).toBe(4);
    expect(() => inDecoderThread('image', { file: Buffer.from(endless) }, () => {}, 0.5)).toThrow(
      'it takes over 0.5 seconds',
    );
    expect(read(svgOf(HALF_RED)).width).toBe(4);
  });

  it('is refused when broken or huge, and the next one is drawn', () => {
    expect(() => read('<svg><rect></svg>')).toThrow(/at 1:\d+/);
    expect(() => read(svgOf('', 'width="50000" height="9"'))).toThrow('the limit is 8192 pixels a side');
    expect(read(svgOf(HALF_RED)).width).toBe(4);
  });
});

describe('the cache', () => {
  function countedWork() {
    const folder = scratchFolder();
    vi.stubEnv('PANELWRIGHT_CACHE', folder);
    onTestFinished(() => void vi.unstubAllEnvs());
    const make = vi.fn(() => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      return Uint8Array.of(1, 2, 3);
    });
    return { folder: join(folder, 'images'), make };
  }

  it('converts again only when content or recipe differ, or the entry is damaged', () => {
    const { folder, make } = countedWork();
    const convert = (content, recipe) => [[...cached(Buffer.from(content), recipe, make)], make.mock.calls.length];
    const results = [convert('a', 'x'), convert('a', 'x'), convert('b', 'x'), convert('a', 'y')];
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), Buffer.alloc(35));
    results.push(convert('a', 'x'), convert('a', 'x'));
    expect(results).toEqual([1, 1, 2, 3, 4, 4].map((calls) => [[1, 2, 3], calls]));
  });

  it('is done without where it cannot be written', () => {
    const { folder, make } = countedWork();
    writeFileSync(folder, 'a file is in the way');
    expect([...cached(Buffer.from('a'), 'x', make)]).toEqual([1, 2, 3]);
  });

  it('drops its oldest entries, and nothing else', () => {
    const names = ['a', 'b', 'c'].map((digit) => digit.repeat(64));
    const folder = scratchFolder(Object.fromEntries([...names, 'notes.txt'].map((name) => [name, '1234'])));
    names.forEach((name, age) => utimesSync(join(folder, name), 9000 - age, 9000 - age));
    pruneCache(folder, 8);
    expect(readdirSync(folder).sort()).toEqual([names[0], names[1], 'notes.txt']);
  });

  it('knows the converter by what it makes: set `CONVERTER` to the new digest', () => {
    vi.stubEnv('PANELWRIGHT_CACHE', 'off');
    onTestFinished(() => void vi.unstubAllEnvs());
    const hash = createHash('sha256');
    for (const alpha of [255, 0]) {
      const file = pngOf(24, 16, (x, y) => [x * 11, y * 16, x * y, x < 6 ? alpha | (y * 9) : 255]);
      for (const format of imageFields.format.options)
        for (const dither of imageFields.dither.options)
          hash.update(buildImage(file, { pixelFormat: 'rgb565', format, dither }));
    }
    hash.update(buildImage(Buffer.from(svgOf('<circle cx="2" cy="1" r="1"/>')), { pixelFormat: 'rgb565' }));
    for (const file of [...Object.values(DRAWINGS).map((text) => Buffer.from(text)), jpegTurned(6), WEBP_ANIMATED])
      hash.update(buildImage(file, { pixelFormat: 'rgb565' }, (message) => hash.update(message)));
    expect(CONVERTER).toBe(hash.digest('hex').slice(0, 16));
  });
});

describe('settings in a project', () => {
  const red = pngOf(2, 2, () => [255, 0, 0, 255]);
  const files = {
    'assets/images/photo.png': red,
    'assets/images/icons/a.png': red,
    'assets/images/icons/b.ppm': 'P3 1 1 255 1 2 3',
    'assets/images/icons/c.svg': svgOf(HALF_RED),
  };

  it('apply to all, a folder or an image, the closest first', async () => {
    const images = { '*': { format: 'rgb565' }, 'icons/': { format: 'l8', width: 8 }, 'icons/b': { format: 'auto' } };
    const ids = ['photo', 'icons/a', 'icons/b', 'icons/c'];
    const widgets = ids.map((image, at) => ({
      type: 'Image',
      name: `image${at}`,
      x: 0,
      y: 0,
      width: 9,
      height: 9,
      image,
    }));
    const { app } = await startProject({ files, widgets, settings: { images } });
    const bitmaps = ids.map((id) => app.stage.resources.bitmap(id));
    expect(bitmaps.map(({ format, width }) => `${format} ${width}`)).toEqual([
      'rgb565 2',
      'indexed8 2',
      'rgb888 1',
      'indexed8 8',
    ]);
  });

  it('get a warning when they name no image', () => {
    const { diagnostics } = openProject(projectFolder({ files, settings: { images: { icons: { format: 'l8' } } } }));
    expect(diagnostics).toMatchObject([
      { severity: 'warning', code: 'unknown-image', message: expect.stringContaining('`icons/`') },
    ]);
  });
});
