import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { buildAsset } from '../../codegen/assets/disk/build-asset';
import { planProject } from '../../codegen/plan/planner';
import { PlannedAssets } from '../../codegen/preview/preview';
import { barFont, chineseFont } from '../../test/support/fonts';
import { testProject } from '../../test/support/projects';
import { caretAt, caretStops, caretX } from './caret';
import { fitBox } from './fit';
import { TextResources } from './text-resources';

let texts;

beforeAll(async () => {
  const files = { 'sc.ttf': chineseFont(), 'bar.ttf': barFont('.?ABC') };
  const fonts = Object.fromEntries(Object.keys(files).map((path) => [path, { path, revision: '' }]));
  const wildcards = { a: { type: 'string' }, h: { type: 'integer' }, m: { type: 'integer' } };
  const project = testProject({
    assets: { images: {}, videos: {}, fonts, shadowed: [] },
    typographies: {
      body: { size: 16, fallbackFonts: ['sc.ttf'], characters: 'عאกक' },
      bar: { size: 10, font: 'bar.ttf', fallbackCharacter: '?' },
      barAndInter: { size: 10, font: 'bar.ttf', fallbackFonts: ['Inter'] },
      spaced: { size: 16, letterSpacing: 2, baseline: 16, lineHeight: 21, characters: 'ع' },
      tabular: { size: 16, tabularFigures: true },
    },
    texts: { left: { wildcards }, clock: { wildcards, direction: 'rtl' } },
    messages: { left: '{a}: {h} new', clock: '{h}:{m} {a}' },
  });
  const plan = planProject(project);
  const assets = new PlannedAssets((asset) => (asset.source ? files[asset.source.path] : buildAsset('.', asset)), plan);
  texts = new TextResources(plan.resources, assets.fonts, 'en');
  await Promise.all(texts.fontFiles().map((file) => assets.fonts.load(file)));
});

const laidOut = (literal, box = {}, source = {}) =>
  texts.layout({ literal, ...source }, { width: 400, height: 200, ...box });
const linesOf = ({ lines }) =>
  lines.map(({ paragraph, start, end, cut }) => paragraph.text.slice(start, end).trim() + (cut ? '…' : ''));
/** The characters of the first line from left to right. */
const seen = ({ lines: [{ glyphs, paragraph }] }) =>
  [...new Set(glyphs.map(({ cluster }) => cluster))]
    .map((at) => String.fromCodePoint(paragraph.text.codePointAt(at)))
    .join('');
const backwards = (text) => Array.from(text).reverse().join('');
const inRtl = (literal) => seen(laidOut(literal, {}, { direction: 'rtl' }));
const idsOf = (layout) => layout.lines[0].glyphs.map(({ id }) => id);

describe('direction', () => {
  it('keeps the order and the forms of Persian digits', () => {
    expect(inRtl('۱۲:۴۵')).toBe('۱۲:۴۵');
    expect(inRtl('۱۵ مهر')).toBe(`${backwards('مهر')} ۱۵`);
    const [{ face, id }] = laidOut('۴').glyphs;
    expect([id === face.glyphOf(0x6f4), id === face.glyphOf(0x664)]).toEqual([true, false]);
  });

  it('puts a percent sign where the Unicode algorithm does, which differs between Arabic and Hebrew', () => {
    expect(inRtl('زيادة 56%')).toBe(`%56 ${backwards('زيادة')}`);
    expect(inRtl('עלייה של 56%.')).toBe(`.56% ${backwards('עלייה של')}`);
  });

  it('joins Arabic, and orders it with a number and an English word', () => {
    const bodiesOf = (literal) =>
      laidOut(literal).lines[0].glyphs.flatMap(({ id, advance }) => (advance > 0 ? id : []));
    const apart = Array.from('الكويت').flatMap(bodiesOf);
    // Only the first letter does not join.
    expect(bodiesOf('الكويت').filter((id) => apart.includes(id))).toEqual([apart[0]]);
    expect(inRtl('الكويت 25 hot')).toBe(`hot 25 ${backwards('الكويت')}`);
  });

  it('mirrors brackets, and treats a character beyond U+FFFF by its own class', () => {
    expect(idsOf(laidOut('(א', {}, { direction: 'rtl' })).at(-1)).toBe(idsOf(laidOut(')'))[0]);
    expect(seen(laidOut('א😀ב'))).toBe('ב😀א');
  });

  it('does not let a value reorder its sentence', () => {
    const filled = (text, wildcards) =>
      seen(texts.layout({ text, wildcards }, { width: 400, height: 20 })).replace(/\p{Cf}/gu, '');
    expect(filled('left', { a: 'שלום', h: 3 })).toBe('םולש: 3 new');
    expect(filled('left', { a: '\u2069\u202eab', h: 3 })).toMatch(/: 3 new$/);
    expect(filled('clock', { h: 12, m: 45, a: '-5 C' })).toBe('-5 C 12:45');
  });
});

