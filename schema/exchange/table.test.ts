import { describe, expect, it } from 'vitest';
import { outcomeOf, translatedOven, workbookOf } from '../../test/support/translations';

const withCell = (cell, options) =>
  outcomeOf(
    't.xlsx',
    workbookOf(
      [
        {
          rows: [
            ['id', 'de'],
            ['half', cell],
            ['hot', 'Heiß'],
          ],
        },
      ],
      options,
    ),
  );

describe('a cell of a workbook', () => {
  it.each([
    [9, 0.5, '50%'],
    ['0\\ %', 0.125, '13 %'],
    ['000', 7, '007'],
    ['0" °C"', 180, '180 °C'],
    ['_-* #,##0\\ [$€-407]_-;\\-* #,##0', 12, '12 €'],
    [12, 0.5, '1/2'],
    [20, 0.5 + 1 / 48, '12:30'],
    [49, 1234567, '1234567'],
  ])('in the format %s is read as it is shown', async (pattern, value, shown) => {
    const { changes, codes } = await withCell(`<c s="1"><v>${value}</v></c>`, { patterns: [pattern] });
    expect([changes[0], codes]).toEqual([`de half ${shown}`, []]);
  });

  it.each([
    [
      'coloured runs',
      '<c t="s"><v>0</v></c>',
      '<si><r><t>Häl</t></r><r><rPr><b/><strike val="0"/></rPr><t>fte</t></r></si>',
    ],
    ['a Japanese reading', '<c t="s"><v>0</v></c>', '<si><t>H&#xE4;lfte</t><rPh sb="0" eb="1"><t>ハン</t></rPh></si>'],
    ['the result of a formula', '<c t="str"><f>A9</f><v>H_x00E4_lfte</v></c>', ''],
  ])('with %s gives its text', async (_case, cell, strings) => {
    expect(await withCell(cell, { strings })).toMatchObject({ changes: ['de half Hälfte', 'de hot Heiß'], codes: [] });
  });

  it.each([
    ['<c><f>Z9</f><v>0</v></c>', 'gives 0'],
    ['<c><f>Z9</f><v/></c>', 'result is not stored'],
    ['<c t="e"><f>-Grad</f><v>#NAME?</v></c>', 'error `#NAME?`'],
    ['<c t="str"><f>GOOGLETRANSLATE(A1)</f><v>Loading...</v></c>', 'still loading'],
    ['<c t="inlineStr"><is><r><rPr><strike/></rPr><t>halb</t></r><r><t>Hälfte</t></r></is></c>', 'struck out'],
    ['<c s="1" t="inlineStr"><is><t>Hälfte</t></is></c>', 'struck out'],
  ])('%s is passed over with a warning', async (cell, cause) => {
    const { changes, codes, said } = await withCell(cell);
    expect([changes, codes]).toEqual([['de hot Heiß'], ['doubtful-cell']]);
    expect(said).toContain(cause);
  });

  it('with decimals gets a warning in a language that would write a comma', async () => {
    const rows = [
      ['id', 'en', 'de'],
      ['half', '<c s="1"><v>0.5</v></c>', '<c s="1"><v>0.5</v></c>'],
    ];
    const { changes, said } = await outcomeOf('t.xlsx', workbookOf([{ rows }], { patterns: [2] }));
    expect(changes).toEqual(['en half 0.50', 'de half 0.50']);
    expect(said).toMatch(/^`half` in `de` is read as `0.50`, .*decimal sign.*$/);
  });

  it('that is merged counts for each of its rows, and hides what it covers', async () => {
    const rows = [
      ['id', 'de'],
      ['half', 'Mittel'],
      ['hot', 'unseen'],
    ];
    const after = '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>';
    expect((await outcomeOf('t.xlsx', workbookOf([{ rows, after }]))).changes).toEqual([
      'de half Mittel',
      'de hot Mittel',
    ]);
  });
});

