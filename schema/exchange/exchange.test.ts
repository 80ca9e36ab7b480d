import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import writeSheet from 'write-excel-file/universal';
import { testProject } from '../../test/support/projects';
import { workbookOf } from '../../test/support/translations';
import { isOutdated, recordSource } from '../messages/fingerprints';
import { escapeMessage } from '../messages/message';
import { changedFiles } from '../writing/write-project';
import { exportTexts } from './export-texts';
import { importTexts } from './import-texts';

const settings = { languages: [{ id: 'en' }, { id: 'de' }, { id: 'AR', locale: 'ar-EG' }] };
const projectWith = (messages, more) => testProject({ settings, messages, ...more });
const oven = () =>
  projectWith(
    { start: { en: 'Start', de: 'Los' }, size: { en: 'Size' }, code: { en: '007', de: '007' } },
    {
      texts: { start: { note: 'A verb.' } },
      widgets: [{ type: 'Text', name: 'go', width: 80, height: 20, text: 'start' }],
    },
  );

const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);
const read = (file, content, options, project = oven()) => importTexts(project, file, bytesOf(content), options);
const changesOf = async (...call) =>
  (await read(...call)).changes.map(({ language, id, after }) => `${language} ${id} ${after}`);
const faultsOf = (...call) =>
  read(...call).then(
    () => expect.fail('it was accepted'),
    (thrown) => thrown.diagnostics ?? Promise.reject(thrown),
  );
const printed = async (project, file, options) =>
  new TextDecoder().decode((await exportTexts(project, file, options)).files.get(file));
const workbook = async (rows) => new Uint8Array(await (await writeSheet(rows).toBlob()).arrayBuffer());

const FORMATS = [['t.csv'], ['t.tsv'], ['t.xlsx'], ['t.xlf'], ['t.xliff', { xliffVersion: '2.0' }], ['t.po']];

describe.each(FORMATS)('%s', (file, options) => {
  const AWKWARD = [
    '=1+1',
    '-5',
    '007',
    ' spaces ',
    "'",
    "'=1",
    "''5",
    '"',
    '@x',
    '1e3',
    'TRUE',
    '1/2',
    'a,b;c\td',
    'two\nlines',
    '\n',
    '\\n',
    '<b>&amp;]]>',
    '_x000D_',
    '{n}',
    '#',
    'مرحبا',
    '😀',
    '\u0007',
    '\u00a0',
    '__proto__',
    'constructor',
    'id',
    '\ufeff',
  ];
  const message = fc
    .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 })
    .map((parts) => escapeMessage(parts.join('')));
  const texts = fc.dictionary(
    fc.constantFrom('a', 'b.c', '007', '=x', 'two words', 'ü"<', 'constructor', 'id'),
    fc.record({ en: message, de: message, AR: message }),
    { minKeys: 1 },
  );

  it('makes the round trip unchanged, and restores translations that were removed', async () => {
    const each = Object.fromEntries(
      AWKWARD.map((text, index) => [`t${index}`, { en: escapeMessage(text), de: escapeMessage(text), AR: 'x' }]),
    );
    await fc.assert(
      fc.asyncProperty(texts, async (messages) => {
        const project = projectWith(messages);
        let emptied = { ...project, translations: { en: project.translations.en } };
        for (const [name, bytes] of (await exportTexts(project, file, options)).files) {
          const again = await importTexts(project, name, bytes);
          expect([again.diagnostics, changedFiles({ project, sources: {} }, again.project)]).toEqual([[], {}]);
          emptied = (await importTexts(emptied, name, bytes)).project;
        }
        expect(emptied.translations).toEqual(project.translations);
      }),
      { numRuns: 6, examples: [[each]] },
    );
  });

  it('has the notes, and where each text is used', async () => {
    const bytes = (await exportTexts(oven(), file, options)).files.get(file);
    const text = strFromU8(file.endsWith('xlsx') ? unzipSync(bytes)['xl/sharedStrings.xml'] : bytes);
    expect(text).toContain('A verb.');
    expect(text).toContain('Home/go (80x20)');
  });
});

