// Real commands, under a cap on time and memory. The readers' own tests try many more kinds of damage.
import { zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readBuiltInFont } from '../codegen/assets/disk/build-asset';
import { installedPath } from '../codegen/common/disk/installation';
import { scratchFolder, write } from './support/folders';
import { pngOf, projectFolder } from './support/projects';
import { aviOf, jpegOf } from './support/videos';
import { projectJson, textsXml } from './touchgfx/fixture';

// The time only tells a hang from an answer, and so allows for a busy machine.
const [MAX_SECONDS, MAX_HEAP_MB] = [60, 256];
const RENDER = 'render . --out pictures';

const stateOf = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
    const stats = statSync(join(folder, name));
    return stats.isFile() ? [name, stats.size, stats.mtimeMs] : [name];
  });

/** The command ends with status 1, prints nothing but diagnostics, among them `errors`, and leaves the folder as it was. */
function expectRefusal(folder, command, ...errors) {
  const before = stateOf(folder);
  const { status, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${MAX_HEAP_MB}`, installedPath('cli', 'panelwright.js'), ...command.split(' ')],
    { cwd: folder, encoding: 'utf8', timeout: MAX_SECONDS * 1000, killSignal: 'SIGKILL' },
  );
  const said = `${command}\n${stderr.slice(0, 3000)}`;
  const lines = stderr.trimEnd().split('\n');
  expect.soft(status, said).toBe(1);
  expect
    .soft(
      lines.filter((line) => !/^\S.*: (error|warning): .{1,400} \[[a-z-]+\]$/.test(line)),
      said,
    )
    .toEqual([]);
  expect
    .soft(
      errors.filter((error) => !lines.some((line) => error.test(line))),
      said,
    )
    .toEqual([]);
  expect.soft(stderr).not.toMatch(/call stack|Cannot read prop|is not a function|outside the bounds/);
  expect.soft(stateOf(folder)).toEqual(before);
}

const widget = (type, name, more?) => ({ type, name, width: 40, height: 30, ...more });
const holding = (...names) => ({
  width: 40,
  height: 30,
  widgets: names.map((component, index) => widget('Component', `part${index}`, { component })),
});
const half = (content) => content.slice(0, content.length >> 1);
const noise = (outputLength) => createHash('shake256', { outputLength }).digest();
const naming = (file, cause = '') => new RegExp(`^${file}[:\\d]*: error: .*${cause}`);

/** Takes no room on the disk. */
function writeHuge(folder, file, megabytes) {
  write(folder, { [file]: '' });
  truncateSync(join(folder, file), megabytes * 2 ** 20 + 1);
}

describe('JSON', () => {
  it('that is cut, empty, nested too deeply or of another shape', () => {
    const files = {
      'screens/Cut.json': half(JSON.stringify(holding('Row'))),
      'screens/Empty.json': '',
      'screens/Zeros.json': new Uint8Array(4096),
      'screens/Deep.json': '['.repeat(1e6),
      'screens/Null.json': 'null',
      'components/Row.json': '{ "width": 1e999 }',
      'translations/en.json': '[1]',
      'themes.json': '{ "dark": { "colors": 3 } }',
    };
    const errors = [...Object.keys(files).map((file) => naming(file)), /nested more than 200 deep/];
    for (const command of ['generate .', 'texts export . texts.csv'])
      expectRefusal(projectFolder({ files }), command, ...errors);
  });

  it('that is noise, or too large', () => {
    expectRefusal(projectFolder({ files: { 'project.json': noise(5000) } }), 'validate .', naming('project.json'));
    const folder = projectFolder();
    writeHuge(folder, 'texts.json', 64);
    expectRefusal(folder, 'validate .', naming('texts.json', '64 MB'));
  });

  it('with a display beyond the limit', () => {
    expectRefusal(projectFolder({ display: { width: 4097 } }), RENDER, naming('project.json', '4096'));
  });
});

describe('a project', () => {
  it('with cycles of components, fallbacks and wildcards', () => {
    const folder = projectFolder({
      ...holding('A', 'List'),
      components: {
        A: holding('B'),
        B: holding('A'),
        List: { ...holding(), widgets: [widget('ScrollList', 'list', { itemTemplate: 'List', itemCount: 3 })] },
      },
      settings: { languages: [{ id: 'en' }, { id: 'de', fallback: 'nl' }, { id: 'nl', fallback: 'de' }] },
      messages: { echo: 'Say {what}' },
      texts: { echo: { wildcards: { what: { type: 'text', sample: 'echo', texts: ['echo'] } } } },
    });
    const cycles = ['components/B.json', 'components/List.json', 'project.json', 'texts.json'];
    for (const command of ['check . --report report.html', RENDER])
      expectRefusal(folder, command, ...cycles.map((file) => naming(file, '\\[cycle\\]')));
  });

  const chain = (length, width) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [`C${at}`, holding(...Array(at + 1 < length ? width : 0).fill(`C${at + 1}`))]),
    );

  it('whose components come to billions of widgets', () => {
    expectRefusal(projectFolder({ ...holding('C0'), components: chain(12, 10) }), RENDER, /limit is 50000/);
  });

  it('whose components lie thousands deep', () => {
    expectRefusal(projectFolder({ ...holding('C0'), components: chain(2500, 1) }), RENDER, /\[too-deep\]/);
  });

  it('whose lists of lists would show millions of items', () => {
    const list = (itemTemplate) => ({
      width: 40,
      height: 500,
      widgets: [widget('ScrollList', 'list', { height: 500, itemTemplate, itemSize: 1, itemCount: 500 })],
    });
    const folder = projectFolder({ ...list('A'), components: { A: list('B'), B: list('C'), C: holding() } });
    expectRefusal(folder, RENDER, /limit is 50000/);
  });

  it('whose actions run each other for ever', () => {
    const runs = (name) => [{ action: 'run', name }];
    const interactions = [
      { on: { event: 'setUp' }, do: runs('ping') },
      { on: { event: 'run', name: 'ping' }, do: runs('pong') },
      { on: { event: 'run', name: 'pong' }, do: runs('ping') },
    ];
    const folder = projectFolder({ screens: { Home: { actions: { ping: {}, pong: {} }, interactions } } });
    expectRefusal(folder, RENDER, naming('screens/Home.json', 'keeps running itself'));
  });

  it('whose variables set each other for ever', () => {
    const folder = projectFolder({
      variables: { level: { type: 'number' } },
      interactions: [
        { on: { event: 'setUp' }, do: [{ action: 'add', variable: 'level', amount: 1 }] },
        { on: { event: 'changed', variable: 'level' }, do: [{ action: 'add', variable: 'level', amount: 1 }] },
      ],
    });
    expectRefusal(folder, 'profile .', naming('screens/Home.json', '`level`'));
  });

  it('whose bindings lead in a circle', () => {
    const mirror = (name, from, to) =>
      widget('Component', name, { component: 'Next', properties: { from: { bind: from }, to: { bind: to } } });
    const number = { type: 'number', twoWay: true };
    const passOn = [
      { action: 'set', variable: 'to', value: { bind: 'from' } },
      { action: 'add', variable: 'to', amount: 1 },
    ];
    const folder = projectFolder({
      variables: { a: { type: 'number' }, b: { type: 'number' } },
      components: {
        Next: {
          ...holding(),
          properties: { from: number, to: number },
          interactions: [{ on: { event: 'changed', variable: 'from' }, do: passOn }],
        },
      },
      widgets: [mirror('there', 'a', 'b'), mirror('back', 'b', 'a')],
      interactions: [{ on: { event: 'setUp' }, do: [{ action: 'add', variable: 'a', amount: 1 }] }],
    });
    expectRefusal(folder, RENDER, naming('screens/Home.json', 'in a cycle'));
  });
});

describe('assets', () => {
  const png = pngOf(32, 32, (x, y) => [x * 8, y * 8, x * y, 255]);
  const jpeg = Buffer.from(jpegOf(32, 32, [200, 0, 0]));
  const font = readBuiltInFont('Inter', 400);
  const widened = (file, at, width) => {
    const copy = Buffer.from(file);
    copy.writeUInt16BE(width, at);
    return copy;
  };
  const jpegWidthAt = jpeg.indexOf(Buffer.from([0xff, 0xc0])) + 7;
  const svg = (size) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><path d="M0 0h9v9"/></svg>`;

  const images = {
    'cutPng.png': half(png),
    'spoiled.png': Buffer.from(png).fill(7, 50, 90),
    'widePng.png': widened(png, 18, 8193),
    'cutJpeg.jpg': half(jpeg),
    'wideJpeg.jpg': widened(jpeg, jpegWidthAt, 8193),
    'noise.bmp': Buffer.concat([Buffer.from('BM'), noise(500)]),
    'cutSvg.svg': half(svg(9)),
    'wideSvg.svg': svg(8193),
    'empty.png': '',
  };
  const fonts = {
    'cut.ttf': half(font),
    'noise.otf': noise(9000),
    'cut.bdf': 'STARTFONT 2.1\nCHARS 9',
    HZK16: noise(77),
  };
  const videos = {
    'cut.avi': aviOf([half(jpeg)]),
    'header.avi': aviOf([jpeg]).subarray(0, 60),
    'noise.mjpeg': noise(3000),
    'wide.avi': aviOf([widened(jpeg, jpegWidthAt, 4097)]),
  };
  const idOf = (file) => file.replace(/\..*/, '');
  const below = (folder, files) => Object.entries(files).map(([name, bytes]) => [`assets/${folder}/${name}`, bytes]);
  const files = Object.fromEntries([...below('images', images), ...below('fonts', fonts), ...below('videos', videos)]);

  function spoiledProject() {
    const typographies = Object.fromEntries(Object.keys(fonts).map((name) => [name, { font: name, size: 16 }]));
    const folder = projectFolder({
      files,
      typographies: { body: { size: 16 }, ...typographies },
      messages: Object.fromEntries(Object.keys(fonts).map((name) => [name, 'A'])),
      texts: Object.fromEntries(Object.keys(fonts).map((name) => [name, { typography: name }])),
      widgets: [
        ...[...Object.keys(images), 'huge.png'].map((name) => widget('Image', name, { image: idOf(name) })),
        ...Object.keys(fonts).map((name) => widget('Text', name, { text: name })),
        ...Object.keys(videos).map((name) => widget('Video', name, { video: idOf(name) })),
      ],
    });
    writeHuge(folder, 'assets/images/huge.png', 512);
    return folder;
  }

  it.each(['generate .', 'check .', RENDER])('are all named by `%s`', (command) => {
    expectRefusal(
      spoiledProject(),
      command,
      ...Object.keys(files).map((file) => naming(file)),
      ...['widePng.png', 'wideJpeg.jpg', 'wideSvg.svg'].map((name) => naming(`assets/images/${name}`, '8192')),
      naming('assets/videos/wide.avi', '4096'),
      naming('assets/images/huge.png', '512 MB'),
    );
  });

  it.each(['build . --target web --out site', 'assets . --format c --out firmware'])('stop `%s`', (command) => {
    expectRefusal(spoiledProject(), command, /^assets\/.*\[invalid-/);
  });
});

describe('translations', () => {
  const workbook = zipSync({ 'xl/worksheets/sheet1.xml': noise(300_000) });
  // It only claims to be that large.
  const swollen = Buffer.from(workbook);
  swollen.writeUInt32LE(201 * 2 ** 20, swollen.lastIndexOf('PK\x01\x02') + 24);
  const entities = Array.from({ length: 12 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join('');
  const xliff = (target) =>
    `<xliff version="1.2"><file source-language="en" target-language="en"><body><trans-unit id="hello"><source>Hello</source><target>${target}</target></trans-unit></body></file></xliff>`;

  it.each([
    ['cut.xlsx', half(workbook), ''],
    ['swollen.xlsx', swollen, '200 MB'],
    ['cut.xliff', half(xliff('Hi')), ''],
    ['deep.xliff', xliff('<g>'.repeat(1e5) + '</g>'.repeat(1e5)), '200 deep'],
    ['entities.xliff', `<!DOCTYPE xliff [<!ENTITY e0 "ha">${entities}]>${xliff('&e12;')}`, ''],
    ['cut.csv', 'id,en\nhello,"Hi', ''],
    ['noise.po', noise(2000), ''],
  ])('in %s', (file, content, cause) => {
    const folder = projectFolder({ messages: { hello: 'Hello' }, files: { [file]: content } });
    expectRefusal(folder, `texts import . ${file}`, naming(file, cause));
  });

  it('in a message that is nested thousands deep', () => {
    const deep = '{a, select, other {'.repeat(20_000) + '}}'.repeat(20_000);
    const folder = projectFolder({ messages: { deep }, texts: { deep: { wildcards: { a: { type: 'string' } } } } });
    expectRefusal(folder, 'check .', naming('translations/en.json', '20 deep'));
  });
});

describe('a TouchGFX project', () => {
  it.each([
    ['is cut', { 'Oven.touchgfx': half(projectJson()) }, naming('Oven.touchgfx')],
    ['has cut texts', { 'assets/texts/texts.xml': half(textsXml({ a: 'A' })) }, /texts\.xml/],
    ['has a workbook of noise', { 'assets/texts/texts.xlsx': noise(900) }, /texts\.xlsx/],
    [
      'has texts nested thousands deep',
      { 'assets/texts/texts.xml': `<TextDatabase>${'<a>'.repeat(1e5)}${'</a>'.repeat(1e5)}</TextDatabase>` },
      /texts\.xml.*deep/,
    ],
  ])('that %s', (_, files, error) => {
    expectRefusal(
      scratchFolder({ 'Oven.touchgfx': projectJson(), ...files }),
      'import Oven.touchgfx --out oven',
      error,
    );
  });
});
