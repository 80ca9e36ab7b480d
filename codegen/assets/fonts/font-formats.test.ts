import { describe, expect, it } from 'vitest';
import { BitmapFont } from '../../../runtime/text/bitmap-font';
import { openValidProject } from '../../../schema/disk/project-folder';
import { barFont, bdf, iconFont, withBlankGlyphs } from '../../../test/support/fonts';
import { asciiOf } from '../../../test/support/pictures';
import { projectFolder } from '../../../test/support/projects';
import { readDependencyFile } from '../../common/disk/installation';
import { planProject } from '../../plan/planner';
import { withSubsetFonts } from '../../plan/subset-fonts';
import { checkFolder } from '../../tasks/check';
import { headlessStarter } from '../../tasks/render';
import { buildAsset } from '../disk/build-asset';
import { convertFont } from './convert-font';
import { tableOfWords, withTable } from './font-tables';

/** What one text in a font comes to: in the designer, in a build, and in `check`. */
async function tried(name, file, message, { typography = { font: name }, texts = {}, size = 10 } = {}) {
  const folder = projectFolder({
    display: { width: 24, height: 14 },
    background: '#000000',
    files: { [`assets/fonts/${name}`]: file },
    typographies: { body: { size, ...typography } },
    texts,
    messages: { t: message },
    widgets: [{ type: 'Text', name: 't', text: 't', width: 24, height: 14, color: '#ffffff' }],
  });
  const opened = openValidProject(folder);
  const whole = planProject(opened.project);
  const cut = withSubsetFonts(whole, opened.project);
  const rowsOf = async (plan) => asciiOf((await headlessStarter(folder, plan)()).app.framebuffer);
  const rows = await rowsOf(whole);
  expect(await rowsOf(cut)).toEqual(rows);
  const codes = (await checkFolder(folder, opened)).diagnostics.map(({ code }) => code);
  return {
    rows,
    codes,
    size: buildAsset(
      folder,
      cut.assets.find(({ kind }) => kind === 'font'),
    ).length,
  };
}

it('draws WOFF and WOFF2 as the font that they were made of', async () => {
  const rowsOf = async (extension) => {
    const file = readDependencyFile(`@mdi/font/fonts/materialdesignicons-webfont.${extension}`);
    return (await tried(`icons.${extension}`, file, '\u{f02dc}', { size: 12 })).rows;
  };
  const plain = await rowsOf('ttf');
  expect(plain.join('')).toContain('####');
  expect([await rowsOf('woff'), await rowsOf('woff2')]).toEqual([plain, plain]);
});

describe('character maps', () => {
  const segments = (first) => [4, 32, 0, 4, 0, 0, 0, first + 1, 0xffff, 0, first, 0xffff, 1 - first, 1, 0, 0];
  const bytes = Array.from({ length: 128 }, (_, at) => (at === 0x40 ? 0x0102 : 0));
  const keys = Array.from({ length: 256 }, (_, high) => (high === 0x82 ? 8 : 0));

  it.each([
    ['symbols, by their letters', [3, 0], segments(0xf041), 'AB'],
    ['symbols, by their private codes', [3, 0], segments(0xf041), '\uf041\uf042'],
    ['Mac Roman in format 0', [1, 0], [0, 262, 0, ...bytes], 'ÄÅ'],
    ['Shift JIS in format 2', [3, 2], [2, 538, 0, ...keys, 0, 0, 0, 0, 0xa0, 2, 0, 2, 1, 2], 'あぃ'],
    ['Unicode 1.0 in format 4', [0, 0], segments(0x41), 'AB'],
    ['format 6', [3, 1], [6, 14, 0, 0x41, 2, 1, 2], 'AB'],
    ['format 10', [0, 4], [10, 0, 0, 24, 0, 0, 1, 0xf600, 0, 2, 1, 2], '😀😁'],
    ['format 13', [0, 6], [13, 0, 0, 40, 0, 0, 0, 2, 0, 0x41, 0, 0x50, 0, 1, 0, 0x51, 0, 0x5a, 0, 2], 'CZ'],
  ])('reads and keeps %s', async (_name, id, subtable, message) => {
    // Glyph 0 is made blank, so that a missing character cannot pass for a bar.
    const font = withTable(withBlankGlyphs(barFont('AB'), 0), 'cmap', tableOfWords([0, 1, ...id, 0, 12, ...subtable]));
    const { rows, codes } = await tried('bar.ttf', font, message);
    expect([rows[4].slice(0, 12), codes]).toEqual(['.##..##.....', []]);
  });
});

