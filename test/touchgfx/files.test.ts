import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importProject } from '../../codegen/tasks/import-touchgfx';
import { panelwright, typeErrorsIn } from '../support/commands';
import { contentOf, link, read, scratchFolder, write } from '../support/folders';
import {
  calls,
  clicked,
  imported,
  interaction,
  projectJson,
  RED,
  solid,
  textsXml,
  touchArea,
  touchGfxFolder,
  widget,
} from './fixture';

const image = (RelativeFilename, name = 'logo') => widget('Image', name, [0, 0, 30, 20], { RelativeFilename });
const box = widget('Box', 'box', [1, 2, 3, 4], { Color: RED });

describe('the command', () => {
  test('makes a project that compiles, lists the C++ to port, and leaves the original as it was', () => {
    const Code = 'if (door) {\r\n  beep(); /* twice */\r\n}';
    const source = touchGfxFolder({
      widgets: [
        touchArea('start'),
        widget('Slider', 'power', [0, 40, 100, 20], { IsHorizontalSlider: true, ValueMax: 10 }),
      ],
      interactions: [
        interaction('Start', clicked('start'), calls('startBaking')),
        interaction('Beep', clicked('start'), { Type: 'ActionExecuteCode', Code, Includes: '#include "beep.h"' }),
        interaction('Power', { Type: 'TriggerSliderValueChanged', TriggerComponent: 'power' }, calls('onPower')),
      ],
      application: { PostGenerateCommand: 'echo ran > ran.txt' },
    });
    const [before, folder] = [contentOf(source), join(scratchFolder(), 'oven')];
    const { status, stdout, stderr } = panelwright('import', join(source, 'Oven.touchgfx'), '--out', folder);

    expect([status, stdout]).toEqual([0, expect.stringContaining('Imported 1 screen, 0 components and 0 texts')]);
    expect(stderr).toMatch(
      /^Oven.touchgfx:6:9: warning: .*`onStartBaking`, `onBeep`, `onPower` in src\/MainView.ts \[import-code\]/,
    );
    expect(read(folder, 'IMPORT.md')).toMatch(/`onStartBaking`: the function `startBaking`.*\n.*`onBeep`: a snippet/);
    const view = read(folder, 'src/MainView.ts');
    expect(view).toMatch(/#include "beep.h"[^]*beep\(\);[^]*onBeep\(\)/);
    expect(view).toContain('onPower(value: number)');
    expect(typeErrorsIn(folder)).toBe('');
    expect(contentOf(source)).toEqual(before);
    expect(Object.values(contentOf(folder)).join()).not.toContain('ran.txt');
  });

  test('prints its warnings as JSON, and ends with 1 for a file that is not there', () => {
    const source = touchGfxFolder({ widgets: [{ ...box, Sparkle: 3 }] });
    const { stdout } = panelwright('import', source, '--out', join(scratchFolder(), 'oven'), '--json');
    const line =
      read(source, 'Oven.touchgfx')
        .split('\n')
        .findIndex((text) => text.includes('Sparkle')) + 1;
    expect(JSON.parse(stdout).diagnostics).toEqual([
      expect.objectContaining({
        code: 'import-unsupported',
        file: 'Oven.touchgfx',
        line,
        column: 13,
        screen: 'Main',
        widget: 'box',
      }),
    ]);
    const missing = panelwright('import', join(source, 'Gone.touchgfx'), '--out', join(scratchFolder(), 'oven'));
    expect([missing.status, missing.stderr]).toEqual([1, expect.stringContaining('there is no such file')]);
  });
});

describe('a file that cannot be imported', () => {
  const whole = projectJson({ widgets: [box] });
  const xml = textsXml({ title: 'Oven' });
  test.each([
    ['Oven.touchgfx', whole.replace('"Screens"', '\n<<<<<<< HEAD\n"Screens"'), /Oven.touchgfx:5:1: .*conflict markers/],
    ['Oven.touchgfx', whole.slice(0, 200), /ends too early/],
    ['Oven.touchgfx', '', /is empty/],
    ['Oven.touchgfx', '<project name="Oven" />', /no TouchGFX project: it holds XML/],
    ['Oven.touchgfx', '{ "name": "oven" }', /no TouchGFX project: it has no `Application`/],
    ['Oven.touchgfx', solid(2, 2, RED), /no TouchGFX project: it is a binary file/],
    ['Oven.touchgfx', 'version https://git-lfs.github.com/spec/v1\n', /Git LFS pointer/],
    ['Oven.touchgfx', projectJson({ application: { Resolution: {} } }), /`Resolution` is 0x0/],
    ['Other.touchgfx', whole, /has Other.touchgfx and Oven.touchgfx; give one/],
    ['assets/texts/texts.xml', xml.replace('<Texts>', '\n<<<<<<< HEAD\n<Texts>'), /texts.xml:5:1: .*conflict markers/],
    ['assets/texts/texts.xml', xml.slice(0, 250), /texts.xml.*ends too early/],
    ['assets/texts/texts.xml', xml.replace('</Translation>', '</Other>'), /texts.xml:5:\d+: .*not valid XML/],
    ['assets/texts/texts.xlsx', 'PK cut short', /texts.xlsx.*cannot read this as an Excel workbook/],
  ])('%s, case %#, names the cause and leaves nothing behind', async (file, content, message) => {
    const parent = scratchFolder();
    await expect(
      importProject(touchGfxFolder({ files: { [file]: content } }), join(parent, 'new', 'oven')),
    ).rejects.toThrow(message);
    expect(readdirSync(parent)).toEqual([]);
  });

  test('a folder that is in use is not touched', async () => {
    const folder = scratchFolder({ 'project.json': 'mine' });
    await expect(importProject(touchGfxFolder(), folder)).rejects.toThrow(/not empty/);
    expect(contentOf(folder)).toEqual({ 'project.json': 'mine' });
  });
});

test('another encoding, other line ends and a backup beside the file change nothing', async () => {
  const [json, xml] = [projectJson({ widgets: [box] }), textsXml({ title: 'Tür\noffen' })];
  const windows = (text, encoding) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, encoding);
  const { folder: clean } = await imported({ widgets: [box], texts: xml });
  for (const encoding of ['utf8', 'utf16le']) {
    const files = { 'Oven.touchgfx': windows(json, encoding), 'Oven_backup.touchgfx': '{' };
    const { folder } = await imported({ files: { ...files, 'assets/Texts/Texts.xml': windows(xml, encoding) } });
    expect(contentOf(folder)).toEqual(contentOf(clean));
  }
});

