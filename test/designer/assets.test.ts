import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gzipSync } from 'node:zlib';
import { gifOf } from '../support/animations';
import { svgOf } from '../support/svg-files';
import { pngOf } from '../support/projects';
import { designerTests, eventually } from './driver';

const { open } = designerTests();
const [green, blue] = [
  [0, 255, 0, 255],
  [0, 0, 255, 255],
].map((color) => Buffer.from(pngOf(8, 8, () => color)));
const picture = { type: 'Image', name: 'picture', width: 8, height: 8, image: 'leaf' };

async function replace(designer, id, buffer) {
  const choosing = designer.page.waitForEvent('filechooser');
  await designer.button(`Replace ${id}`).click();
  await (await choosing).setFiles({ name: 'other.png', mimeType: 'image/png', buffer });
  await designer.page.getByText('Undo brings the old one back').waitFor();
}

it('replaces, renames and deletes the file of an image, and undoes all three', async () => {
  const designer = await open({
    settings: { images: { leaf: { dither: 'ordered' } } },
    widgets: [picture],
    files: { 'assets/images/leaf.png': green },
  });
  const path = join(designer.folder, 'assets/images/leaf.png');
  const onDisk = () => existsSync(path) && readFileSync(path);
  await designer.tab('Assets');
  await replace(designer, 'leaf', blue);
  await designer.button('Rename leaf').click();
  await designer.name('sprout');
  await designer.button('Delete the old file').click();
  await designer.page.getByText('Undo brings it back').waitFor();
  expect(onDisk()).toBe(false);
  expect((await designer.widgets()).picture.image).toBe('sprout');
  expect((await designer.saved('project.json')).images).toEqual({ sprout: { dither: 'ordered' } });
  await designer.tab('Design');
  await eventually(() => designer.colorAt(4, 4)).toBe('#0000ff');

  for (let count = 0; count < 3; count++) await designer.keyboard.press('ControlOrMeta+z');
  await eventually(onDisk).toEqual(green);
  await eventually(() => designer.colorAt(4, 4)).toBe('#00ff00');
  await designer.keyboard.press('ControlOrMeta+Shift+z');
  await eventually(onDisk).toEqual(blue);
});

it('names a corrupt font and image in Problems, goes on working, and recovers when they are mended', async () => {
  const designer = await open({
    typographies: { body: { size: 16, font: 'Broken.ttf' } },
    messages: { hello: 'Hello' },
    widgets: [picture, { type: 'Text', name: 'label', y: 40, width: 100, height: 30, text: 'hello' }],
    files: { 'assets/images/leaf.png': green.subarray(0, 40), 'assets/fonts/Broken.ttf': 'no font' },
  });
  await designer.button('2 errors').click();
  await designer.button('Add box').click();
  expect(await designer.widgets()).toHaveProperty('box');
  await designer.tab('Preview');
  await designer.tab('Events, with errors', 'Preview details');
  await designer.page
    .getByRole('list', { name: 'Events' })
    .getByText(/^assets.fonts.Broken.ttf: cannot read/)
    .waitFor();

  await designer.button(/Cannot read this image.*leaf.png/).click();
  await replace(designer, 'leaf', green);
  await designer.button('1 error').waitFor();
  await designer.tab('Styles');
  await designer.pick(designer.field('Font'), 'Inter');
  await designer.button('No problems').waitFor();
  await designer.tab('Design');
  await eventually(() => designer.colorAt(4, 4)).toBe('#00ff00');
});

it('takes a dropped GIF and SVGZ, names what is left out, and says how to convert what it cannot read', async () => {
  const designer = await open({});
  const { page } = designer;
  const drop = (files) => designer.drop(page.locator('.viewport'), files);
  await drop({ 'photo.avif': Buffer.from('x') });
  await page.getByText(/it is an AVIF image; save it as PNG/i).waitFor();

  const drawing = svgOf('<circle cx="32" cy="32" r="30" fill="teal"/><image href="photo.png"/>');
  await drop({ 'blink.gif': gifOf(2, 1, [{ pixels: 'RG' }, { pixels: 'GB' }]), 'disc.svgz': gzipSync(drawing) });
  await designer.button('1 warning').click();
  await designer.button(/linked picture.*photo.png.*disc.svgz/).waitFor();
  expect(await designer.widgets()).toMatchObject({
    blink: { type: 'AnimatedImage', frames: ['blink'], width: 2, height: 1 },
    disc: { type: 'Image', image: 'disc', width: 64, height: 64 },
  });
  await designer.tab('Assets');
  const widths = () => page.locator('.asset img').evaluateAll((pictures) => pictures.map((each) => each.naturalWidth));
  await eventually(widths).toEqual([2, 64]);
});
