// A spreadsheet runs some cells of a CSV file as formulas, turns others into numbers, dates or truth values, and trims
// them. An apostrophe before such a cell keeps it text.

const MONTHS =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|jun|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?';
const NUMERIC = `(?=.*\\p{Nd})(?:[\\p{Nd}\\p{Sc}\\s.,:/%()+-]|e|[ap]m|${MONTHS})+$`;
const AT_RISK = new RegExp(
  `^(?:[=+\\-@#\\s\\uff1d\\uff0b\\uff0d\\uff20]|(?:true|false|\\p{L}+ ?: ?5\\d\\d)$|${NUMERIC})`,
  'iu',
);

/** No number or date is longer. */
const MAX_TESTED = 60;

/** One that already has apostrophes there gets one more, so that exactly one can be taken off. */
const isAtRisk = (text: string): boolean =>
  /\s/.test(text.slice(-1)) || AT_RISK.test(text.replace(/^'+/, '').slice(0, MAX_TESTED));

export const guarded = (text: string): string => (isAtRisk(text) ? `'${text}` : text);

export const unguarded = (text: string): string => (text.startsWith("'") && isAtRisk(text) ? text.slice(1) : text);

/** A workbook needs no guards, but for a message of spaces alone, which would look like a slip of the translator's. */
export const needsGuardInWorkbook = (text: string): boolean => /^'*\s+$/.test(text);
