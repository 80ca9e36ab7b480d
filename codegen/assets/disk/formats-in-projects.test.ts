import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { openProject, openValidProject } from '../../../schema/disk/project-folder';
import { gifOf, WEBP_ANIMATED, WEBP_STILL } from '../../../test/support/animations';
import { scratchFolder } from '../../../test/support/folders';
import { withSegment } from '../../../test/support/image-files';
import { pngOf, projectFolder, startProject } from '../../../test/support/projects';
import { svgOf } from '../../../test/support/svg-files';
import { aviOf, jpegOf } from '../../../test/support/videos';
import { checkFolder } from '../../tasks/check';
import { renderScreens } from '../../tasks/render-screens';

const blinking = gifOf(1, 1, [
  { pixels: 'R', delay: 5 },
  { pixels: 'G', delay: 20 },
  { pixels: 'B', delay: 10 },
]);
const imagesOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [`assets/images/${name}`, file]));
const colorAt = (app, x) => (app.framebuffer.pixelAt(x, 0) & 0xffffff).toString(16).padStart(6, '0');

async function checked(description) {
  const folder = projectFolder(description);
  const { diagnostics } = await checkFolder(folder, openValidProject(folder));
  return diagnostics.map(({ severity, code, file, line }) => `${severity} ${code} ${file}:${line}`);
}

it('shows an image of each format by its name', async () => {
  const files = imagesOf({
    'a.webp': WEBP_STILL,
    'b.GIF': gifOf(1, 1, [{ pixels: 'G' }]),
    'c.jfif': jpegOf(8, 8, [255, 255, 255]),
    'd.svgz': gzipSync(svgOf('<rect width="9" height="9" fill="#00f"/>')),
  });
  const widgets = [...'abcd'].map((image, at) => ({ type: 'Image', name: image, x: at, width: 1, height: 1, image }));
  const { app } = await startProject({ files, widgets, background: '#000000' });
  expect([0, 1, 2, 3].map((x) => colorAt(app, x))).toEqual(['ff0000', '00ff00', 'ffffff', '0000ff']);
});

it('leaves an id with the file that had it before WebP and GIF were read', () => {
  const dot = pngOf(1, 1, () => [0, 0, 0, 255]);
  const files = imagesOf({ 'logo.gif': blinking, 'Logo.webp': WEBP_STILL, 'logo.png': dot });
  const { project, diagnostics } = openProject(projectFolder({ files }));
  expect(project.assets.images).toEqual({ logo: expect.objectContaining({ path: 'assets/images/logo.png' }) });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    Array(2).fill('warning duplicate-asset'),
  );
});

it('names each file that it does not read, with what to do, unless that is a note or the original of an asset', () => {
  const names = ['photo.avif', 'logo.psd', 'logo.webp', 'odd.xyz', 'Lato.ttf', 'LICENSE', 'notes.txt'].map(
    (name) => `images/${name}`,
  );
  const others = ['fonts/old.pcf', 'videos/intro.mp4', 'stray.png', 'sounds/beep.wav'];
  const files = Object.fromEntries([...names, ...others].map((path) => [`assets/${path}`, 'x']));
  const { diagnostics } = openProject(
    projectFolder({ files, widgets: [{ type: 'Image', name: 'a', image: 'photo' }] }),
  );
  expect(diagnostics.map(({ code, message }) => `${code} ${message}`).sort()).toEqual(
    [
      'unknown-image unknown image `photo`; `assets/images/photo.avif` is not read: it is an AVIF image; save it as PNG',
      'unread-asset `assets/fonts/old.pcf` is not read: it is a PCF font; convert it with `pcf2bdf`',
      'unread-asset `assets/images/Lato.ttf` is not read: it is in the wrong folder; move it to assets/fonts/',
      'unread-asset `assets/images/odd.xyz` is not read: only images (PNG,',
      'unread-asset `assets/images/photo.avif` is not read',
      'unread-asset `assets/stray.png` is not read: it is in the wrong folder; move it to assets/images/',
      'unread-asset `assets/videos/intro.mp4` is not read: it is a video that is not Motion JPEG; convert it with `ffmpeg',
    ].map((start) => expect.stringContaining(start)),
  );
});

describe('an animated file', () => {
  const player = { type: 'AnimatedImage', name: 'player', width: 6, height: 2, frames: ['blink'] };

  it('plays at its own pace', async () => {
    const { app, headless } = await startProject({ files: imagesOf({ 'blink.gif': blinking }), widgets: [player] });
    let seen = '';
    for (let step = 0; step < 9; step++) {
      seen += { ff0000: 'R', '00ff00': 'G', '0000ff': 'B' }[colorAt(app, 0)];
      await headless.wait(50);
    }
    expect(seen).toBe('RGGGGBBRG');
  });

  it('gets a warning where it is shown and nothing plays it', async () => {
    const files = imagesOf({ 'blink.gif': blinking, 'move.webp': WEBP_ANIMATED, 'spare.gif': blinking });
    const widgets = [player, ...['blink', 'move'].map((image) => ({ type: 'Image', name: image, image }))];
    expect(await checked({ files, widgets })).toEqual(['warning still-animation assets/images/move.webp:1']);
  });
});

it('`check` names what is left out of an SVG file, also when that comes from the cache', async () => {
  const files = imagesOf({ 'a.svg': svgOf('\n<image href="photo.png"/>') });
  const expected = ['warning incomplete-image assets/images/a.svg:2'];
  expect([await checked({ files }), await checked({ files })]).toEqual([expected, expected]);
});

it('`render` names, once, what the screens that it draws have lost', async () => {
  const files = imagesOf({ 'a.svg': svgOf('<text y="8" font-family="Gone">A</text>') });
  const screens = { Plain: { widgets: [] }, Logo: { widgets: [{ type: 'Image', name: 'a', image: 'a' }] } };
  const folder = projectFolder({ files, screens });
  const warningsOf = async (screen) =>
    (await renderScreens(folder, openValidProject(folder).project, { out: scratchFolder(), screen })).warnings;
  expect(await warningsOf(undefined)).toMatchObject([
    { code: 'incomplete-image', file: 'assets/images/a.svg', message: expect.stringContaining('Gone') },
  ]);
  expect(await warningsOf('Plain')).toEqual([]);
});

it('points to a file that is not used, and reads an image by its content', async () => {
  const files = imagesOf({ 'photo.avif': 'x', 'web.png': WEBP_STILL, 'web.webp': WEBP_STILL });
  expect(await checked({ files })).toEqual([
    'warning unread-asset assets/images/photo.avif:1',
    'warning duplicate-asset assets/images/web.webp:1',
  ]);
});

it('plays a video of limited range with its true black, white and colours', async () => {
  // Black, white and red, as a decoder that takes them for full range gives them.
  const stored = [
    [16, 16, 16],
    [235, 235, 235],
    [238, 14, 13],
  ];
  const videos = stored.map((color) => aviOf([withSegment(jpegOf(8, 8, color), 0xfe, Buffer.from('CS=ITU601\0'))]));
  const { app } = await startProject({
    files: Object.fromEntries(videos.map((file, at) => [`assets/videos/v${at}.avi`, file])),
    widgets: videos.map((_, at) => ({
      type: 'Video',
      name: `v${at}`,
      x: 8 * at,
      width: 8,
      height: 8,
      video: `v${at}`,
    })),
  });
  expect([0, 8, 16].map((x) => colorAt(app, x))).toEqual([
    '000000',
    'ffffff',
    expect.stringMatching(/^f[d-f]0[0-2]0[0-2]$/),
  ]);
});