describe('tables', () => {
  const CLEAN = 'id,en,de\nstart,Start,"Los, geht’s"\nsize,Size,Größe\n';
  const expected = ['de start Los, geht’s', 'de size Größe'];

  it('has the id first and a column for each language, and keeps formulas and numbers text', async () => {
    const rows = (
      await printed(projectWith({ a: { en: '=1+1', de: '-5', AR: '007' }, b: { en: ' x ', de: '5 Minuten' } }), 't.csv')
    ).split('\r\n');
    expect(rows).toEqual(['id,en,de,AR,note,used in', "a,'=1+1,'-5,'007,,", `b,"' x ",5 Minuten,,,`, '']);
    const sheet = unzipSync((await exportTexts(projectWith({ a: '=1+1' }), 't.xlsx')).files.get('t.xlsx'))[
      'xl/worksheets/sheet1.xml'
    ];
    expect(strFromU8(sheet)).not.toMatch(/<f>|t="n"/);
  });

  it.each([
    ['as it is', CLEAN],
    ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
    ['semicolons', 'sep=;\nid;en;de\nstart;Start;Los, geht’s\nsize;Size;Größe'],
    ['tabs', 'id\ten\tde\nstart\tStart\tLos, geht’s\nsize\tSize\tGröße'],
    ['spaces after commas', 'id, en, de\nstart, Start, "Los, geht’s"\nsize, Size, Größe'],
    ['spaces after some commas', 'id, en, de\nstart, Start,"Los, geht’s"\nsize,Size,  Größe'],
    ['accents apart from their letters', CLEAN.normalize('NFD')],
    ['a title and empty rows', `Oven texts,,\n\n${CLEAN.replace('\nsize', '\n,,\n\nsize')},,\n`],
    ['moved columns in another case', 'Note, DE ,ID\nx,"Los, geht’s",start\n,Größe, size '],
    ['named languages', CLEAN.replace('id,en,de', 'Key,English (en),German (de)')],
  ])('gives the same result with %s', async (_, content) => {
    const { diagnostics } = await read('t.csv', content);
    expect([diagnostics, await changesOf('t.csv', content)]).toEqual([[], expected]);
  });

  it.each([
    ['windows-1252', 'Größe'],
    ['iso-8859-2', 'Wielkość'],
    ['windows-1251', 'Размер'],
    ['gb2312', '大小'],
    ['shift_jis', 'サイズ表'],
  ])('reads %s when told to, and never guesses it', async (encoding, word) => {
    const bytes = iconv.encode(`id,de\nsize,${word}\n`, encoding);
    expect(await changesOf('t.csv', bytes, { encoding })).toEqual([`de size ${word}`]);
    expect(await faultsOf('t.csv', bytes)).toMatchObject([
      { code: 'encoding', line: 2, message: expect.stringContaining('--encoding') },
    ]);
  });

  it('reads numeric cells as they show, keeps a number that only lost its zeros, and refuses a date', async () => {
    expect(
      await changesOf(
        't.xlsx',
        await workbook([['Texts'], [], ['id', 'de'], ['start', 0.1 + 0.2], ['size', 42], ['code', 7]]),
      ),
    ).toEqual(['de start 0.3', 'de size 42']);
    const dated = await workbook([
      ['id', 'de'],
      ['size', { value: new Date(0), format: 'dd.mm.yyyy' }],
    ]);
    expect(await faultsOf('t.xlsx', dated)).toMatchObject([
      { line: 2, column: 2, message: expect.stringContaining('made a date') },
    ]);
  });

  it('has a word such as `constructor` as plain text in a workbook', async () => {
    const { files } = await exportTexts(projectWith({ a: 'constructor' }), 't.xlsx');
    expect(strFromU8(unzipSync(files.get('t.xlsx'))['xl/sharedStrings.xml'])).toContain('>constructor<');
  });

  it('sees no change in the guards of a CSV file that was saved as a workbook', async () => {
    const project = projectWith({ '007': { en: '-5', de: '5 €' } });
    const rows = [
      ['id', 'en', 'de'],
      ["'007", "'-5", 'fünf'],
    ];
    expect(await changesOf('t.xlsx', await workbook(rows), {}, project)).toEqual(['de 007 fünf']);
  });

  it('refuses a workbook whose cells would take all memory', async () => {
    const rows = Array.from({ length: 700 }, (_, at) => [`<c r="XFD${at + 1}"><v>1</v></c>`]);
    expect(await faultsOf('t.xlsx', workbookOf([{ rows }]))).toMatchObject([
      { code: 'too-large', message: expect.stringContaining('million cells') },
    ]);
  });

  it('does not take the column of Indonesian for that of the ids', async () => {
    const project = testProject({
      settings: { languages: [{ id: 'en' }, { id: 'id' }] },
      messages: { size: { en: 'Size', id: 'Ukuran' } },
    });
    expect(await changesOf('t.csv', (await printed(project, 't.csv')).replace('Ukuran', 'Besar'), {}, project)).toEqual(
      ['id size Besar'],
    );
  });

  it('reports every fault at its row and column', async () => {
    expect(await faultsOf('t.csv', 'id,de\nstart,"two\nlines"\nsize,{oops\nstart,again')).toMatchObject([
      { code: 'invalid-message', line: 4, column: 2 },
      { code: 'duplicate-text', line: 5 },
    ]);
    expect(await faultsOf('t.csv', 'id,de\nsize,"open\nstart,x')).toMatchObject([{ code: 'syntax', line: 2 }]);
    expect(await faultsOf('t.csv', 'id,de\nsize,one,two')).toMatchObject([{ code: 'syntax', line: 2, column: 3 }]);
    expect(await faultsOf('t.csv', 'a,b\nc,d')).toMatchObject([{ code: 'no-header' }]);
  });

  it('passes over unknown texts and languages with a warning, or adds them', async () => {
    const content = 'id,en,fr\nstrat,Go,Allez\nsize,Size,Taille';
    const { diagnostics, changes } = await read('t.csv', content);
    expect([changes, diagnostics.map(({ code }) => code)]).toEqual([[], ['unknown-language', 'unknown-text']]);
    expect(diagnostics[1].message).toContain('did you mean `start`');
    const { project } = await read('t.csv', content, { add: true });
    expect([project.texts.strat, project.translations.fr]).toEqual([
      { typography: 'body' },
      { strat: 'Allez', size: 'Taille' },
    ]);
  });

  it('reads a Stellaris string table, whose strings are plain text', async () => {
    const { project } = await read(
      't.csv',
      'LanguageIDs,GrLangEnUS,GrLangDE,GrLangEsSP\nSTR_SAY,"Say ""{hi}""",Sag,Di\n',
    );
    expect(project.settings.languages.map(({ id }) => id)).toEqual(['en', 'de', 'AR', 'es-ES']);
    expect(['en', 'de', 'es-ES'].map((id) => project.translations[id].STR_SAY)).toEqual([
      `Say "'{'hi'}'"`,
      'Sag',
      'Di',
    ]);
  });
});

