import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BitmapFont } from '../../../runtime/text/bitmap-font';
import { openProject } from '../../../schema/disk/project-folder';
import { scratchFolder } from '../../../test/support/folders';
import { barFont, bdf, collectionOf, hzk } from '../../../test/support/fonts';
import { asciiOf, differingPixels } from '../../../test/support/pictures';
import { projectFolder, startProject, testProject } from '../../../test/support/projects';
import { buildAsset } from '../disk/build-asset';
import { headlessStarter } from '../../tasks/render';
import { planProject } from '../../plan/planner';
import { withSubsetFonts } from '../../plan/subset-fonts';
import { convertFont } from './convert-font';

async function drawn(name, file, typography, message, [width, height]) {
  const { app } = await startProject({
    display: { width, height },
    background: '#000000',
    files: { [`assets/fonts/${name}`]: file },
    typographies: { body: { font: name, ...typography } },
    messages: { t: message },
    widgets: [{ type: 'Text', name: 't', text: 't', width, height, color: '#ffffff' }],
  });
  return asciiOf(app.framebuffer);
}

describe('outline fonts', () => {
  const row = async (typography, message = 'BB') =>
    (await drawn('bar.ttf', barFont('AB'), { size: 10, ...typography }, message, [12, 10]))[4];

  it('follows the weight and the axes of a variable font', async () => {
    expect(await row({})).toBe('.##....##...');
    expect(await row({ weight: 900 })).toBe('.####..####.');
    expect(await row({ variations: { wght: 650 } })).toBe('.###...###..');
  });

  it('kerns by a legacy table, unless told not to', async () => {
    expect(await row({}, 'AB')).toBe('.##..##.....');
    expect(await row({ kerning: false }, 'AB')).toBe('.##....##...');
  });

  it('takes the first font of a collection, with its kerning, and cuts it down', async () => {
    const file = collectionOf(barFont('AB'), barFont('XY'));
    const alone = await drawn('bar.ttf', barFont('AB'), { size: 10 }, 'AB', [12, 10]);
    expect(await drawn('bars.ttc', file, { size: 10 }, 'AB', [12, 10])).toEqual(alone);
    const asset = { kind: 'font', source: { path: 'bars.ttc' }, subset: { characters: 'AB', scripts: [] } };
    const cut = buildAsset(scratchFolder({ 'bars.ttc': file }), asset);
    expect(cut.length).toBeLessThan(file.length * 0.6);
    expect(await drawn('cut.ttf', cut, { size: 10 }, 'AB', [12, 10])).toEqual(alone);
  });

  const whole = Buffer.from(barFont('AB'));
  it.each([
    [whole.subarray(0, -4), 'it is cut short'],
    [collectionOf(whole).subarray(0, -4), 'it is cut short'],
    [Buffer.from(whole).fill(0, whole.length >> 1), 'its `head` table is damaged'],
    [Buffer.from(whole.toString('latin1').replace('glyf', 'CBDT'), 'latin1'), 'it has no outlines'],
    [Buffer.from('wOFF'), 'it is cut short'],
    [Buffer.from('version https://git-lfs.github.com/spec/v1'), 'git lfs pull'],
  ])('says what is wrong with file %#', (file, message) => {
    expect(() => convertFont(file, 'bar.ttf')).toThrow(message);
  });
});

describe('BDF', () => {
  const converted = (source) => convertFont(new TextEncoder().encode(source), 'tiny.bdf');

  it('draws its very pixels, repeated at a multiple of its size', async () => {
    expect(await drawn('tiny.bdf', bdf(), { size: 5 }, 'A😀', [8, 4])).toEqual([
      '.#......',
      '###.....',
      '#.#..##.',
      '......#.',
    ]);
    expect((await drawn('tiny.bdf', bdf(), { size: 8 }, 'A', [6, 8])).slice(0, 3)).toEqual([
      '..##..',
      '..##..',
      '######',
    ]);
  });

  it.each([
    ['ISO8859', 2, 0xb3, 'ł'],
    ['KOI8', 'R', 0xc1, 'а'],
    ['GB2312.1980', 0, 0x3021, '啊'],
    ['JISX0208.1983', 0, 0x2422, 'あ'],
  ])('maps the character set %s to Unicode', (registry, variant, code, character) => {
    expect(new BitmapFont(converted(bdf(registry, variant, code))).glyphOf(character.charCodeAt(0))).toBe(2);
  });

  it('gives the same with CRLF, a byte-order mark, or in UTF-16', () => {
    expect(convertFont(Buffer.from(`\ufeff${bdf()}`, 'utf16le'), 'tiny.bdf')).toEqual(converted(bdf()));
    expect(converted(`\ufeff${bdf().replaceAll('\n', '\r\n')}`)).toEqual(converted(bdf()));
  });

  it('names the line of a fault', () => {
    expect(() => converted(bdf().replace('E0', 'G0'))).toThrow('line 15: expected a row of 2 hex digits');
    expect(() => converted(bdf().slice(0, -30))).toThrow(/^line \d+: /);
  });
});

