import { expect, it } from 'vitest';
import { outcomeOf } from '../../test/support/translations';

const HOT = 'msgctxt "hot"\nmsgid "Hot"\nmsgstr "Heiß"\n';
const header = (...lines) => `msgid ""\nmsgstr ""\n${lines.map((line) => `"${line}\\n"\n`).join('')}\n`;
const plural = (context) => `${context}msgid "%d day"\nmsgid_plural "%d days"\nmsgstr[0] ""\nmsgstr[1] "%d Tage"\n`;

it.each([
  ['plurals of another program', plural(''), ['gettext-plural']],
  ['plurals for a text', plural('msgctxt "half"\n'), ['gettext-plural']],
  ["another program's broken message", 'msgid "css"\nmsgstr "a {"\n', ['invalid-message']],
  ['a blank', 'msgctxt "half"\nmsgid "Half"\nmsgstr " "\n', ['incomplete-translation']],
  [
    'a clash that msgcat has marked',
    'msgctxt "half"\nmsgid "Half"\nmsgstr "#-#-#-#-# a.po #-#-#-#-#\\nHälfte"\n',
    ['tool-markup'],
  ],
  [
    'a fuzzy entry with its previous source',
    '#, c-format, fuzzy\n#| msgid "Halt"\nmsgid "half"\nmsgstr "Stopp"\n',
    ['fuzzy-translation'],
  ],
  ['a domain', 'domain "oven"\n', []],
])('passes over %s', async (_case, entry, codes) => {
  expect(await outcomeOf('de.po', `${entry}\n${HOT}`, { add: true })).toMatchObject({
    changes: ['de hot Heiß'],
    codes,
    added: [],
  });
});

it.each([
  ['all on one line', `${header('Language: de')}msgctxt "hot" msgid "Hot" msgstr "He" "iß" # checked`],
  ['with an empty context', `${header('Language: de_DE.UTF-8')}msgctxt ""\nmsgid "hot"\nmsgstr "Heiß"`],
  ['from an old Poedit', header('Language: ', 'X-Poedit-Language: German') + HOT],
  [
    'with escaped bytes of its code page',
    header('Language: de', 'Content-Type: text/plain; charset=ISO-8859-1') + HOT.replace('ß', '\\337'),
  ],
])('reads a file %s', async (_case, content) => {
  expect(await outcomeOf('t.po', content)).toMatchObject({ changes: ['de hot Heiß'], codes: [] });
});