describe('a glyph that would draw blank', () => {
  const colorFont = withTable(
    withBlankGlyphs(barFont(' A\u2615'), 1, 3),
    'COLR',
    tableOfWords([0, 0, 0, 14, 0, 14, 0]),
  );

  it('is missing, though a space is not', async () => {
    const asFallback = { typography: { fallbackFonts: ['color.ttf'] } };
    expect((await tried('color.ttf', colorFont, '\u2615', asFallback)).codes).toEqual([
      'incomplete-font',
      'missing-glyph',
    ]);
    expect((await tried('color.ttf', colorFont, 'A\u2615')).codes).toEqual(['incomplete-font', 'missing-glyph']);
    expect((await tried('color.ttf', colorFont, 'A A')).codes).toEqual(['incomplete-font']);
  });

  it.each([
    ['blank.ttf', withBlankGlyphs(barFont('A'), 1)],
    ['blank.bdf', bdf().replace('40\nE0\nA0', '00\n00\n00')],
  ])('of %s comes from the next font', async (name, file) => {
    const { rows, codes } = await tried(name, file, 'A', { typography: { font: name, fallbackFonts: ['Inter'] } });
    expect([/[^.]/.test(rows.join('')), codes.includes('missing-glyph')]).toEqual([true, false]);
  });
});

describe('an icon font with ligatures', () => {
  const names = Array.from(
    { length: 300 },
    (_, at) => `icon${[...String(at + 100)].map((digit) => 'abcdefghij'[digit]).join('')}`,
  );
  const font = iconFont(names);
  const ONE_BAR = '.##.....................';

  it.each([names[7], '\ue007'])('is cut down to the icon that %s stands for', async (message) => {
    const { rows, codes, size } = await tried('icons.ttf', font, message);
    expect([rows[4], codes]).toEqual([ONE_BAR, []]);
    expect(size).toBeLessThan(font.length / 10);
  });

  it('reports a name that it lacks', async () => {
    expect((await tried('icons.ttf', font, 'ab')).codes).toEqual(['missing-glyph']);
  });

  it('keeps every icon only where a program can name any', async () => {
    const texts = { t: { wildcards: { name: { type: 'string', sample: names[0] } } } };
    const asFallback = { texts, typography: { fallbackFonts: ['icons.ttf'] } };
    expect((await tried('icons.ttf', font, '{name}', { texts })).size).toBeGreaterThan(font.length / 2);
    expect((await tried('icons.ttf', font, '\ue007{name}', asFallback)).size).toBeLessThan(font.length / 10);
  });
});

describe('BDF as the libraries of small displays ship it', () => {
  function converted(source) {
    const warnings = [];
    const file = convertFont(Buffer.from(source), 'tiny.bdf', (message) => warnings.push(message));
    return { file, warnings };
  }

  it.each([
    ['no ENDFONT', (text) => text.replace('ENDFONT\n', '')],
    ['blank lines and comments among the rows', (text) => text.replace('E0\n', '\nCOMMENT x\nE0\n')],
    ['rows that are padded or short', (text) => text.replace('E0', 'E000').replace('A0', 'A')],
    ['a size with decimals', (text) => text.replace('ENDPROP', 'PIXEL_SIZE 4.0\nENDPROP')],
    [
      'a character with no bitmap',
      (text) => text.replace('ENDFONT', 'STARTCHAR x\nENCODING 66\nBBX 0 0 0 0\nENDCHAR\nENDFONT'),
    ],
  ])('reads one with %s', (_name, change) => {
    expect(converted(change(bdf()))).toEqual(converted(bdf()));
  });

  it('refuses one that ends before all its characters', () => {
    expect(() => converted(bdf().replace('CHARS 3', 'CHARS 4').replace('ENDFONT\n', ''))).toThrow(
      'after 3 of its 4 characters',
    );
  });

  it.each([
    ['RAWIN', 'R', 0xc0, 'А', 0],
    ['IBM', 'CP437', 0xc9, '╔', 0],
    ['microsoft', 'cp1250', 0xb3, 'ł', 0],
    ['JISX0201.1976', 0, 0xb1, 'ｱ', 0],
    ['Homemade', 0, 0x42, 'B', 0],
    ['Homemade', 0, 0xe9, 'é', 1],
  ])('maps %s-%s to Unicode, or says that it guesses', (registry, variant, code, character, warningCount) => {
    const { file, warnings } = converted(bdf(registry, variant, code));
    expect([new BitmapFont(file).glyphOf(character.charCodeAt(0)), warnings.length]).toEqual([2, warningCount]);
  });
});