describe('shaping', () => {
  it('kerns, forms conjuncts and sets marks on their letters', () => {
    expect(laidOut('To').width).toBeLessThan(laidOut('T').width + laidOut('o').width);
    expect(laidOut('क्ष').glyphs).toHaveLength(1);
    expect(idsOf(laidOut('e\u0301'))).toEqual(idsOf(laidOut('é')));
    expect(laidOut('ที่').width).toBe(laidOut('ท').width);
  });

  it('gives tabular figures and the space that pads them one width', () => {
    const widths = Array.from('01478\u2007', (digit) => laidOut(digit, {}, { typography: 'tabular' }).width);
    expect(new Set(widths).size).toBe(1);
    expect(laidOut('1').width).toBeLessThan(laidOut('4').width);
  });

  it('spaces letters but for joined ones, and takes a stated baseline and line height', () => {
    const spaced = (literal, box) => laidOut(literal, box, { typography: 'spaced' });
    expect(spaced('HHH').width).toBe(laidOut('HHH').width + 6);
    expect(spaced('الكويت').width).toBe(laidOut('الكويت').width);
    expect(spaced('a\r\nb', { lineSpacing: -3 }).lines.map(({ baseline }) => baseline)).toEqual([16, 34]);
  });

  it('takes a symbol that the font lacks from a fallback font, or else notes it and draws the fallback character', () => {
    const [, symbol] = laidOut('A⌫', {}, { typography: 'barAndInter' }).lines[0].glyphs;
    expect([symbol.missing, symbol.id]).toEqual([undefined, symbol.face.glyphOf(0x232b)]);
    expect(laidOut('A⌫', {}, { typography: 'bar' }).lines[0].glyphs[1]).toMatchObject({ missing: '⌫', id: 2 });
  });

  it('snaps baseline, x-height and cap height to pixel rows', () => {
    for (const size of [10, 11, 12, 13, 14]) {
      const [face] = texts.typography('body').at(size).faces;
      for (const letter of 'zEZ') {
        const { y, width, height, data } = face.coverageOf(face.glyphOf(letter.charCodeAt(0)));
        const strongest = (row) => Math.max(...data.subarray(row * width, (row + 1) * width));
        expect([y + height, Math.min(strongest(0), strongest(height - 1)) > 190]).toEqual([0, true]);
      }
      const topOf = (letter) => face.inkOf(face.glyphOf(letter.charCodeAt(0))).y;
      expect(new Set(Array.from('xoevsz', topOf)).size + new Set(Array.from('HOAS1', topOf)).size).toBe(2);
    }
  });
});

