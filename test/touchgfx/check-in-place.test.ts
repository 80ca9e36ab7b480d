import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBuiltInFont } from '../../codegen/assets/disk/build-asset';
import { checkTouchGfx } from '../../codegen/tasks/touchgfx/check';
import { openTouchGfx } from '../../codegen/tasks/touchgfx/open';
import { read, write } from '../support/folders';
import { clicked, interaction, RED, solid, textsXml, touchArea, touchGfxFolder, widget } from './fixture';

const ACCEPTED = 'panelwright-accepted.json';

const area = (name, TextId, more, rect = [0, 0, 150, 30]) => widget('TextArea', name, rect, { TextId, ...more });
const typography = (attributes = '', id = 'Default', size = 20) =>
  `<Typography Id="${id}" Font="sans.ttf" Size="${size}" Bpp="4" FallbackCharacter="?" ${attributes} />`;
const checked = async (folder, languages) => checkTouchGfx(await openTouchGfx(folder), languages);
const brief = ({ diagnostics }) => diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
const findingsIn = async (description, languages) => brief(await checked(touchGfxFolder(description), languages));
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('a wildcard', () => {
  const withValue = (value, typographies, { size = 10, more = {}, edit = (xml) => xml } = {}) =>
    findingsIn({
      widgets: [
        area('heat', 'SingleUseId1', { Wildcard1: { TextId: 'SingleUseId2', UseBuffer: true, BufferSize: size } }),
      ],
      texts: edit(textsXml({ SingleUseId1: '<value> C', SingleUseId2: value, ...more }, { typographies })),
    });

  test.each([
    ['21', '', [/^error wildcard-characters: the typography `Default` lists no .*`heat` shows `\?` .* such as `0`/]],
    ['21', 'WildcardCharacterRanges="0-9"', []],
    ['21', 'WidgetWildcardCharacters="0123456789"', []],
    ['21', 'WildcardCharacterRanges="a-z,0-7"', [/^error .*starts as "21", and shows `\?` for `8` \(U\+0038\), `9`/]],
    ['2.5', 'WildcardCharacterRanges="0-9"', [/^warning wildcard-characters: .* does not list `\.`/]],
    ['2.5', 'WildcardCharacterRanges="0x20-0x7E"', []],
    ['温', 'WildcardCharacters="温"', [/^error missing-glyph: the initial value "温" .* `sans.ttf`/]],
  ])('that starts as %s, with %s', async (value, attributes, expected) => {
    expect(await withValue(value, typography(attributes))).toEqual(matching(...expected));
  });

  test('has the characters of every text and typography of the same font, size and depth', async () => {
    expect(await withValue('21', typography(), { more: { Digits: '0123456789' } })).toEqual([]);
    const digits = (size) => typography() + typography('WildcardCharacterRanges="0-9"', 'Other', size);
    expect(await withValue('21', digits(20))).toEqual([]);
    expect(await withValue('21', digits(21))).toHaveLength(1);
  });

  test('shows the fallback for an initial value that is set in another typography', async () => {
    const edit = (xml) => xml.replace(/(SingleUseId2.*?TypographyId=)"Default"/, '$1"Small"');
    const typographies = typography('WildcardCharacterRanges="0-9"') + typography('', 'Small', 9);
    expect(await withValue('-1', typographies, { edit })).toEqual(
      matching(/^error wildcard-characters: the initial value "-1" of `heat` shows `\?` for `-`/),
    );
  });

  test.each([
    [4, []],
    [3, [/^error wildcard-buffer: .*"180" .* shows as "18"; make the Buffer Size at least 4$/]],
  ])('of three digits in a buffer of %i', async (size, expected) => {
    expect(await withValue('180', typography('WildcardCharacterRanges="0-9"'), { size })).toEqual(
      matching(...expected),
    );
  });

  test('that a clock fills needs its digits and its colon', async () => {
    const widgets = [widget('DigitalClock', 'time', [0, 0, 150, 30], { TextId: 'SingleUseId1' })];
    const texts = textsXml({ SingleUseId1: '<>' }, { typographies: typography('WildcardCharacterRanges="0-9"') });
    expect(await findingsIn({ widgets, texts })).toEqual(matching(/`time` shows `\?` for `:`/));
  });
});

