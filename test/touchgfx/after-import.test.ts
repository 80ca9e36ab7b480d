import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBuiltInFont } from '../../codegen/assets/disk/build-asset';
import { checkFolder } from '../../codegen/tasks/check';
import { openValidProject } from '../../schema/disk/project-folder';
import { BLUE, imported, RED, solid, textsXml, widget } from './fixture';

const text = (name, TextId, more, width = 150) => widget('TextArea', name, [0, 0, width, 30], { TextId, ...more });
const findingsIn = async (folder) =>
  (await checkFolder(folder, openValidProject(folder))).diagnostics.map(({ code, message }) => `${code}: ${message}`);
const ABSENT_FONT = '<Typography Id="Default" Font="gone.ttf" Size="20" Bpp="4" />';

describe('stand-ins', () => {
  test('are not measured, and `check` names what is absent', async () => {
    const { folder } = await imported({
      widgets: [
        text('title', 'SingleUseId1'),
        text('long', 'SingleUseId2', {}, 20),
        text('gone', 'SingleUseId3', {}, 9),
      ],
      texts: textsXml({ SingleUseId1: '你好', SingleUseId2: 'Temperature' }, { typographies: ABSENT_FONT }),
    });
    expect(await findingsIn(folder)).toEqual([
      expect.stringMatching(/^stand-in: `main.gone` stands in for the text `SingleUseId3`/),
      expect.stringMatching(/^stand-in: in the typography `Default`, Inter stands in for `gone.ttf`/),
    ]);
  });

  test('end when the typography names a font', async () => {
    const { folder } = await imported({
      widgets: [text('long', 'SingleUseId2', {}, 20)],
      texts: textsXml({ SingleUseId2: 'Temperature' }, { typographies: ABSENT_FONT }),
    });
    const file = join(folder, 'typographies.json');
    const { Default } = JSON.parse(readFileSync(file, 'utf8'));
    writeFileSync(file, JSON.stringify({ Default: { ...Default, font: 'Noto Sans Thai' } }));
    expect(await findingsIn(folder)).toEqual([expect.stringMatching(/^text-overflow/)]);
  });

  test("for one language's font leave the other languages measured", async () => {
    const typographies = `<Typography Id="Default" Font="sans.ttf" Size="20" Bpp="4"><LanguageSetting Language="CN" Font="song.ttf" Size="20" Bpp="4" /></Typography>`;
    const { folder } = await imported({
      widgets: [text('long', 'SingleUseId1', {}, 20)],
      texts: textsXml({ SingleUseId1: { GB: 'Heat', CN: '温度' } }, { languages: ['GB', 'CN'], typographies }),
    });
    expect(await findingsIn(folder)).toEqual([
      expect.stringMatching(/^text-overflow: `main.long` in `GB`/),
      expect.stringMatching(/^stand-in: .* for `song.ttf`/),
    ]);
  });
});

test.each([
  [0, 'are not drawn, because `marginBottom` is 0', ABSENT_FONT],
  [9, 'are cut off, because `marginBottom` is 9', undefined],
])('`check` names the margin of %i px that is too small for axis labels', async (margin, cause, typographies) => {
  const XAxisLabel = { Interval: 25, TextId: 'SingleUseId1', Position: 'Bottom' };
  const graph = { NumberOfValues: 100, MaxY: 100, XAxisLabel, LabelSizeBottom: margin };
  const { folder } = await imported({
    widgets: [widget('DynamicGraph', 'plot', [0, 0, 160, 100], graph)],
    texts: textsXml({ SingleUseId1: '<>' }, { typographies }),
  });
  expect(await findingsIn(folder)).toEqual([
    expect.stringMatching(new RegExp(`^text-overflow: the axis labels of \`plot\` ${cause}; set it to at least 2\\d$`)),
  ]);
});

test('a resource that is only an initial value is not reported as unused', async () => {
  const buffered = (TextId) => ({ Wildcard1: { TextId, UseBuffer: true, BufferSize: 9 } });
  const { folder, project, start } = await imported({
    widgets: [
      text('level', 'SingleUseId1', buffered('StartLevel')),
      text('mode', 'SingleUseId2', { Wildcard1: { TextId: 'Off' } }),
      text('unit', 'SingleUseId3', buffered('Litres')),
      text('caption', 'Litres'),
    ],
    texts: { SingleUseId1: '<>', SingleUseId2: '<>', SingleUseId3: '<>', StartLevel: '42', Off: 'off', Litres: 'l' },
  });
  expect(await findingsIn(folder)).toEqual([]);
  expect(Object.keys(project.texts).filter((id) => !id.startsWith('main.'))).toEqual(['Litres', 'Off']);
  const { widget: shown } = await start();
  expect(['level', 'mode'].map((name) => shown(name).layout.text.content.replace(/\p{Cf}/gu, ''))).toEqual([
    '42',
    'off',
  ]);
});

describe('a name that is taken', () => {
  test.each([
    ['logo.png', 'logo.jpg'],
    ['__generated/logo.png', '__designer/logo.png'],
  ])('stays with %s, which is in use, and not with %s', async (used, unused) => {
    const { widgets, warnings } = await imported({
      widgets: [widget('Image', 'logo', [0, 0, 4, 4], { RelativeFilename: used })],
      images: { [used]: solid(4, 4, RED), [unused]: solid(4, 4, BLUE) },
    });
    expect(widgets.logo.image).toMatch(/logo$/);
    expect(warnings).toEqual([`import-changed: the image \`${unused}\` is now named \`${widgets.logo.image}_2\``]);
  });

  test('is reported for texts, typographies and fonts too', async () => {
    const typographies = ['sans.ttf', 'sans.otf'].map((font) => `<Typography Id="Default" Font="${font}" Size="9" />`);
    const { warnings } = await imported({
      texts: textsXml({ a: 'A', b: 'B' }, { typographies: typographies.join('') }).replace('Id="b"', 'Id="a"'),
      files: { 'assets/fonts/sans.otf': readBuiltInFont('Inter', 700) },
    });
    expect(warnings.toSorted()).toEqual([
      'import-changed: the font `sans.otf` is now named `sans_2.otf`',
      'import-changed: the text `a` is now named `a_2`',
      'import-changed: the typography `Default` is now named `Default_2`',
    ]);
  });
});

test.each(['ScrollList', 'ScrollWheel'])(
  'a %s gets a handler that fills its items, and a line in the checklist',
  async (type) => {
    const { folder, start } = await imported({
      widgets: [widget(type, 'rows', [0, 0, 100, 80], { ItemTemplateName: 'Row', NumberofItems: 2 })],
      containers: [{ Name: 'Row', Width: 100, Height: 40, Components: [] }],
    });
    expect(readFileSync(join(folder, 'IMPORT.md'), 'utf8')).toContain(
      '- [ ] `onRowsUpdateItem`: the function `rowsUpdateItem`',
    );
    expect(readFileSync(join(folder, 'src/MainView.ts'), 'utf8')).toContain('onRowsUpdateItem(');
    expect((await start()).handled).toEqual([
      ['onRowsUpdateItem', 0],
      ['onRowsUpdateItem', 1],
    ]);
  },
);