describe('breaking', () => {
  it('starts no line with the comma of `你好，123世界`, and keeps the number whole', () => {
    for (let width = 32; width < 110; width++) {
      const lines = linesOf(laidOut('你好，123世界', { width, wrap: 'word' }));
      expect([lines.some((line) => line.startsWith('，')), lines.some((line) => line.includes('123'))]).toEqual([
        false,
        true,
      ]);
    }
  });

  it('finds the words of Thai, shows a soft hyphen, and breaks a long word without losing any of it', () => {
    expect(linesOf(laidOut('ภาษาไทยง่าย', { width: 45, wrap: 'word' }))).toEqual(['ภาษา', 'ไทย', 'ง่าย']);
    expect(idsOf(laidOut('Heiz\u00adung', { width: 45, wrap: 'word' })).length).toBe('Heiz-'.length);
    expect(linesOf(laidOut('a Temperatur', { width: 50, wrap: 'word' }))).toEqual(['a', 'Temp', 'eratur']);
  });

  it('keeps as much of `机1234567` as fits before the ellipsis, and never the ellipsis alone', () => {
    expect(linesOf(laidOut('机1234567', { width: 70, height: 20, ellipsis: 'character' }))).toEqual(['机1234…']);
    expect(laidOut('机12345…').width).toBeGreaterThan(70);
    expect(linesOf(laidOut('机1234567', { width: 12, height: 20, ellipsis: 'word' }))).toEqual(['机…']);
  });

  it('cuts `hello world!` at a character or at a word, as asked', () => {
    const cut = (ellipsis) => linesOf(laidOut('hello world!', { width: 80, height: 20, ellipsis }));
    expect([cut('character'), cut('word')]).toEqual([['hello wo…'], ['hello…']]);
  });

  it('ends in three full stops where no font has an ellipsis, and else in that of a fallback font', () => {
    const cut = (typography) =>
      laidOut('ABCABCABC', { width: 32, ellipsis: 'character' }, { typography }).lines[0].glyphs;
    expect(cut('bar').map(({ id }) => id)).toEqual([3, 4, 1, 1, 1]);
    const last = cut('barAndInter').at(-1);
    expect(last.id).toBe(last.face.glyphOf(0x2026));
  });

  it('shrinks to the largest size that fits, and no further than allowed', () => {
    const sizeIn = (width) => laidOut('Einstellungen', { width, shrinkTo: 10 }).text.typography.size;
    expect([sizeIn(200), sizeIn(20)]).toEqual([16, 10]);
    const { ink, text } = laidOut('Einstellungen', { width: 80, shrinkTo: 10 });
    expect([ink.x + ink.width <= 80, text.typography.size > 10, text.typography.size < 16]).toEqual([true, true, true]);
  });

  it('never clips or loses anything in a box that was fitted to the text', () => {
    const literal = fc.array(fc.constantFrom('j', 'f', 'Ấ', 'word ', 'الكويت ', 'ที่', '温', '\n', 'W'), {
      minLength: 1,
      maxLength: 8,
    });
    const box = fc.record({
      wrap: fc.constantFrom('word', 'character'),
      alignment: fc.constantFrom('start', 'center', 'end'),
      verticalAlignment: fc.constantFrom('top', 'middle', 'bottom'),
      rotation: fc.constantFrom(0, 90, 180, 270),
      vertical: fc.constantFrom(false, false, true),
      indentation: fc.nat(4),
    });
    fc.assert(
      fc.property(literal, box, fc.integer({ min: 40, max: 200 }), (parts, settings, most) => {
        const source = { literal: parts.join('') };
        const sideways = settings.vertical || settings.rotation % 180 !== 0;
        const fitted = fitBox(
          texts.styled(source),
          { ...settings, width: 0, height: 0 },
          sideways ? { width: 999, height: most } : { width: most, height: 999 },
        );
        const layout = texts.layout(source, fitted);
        const { x, y, width, height } = layout.ink;
        expect(Math.min(x, y, fitted.width - x - width, fitted.height - y - height)).toBeGreaterThanOrEqual(0);
        expect(linesOf(layout).join('').replace(/\s/g, '')).toBe(source.literal.replace(/\s/g, ''));
      }),
      { numRuns: Number(process.env.RUNS ?? 300) },
    );
  });
});

describe('placing', () => {
  const inkOf = (box, source) => laidOut('C', { width: 20, height: 30, ...box }, { typography: 'bar', ...source }).ink;

  it('aligns by direction, and keeps the indentation free', () => {
    const xs = [
      {},
      { indentation: 3 },
      { alignment: 'center', indentation: 3 },
      { alignment: 'end', indentation: 3 },
    ].map((box) => inkOf(box).x);
    expect(xs).toEqual([1, 4, 8, 12]);
    expect([inkOf({}, { direction: 'rtl' }).x, inkOf({ alignment: 'left' }, { direction: 'rtl' }).x]).toEqual([15, 1]);
    expect(['top', 'middle', 'bottom'].map((verticalAlignment) => inkOf({ verticalAlignment }).y)).toEqual([1, 11, 21]);
  });

  it('turns clockwise, so that the text starts in the next corner', () => {
    expect([0, 90, 180, 270].map((rotation) => Object.values(inkOf({ rotation })))).toEqual([
      [1, 1, 2, 7],
      [12, 1, 7, 2],
      [17, 22, 2, 7],
      [1, 27, 7, 2],
    ]);
  });

  it('sets columns from right to left, with ideographs upright and Latin on its side', () => {
    const [first, second, third, latin] = laidOut('温度计A', {
      width: 60,
      height: 34,
      vertical: true,
      wrap: 'word',
    }).glyphs;
    expect([second.x - first.x, second.y - first.y, third.x < first.x, third.y - first.y]).toEqual([0, 16, true, 0]);
    expect([first.turns, latin.turns]).toEqual([0, 1]);
  });

  it('finds each cursor position again from its place, in either direction', () => {
    expect(caretStops('e\u0301😀a')).toEqual([0, 2, 4, 5]);
    for (const [literal, direction] of [
      ['office e\u0301 ', 'ltr'],
      ['سلام عليكم', 'rtl'],
      ['', 'ltr'],
    ]) {
      const layout = laidOut(literal, {}, { direction });
      const stops = caretStops(literal);
      expect(stops.map((stop) => caretAt(layout, caretX(layout, stop)))).toEqual(stops);
      expect(Math.abs(caretX(layout, literal.length) - caretX(layout, 0))).toBe(layout.width);
    }
  });
});