describe('a translation', () => {
  const withTitle = (title, description) =>
    findingsIn({
      texts: textsXml({ Title: title }, { languages: ['GB', 'XX'], typographies: typography() }),
      ...description,
    });

  test.each([
    ['Печь', []],
    ['烤箱', [/^error missing-glyph: `Title` in `XX` shows `\?` for `烤`.*`sans.ttf` of the typography `Default`/]],
    // Our own engine would fall back on a built-in font.
    ['فرن', [/^error missing-glyph/]],
    ['চুলা', [/^error unsupported-script: `Title` in `XX` is written in Bengali/, /missing-glyph/]],
    ['ہے', [/^error unsupported-script: .* Urdu/, /missing-glyph/]],
    ['Oven 🔥', [/^error unsupported-script: .*U\+1F525/]],
    ['', [/^warning missing-translation: `Title` in `XX` is empty/]],
    ['New Text', [/^warning missing-translation: .* still says "New Text"/]],
    ['Ofen <>', [/^error wildcard-mismatch: .* has 1 wildcard, and in `GB` it has 0/]],
  ])('that says %j', async (XX, expected) => {
    expect(await withTitle({ GB: 'Oven', XX })).toEqual(matching(...expected));
  });

  test.each([
    ['4.10.0', 1],
    ['4.24.0', 0],
  ])('in Devanagari gives TouchGFX %s %i findings', async (version, count) => {
    const files = { 'assets/fonts/sans.ttf': readBuiltInFont('Noto Sans Devanagari', 400) };
    expect(await withTitle({ GB: 'चूल्हा', XX: 'चूल्हा' }, { version, files })).toHaveLength(2 * count);
  });
});