describe('whatever else a workbook holds', () => {
  const texts = {
    rows: [
      ['id', 'de'],
      ['hot', 'Heiß'],
    ],
  };

  it.each([
    ['instructions', { rows: [['Please translate'], ['Thank you']] }, []],
    ['a chart', { kind: 'chartsheet' }, []],
    [
      'a glossary',
      {
        rows: [
          ['Term', 'English', 'German'],
          ['oven', 'oven {', 'Ofen'],
        ],
      },
      ['no-header'],
    ],
    [
      'a hidden copy',
      {
        state: 'hidden',
        rows: [
          ['id', 'de'],
          ['half', 'alt'],
        ],
      },
      ['no-header'],
    ],
    ['texts with no header', { rows: [['half', 'Hälfte']] }, ['no-header']],
    [
      'an older copy',
      {
        rows: [
          ['id', 'de'],
          ['hot', 'Lau'],
        ],
      },
      ['duplicate-text'],
    ],
  ])('is passed over: %s', async (_case, other, codes) => {
    const outcome = await outcomeOf('t.xlsm', workbookOf([texts, { name: 'Other', ...other }]), { add: true });
    expect(outcome).toMatchObject({ changes: ['de hot Heiß'], codes, added: [] });
    if (codes.length > 0) expect(outcome.said).toContain('sheet `Other`');
  });

  it('is passed over: a remark beside the table, and a cell in the farthest corner', async () => {
    const rows = [['id', 'de'], ['hot', 'Heiß', 'ask Sales'], ['<c r="XFD1048576"><v>1</v></c>']];
    expect(await outcomeOf('t.xlsx', workbookOf([{ rows }]))).toMatchObject({
      changes: ['de hot Heiß'],
      codes: ['unknown-language', 'unknown-language'],
    });
  });
});

describe('a cell of a CSV file', () => {
  it.each(['#N/A', '#NAME?', '#DIV/0!', '#ERROR!', '#NV', '#WERT!', '#¡VALOR!', '#ИМЯ?', 'Err:509', '########'])(
    '%s is an error, unless an apostrophe guards it',
    async (error) => {
      expect(await outcomeOf('t.csv', `id,de\nhot,${error}\nhalf,'${error}`)).toMatchObject({
        changes: [`de half ${error}`],
        codes: ['doubtful-cell'],
      });
    },
  );

  it.each([
    [' ', 'incomplete-translation'],
    ['\u00a0\u200b', 'incomplete-translation'],
    ['Door open. Close it.', 'incomplete-translation'],
    ['T?r offen. Schlie?en.', 'encoding'],
    ['T\ufffdr auf', 'encoding'],
    ['???', 'encoding'],
    ['Tür offen. Schließen. ', 'doubtful-cell'],
    ['Tür\u00a0offen.\u00a0Schließen.', 'doubtful-cell'],
    ['<g1>Tür</g1> auf', 'tool-markup'],
    ['{1>Tür<1} auf', 'tool-markup'],
  ])('"%s" does not replace a good message', async (cell, code) => {
    expect(await outcomeOf('t.csv', `id,de\ndoor,${cell}\n`)).toMatchObject({ changes: [], codes: [code] });
  });

  it.each(['#1', 'Nr. #', 'Tür offen?', '<b>Tür</b>', '<x>'])('"%s" is a message', async (cell) => {
    expect(await outcomeOf('t.csv', `id,de\ndoor,${cell}\n`)).toMatchObject({
      changes: [`de door ${cell}`],
      codes: [],
    });
  });

  it('keeps a space at its end, with a warning unless an apostrophe shows that it is meant', async () => {
    expect(await outcomeOf('t.csv', "id,de\nhot,Heiß \nhalf,'halb \n")).toMatchObject({
      changes: ['de hot Heiß ', 'de half halb '],
      codes: ['stray-space'],
    });
  });

  it('gets that warning as in a workbook, also after a message that had such a space, and in a new text', async () => {
    const project = structuredClone(translatedOven());
    project.translations.de.hot = 'Warm ';
    const rows = [
      ['id', 'de'],
      ['hot', 'Heiß '],
      ['fresh', ' Neu'],
    ];
    const files = { 't.csv': rows.join('\n'), 't.xlsx': workbookOf([{ rows }]) };
    for (const [file, content] of Object.entries(files))
      expect(await outcomeOf(file, content, { project, add: true })).toMatchObject({
        changes: ['de hot Heiß ', 'de fresh  Neu'],
        codes: ['stray-space', 'stray-space'],
      });
  });

  it.each([
    ['heat,,Hitze', [], 1],
    ['heat,,Hitze {wert}', [], 1],
    ['heat,Heat,', [], 1],
    ['heat,Heat,Glut {value}', ['de heat Glut {value}'], 1],
    ['heat,Glow {value},Glut', ['en heat Glow {value}'], 1],
    ['heat,Heat,Hitze', ['en heat Heat', 'de heat Hitze'], 0],
    ['hot,{n} hot,{n} heiß', ['en hot {n} hot', 'de hot {n} heiß'], 0],
    ['hot,{n} hot,', [], 1],
    ['fresh,{n} new,neu', ['en fresh {n} new', 'de fresh neu'], 1],
  ])('in the row "%s" spoils no wildcard of a good message', async (row, changes, warnings) => {
    expect(await outcomeOf('t.csv', `id,en,de\n${row}`, { add: true })).toMatchObject({
      changes,
      codes: Array(warnings).fill('wildcard-mismatch'),
    });
  });

  it('that is blank does not hide the fallback either', async () => {
    const project = translatedOven([{ id: 'en' }, { id: 'fr' }]);
    expect(await outcomeOf('t.csv', 'id,fr\nhot, \n', { project })).toMatchObject({
      changes: [],
      codes: ['incomplete-translation'],
    });
  });
});

