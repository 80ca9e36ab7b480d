import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { outcomeOf, translatedOven } from '../../../test/support/translations';
import { exportTexts } from '../export-texts';

const version1 = (units, header = '') =>
  `<xliff version="1.2"><file source-language="en-US" target-language="de-DE"><header>${header}</header><body>${units}</body></file></xliff>`;
const version2 = (id, content) =>
  `<xliff version="2.0" trgLang="de"><file><unit id="${id}">${content}</unit></file></xliff>`;
const unit = (id, source, target, attributes = '') =>
  `<trans-unit id="${id}" ${attributes}><source>${source}</source><target>${target}</target></trans-unit>`;
const segment = (source, target, attributes = '') =>
  `<segment><source>${source}</source>${target === undefined ? '' : `<target ${attributes}>${target}</target>`}</segment>`;
const marked = (...texts) => texts.map((text, at) => `<mrk mtype="seg" mid="${at + 1}">${text}</mrk>`).join(' ');
const door = (target, more = '', id = 'door') =>
  `<trans-unit id="${id}"><source>Door open. Close it.</source><seg-source>${marked('Door open.', 'Close it.')}</seg-source><target>${target}</target>${more}</trans-unit>`;
const tradosMarks = (...marks) =>
  `<sdl:seg-defs>${marks.map((mark, at) => `<sdl:seg id="${at + 1}" ${mark}/>`).join('')}</sdl:seg-defs>`;
const GUID = '0b5f7a52-1c3d-4e6f-8a9b-0c1d2e3f4a5b';
const HOT = version1(unit('hot', 'Hot', 'Heiß'));

it.each(['de.sdlxliff', 'de.MQXLIFF', 'de.mxliff', 'de.xml'])(
  'reads %s as XLIFF, and writes no such file',
  async (file) => {
    expect((await outcomeOf(file, HOT)).changes).toEqual(['de hot Heiß']);
    await expect(exportTexts(translatedOven(), file)).rejects.toThrow('[unknown-format]');
  },
);

it("reads memoQ's archive", async () => {
  const archive = zipSync({ 'skeleton.xml': strToU8('<a/>'), 'document.mqxliff': strToU8(HOT) });
  expect((await outcomeOf('de.mqxlz', archive)).changes).toEqual(['de hot Heiß']);
});

it('writes no file of version 2 that would hold no unit', async () => {
  const { files } = await exportTexts(translatedOven(), 'de.xlf', { xliffVersion: '2.0', untranslated: true });
  expect(files.size).toBe(0);
});

describe('a unit that is not finished', () => {
  it.each([
    ['all its segments are empty', version1(door(marked('', '')))],
    ['a segment is empty', version1(door(marked('Tür auf.', '')))],
    ['a segment is missing', version1(door(marked('Tür auf.')))],
    ['a segment is a copy of its source', version1(door(marked('Tür auf.', 'Close it.')))],
    ['all of a segment is deleted', version1(door(marked('Tür auf.', '<mrk mtype="x-sdl-deleted">Zu.</mrk>')))],
    [
      'it is blank, though called final',
      version1('<trans-unit id="hot"><source>Hot</source><target state="final"/></trans-unit>'),
    ],
    [
      'each sentence is a unit',
      version1(unit('1', 'Door open.', 'Tür auf.', 'resname="door"') + unit('2', 'Close it.', '', 'resname="door"')),
    ],
    ['it is merged with others', version1(`<group merged-trans="yes">${unit('hot', 'Hot', 'Heiß und')}</group>`)],
    [
      'a segment of version 2 has no target',
      version2('door', segment('Door open. ', 'Tür auf. ') + segment('Close it.')),
    ],
    [
      'two segments claim one place',
      version2('door', segment('Door open. ', 'A', 'order="2"') + segment('Close it.', 'B')),
    ],
  ])('is passed over with a warning if %s', async (_case, content) => {
    expect(await outcomeOf('t.xlf', content)).toMatchObject({ changes: [], codes: ['incomplete-translation'] });
  });

  it.each([
    [
      'Trados',
      door(marked('Tür auf.', 'Zu.'), tradosMarks('conf="Translated"', 'conf="Draft" origin="tm" percent="75"')),
    ],
    [
      'Trados, by a reviewer',
      door(marked('Tür auf.', 'Zu.'), tradosMarks('conf="RejectedTranslation"', 'conf="Translated"')),
    ],
    ['memoQ', unit('hot', 'Hot', 'Scharf', 'mq:status="MachineTranslated"')],
    [
      'Weblate',
      '<trans-unit id="hot"><source>Hot</source><target state="needs-translation">Scharf</target></trans-unit>',
    ],
  ])('is passed over if it is marked as a guess by %s', async (_tool, content) => {
    expect(await outcomeOf('t.xlf', version1(content))).toMatchObject({ changes: [], codes: ['fuzzy-translation'] });
  });

  it.each([
    [
      'Crowdin',
      '<trans-unit id="7" resname="hot"><source>Hot</source><target state="needs-translation">Hot</target></trans-unit>',
    ],
    ['memoQ', unit('hot', 'Hot', 'Hot', 'mq:status="NotStarted"')],
    ['any tool', unit('hot', 'Hot', '')],
  ])('says nothing where %s has left it untouched', async (_tool, content) => {
    expect(await outcomeOf('t.xlf', version1(content))).toMatchObject({ changes: [], codes: [] });
  });
});