describe('a text that does not fit', () => {
  const fitting = (content, more, rect, attributes) =>
    findingsIn({
      widgets: [area('label', 'SingleUseId1', more, rect)],
      texts: textsXml({ SingleUseId1: content }, { typographies: typography(attributes) }),
    });

  test.each([
    [
      'Preheating',
      {},
      [0, 0, 60, 30],
      [/^error text-overflow: `SingleUseId1` in `GB` is \d+ px too wide for `label` \(60x30\)/],
    ],
    ['Preheating', { AutoSize: true }, [0, 0, 60, 30], []],
    ['Preheating', { AutoSize: true }, [100, 0, 60, 30], [/cut off by \d+ px where `label` reaches beyond the screen/]],
    ['Preheating', { AutoSize: true, Moveable: true }, [100, 0, 60, 30], []],
    ['Preheating', { TextRotation: '90' }, [0, 0, 30, 115], []],
    ['Preheating', { TextRotation: '270' }, [0, 0, 115, 30], [/px too tall/]],
    [
      'Preheating on',
      { WideTextAction: 1 },
      [0, 0, 60, 100],
      [/^error dropped-word: .*"Preheating" is \d+ px wide.* only "Preh/],
    ],
    // Our own engine would break it after the hyphen.
    ['Pre-heat', { WideTextAction: 1 }, [0, 0, 60, 100], [/^error dropped-word/]],
    ['Preheating on', { WideTextAction: 4 }, [0, 0, 60, 100], []],
    ['It is too hot', { WideTextAction: 1 }, [0, 0, 70, 50], []],
    ['It is too hot now', { WideTextAction: 1 }, [0, 0, 70, 50], [/px too tall/]],
    ['It is too hot now', { WideTextAction: 2 }, [0, 0, 70, 50], [/px too tall/]],
  ])('%s with %j in %j', async (content, more, rect, expected) => {
    expect(await fitting(content, more, rect)).toEqual(matching(...expected));
  });

  test('may end in an ellipsis where that is asked for', async () => {
    expect(await fitting('It is too hot now', { WideTextAction: 2 }, [0, 0, 70, 50], 'EllipsisCharacter="…"')).toEqual(
      [],
    );
  });

  test('is found on buttons, axes, in custom containers and where an interaction sets it', async () => {
    const label = { ButtonStyles: [{ Type: 'TextButtonStyle', TextId: 'Short', Y: 30 }] };
    const graph = {
      MaxX: 1,
      MaxY: 100,
      YAxisLabel: { Interval: 50, TextId: 'Value', Position: 'Left' },
      LabelSizeLeft: 9,
    };
    const { diagnostics } = await checked(
      touchGfxFolder({
        widgets: [
          widget('ButtonWithLabel', 'plain', [0, 0, 150, 40], { TextId: 'Long', Released: 'button.png' }),
          widget('FlexButton', 'flex', [0, 0, 60, 40], label),
          widget('StaticGraph', 'plot', [0, 0, 100, 100], graph),
          area('status', 'Short', {}, [0, 0, 40, 30]),
          touchArea('go'),
        ],
        interactions: [
          interaction('Set', clicked('go'), { Type: 'ActionSetText', ActionComponent: 'status', TextId: 'Long' }),
        ],
        containers: [{ Name: 'Row', Width: 40, Height: 30, Components: [area('caption', 'Long')] }],
        images: { 'button.png': solid(50, 40, RED) },
        texts: textsXml(
          { Long: 'Preheating', Short: 'On', Value: '<>' },
          { typographies: typography('WildcardCharacterRanges="0-9"') },
        ),
      }),
    );
    expect(
      diagnostics.map((each) => `${each.screen ?? each.component}.${each.widget} ${each.text} ${each.code}`),
    ).toEqual([
      'Main.plain Long text-overflow',
      'Main.flex Short text-overflow',
      'Main.plot Value text-overflow',
      'Main.status Long text-overflow',
      'Row.caption Long text-overflow',
    ]);
  });

  test('in a pseudo-language', async () => {
    const description = { widgets: [area('label', 'Title', {}, [0, 0, 110, 30])], texts: { Title: 'Preheating' } };
    expect([await findingsIn(description), await findingsIn(description, ['pseudo'])]).toEqual([
      [],
      matching(/in `pseudo`/),
    ]);
  });
});

test('what is absent is named, and nothing is measured in its place', async () => {
  const widgets = [
    area('title', 'Title', {}, [0, 0, 9, 9]),
    area('gone', 'SingleUseId9', {}, [0, 0, 9, 9]),
    widget('Image', 'logo', [0, 0, 9, 9], { RelativeFilename: 'logo.png' }),
  ];
  const texts = textsXml({ Title: '你好' }, { typographies: typography().replace('sans', 'song') });
  expect(await findingsIn({ widgets, texts })).toEqual([
    'warning missing-asset: there is no text `SingleUseId9`',
    'warning missing-asset: the image `logo.png` is missing',
    'warning missing-asset: the font `song.ttf` is missing, so 1 text was not measured',
  ]);
});

const faulty = () =>
  touchGfxFolder({
    widgets: [area('title', '__SingleUse_AB12', {}, [0, 0, 60, 30])],
    texts: textsXml(
      { __SingleUse_AB12: { GB: 'Oven', DE: 'Backofen', CN: '烤箱' } },
      { languages: ['GB', 'DE', 'CN'] },
    ),
  });

test("findings point into the original's files, with its ids", async () => {
  const folder = faulty();
  const { diagnostics } = await checked(folder);
  const linesOf = (file) => read(folder, file).split('\n');
  const pointedAt = ({ file, line, column }) => linesOf(file)[line - 1].slice(column - 1);
  expect(diagnostics.map(pointedAt)).toEqual([
    '"Name": "title",',
    '<Translation Language="CN">烤箱</Translation></Text>',
  ]);
  expect(diagnostics[0]).toMatchObject({ screen: 'Main', widget: 'title', text: '__SingleUse_AB12', language: 'DE' });
});

test('the report outlines a fault, and shows the widget if it is hidden', async () => {
  const pageOf = async (Visible) => {
    const widgets = [area('title', 'Title', { Visible, Color: RED }, [16, 12, 40, 30])];
    return (await checked(touchGfxFolder({ widgets, texts: { Title: 'Backofen' } }))).report();
  };
  const page = await pageOf(true);
  expect(page).toContain('style="left:10.000%;top:10.000%;width:25.000%;height:25.000%"');
  expect(await pageOf(false)).toBe(page);
});

describe('accepted findings', () => {
  test('are silent until they get worse, and one that is no longer needed is reported', async () => {
    const folder = faulty();
    const accepted = [
      { code: 'text-overflow', widget: 'title', pixels: 2 },
      { code: 'missing-glyph', language: 'CN', note: 'Not sold there yet.' },
    ];
    write(folder, { [ACCEPTED]: JSON.stringify({ accepted }, null, 2) });
    expect((await checked(folder)).diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([
      'text-overflow Oven.touchgfx:10',
      `unused-acceptance ${ACCEPTED}:3`,
    ]);
    expect((await checked(folder, ['GB'])).diagnostics).toEqual([]);

    expect((await checked(folder)).acceptAll()).toBe(2);
    expect(readFileSync(join(folder, ACCEPTED), 'utf8').split('\n').slice(2, 4)).toEqual([
      '    { "code": "missing-glyph", "language": "CN", "note": "Not sold there yet." },',
      expect.stringMatching(/"widget": "title", "text": "__SingleUse_AB12", "language": "DE", "pixels": \d\d }$/),
    ]);
    expect((await checked(folder)).diagnostics).toEqual([]);
  });

  test.each([
    ['[]', /:1:1: error: it must hold a list/],
    ['{ "accepted": [{ "widget": "title" }] }', /:1:16: error: an entry needs a `code`/],
    ['{ "accepted": [{ "code": "text-overflw" }] }', /did you mean `text-overflow`/],
    ['{ "accepted": [{ "code": "text-overflow", "wigdet": "a" }] }', /did you mean `widget`/],
    ['{ "accepted": [{ "code": "text-overflow", "pixels": "2" }] }', /`pixels` must be a number/],
  ])('in the faulty file %s are refused', async (content, message) => {
    const folder = faulty();
    write(folder, { [ACCEPTED]: content });
    await expect(checked(folder)).rejects.toThrow(message);
  });
});
