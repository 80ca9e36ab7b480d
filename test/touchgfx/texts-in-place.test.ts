import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { withTranslations } from '../../codegen/importers/touchgfx/exchange/edit-xml';
import { translatorsProject } from '../../codegen/importers/touchgfx/exchange/translators-project';
import { Report } from '../../codegen/importers/touchgfx/source/report';
import { readTextsXml } from '../../codegen/importers/touchgfx/texts/read-xml';
import { openTouchGfx } from '../../codegen/tasks/touchgfx/open';
import { importTranslations } from '../../codegen/tasks/touchgfx/texts';
import { exportTexts } from '../../schema/exchange/export-texts';
import { contentOf } from '../support/folders';
import { touchGfxFolder, widget } from './fixture';

const FILE = 'assets/texts/texts.xml';
const XML = `<?xml version="1.0" encoding="utf-8"?>
<TextDatabase Version="4.24.0">
  <!-- <Text Id="Door"> -->
  <Languages><Language Id="GB" /><Language Id="DE" /></Languages>
  <Texts>
    <TextGroup Id="Main">
      <Text Id="Odd" Alignment="Left" TypographyId="Default">
        <Translation Language="GB"> {it's} 🔥 &#x26; \\&lt;b\\&gt; -> </Translation>
        <Translation Language="DE"><![CDATA[007]]></Translation>
      </Text>
      <Text Id="__SingleUse_AB12" Alignment="Left" TypographyId="Default">
        <Translation Language="GB">&lt;hours&gt;:&lt;&gt; left</Translation>
        <Translation Language='DE' Alignment="Right" >noch &lt;h&gt;:&lt;*&gt;</Translation>
      </Text>
      <Text Id="Door" Alignment="Left" TypographyId="Default">
        <Translation Language="GB">Close
the door</Translation>
        <Translation Language="DE" />
      </Text>
      <Text Id="Light" Alignment="Left" TypographyId="Default">
        <Translation Language="GB">Light</Translation>
      </Text>
      <Text Id="Fan" Alignment="Left" TypographyId="Default">
        <Translation Language="GB">Fan</Translation>
        <Translation Language="DE">New Text</Translation>
      </Text>
    </TextGroup>
  </Texts>
  <Typographies><Typography Id="Default" Font="sans.ttf" Size="20" Bpp="4" /></Typographies>
</TextDatabase>
`;

const folderWith = (xml = XML) =>
  touchGfxFolder({
    widgets: [widget('TextArea', 'timer', [0, 0, 90, 30], { TextId: '__SingleUse_AB12' })],
    files: { [FILE]: xml },
  });
const csv = (...rows) => ({ file: 'de.csv', bytes: Buffer.from(['id,DE', ...rows].join('\n')) });
const importInto = async (folder, file, options = {}) => importTranslations(await openTouchGfx(folder), file, options);
const exportFrom = async (folder, file, options) =>
  exportTexts(translatorsProject(await openTouchGfx(folder)), file, options);
const xmlIn = (folder) => readFileSync(join(folder, FILE));

test('an export has the ids of the original, and says where each text is shown', async () => {
  const { files } = await exportFrom(folderWith(), 'oven.csv');
  expect(Buffer.from(files.get('oven.csv')).toString()).toMatch(
    /__SingleUse_AB12,{hours}:{value} left,noch {hours}:{value},[^]*Main\/timer \(90x30\)/,
  );
  expect((await exportFrom(folderWith(), 'oven.csv', { untranslated: true })).texts).toBe(3);
});

test.each(['csv', 'tsv', 'xlsx', 'xlf', 'po'])(
  'to export as %s and import again changes nothing',
  async (extension) => {
    const folder = folderWith();
    const before = contentOf(folder);
    for (const [file, bytes] of (await exportFrom(folder, `oven.${extension}`)).files)
      expect(await importInto(folder, { file, bytes })).toMatchObject({ changes: [], diagnostics: [] });
    expect(contentOf(folder)).toEqual(before);
  },
);