describe('inline elements', () => {
  const heat = (source, target = source, header = '') =>
    version1(unit('heat', `Heat ${source}°`, `Grad ${target}`), header);
  const data = '<originalData><data id="d1">{value}</data></originalData>';

  it.each([
    [
      'original data',
      version2('heat', data + segment('Heat <ph id="1" dataRef="d1"/>°', 'Grad <ph id="1" dataRef="d1" disp="[1]"/>')),
    ],
    [
      'a copy of a placeholder',
      version2('heat', data + segment('Heat <ph id="1" dataRef="d1"/>°', 'Grad <ph id="2" copyOf="1"/>')),
    ],
    [
      'another order',
      version2('heat', segment('Heat {value}', '{value}', 'order="2"') + segment('°', 'Grad ', 'order="1"')),
    ],
    ['native code', heat('<ph id="1">{value}</ph>')],
    ['an equivalent text in the source alone', heat('<x id="1" equiv-text="{value}"/>', '<x id="1"/>')],
    ['a placeholder that nothing explains but its place', heat('<x id="1"/>')],
    [
      "Trados's table of tags",
      heat('<x id="4"/>', '<x id="5"/>', '<tag-defs><tag id="5"><ph name="ph">{value}</ph></tag></tag-defs>'),
    ],
    ["memoQ's wrapper", heat('<ph id="1">&lt;mq:rxt displaytext="v" val="{value}" /&gt;</ph>')],
    [
      "Phrase's numbers",
      version1(
        unit('job:0', 'Heat {1}°', '{b>Grad&lt;b} {1}', 'm:confirmed="1"').replace(
          '</trans',
          '<m:tunit-metadata><m:mark id="1"><m:content>{value}</m:content></m:mark></m:tunit-metadata>$&',
        ),
      ),
    ],
    [
      "Trados's tracked changes",
      heat('{value}', '<mrk mtype="x-sdl-deleted">Celsius </mrk><mrk mtype="x-sdl-added">{value}</mrk>'),
    ],
    ["memoQ's tracked changes", heat('{value}', '<mrk mtype="x-mq-tc" mq:tctype="del">C </mrk><g id="1">{value}</g>')],
    ['the indentation of a formatter', version1(unit('heat', '\n  Heat {value}°\n', '\n    Grad\n    {value}\n  '))],
  ])('gives the message back from %s', async (_case, content) => {
    expect(await outcomeOf('t.xlf', content)).toMatchObject({ changes: ['de heat Grad {value}'], codes: [] });
  });

  it.each([
    ['<bpt id="2">&lt;cf bold="on"&gt;</bpt>{value}<ept id="2">&lt;/cf&gt;</ept>', '<cf bold="on">'],
    ['<bpt id="2" ctype="bold">{}</bpt>{value}<ept id="2">{}</ept>', '{}'],
  ])("leaves out a tool's formatting, and says so: %s", async (target, tag) => {
    const { changes, said } = await outcomeOf('t.xlf', heat('{value}', target));
    expect(changes).toEqual(['de heat Grad {value}']);
    expect(said).toContain(`without the tag \`${tag}\``);
  });

  it('keeps tags that are part of the source message, line breaks, and characters beyond XML', async () => {
    const project = translatedOven();
    project.translations.en.hot = '<Hot>';
    const pair = (text) => `<pc id="1" dataRefStart="a" dataRefEnd="b">${text}</pc>`;
    const content = `<originalData><data id="a">&lt;</data><data id="b">&gt;</data></originalData>${segment(pair('Hot'), pair('Heiß<ph id="2" type="fmt" subType="xlf:lb"/><cp hex="1F525"/>'))}`;
    expect(await outcomeOf('t.xlf', version2('hot', content), { project })).toMatchObject({
      changes: ['de hot <Heiß\n🔥>'],
      codes: [],
    });
  });

  it('passes over a message with a placeholder that stands for nothing known', async () => {
    expect(await outcomeOf('t.xlf', heat('{value}', '<x id="9"/>'))).toMatchObject({
      changes: [],
      codes: ['tool-markup'],
    });
  });
});

describe('a unit that a tool has renumbered', () => {
  it('is found by its source, and never added', async () => {
    const units = door(marked('Tür auf.', 'Zu.'), '', GUID) + unit(GUID.replace('0b', '1b'), 'Cold', 'Kalt');
    expect(await outcomeOf('t.sdlxliff', version1(units), { add: true })).toMatchObject({
      changes: ['de door Tür auf. Zu.'],
      codes: ['unknown-text'],
      added: [],
    });
  });

  it('is told from another of the same source only by its context', async () => {
    const project = translatedOven();
    project.translations.en.half = 'Hot';
    const plain = unit('1', 'Hot', 'Scharf', 'mq:status="ManuallyConfirmed"');
    const named = plain.replace(
      '</trans',
      '<context-group><context context-type="x-mmq-context">half</context></context-group>$&',
    );
    expect(await outcomeOf('t.mqxliff', version1(plain), { project })).toMatchObject({
      changes: [],
      codes: ['unknown-text'],
    });
    expect((await outcomeOf('t.mqxliff', version1(named), { project })).changes).toEqual(['de half Scharf']);
  });
});
