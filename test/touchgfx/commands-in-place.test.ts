import { join } from 'node:path';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { panelwright, startPanelwright } from '../support/commands';
import { contentOf, read, scratchFolder, write } from '../support/folders';
import { BLUE, imported, RED, solid, textsXml, touchGfxFolder, widget } from './fixture';

const oven = () =>
  touchGfxFolder({
    widgets: [
      widget('Image', 'logo', [0, 40, 20, 20], { RelativeFilename: '__Designer\\Logo.png' }),
      widget('Image', 'gone', [40, 40, 20, 20], { RelativeFilename: 'gone.png' }),
      widget('TextArea', 'title', [0, 0, 60, 30], { TextId: 'SingleUseId1', Color: RED }),
    ],
    images: { '__designer/logo.png': solid(20, 20, BLUE) },
    texts: textsXml({ SingleUseId1: { GB: 'Oven', DE: 'Backofen' } }, { languages: ['GB', 'DE'] }),
  });

test('`render` draws what an import would, and leaves the original as it was', async () => {
  const source = oven();
  const before = contentOf(source);
  const [inPlace, converted] = [scratchFolder(), scratchFolder()];
  const { status, stderr } = panelwright('render', join(source, 'Oven.touchgfx'), '--all-languages', '--out', inPlace);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^Oven.touchgfx:\d+:\d+: warning: the image `gone.png` is missing/),
  ]);
  panelwright('render', (await imported(source)).folder, '--all-languages', '--out', converted);
  expect(Object.keys(contentOf(inPlace))).toEqual(['Main.DE.png', 'Main.GB.png']);
  expect(contentOf(inPlace)).toEqual(contentOf(converted));
  expect(contentOf(source)).toEqual(before);
});

test('`check` fails on a translation that is too long, until a shorter one is imported', () => {
  const source = oven();
  const [file, table] = [join(source, 'Oven.touchgfx'), join(scratchFolder(), 'oven.csv')];
  const failed = panelwright('check', file, '--json');
  expect([failed.status, JSON.parse(failed.stdout).diagnostics.map(({ code }) => code)]).toEqual([
    1,
    ['missing-asset', 'text-overflow'],
  ]);

  panelwright('texts', 'export', file, table);
  write(join(table, '..'), { 'oven.csv': read(join(table, '..'), 'oven.csv').replace('Backofen', 'Ofen') });
  expect(panelwright('texts', 'import', source, table).stdout).toBe(
    'DE: SingleUseId1: "Backofen" -> "Ofen"\nImported 1 message.\n',
  );
  expect(panelwright('check', file).stdout).toBe('Checked 1 text in 2 languages: no errors, 1 warning.\n');
  expect(panelwright('check', file, '--strict', '--accept')).toMatchObject({
    status: 0,
    stdout: 'panelwright-accepted.json accepts 1 finding.\n',
  });
});

test("in GitHub Actions, `check` annotates the original's files", async () => {
  const source = oven();
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: join(source, '..') };
  const run = startPanelwright(['check', join(source, 'Oven.touchgfx')], env);
  await run.waitFor(
    /^::error file=panelwright-\w+\/Oven.touchgfx,line=\d+,col=\d+,title=text-overflow::`SingleUseId1`/m,
  );
});

test('a workbook is checked and exported, but neither imported into nor written over', async () => {
  const sheet = (name, rows) => ({ sheet: name, data: rows.map((row) => row.map((value) => ({ value }))) });
  const workbook = await writeWorkbook([
    sheet('Typography', [
      ['Typography Name', 'Font', 'Size'],
      ['Default', 'sans.ttf', '20'],
    ]),
    sheet('Translation', [
      ['Text ID', 'Typography Name', 'GB'],
      ['Title', 'Default', '烤箱'],
    ]),
  ]).toBuffer();
  const source = touchGfxFolder({ files: { 'assets/texts/texts.xlsx': workbook } });
  const [before, table] = [contentOf(source), join(scratchFolder(), 'oven.csv')];
  expect(panelwright('check', source).stderr).toMatch(/^assets\/texts\/texts.xlsx:2:3: error: `Title` in `GB`/);
  expect(panelwright('texts', 'export', source, table).status).toBe(0);
  expect(panelwright('texts', 'import', source, table)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot be imported into texts.xlsx.* 4.18 or later/),
  });
  expect(panelwright('texts', 'export', source, join(source, 'assets/texts/texts.xlsx')).stderr).toMatch(/only read/);
  expect(contentOf(source)).toEqual(before);
});

test('`check` says how many texts it has not measured, also once their missing font is accepted', () => {
  const typographies = '<Typography Id="Default" Font="gone.ttf" Size="20" Bpp="4" />';
  const source = touchGfxFolder({ texts: textsXml({ Title: 'Oven', Door: 'Door' }, { typographies }) });
  expect(panelwright('check', source, '--accept').stdout).toMatch(/1 finding\. 2 texts were not measured/);
  expect(read(source, 'panelwright-accepted.json')).toContain('"the font `gone.ttf` is missing"');
  expect(panelwright('check', source, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/no errors\. 2 texts were not measured/),
  });
});
