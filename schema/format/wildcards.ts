import { boolean, choice, integer, list, number, reference, string, variant } from '../fields/builders';
import type { ValueOf, ValueType } from '../fields/field';

const SAMPLE = 'Shown until the wildcard is given a value.';
const LEAST = 'The least value that `check` tries. Without it, the variable that is bound decides.';
const GREATEST = 'The greatest value that `check` tries. Without it, the variable that is bound decides.';

export const numberFormatFields = {
  sign: choice(['negative', 'always', 'space'], 'Whether a number that is not negative gets a plus, or a space.', {
    default: 'negative',
  }),
  minLength: integer('Pads to this many characters, with sign and separator.', { default: 0, min: 0, max: 64 }),
  padding: choice(['zero', 'space'], 'What pads a short number.', { default: 'zero' }),
  grouping: boolean('Separates thousands, in the format `locale`.', { default: true }),
};

const patternField = string(
  'Replaces the pattern of the language: `yyyy` `yy` `M` `MM` `MMM` `MMMM` `LLL` `LLLL` `d` `dd` `EEE` `EEEE` `H` `HH` `h` `hh` `mm` `ss` `a`. `LLLL` is the name of a month with no day beside it. Put other letters in single quotes.',
);

const QUOTED = /'(?:[^']|'')+'/g;
const PATTERN_FIELD = /^(?:[yMdEHhmsa]|LLL|ccc)/;

/** The runs of one letter in the pattern of a date or time that stand for nothing, and so are shown as they are. */
export function unknownPatternLetters(pattern: string): string[] {
  const runs = pattern.replace(QUOTED, ' ').match(/([A-Za-z])\1*/g) ?? [];
  return [...new Set(runs.filter((run) => !PATTERN_FIELD.test(run)))];
}

export const WILDCARD_TYPES = {
  string: {
    help: 'Free text.',
    fields: {
      sample: string(SAMPLE, { default: '' }),
      maxLength: integer('The most characters that `check` tries. Without it, only the sample is checked.', {
        min: 0,
        max: 1000,
      }),
      characters: string('The only characters that it holds. Without it, a build keeps whole scripts for it.'),
    },
  },
  integer: {
    help: 'A whole number.',
    fields: {
      sample: integer(SAMPLE, { default: 0 }),
      min: integer(LEAST),
      max: integer(GREATEST),
      format: choice(
        ['locale', 'decimal', 'hex', 'binary'],
        '`locale` has the digits and separators of the language.',
        {
          default: 'locale',
        },
      ),
      fixedPoint: integer('Shows this many of the digits as decimals: with 2, 1234 is 12.34.', {
        default: 0,
        min: 0,
        max: 10,
      }),
      ...numberFormatFields,
    },
  },
  decimal: {
    help: 'A number with a fixed count of decimals.',
    fields: {
      sample: number(SAMPLE, { default: 0 }),
      min: number(LEAST),
      max: number(GREATEST),
      decimals: integer('Digits after the decimal separator.', { default: 1, min: 0, max: 10 }),
      format: choice(['locale', 'decimal'], '`locale` has the digits and separators of the language.', {
        default: 'locale',
      }),
      ...numberFormatFields,
    },
  },
  boolean: {
    help: 'A choice between two cases, as in `{on, select, true {On} other {Off}}`.',
    fields: { sample: boolean(SAMPLE, { default: false }) },
  },
  time: {
    help: 'A time of day. Its value is the seconds since midnight.',
    fields: {
      sample: string(SAMPLE, {
        default: '10:08',
        rule: { pattern: '^([01]?\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?$', expected: 'a time such as `14:30` or `14:30:05`' },
      }),
      seconds: boolean('Shows the seconds too.', { default: false }),
      hours: choice([12, 24], 'The hours on the clock. Without it, the language decides.'),
      pattern: patternField,
    },
  },
  date: {
    help: 'A day. Its value is the seconds since the start of 1970, in local time.',
    fields: {
      sample: string(SAMPLE, {
        default: '2030-12-28',
        rule: { pattern: '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', expected: 'a date such as `2030-12-28`' },
      }),
      style: choice(['short', 'medium', 'long'], 'The month as a number, a short name or its whole name.', {
        default: 'short',
      }),
      pattern: patternField,
    },
  },
  text: {
    help: 'Another text, in the same language. Its value is the id.',
    fields: {
      sample: reference('text', SAMPLE, { required: true }),
      texts: list(reference('text', 'A text.'), 'The others that it can be. `check` tries each.'),
    },
  },
};

export const wildcardField = variant('type', WILDCARD_TYPES, 'The type of the wildcard.');

export type Wildcard = ValueOf<typeof wildcardField>;

export function wildcardValueType({ type }: Wildcard): ValueType {
  return type === 'string' || type === 'text' || type === 'boolean' ? type : 'number';
}