test('texts are read in the encoding that their file declares', async () => {
  const xml = textsXml({ title: 'Tür' }).replace('utf-8', 'windows-1252');
  const { project } = await imported({ files: { 'assets/texts/texts.xml': Buffer.from(xml, 'latin1') } });
  expect(project.translations.GB).toEqual({ title: 'Tür' });
});

describe('images', () => {
  test('are found as on Windows, get portable ids, and give their size to the widget', async () => {
    const { widgets, project, warnings } = await imported({
      widgets: [image('icons\\big door.v2.png'), image('__designer\\Knob.png', 'knob')],
      images: {
        'Icons/Big Door.v2.PNG': solid(7, 5, RED),
        '__designer/Knob.png': solid(2, 2, RED),
        'spare.png': solid(1, 1, RED),
      },
    });
    expect(widgets.logo).toEqual({ type: 'Image', name: 'logo', width: 7, height: 5, image: 'Icons/Big Door.v2' });
    expect(Object.keys(project.assets.images)).toEqual(['Icons/Big Door.v2', 'spare', 'stock/Knob']);
    expect(warnings).toEqual([]);
  });

  test('one that is missing or damaged becomes a placeholder of the stored size', async () => {
    const { widgets, warnings, start } = await imported({
      widgets: [image('gone.png'), { ...image('cut.png', 'cut'), X: 40 }],
      images: { 'cut.png': solid(9, 9, RED).slice(0, 45) },
    });
    expect(warnings).toEqual([
      expect.stringMatching(/^import-missing-asset: the image `gone.png` is missing; .*assets\/images\/gone.png/),
      expect.stringMatching(/^import-missing-asset: the image `cut.png` cannot be read/),
    ]);
    expect(widgets.cut).toMatchObject({ width: 30, height: 20, image: 'cut' });
    const { framebuffer } = (await start()).app;
    expect([framebuffer.pixelAt(15, 3), framebuffer.pixelAt(31, 3), framebuffer.pixelAt(55, 3)]).toEqual([
      0xffb0b0b0, 0xff000000, 0xffb0b0b0,
    ]);
  });

  test('one that is damaged and not in use is reported too', async () => {
    const { warnings } = await imported({ images: { 'notes.png': 'text' } });
    expect(warnings).toEqual([expect.stringMatching(/^import-missing-asset: .*cannot be read.*left out/)]);
  });

  test('keep their format and dithering', async () => {
    const image_configuration = {
      dither_algorithm: '1',
      opaque_image_format: 'RGB888',
      section: 'ExtFlashSection',
      images: { 'icons\\a.png': { format: 'L8_ARGB8888', dither_algorithm: '0' } },
    };
    const { project, warnings } = await imported({
      images: { 'icons/a.png': solid(2, 2, RED) },
      files: { 'application.config': JSON.stringify({ image_configuration, text_configuration: { remap: 'yes' } }) },
    });
    expect(project.settings.images).toEqual({
      '*': { dither: 'floydSteinberg' },
      'icons/a': { format: 'l8', dither: 'none' },
    });
    expect(warnings).toEqual([]);
  });
});

test('no name or link in the original leads outside its folder or the new one', async ({ skip }) => {
  const parent = scratchFolder({ 'private.png': solid(3, 3, RED) });
  const source = join(parent, 'source');
  write(source, {
    'Oven.touchgfx': projectJson({
      widgets: [image('..\\..\\..\\private.png'), image('link.png', 'linked')],
      screens: [{ Name: '../../Out' }],
    }),
    'assets/images/.keep': '',
    'assets/texts/texts.xml': textsXml({}, { languages: ['../x'] }),
  });
  link(join(parent, 'private.png'), join(source, 'assets/images/link.png'), skip);
  const { folder, project, widgets } = await imported(source);

  expect([widgets.logo.width, widgets.linked.width]).toEqual([30, 30]);
  expect(Object.keys(project.screens)).toEqual(['Main', '_Out']);
  expect(existsSync(join(folder, 'translations/_x.json'))).toBe(true);
  expect([readdirSync(join(folder, '..')), readdirSync(parent)]).toEqual([['oven'], ['private.png', 'source']]);
});

test.each([
  [{ SelectedColorDepth: 1 }, { width: 160, height: 120, pixelFormat: 'bw' }],
  [
    { SelectedColorDepth: 16, DisplayOrientation: 'Landscape' },
    { width: 160, height: 120 },
  ],
  [
    { SelectedColorDepth: 4, DisplayOrientation: 'Portrait' },
    { width: 120, height: 160, pixelFormat: 'gray4', rotation: 270 },
  ],
])('the display follows %j', async (application, display) => {
  expect((await imported({ application })).project.settings.display).toEqual(display);
});