describe('headers', () => {
  const languageOf = async (header, ids, options) => {
    const project = translatedOven(['en', ...ids.split(' ')].map((id) => ({ id })));
    const { changes } = await outcomeOf('t.tsv', `id\ten\t${header}\nhot\t\tx\n`, { project, ...options });
    return changes[0]?.split(' ')[0];
  };

  it.each([
    ['German', 'de', 'de'],
    ['DEUTSCH', 'de', 'de'],
    ['Allemand', 'fr de', 'de'],
    ['de_DE', 'de', 'de'],
    ['de-AT', 'de', 'de'],
    ['deu', 'de', 'de'],
    ['DE - German', 'de', 'de'],
    ['German translation', 'de', 'de'],
    ['Target [de-DE]', 'de', 'de'],
    ['German', 'de-DE', 'de-DE'],
    ['de', 'German', 'German'],
    ['German (Switzerland)', 'de de-CH', 'de-CH'],
    ['Francais', 'fr', 'fr'],
    ['French (CA)', 'ca fr', 'fr'],
    ['English (UK)', 'uk en-GB', 'en-GB'],
    ['English (GB)', 'GB', 'GB'],
    ['Dansk (DK)', 'DK', 'DK'],
    ['Portuguese, Brazilian', 'pt-PT pt-BR', 'pt-BR'],
    ['Chinese (Simplified)', 'zh-TW zh-CN', 'zh-CN'],
    ['Traditional Chinese', 'zh zh-TW', 'zh-TW'],
    ['zh-TW', 'zh-Hans zh-Hant', 'zh-Hant'],
    ['日本語', 'ja', 'ja'],
    ['Norwegian', 'nb', 'nb'],
    ['sr_RS@latin', 'sr sr-Latn', 'sr-Latn'],
    ['zh-TW', 'zh', undefined],
    ['pt-BR', 'pt-PT', undefined],
    ['Portuguese', 'pt-PT pt-BR', undefined],
    ['German comments', 'de', undefined],
    ['German (old)', 'de', undefined],
    ['de_old', 'de', undefined],
    ['Comment (de)', 'de', undefined],
  ])('`%s` among %s is %s', async (header, ids, expected) => {
    expect(await languageOf(header, ids)).toBe(expected);
  });

  it('gives a language to the column that fits it best, and to none in a tie', async () => {
    expect(await outcomeOf('t.csv', 'id,de-CH,de-DE\nhot,Heiss,Heiß')).toMatchObject({
      changes: ['de hot Heiß'],
      codes: ['unknown-language'],
    });
    expect((await outcomeOf('t.csv', 'id,en,de-CH,de-AT\nhot,Hot,Heiss,Heiß')).changes).toEqual([]);
  });

  it('adds a language by its name and one of another region, but no second German and no column of numbers', async () => {
    const table = 'No,id,English,de-DE,de-CH,French\n1,hot,Hot,Heiß,Heiss,Chaud';
    expect(await outcomeOf('t.csv', table, { add: true })).toMatchObject({
      changes: ['de hot Heiß', 'de-CH hot Heiss', 'fr hot Chaud'],
      codes: [],
      added: ['de-CH', 'fr'],
    });
  });

  it('takes neither a title nor the texts of a language menu for the header', async () => {
    const table = 'Oven,German\n,English,German\nhot,Hot,Heiß\nhalf,English,Deutsch';
    expect((await outcomeOf('t.csv', table)).changes).toEqual(['en half English', 'de hot Heiß', 'de half Deutsch']);
  });

  it("reads Weblate's table of one language", async () => {
    const table = `location,source,target,id,fuzzy,context,translator_comments,developer_comments
,Hot,'+ Heiß',,False,hot,,\n,Half,Hallo,,True,half,,`;
    expect(await outcomeOf('oven-de.csv', table)).toMatchObject({
      changes: ['de hot + Heiß'],
      codes: ['fuzzy-translation'],
    });
  });
});
