// test/svg-in-chromium.test.ts holds what is drawn as a browser draws it.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { barFont, chineseFont } from '../../../test/support/fonts';
import { dataUrl, DRAWINGS, svgOf } from '../../../test/support/svg-files';
import { readImage } from '../disk/build-image';
import { cutDown, readBuiltInFont } from '../disk/font-files';
import { renamed } from '../fonts/font-names';

function draw(content, fonts) {
  const warnings = [];
  const { data } = readImage(Buffer.from(svgOf(content)), { fonts }, (message, line) =>
    warnings.push(`${line}: ${message}`),
  );
  const ink = data.reduce((sum, value, at) => sum + (at % 4 === 3 ? value / 255 : 0), 0);
  return { data, ink: Math.round(ink), warnings };
}

it('takes the colour that Figma gives for sRGB, and not the one for Display P3', () => {
  const { data, warnings } = draw(
    '<path d="M0 0H9V9H0Z" fill="#F50" style="fill:#FF5500;fill:color(display-p3 1 .3333 0)"/>',
  );
  expect([[...data.subarray(0, 4)], warnings]).toEqual([[255, 0x55, 0, 255], []]);
});

it('reads a packed file as the plain one', () => {
  const text = DRAWINGS['CSS: colours'];
  expect(readImage(gzipSync(text))).toEqual(readImage(Buffer.from(text)));
  expect(() => readImage(gzipSync(text).subarray(0, 40))).toThrow('it is cut short');
});

it('warns of text that is not in the encoding of its file', () => {
  const warnings = [];
  readImage(Buffer.from(svgOf('<text>Größe</text>'), 'latin1'), {}, (message) => warnings.push(message));
  expect(warnings[0]).toContain('save the file as UTF-8');
});

it('refuses entities and copies that multiply without end', () => {
  const entities = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at} "&e${at + 1};&e${at + 1};">`).join('');
  expect(() => readImage(Buffer.from(`<!DOCTYPE svg [${entities}]>${svgOf('&e0;')}`))).toThrow('expand without end');
  const uses = Array.from({ length: 30 }, (_, at) => `<g id="u${at}">${`<use href="#u${at + 1}"/>`.repeat(9)}</g>`);
  expect(() => draw(`${uses.join('')}<text id="u30"/>`)).toThrow('it repeats its parts too often');
});

const html = (style, text = '') =>
  `<foreignObject width="9" height="9"><div xmlns="http://www.w3.org/1999/xhtml" style="${style}">${text}</div></foreignObject>`;

it.each([
  ['<image width="9" height="9" xlink:href="photo.png"/>', 'the linked picture `photo.png` is left out'],
  [`<image href="${dataUrl('image/avif', '\0\0\0 ftypavif')}"/>`, 'a picture in it is left out: it is an AVIF'],
  ['<use href="icons.svg#a"/>', '`icons.svg#a` is in another file'],
  ['<style>@import url(theme.css);</style>', 'the style sheet url(theme.css) is not read'],
  ['<style>@media (min-width: 9px) { a { fill: red } }</style>', '`@media (min-width: 9px)` are left out'],
  [html('backdrop-filter:blur(4px)'), 'a background blur'],
  [html('color:red', 'Hello'), 'the HTML in a `<foreignObject>` is left out'],
  ['<flowRoot><flowPara>Hello</flowPara></flowRoot>', 'a flowed text is left out'],
  ['<meshgradient id="m"/><rect width="9" height="9" fill="url(#m)"/>', 'a mesh gradient is left out'],
  ['<circle r="9"><animate attributeName="r" to="1"/></circle>', 'its animation is left out'],
  ['<circle r="9" style="animation: spin 1s"/>', 'its animation is left out'],
  ['<circle r="9" style="mix-blend-mode:plus-lighter"/>', '`mix-blend-mode: plus-lighter` is left out'],
  ['<circle r="9" clip-path="inset(2px)"/>', '`clip-path: inset(2px)` is left out'],
  [
    '<circle r="9" fill="var(--brand)"/>',
    '`fill: var(--brand)` is left out, since the file gives that variable no value',
  ],
  ['<circle r="9" fill="color-mix(in srgb, red, blue)"/>', 'is left out, since it cannot be read'],
  ['<circle r="9" style="transform:rotateX(9deg)"/>', 'the transform `rotateX(9deg)` is left out'],
  ['<text font-family="Roboto, sans-serif">a</text>', 'the project has no font `Roboto`, so its text is set in Inter'],
  ['<text>温度 OK</text>', 'no font of the project has `温度`'],
])('names what it leaves out of %s', (content, message) => {
  const { warnings } = draw(`\n\n${content}${content}`);
  expect(warnings).toEqual([expect.stringContaining(message)]);
  expect(warnings[0]).toMatch(/^3: /);
});

it('says nothing of what would not be drawn anyway', () => {
  const unseen = '<image href="a.png"/><circle r="9" fill="var(--a)"/>';
  const choice = `<switch>${html('', 'Hello')}<text y="9">Hello</text></switch>`;
  expect(draw(`<defs>${unseen}</defs><g style="display:none">${unseen}</g>${choice}<flowRoot/>`).warnings).toEqual([]);
});

describe('text', () => {
  const bars = renamed(barFont('AB'), 'Bar Sans');
  const text = (attributes, content = 'BB') => `<text y="40" font-size="20" ${attributes}>${content}</text>`;

  it.each([
    [`font-family="Missing, 'bar sans'"`, 4],
    ['font-family="Bar Sans" font-weight="650"', 6],
    [`style="font-family:'BarSans-Black'"`, 8],
    [`style="font: 20px 'Bar Sans'; font-variation-settings: 'wght' 900"`, 8],
  ])("is set in the project's variable font by %s", (attributes, barWidth) => {
    expect(draw(text(attributes), [bars])).toMatchObject({ ink: 2 * barWidth * 14, warnings: [] });
  });

  it('takes the font of the `use` that shows it', () => {
    const { ink } = draw(`<defs>${text('id="t"')}</defs><use href="#t" font-family="Bar Sans"/>`, [bars]);
    expect(ink).toBe(2 * 4 * 14);
  });

  it('has every weight of the built-in font, and warns of a style that a font lacks', () => {
    const inks = [400, 500, 600].map((weight) => draw(text(`font-family="Inter" font-weight="${weight}"`)).ink);
    expect(inks[0] < inks[1] && inks[1] < inks[2]).toBe(true);
    expect(draw(text('font-family="Bar Sans" font-style="italic"'), [bars]).warnings).toEqual([
      expect.stringContaining('in italics'),
    ]);
  });

  it('takes each character from a font that has it', () => {
    const chinese = cutDown(chineseFont(), [0x6e29]);
    const inkOf = (content) => draw(text('font-family="Inter"', content), [chinese]).ink;
    expect(draw(text('font-family="Inter"', '温 fi->'), [chinese]).warnings).toEqual([]);
    expect(Math.abs(inkOf('温 A') - inkOf('温') - inkOf('A'))).toBeLessThan(3);
  });

  it('is never lost between two fonts that shape it differently', () => {
    const alone = draw(text('', 'سلام')).ink;
    expect(draw(text('', 'A سلام'), [readBuiltInFont('Inter', 400)]).ink).toBeGreaterThan(alone);
  });
});
