import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { imported, textsXml, widget } from './fixture';

const text = (name, TextId, more) => widget('TextArea', name, [0, 0, 100, 30], { TextId, ...more });

test('a text of one widget is named after it, and a shared one keeps its id', async () => {
  const { project, widgets, warnings } = await imported({
    widgets: [text('title', '__SingleUse_AB12'), text('ok', 'CONFIRM')],
    texts: { __SingleUse_AB12: ' Oven\n007 ', Confirm: 'OK', SingleUseId7: 'Door is open now' },
  });
  expect(project.translations.GB).toEqual({
    'main.title': ' Oven\n007 ',
    Confirm: 'OK',
    'unused.door_is_open': 'Door is open now',
  });
  expect([widgets.title.text, widgets.ok.text, warnings]).toEqual(['main.title', 'Confirm', []]);
});

describe('wildcards', () => {
  test.each([
    ['<value> °C', '{value} °C'],
    ['<>:<****>', '{value}:{value2}'],
    ['<Hours>h <min>m', '{hours}h {min}m'],
    ['-> <<', '-> <<'],
    ['\\<b\\> C:\\dir', '<b> C:\\dir'],
    ["{it's} <>'", "'{'it's'}' {value}''"],
  ])('%s becomes %s', async (original, message) => {
    expect((await imported({ texts: { it: original } })).project.translations.GB.it).toBe(message);
  });

  test('take their first value from the widget, and no limit from its buffer', async () => {
    const { project, widgets } = await imported({
      widgets: [
        text('top', 'degrees', { Wildcard1: { TextId: 'SingleUseId1', UseBuffer: true, BufferSize: 4 } }),
        text('bottom', 'degrees', { Wildcard1: { TextId: 'SingleUseId2', UseBuffer: true, BufferSize: 6 } }),
      ],
      texts: { degrees: '<> °C', SingleUseId1: '180', SingleUseId2: '95' },
    });
    expect(Object.keys(project.texts)).toEqual(['degrees']);
    expect(project.texts.degrees.wildcards).toEqual({ value: { type: 'string', sample: '180' } });
    expect([widgets.top.wildcards, widgets.bottom.wildcards]).toEqual([undefined, { value: '95' }]);
  });

  test('whose first value is translated stay so, and leave others of the same text free', async () => {
    const { start, project } = await imported({
      widgets: [
        text('free', 'SingleUseId1', { Wildcard1: {} }),
        text('door', 'SingleUseId1', { Wildcard1: { TextId: 'SingleUseId2' } }),
      ],
      texts: textsXml({ SingleUseId1: '[<>]', SingleUseId2: { GB: 'open', DE: 'offen' } }, { languages: ['GB', 'DE'] }),
    });
    expect((await start({ language: 'DE' })).widget('door').layout.text.content).toMatch(/^\[.?offen.?\]$/);
    expect(project.texts['main.free'].wildcards.value.type).toBe('string');
  });
});

test('texts that were never translated are kept, and reported once for each language', async () => {
  const texts = { a: { GB: 'On', DE: 'New Text' }, b: { GB: '<> °C', DE: 'New Text<>' }, c: 'New Text' };
  const { project, warnings } = await imported({ texts: textsXml(texts, { languages: ['GB', 'DE'] }) });
  expect([project.translations.DE.a, warnings]).toEqual([
    'New Text',
    [expect.stringMatching(/^import-incomplete: in `DE`, this text and 1 more say "New Text"/)],
  ]);
});

test('a language gets its locale from its script, or else from its id', async () => {
  const words = { GB: 'Печь', SP: 'Horno', Korean: 'Oven', TN: '烤箱', JP: '炉', ARB: 'فرن', X1: 'Oven' };
  const { project } = await imported({
    texts: textsXml({ title: words }, { languages: Object.keys(words) }),
    application: { SelectedStartupLanguage: 'KOREAN' },
  });
  expect(project.settings.languages.map(({ id, locale }) => `${id} ${locale}`)).toEqual([
    'GB ru',
    'SP es',
    'Korean ko',
    'TN zh',
    'JP ja',
    'ARB ar',
    'X1 en',
  ]);
  expect(project.settings.startLanguage).toBe('Korean');
  expect(project.texts.title.languages).toBeUndefined();
});

describe('typographies', () => {
  const typographyOf = async (attributes, message = 'AH', inner = '') => {
    const typographies = `<Typography Id="Default" Size="40" Bpp="2" ${attributes}>${inner}</Typography>`;
    const { project, warnings } = await imported({
      texts: textsXml({ message }, { languages: ['GB', 'DE'], typographies }),
    });
    return { ...project.typographies.Default, warnings };
  };

  test('have their baseline at their size, and lines as deep as the characters in use', async () => {
    expect(await typographyOf('Font="SANS.TTF"')).toMatchObject({
      font: 'sans.ttf',
      bitsPerPixel: 2,
      baseline: 40,
      lineHeight: 40,
    });
    expect((await typographyOf('Font="sans.ttf"', 'Ap')).lineHeight).toBe(48);
    expect((await typographyOf('Font="sans.ttf" WildcardCharacterRanges="0-9, 0x70-113"')).lineHeight).toBe(48);
  });

  test('keep their special characters, and what differs by language', async () => {
    const setting = '<LanguageSetting Language="DE" Font="sans.ttf" Size="30" Bpp="4" />';
    expect(
      await typographyOf('Font="sans.ttf" FallbackCharacter="skip" EllipsisCharacter="0x7E"', 'AH', setting),
    ).toMatchObject({
      fallbackCharacter: '',
      ellipsis: '~',
      languages: { DE: { size: 30, baseline: 30, lineHeight: 30, bitsPerPixel: 4 } },
      warnings: [],
    });
  });

  test('keep for a build the symbols that only code shows', async () => {
    const attributes = 'Font="sans.ttf" WildcardCharacters="a€" WildcardCharacterRanges="0xe602,0-9,0xe600-0xe602"';
    expect((await typographyOf(attributes)).characters).toBe('€\ue600\ue601\ue602');
  });

  test('whose font is missing get the default font', async () => {
    const { font, warnings } = await typographyOf('Font="gone.ttf"');
    expect([font, warnings]).toEqual([
      undefined,
      [expect.stringMatching(/^import-missing-asset: the font `gone.ttf` is missing/)],
    ]);
  });
});

