import { strToU8, zipSync } from 'fflate';
import { importTexts } from '../../schema/exchange/import-texts';
import { testProject } from './projects';

/** A project whose German is good, so that a test can see what would replace it. */
export function translatedOven(languages = [{ id: 'en' }, { id: 'de' }]) {
  const messages = {
    door: { en: 'Door open. Close it.', de: 'Tür offen. Schließen.' },
    hot: { en: 'Hot', de: 'Warm' },
    half: { en: 'Half', de: 'halb' },
    heat: { en: 'Heat {value}°', de: 'Hitze {value}°' },
  };
  const hasGerman = languages.some(({ id }) => id === 'de');
  return testProject({
    settings: { languages },
    messages: hasGerman ? messages : { hot: { [languages[0].id]: 'Hot' } },
    texts: hasGerman ? { heat: { wildcards: { value: { type: 'integer' } } } } : {},
  });
}

/** The changes as `language id message`, the codes of the warnings, and all that these say. */
export async function outcomeOf(file, content, { project = translatedOven(), ...options } = {}) {
  const bytes = typeof content === 'string' ? strToU8(content) : content;
  const { changes, diagnostics, addedTexts, addedLanguages } = await importTexts(project, file, bytes, options);
  return {
    changes: changes.map(({ language, id, after }) => `${language} ${id} ${after}`),
    codes: diagnostics.map(({ code }) => code),
    said: diagnostics.map(({ message }) => message).join('\n'),
    added: [...addedLanguages, ...addedTexts],
  };
}

/**
 * A workbook from the XML of its parts. A sheet is `{ name, rows, state, after }`, in which a cell is a text or, if it
 * starts with `<c`, its own XML. `patterns` become the styles 1, 2 and so on; the last style is struck through.
 */
export function workbookOf(sheets, { patterns = [], strings = '', parts = {} } = {}) {
  const cellOf = (cell) => (cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`);
  const related = (id, kind, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;
  const idOf = (pattern, index) => (typeof pattern === 'number' ? pattern : 164 + index);
  const formats = patterns.map((pattern, index) =>
    typeof pattern === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode='${pattern}'/>`,
  );
  const files = {
    '_rels/.rels': `<Relationships>${related('r', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets>${sheets.map(({ name = 'Texts', state = 'visible' }, at) => `<sheet name="${name}" state="${state}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map(({ kind = 'worksheet' }, at) => related(`s${at}`, kind, `/xl/sheet${at}.xml`)).join('')}
      ${related('t', 'sharedStrings', 'sharedStrings.xml')}${related('u', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><fonts><font><strike val="false"/></font><font><strike/></font></fonts>
      <cellXfs><xf/>${patterns.map((pattern, index) => `<xf numFmtId="${idOf(pattern, index)}"/>`).join('')}<xf fontId="1"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map(({ rows = [], after = '' }, at) => [
        `xl/sheet${at}.xml`,
        `<x:worksheet><x:sheetData>${rows.map((row) => `<x:row>${row.map(cellOf).join('')}</x:row>`).join('')}</x:sheetData>${after}</x:worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}