describe('XLIFF and PO', () => {
  it('reads what translation tools make of XLIFF', async () => {
    const version1 = `<?xml version="1.0" encoding="ISO-8859-1"?><x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:1.2"><x:file target-language="de-DE"><x:body><x:group>
      <x:trans-unit id="1" resname="size"><x:source>Size</x:source><x:target><x:mrk mtype="seg">Grö&#xDF;e</x:mrk> <![CDATA[<&>]]></x:target>
      <x:alt-trans><x:target>other</x:target></x:alt-trans></x:trans-unit>
      <x:trans-unit id="start"><x:source>Start</x:source><x:target state="new">Start</x:target></x:trans-unit></x:group></x:body></x:file></x:xliff>`;
    expect(await changesOf('t.xlf', iconv.encode(version1, 'latin1'))).toEqual(['de size Größe <&>']);
    const version2 = `<xliff version="2.1" trgLang="ar"><file><unit id="size"><segment><source>Si</source><target>a</target></segment>
      <ignorable><source> </source></ignorable><segment><source>ze</source><target>b</target></segment></unit></file></xliff>`;
    expect(await changesOf('t.xlf', version2)).toEqual(['AR size a b']);
  });

  it('expands no entity that a file defines', async () => {
    const content =
      '<!DOCTYPE x [<!ENTITY e "boo">]><xliff><file target-language="de"><body><trans-unit id="size"><target>&e;</target></trans-unit></body></file></xliff>';
    expect(await faultsOf('t.xlf', content)).toMatchObject([{ code: 'syntax' }]);
  });

  it('takes the language from the name of a PO file that states none, and passes over a fuzzy entry', async () => {
    const content =
      'msgctxt "size"\nmsgid "Size"\nmsgstr ""\n"Grö"\n"ße"\n\n#, fuzzy\nmsgctxt "start"\nmsgid "Start"\nmsgstr "Stern"\n';
    expect(await changesOf('oven_de.po', content)).toEqual(['de size Größe']);
    expect((await read('de.po', content)).diagnostics).toMatchObject([{ code: 'fuzzy-translation', line: 8 }]);
    expect(await faultsOf('oven.po', content)).toMatchObject([{ code: 'unknown-language' }]);
  });

  it('reads escaped bytes, leaves obsolete entries out, and names the line of a fault', async () => {
    const obsolete = '#, fuzzy\n#~ msgctxt "start"\n#~ msgid "Start"\n#~ msgstr "Alt"\n\n';
    const entry = 'msgctxt "size"\nmsgid "Size"\nmsgstr "Gr\\303"\n"\\266\\xc3\\x9fe \\"\\\\"\n';
    expect(await changesOf('de.po', obsolete + entry)).toEqual(['de size Größe "\\']);
    expect(await faultsOf('de.po', `${entry}msgid "a"\nmsgstr "say "hi""`)).toMatchObject([
      { code: 'syntax', line: 6 },
    ]);
    expect(await faultsOf('de.po', `${entry}msgid "a"`)).toMatchObject([{ code: 'syntax', line: 5 }]);
  });

  it('takes the context `__proto__` for an unknown text', async () => {
    const { diagnostics } = await read('de.po', 'msgctxt "__proto__"\nmsgid "planted"\nmsgstr "x"\n');
    expect([diagnostics[0].code, {}.planted]).toEqual(['unknown-text', undefined]);
  });

  it('marks an outdated translation, which stays so until the translator clears the mark', async () => {
    const project = oven();
    recordSource(project, 'de', 'start', 'Begin');
    const marked = await printed(project, 'de.po', { untranslated: true });
    expect(marked).not.toContain('007');
    const after = async (content) => isOutdated((await read('de.po', content, {}, project)).project, 'de', 'start');
    expect([await after(marked), await after(marked.replace('#, fuzzy\n', ''))]).toEqual([true, false]);
  });

  it('notices a translation of a source that changed while the file was away', async () => {
    const { project, diagnostics } = await read('de.po', 'msgctxt "size"\nmsgid "Old size"\nmsgstr "Alte Größe"\n');
    expect([isOutdated(project, 'de', 'size'), diagnostics[0].code]).toEqual([true, 'outdated-translation']);
  });
});