test('with no text database, the names of the widgets stand in', async () => {
  const { project, warnings } = await imported({ widgets: [text('title', 'SingleUseId1', { Wildcard1: {} })] });
  expect(project.translations).toEqual({ GB: { 'main.title': 'title {value}' } });
  expect(warnings).toEqual([expect.stringMatching(/^import-missing-asset: there is no text `SingleUseId1`/)]);
});

describe('the three forms of the database', () => {
  const workbookOf = (sheets) =>
    writeWorkbook(
      Object.entries(sheets).map(([sheet, rows]) => ({
        sheet,
        data: [[], [null, 'A title'], ...rows.map((row) => [null, ...row])],
      })),
    ).toBuffer();
  const workbook = (extra = []) =>
    workbookOf({
      Notes: [['Anything']],
      Translation: [
        [
          'Text ID',
          'GB',
          'Typography Name',
          'ALIGNMENT',
          'DE-TYPOGRAPHY',
          'DE',
          'DE-ALIGNMENT',
          'DIRECTION',
          'Column1',
          ...extra,
        ],
        ['title', ' Top\r\nheat', 'Default', 'CENTER', 'Small', 'Oberhitze', 'right', 'LTR', null, ...extra],
        [null, 'no id'],
        ['count', 12, 'Default', 'left', null, null, null, 'RTL'],
      ],
      Typography: [
        ['Typography Name', 'Font', 'Size', 'Bpp', 'Character Ranges', null, null],
        ['Default', 'sans.ttf', 20, 4, '0-9', null, 'Help'],
        ['Small', 'sans.ttf', '１０', 4],
        [null, null, null, null, null, null, 'More help'],
      ],
    });
  const oldXml = `<TextDatabase Version="4.18.1"><Texts>
    <Text Id="title" TypographyId="Default" Alignment="Center" Direction="LTR">
      <Translation Language="GB"> Top&#10;heat</Translation>
      <Translation Language="DE" TypographyId="Small" Alignment="Right"><![CDATA[Oberhitze]]></Translation>
    </Text>
    <Text Id="count" TypographyId="Default" Alignment="Left" Direction="RTL">
      <Translation Language="GB">12</Translation><Translation Language="DE" />
    </Text></Texts><Typographies>
    <Typography Id="Default" Font="sans.ttf" Size="20" Bpp="4" WildcardCharacterRanges="0-9" />
    <Typography Id="Small" Font="sans.ttf" Size="10" Bpp="4" />
    </Typographies></TextDatabase>`;

  test('a workbook and the XML of 4.18 give the same', async () => {
    const [fromWorkbook, fromXml] = [
      await imported({ files: { 'assets/texts/texts.xlsx': await workbook() } }),
      await imported({ texts: oldXml }),
    ];
    expect(fromWorkbook.project.translations).toEqual({
      GB: { title: ' Top\nheat', count: '12' },
      DE: { title: 'Oberhitze', count: '' },
    });
    expect(fromWorkbook.project.texts).toEqual({
      title: {
        typography: 'Default',
        alignment: 'center',
        languages: { DE: { typography: 'Small', alignment: 'right' } },
      },
      count: { typography: 'Default', alignment: 'left', languages: { GB: { direction: 'rtl' } } },
    });
    expect({ ...fromXml.project, assets: undefined }).toEqual({ ...fromWorkbook.project, assets: undefined });
    expect([...fromWorkbook.warnings, ...fromXml.warnings]).toEqual([]);
  });

  test('XML wins over a workbook that an upgrade left behind', async () => {
    const { project } = await imported({
      texts: { fresh: 'New' },
      files: { 'assets/texts/texts.xlsx': await workbook() },
    });
    expect(Object.keys(project.texts)).toEqual(['fresh']);
  });

  test('an unknown column, element or attribute is reported with its place', async () => {
    const placesOf = async (description) =>
      (await imported(description)).diagnostics.map(({ code, line, column }) => [code, line, column]);
    expect(await placesOf({ files: { 'assets/texts/texts.xlsx': await workbook(['Reviewer']) } })).toEqual([
      ['import-unsupported', 3, 11],
    ]);
    const texts = oldXml
      .replace('Id="count"', 'Id="count" Mood="calm"')
      .replace('</Typographies>', '<Palette /></Typographies>');
    expect(await placesOf({ texts })).toEqual([
      ['import-unsupported', 6, 5],
      ['import-unsupported', 11, 5],
    ]);
  });
});