describe('raw GB2312', () => {
  it.each([
    ['HZK16', 16, {}],
    ['HZK16', 16, { strokes: false }],
    ['hzk12.bin', 12, {}],
    ['song.hzk', 24, {}],
    ['HZK24S', 24, { firstZone: 16, byColumns: true }],
    ['minigui-16x16.hzk', 16, { ascii: 128 }],
  ])('reads %s of %i px with %j', async (name, size, layout) => {
    const rows = await drawn(name, hzk(size, layout), { size }, '啊啊', [2 * size, size]);
    const mark = '#'.padEnd(size, '.').repeat(2);
    expect(rows.slice(0, 3)).toEqual([mark, mark, '.'.repeat(2 * size)]);
  });

  it('gives half-width ASCII where the file starts with it', async () => {
    expect((await drawn('a16.hzk', hzk(16, { ascii: 128 }), { size: 16 }, 'A啊', [10, 16]))[0]).toBe('#.......#.');
  });

  it('refuses a file whose cells it cannot make out', () => {
    expect(() => convertFont(new Uint8Array(5000), 'song.hzk')).toThrow('put it in the name');
    expect(() => convertFont(new Uint8Array(5001), 'HZK16')).toThrow('not whole cells of 16 by 16');
  });

  it('refuses a file that is cut short or blank, and takes no tiny number in a name for a size', () => {
    expect(() => convertFont(hzk(16).subarray(0, -5001), 'HZK16')).toThrow('it is cut short');
    expect(() => convertFont(hzk(16).fill(0), 'HZK16')).toThrow('it has no characters');
    expect(new BitmapFont(convertFont(hzk(16), 'song-00.hzk')).size).toBe(16);
  });
});

describe('cutting fonts down', () => {
  const description = (free) => ({
    display: { width: 260, height: 60 },
    settings: { languages: [{ id: 'en' }, { id: 'ar', locale: 'ar-EG' }, { id: 'hi' }] },
    typographies: { body: { size: 13, tabularFigures: true } },
    texts: {
      t: {
        wildcards: {
          n: { type: 'decimal' },
          day: { type: 'date', style: 'long' },
          ...(free && { name: { type: 'string' } }),
        },
      },
    },
    messages: {
      t: { en: `Größe {n} fi {day} ${free ? '{name}' : ''}`, ar: 'الكويت (لا) {n} {day}', hi: 'क्षत्रिय {n} {day}' },
    },
    widgets: [{ type: 'Text', name: 't', text: 't', width: 260, height: 60, wrap: 'word' }],
  });

  it.each([false, true])('changes no pixel, whatever the wildcards show (free text: %s)', async (free) => {
    const folder = projectFolder(description(free));
    const { project } = openProject(folder);
    const [whole, cut] = [planProject(project), withSubsetFonts(planProject(project), project)];
    const apps = await Promise.all([whole, cut].map(async (plan) => (await headlessStarter(folder, plan)()).app));
    for (const language of ['en', 'ar', 'hi']) {
      for (const [n, month] of [
        [-1234567.8, 2],
        [901.1, 7],
      ]) {
        const [a, b] = apps.map((app) => {
          app.setLanguage(language);
          app.view.widgets.get('t').setWildcards({ n, day: month * 31 * 86400, name: 'Ölçüm şimdi €' });
          app.render();
          return app.framebuffer.toRgba();
        });
        expect(differingPixels(a, b)).toBe(0);
      }
    }
    const sizeOf = (plan) =>
      buildAsset(
        folder,
        plan.assets.find(({ family }) => family === 'Inter'),
      ).length;
    expect(sizeOf(cut) / sizeOf(whole)).toBeLessThan(free ? 0.8 : 0.15);
  });

  it('keeps what a text within another needs in the outer font, among thousands that can hold any', () => {
    const holding = (more) => ({ wildcards: { inner: { type: 'text', sample: 'plain', ...more } } });
    const keptFor = (outer, count = 1) => {
      const ids = Array.from({ length: count }, (_, index) => `outer${index}`);
      const project = testProject({
        typographies: { body: { size: 12 }, bold: { size: 12, weight: 700 } },
        messages: { plain: 'a', listed: 'ж', other: 'ю', ...Object.fromEntries(ids.map((id) => [id, '{inner}'])) },
        texts: Object.fromEntries(ids.map((id) => [id, { ...outer, typography: 'bold' }])),
      });
      const { subset } = withSubsetFonts(planProject(project), project).assets.find(({ weight }) => weight === 700);
      return subset.characters.replace(/[^жю]/g, '');
    };
    expect([keptFor(holding({ texts: ['listed'] })), keptFor(holding(), 5000)]).toEqual(['ж', 'жю']);
  });

  it('changes no pixel of any text in any built-in script', async () => {
    const blocks = [
      [0xc0, 0x17f],
      [0x300, 0x30c],
      [0x5b0, 0x5ea],
      [0x621, 0x669],
      [0x901, 0x94d],
      [0xe01, 0xe4d],
      [0x2010, 0x203a],
    ];
    const word = fc
      .constantFrom(...blocks)
      .chain(([min, max]) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 6 }));
    const message = fc
      .array(word, { minLength: 8, maxLength: 8 })
      .map((words) => words.map((codes) => String.fromCharCode(...codes)).join(' '));
    await fc.assert(
      fc.asyncProperty(message, async (t) => {
        const project = testProject({
          typographies: { body: { size: 14 } },
          messages: { t },
          widgets: [{ type: 'Text', name: 't', text: 't', width: 160, height: 120, wrap: 'word' }],
        });
        const plans = [planProject(project), withSubsetFonts(planProject(project), project)];
        const [whole, cut] = await Promise.all(
          plans.map(async (plan) => (await headlessStarter('.', plan)()).app.framebuffer.toRgba()),
        );
        expect(differingPixels(whole, cut)).toBe(0);
      }),
      { numRuns: Number(process.env.RUNS ?? 3), examples: [['คำ \u200f«אב‹']] },
    );
  });
});