describe('an import changes the translations that differ, and no other byte', () => {
  const rows = ['Odd,007', '__SingleUse_AB12,{hours}:{value} übrig', 'Door,"Tür\nzu & <fest>"', 'Light,Licht ☀'];
  const edited = XML.replace('noch &lt;h&gt;:&lt;*&gt;', '&lt;h&gt;:&lt;*&gt; übrig')
    .replace('"DE" />\n      </Text>', '"DE">Tür&#10;zu &amp; \\&lt;fest\\&gt;</Translation>\n      </Text>')
    .replace('Light</Translation>', '$&\n        <Translation Language="DE">Licht ☀</Translation>');
  const inCodePage = (xml) => xml.replace('utf-8', 'windows-1252').replace('🔥', '&#x1F525;').replace('☀', '&#x2600;');

  test.each([
    ['UTF-8', (xml) => Buffer.from(xml)],
    ['CRLF and a byte-order mark', (xml) => Buffer.from(`\ufeff${xml.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')],
    ['a code page', (xml) => iconv.encode(inCodePage(xml), 'windows-1252')],
  ])('in %s', async (_, encode) => {
    const folder = folderWith(encode(XML));
    const before = contentOf(folder);
    expect((await importInto(folder, csv(...rows), { dryRun: true })).changes).toHaveLength(3);
    expect(contentOf(folder)).toEqual(before);
    await importInto(folder, csv(...rows));
    expect(contentOf(folder)).toEqual({ ...before, [FILE]: encode(edited).toString('latin1') });
  });

  test('whatever they say', () => {
    const content = fc.string({ unit: fc.constantFrom(...'a <>&"\'\n\t]ü🔥') });
    const ids = ['Odd', 'Door', 'Light'];
    const property = fc.property(fc.tuple(content, content, content), (contents) => {
      const translations = ids.map((id, at) => ({ id, language: 'DE', content: contents[at] }));
      const bytes = withTranslations({ file: FILE, bytes: Buffer.from(XML) }, translations);
      const { texts } = readTextsXml({ file: FILE, bytes }, new Report());
      expect(ids.map((id) => texts.find((text) => text.id === id).translations.get('DE').content)).toEqual(contents);
    });
    fc.assert(property);
  });
});

test('wildcards may also be written as in TouchGFX', async () => {
  const folder = folderWith();
  expect(await importInto(folder, csv('__SingleUse_AB12,noch <h>:<*>'))).toMatchObject({
    changes: [],
    diagnostics: [],
  });
  await importInto(folder, csv('__SingleUse_AB12,Rest <a>:<b>'));
  expect(xmlIn(folder).toString()).toContain('>Rest &lt;a&gt;:&lt;b&gt;<');
});

test.each([
  ['__SingleUse_AB12,{value} und {hours}', /de.csv:3:\d+: .* in order: `{hours}`, then `{value}`/],
  ['__SingleUse_AB12,{minutes}', /has no wildcard `minutes`/],
  ['__SingleUse_AB12,"{hours, plural, other {#}}"', /no plurals/],
  ['__SingleUse_AB12,<a><b><c>', /more wildcards/],
  ['__SingleUse_AB12,noch {hours}', /has 1 wildcard, and that in `GB` has 2.*wildcard-mismatch/],
  ['__SingleUse_AB12,noch <h>', /has 1 wildcard, and that in `GB` has 2/],
  ['Door,Tür\u0007', /control character/],
  ['Oven,Ofen', /has no `Oven`; add texts and languages in TouchGFX Designer/],
])('%s is refused, and then nothing changes', async (row, message) => {
  const folder = folderWith();
  await expect(importInto(folder, csv('Fan,Lüfter', row), { add: true })).rejects.toThrow(message);
  expect(xmlIn(folder).toString()).toBe(XML);
});

test.each(['id,GB\n__SingleUse_AB12,left', 'id,GB,DE\n__SingleUse_AB12,left,noch'])(
  'the first language cannot lose a wildcard either: %j',
  async (table) => {
    const folder = folderWith();
    await expect(importInto(folder, { file: 't.csv', bytes: Buffer.from(table) })).rejects.toThrow(/it replaces has 2/);
    expect(xmlIn(folder).toString()).toBe(XML);
  },
);

test('a mismatch that is there already survives a round trip, and can be reworded or mended', async () => {
  const folder = folderWith(XML.replace('noch &lt;h&gt;:&lt;*&gt;', 'noch'));
  const [[file, bytes]] = (await exportFrom(folder, 'oven.csv')).files;
  expect(await importInto(folder, { file, bytes })).toMatchObject({ changes: [], diagnostics: [] });
  for (const message of ['Rest', 'Rest {hours}:{value}'])
    expect((await importInto(folder, csv(`__SingleUse_AB12,${message}`))).changes).toHaveLength(1);
});
