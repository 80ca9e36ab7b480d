// Seeded damage to each kind of file that we parse. MUTATIONS=5000 searches for longer.
import fc from 'fast-check';
import { strFromU8, strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { InputError } from '../../schema/diagnostics/diagnostic';
import { exportTexts } from '../../schema/exchange/export-texts';
import { importTexts } from '../../schema/exchange/import-texts';
import { indexAssets } from '../../schema/format/assets';
import { MessageError, parseMessage } from '../../schema/messages/message';
import { readProject } from '../../schema/reading/read-project';
import { convertProject } from '../../codegen/importers/touchgfx/convert';
import { changedFiles, printProject } from '../../schema/writing/write-project';
import { testProject } from '../support/projects';
import { after, calls, clicked, interaction, projectJson, textsXml, touchArea, widget } from '../touchgfx/fixture';
import { mutated, mutatedWorkbook } from './mutate-text';

const RUNS = Number(process.env.MUTATIONS ?? 150);
// These only tell a hang or a runaway from an answer.
const [MAX_SECONDS, MAX_GROWTH] = [5, 256 * 2 ** 20];
const SLIPS = /undefined|\[object|call stack|Cannot read prop|is not (a function|iterable)|Invalid array length/;
const builtIns = () => [Object, Object.prototype, Object.prototype.toString].map(Object.getOwnPropertyNames);

function expectClear(diagnostics, files) {
  for (const { file, line, column, message } of diagnostics) {
    expect(files).toContain(file);
    expect(line >= 1 && column >= 1).toBe(true);
    expect(message).not.toMatch(SLIPS);
  }
}

/** `read` gives a valid project, or refuses in plain words that name one of `files`. Both have to happen. */
async function expectSound(inputs, files, read) {
  const [outcomes, before] = [new Set(), builtIns()];
  const property = fc.asyncProperty(inputs, async (input) => {
    const [start, { heapUsed }] = [process.cpuUsage(), process.memoryUsage()];
    try {
      const { project, diagnostics } = await read(input);
      expectClear(diagnostics, files);
      const faults = readProject(printProject(project), project.assets).diagnostics;
      expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
      outcomes.add('read');
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      expectClear(thrown.diagnostics, files);
      outcomes.add('refused');
    }
    expect(process.cpuUsage(start).user / 1e6).toBeLessThan(MAX_SECONDS);
    expect(process.memoryUsage().heapUsed - heapUsed).toBeLessThan(MAX_GROWTH);
    expect(builtIns()).toEqual(before);
  });
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

const MESSAGE = "{n, plural, offset:1 =0 {'{'none'}'} other {# of {who, select, a {x} other {{who}}}}}";
const oven = testProject({
  settings: { languages: [{ id: 'en' }, { id: 'de', fallback: 'en' }] },
  messages: { count: { en: MESSAGE, de: MESSAGE }, start: { en: 'Start, "now"', de: '-5' } },
  texts: { count: { note: 'Two\nlines', wildcards: { n: { type: 'integer' }, who: { type: 'string' } } } },
  variables: { level: { type: 'number', max: 9 } },
  themes: { light: { colors: { brand: '#112233' }, styles: { card: { type: 'Box', radius: 2 } } } },
  components: { Row: { width: 9, height: 9, properties: { title: { type: 'text' } } } },
  widgets: [
    { type: 'Button', name: 'more', label: 'count', color: 'brand', wildcards: { n: { bind: 'level' } } },
    { type: 'Component', name: 'row', component: 'Row', properties: { title: 'start' } },
  ],
  interactions: [{ on: { event: 'click', of: 'more' }, do: [{ action: 'add', variable: 'level' }] }],
});

it("a project's JSON", async () => {
  const whole = printProject(oven);
  const inputs = fc.oneof(
    ...Object.entries(whole).map(([file, text]) => mutated(`// Mine.\n${text}`).map((each) => ({ [file]: each }))),
  );
  await expectSound(inputs, Object.keys(whole), (changed) => {
    const sources = { ...whole, ...changed };
    const { project, diagnostics } = readProject(sources, oven.assets);
    if (diagnostics.some(({ severity }) => severity === 'error')) throw new InputError(diagnostics);
    expect(changedFiles({ project, sources }, structuredClone(project))).toEqual({});
    return { project, diagnostics };
  });
});

it('a message', () => {
  const property = fc.property(mutated(MESSAGE), (source) => {
    try {
      expect(JSON.stringify(parseMessage(source))).not.toContain('"__proto__":');
    } catch (thrown) {
      if (!(thrown instanceof MessageError)) throw thrown;
      expect(thrown.message).not.toMatch(SLIPS);
    }
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});

it.each([['de.csv'], ['de.xlsx'], ['de.xlf'], ['de.xliff', { xliffVersion: '2.0' }], ['de.po']])(
  'translations in %s',
  async (file, options) => {
    const whole = (await exportTexts(oven, file, options)).files.get(file);
    const inputs = file.endsWith('xlsx') ? mutatedWorkbook(whole) : mutated(strFromU8(whole)).map(strToU8);
    await expectSound(inputs, [file], (bytes) => importTexts(oven, file, bytes, { add: true }));
  },
);

const touchGfx = {
  'Oven.touchgfx': projectJson({
    widgets: [touchArea('go'), widget('TextArea', 'label', [0, 0, 9, 9], { TextId: 'heat', Wildcard1: {} })],
    interactions: [interaction('A', clicked('go'), calls('bake')), interaction('B', after('A'), calls('beep'))],
  }),
  'texts.xml': textsXml({ heat: '<value> °C', on: { GB: 'On', DE: 'An' } }, { languages: ['GB', 'DE'] }),
};
const SHEETS = {
  Translation: [
    ['Text ID', 'Typography Name', 'Alignment', 'GB', 'DE'],
    ['heat', 'Default', 'Left', '<value> °C', 12],
  ],
  Typography: [
    ['Typography Name', 'Font', 'Size', 'Bpp', 'Character Ranges'],
    ['Default', 'sans.ttf', 20, 4, '0-9'],
  ],
};

it.each(['Oven.touchgfx', 'texts.xml', 'texts.xlsx'])('%s of TouchGFX', async (file) => {
  const sheets = Object.entries(SHEETS).map(([sheet, data]) => ({ sheet, data }));
  const inputs = touchGfx[file]
    ? mutated(touchGfx[file]).map(strToU8)
    : mutatedWorkbook(await writeWorkbook(sheets).toBuffer());
  const texts = file === 'texts.xlsx' ? file : 'texts.xml';
  await expectSound(inputs, ['Oven.touchgfx', texts], async (damaged) => {
    const fileOf = (name) => ({ file: name, bytes: name === file ? damaged : strToU8(touchGfx[name]) });
    const { project, images, diagnostics } = await convertProject({
      project: fileOf('Oven.touchgfx'),
      texts: fileOf(texts),
      assets: { images: new Map(), fonts: [], videos: new Map(), measure: (_, top) => ({ top, descent: 1 }) },
    });
    return { project: { ...project, assets: indexAssets(images) }, diagnostics };
  });
});
