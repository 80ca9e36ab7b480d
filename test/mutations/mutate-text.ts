import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** What is put in place of a word, a number or a quoted string. */
const WORDS = ['', '__proto__', 'constructor', 'toString', '-1', '1e999', '99999999', 'é', '../..', '=1+1', "'"];
/** What is put anywhere. */
const SCRAPS = [...'{}[]<>"\',;:\\&#\n\t\0', '/*', '<!--', '<![CDATA[', '&#0;', '\n<<<<<<< a\n', '\ud83d', 'ÿ'];

/** Each takes a text, and numbers that it may use as it likes. */
const MUTATIONS = [
  (text, at) => text.slice(0, at % text.length),
  (text, at, more) => splice(text, at % text.length, more % 40, ''),
  (text, at, more) => splice(text, at % text.length, 0, SCRAPS[more % SCRAPS.length]),
  // Long runs show up a pattern that backtracks, and a parser that recurses.
  (text, at, more) => splice(text, at % text.length, 0, SCRAPS[more % SCRAPS.length].repeat(20_000)),
  (text, at, more) => replace(text, /\w+/g, at, () => WORDS[more % WORDS.length]),
  (text, at, more) => replace(text, /(?<=["'>,])[^"'<>,\n]+(?=["'<,])/g, at, () => WORDS[more % WORDS.length]),
  (text, at, more) => text.replaceAll(pick(text, /\w+/g, at)?.[0] ?? 'none', WORDS[1 + (more % 3)]),
  (text, at, more) => replace(text, /.*\n|<[^<>]*>/g, at, (found) => found.repeat(more % 3)),
];

const splice = (text, at, removed, added) => text.slice(0, at) + added + text.slice(at + removed);

function pick(text, pattern, at) {
  const found = [...text.slice(0, 19_000).matchAll(pattern)];
  return found[at % found.length];
}

function replace(text, pattern, at, change) {
  const found = pick(text, pattern, at);
  return found ? splice(text, found.index, found[0].length, change(found[0])) : text;
}

const number = fc.noBias(fc.nat());
const steps = fc.array(fc.tuple(fc.constantFrom(...MUTATIONS), number, number), { minLength: 1, maxLength: 2 });
const applied = (text, all) => all.reduce((now, [mutate, ...numbers]) => mutate(now || ' ', ...numbers), text);

export const mutated = (text) => steps.map((all) => applied(text, all));

/** Damage to a zip file's bytes would only ever meet its checksums, so it is done to one of the files inside. */
export function mutatedWorkbook(bytes) {
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /sheet\d|sharedStrings|workbook|styles/.test(name));
  return fc
    .tuple(fc.constantFrom(...names), steps)
    .map(([name, all]) => zipSync({ ...parts, [name]: strToU8(applied(strFromU8(parts[name]), all)) }, { level: 0 }));
}
