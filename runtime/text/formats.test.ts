import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planLanguages, planTexts } from '../../codegen/plan/texts';
import { openProject } from '../../schema/disk/project-folder';
import { projectFolder } from '../../test/support/projects';
import { TextResources } from './text-resources';

function textsFor(locale, message, wildcards, more = {}) {
  const languages = [{ id: 'en' }, { id: 'here', locale }];
  const entries = { t: { typography: 'body', wildcards }, ...more.texts };
  const definitions = {
    languages: planLanguages(languages, entries),
    typographies: {},
    texts: planTexts(entries, { here: { t: message }, ...more.translations }, languages),
  };
  return new TextResources(definitions, new Map(), 'here');
}

const shown = (locale, wildcard, value) =>
  textsFor(locale, '{v}', { v: wildcard }).content('t', { v: value }).replace(/\s/g, '_');

describe('numbers', () => {
  it.each([
    ['en', { type: 'decimal', decimals: 2, sign: 'always' }, 31.466, '+31.47'],
    ['en', { type: 'decimal', decimals: 2 }, 1.005, '1.01'],
    ['en', { type: 'decimal' }, -0.15, '-0.2'],
    ['en', { type: 'decimal' }, -0.04, '0.0'],
    ['en', { type: 'integer' }, 1234567, '1,234,567'],
    ['en', { type: 'integer', grouping: false }, 2026, '2026'],
    ['de', { type: 'decimal' }, -1234.5, '-1.234,5'],
    ['de', { type: 'decimal', format: 'decimal' }, 1234.5, '1234.5'],
    ['es', { type: 'integer' }, 1234, '1234'],
    ['hi', { type: 'integer' }, 12345678, '1,23,45,678'],
    ['fa', { type: 'decimal' }, 12.5, '۱۲٫۵'],
    ['ar-EG', { type: 'decimal' }, 12.5, '١٢٫٥'],
    ['ar-EG-u-nu-latn', { type: 'decimal' }, 12.5, '12.5'],
    ['th-u-nu-thai', { type: 'integer' }, 42, '๔๒'],
    ['fa', { type: 'integer', format: 'hex', minLength: 4 }, 255, '00FF'],
    ['en', { type: 'integer', format: 'binary', minLength: 8 }, 5, '00000101'],
    ['en', { type: 'integer', fixedPoint: 2 }, -5, '-0.05'],
    ['en', { type: 'integer', minLength: 5 }, -42, '-0042'],
    ['en', { type: 'integer', minLength: 5, padding: 'space' }, -42, '__-42'],
    ['en', { type: 'integer', sign: 'space' }, 7, '_7'],
    ['en', { type: 'decimal' }, NaN, '--'],
    ['en', { type: 'integer', grouping: false }, 1e21, '1000000000000000000000'],
  ])('in %s, %j shows %d as %s', (locale, wildcard, value, expected) => {
    expect(shown(locale, wildcard, value)).toBe(expected);
  });

  it('agrees with Intl in the locales whose data have long been settled', () => {
    fc.assert(
      fc.property(
        fc.constantFrom('en', 'de', 'fr', 'pl', 'pt-BR', 'en-IN', 'ja'),
        fc.integer(),
        fc.nat(3),
        (locale, eighths, decimals) => {
          const format = new Intl.NumberFormat(locale, {
            minimumFractionDigits: decimals,
            maximumFractionDigits: decimals,
            signDisplay: 'negative',
          });
          expect(shown(locale, { type: 'decimal', decimals }, eighths / 8)).toBe(
            format.format(eighths / 8).replace(/\s/g, '_'),
          );
        },
      ),
    );
  });
});

it.each([
  ['en', { type: 'time' }, '2:05_PM'],
  ['en', { type: 'time', hours: 24, seconds: true }, '14:05:09'],
  ['fa', { type: 'time' }, '۱۴:۰۵'],
  ['en', { type: 'date' }, '3/1/2026'],
  ['de', { type: 'date', style: 'long' }, '1._März_2026'],
  ['es', { type: 'date', style: 'long' }, '1_de_marzo_de_2026'],
  ['ja', { type: 'date', style: 'long' }, '2026年3月1日'],
  ['ru', { type: 'date', pattern: 'd MMMM, LLLL yyyy' }, '1_марта,_март_2026'],
  ['pl', { type: 'date', pattern: 'LLLL, LLL' }, 'marzec,_mar'],
  ['fi', { type: 'date', pattern: 'cccc LLLL' }, 'sunnuntai_maaliskuu'],
  ['ja', { type: 'date', pattern: 'LLL' }, '3月'],
  ['en', { type: 'date', pattern: 'LLLL ccc L c' }, 'March_Sun_L_c'],
  ['de', { type: 'date', pattern: "EEEE, dd.MM.yy 'um' H 'o''clock'" }, "Sonntag,_01.03.26_um_14_o'clock"],
])('in %s, %j shows a moment as %s', (locale, wildcard, expected) => {
  expect(shown(locale, wildcard, Date.UTC(2026, 2, 1, 14, 5, 9) / 1000)).toBe(expected);
});

it.each([
  ['YYYY-MM-DD', /know `YYYY`, `DD`, .*; write `yyyy`, `dd`, or put/],
  ['H Uhr', /know `U`, `r`, .*; put plain text in single quotes/],
  ["H 'Uhr' LLLL cccc 'o''clock' 年", undefined],
])('warns of unknown letters in the pattern %s', (pattern, message) => {
  const texts = { day: { wildcards: { v: { type: 'date', pattern } } } };
  const { diagnostics } = openProject(projectFolder({ messages: { day: '{v}' }, texts }));
  const warning = { severity: 'warning', code: 'unknown-pattern-letter', file: 'texts.json' };
  expect(diagnostics).toMatchObject(message ? [{ ...warning, message: expect.stringMatching(message) }] : []);
});

describe('messages', () => {
  it('chooses a plural case by the number as it is shown', () => {
    const message = '{n, plural, =0 {none} one {# one} few {# few} many {# many} other {# other}}';
    const russian = textsFor('ru', message, { n: { type: 'integer' } });
    expect([0, 1, 2, 5, 21, 0.9].map((n) => russian.content('t', { n }))).toEqual([
      'none',
      '1 one',
      '2 few',
      '5 many',
      '21 one',
      '1 one',
    ]);
    expect(textsFor('en', message, { n: { type: 'decimal' } }).content('t', { n: 1 })).toBe('1.0 other');
    expect(
      textsFor('en', '{n, selectordinal, two {#nd} other {#th}}', { n: { type: 'integer' } }).content('t', { n: 22 }),
    ).toBe('22nd');
  });

  it('counts by the rules of the language that stands in for a missing translation', () => {
    const translations = { here: {}, en: { t: '{n, plural, one {# item} other {# items}}' } };
    expect(textsFor('ja', '', { n: { type: 'integer' } }, { translations }).content('t', { n: 1 })).toBe('1 item');
  });

  it('shows another text, with the same values, and the sample until there is a value', () => {
    const more = {
      texts: { inner: { typography: 'body', wildcards: { n: { type: 'integer', sample: 3 } } } },
      translations: { here: { t: 'Modus: {mode}', inner: 'Stufe {n}' } },
    };
    const texts = textsFor('de', '', { mode: { type: 'text', sample: 'inner' } }, more);
    expect([texts.content('t'), texts.content('t', { n: 1000 })]).toEqual(['Modus: Stufe 3', 'Modus: Stufe 1.000']);
  });
});
