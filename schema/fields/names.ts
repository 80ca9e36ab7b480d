import type { StringRule } from './field';

// Editors match these patterns with varying Unicode support, so they list what is forbidden and use no \p classes.

/** For names that become file names: screens and languages. */
export const fileNameRule: StringRule = {
  pattern: '^[^\\x00-\\x2c./:-@\\[-^`{-\\x9f-][^\\x00-\\x2c./:-@\\[-^`{-\\x9f]{0,79}$',
  expected: 'up to 80 letters, digits, `_` and `-`',
};

/** Windows allows no file by these names, with any extension. */
export const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

export const idRule: StringRule = {
  pattern: '^[^\\x00-\\x20$\\x7f-\\x9f]([^\\x00-\\x1f\\x7f-\\x9f]{0,198}[^\\x00-\\x20\\x7f-\\x9f])?$',
  expected: 'one line of up to 200 characters that does not start with `$` and has no space at either end',
};

export const identifierRule: StringRule = {
  pattern: '^[A-Za-z][A-Za-z0-9_]*$',
  expected: 'an English letter followed by letters, digits and `_`',
};

export function follows(rule: StringRule, text: string): boolean {
  return text !== '__proto__' && new RegExp(rule.pattern, 'u').test(text);
}

/** `wanted`, or else `wanted2`, `wanted3` and so on. Letter case is ignored, as some file systems ignore it. */
export function unusedName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let count = 2; used.has(name.toLowerCase()); count++) name = `${stem}${count}`;
  return name;
}

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** What the generated classes of a screen or component start with: `Home` for `HomeView`. */
export function classNameOf(screen: string): string {
  const joined = screen
    .split(/[^\p{ID_Continue}]+/u)
    .map(capitalised)
    .join('');
  return /^[\p{ID_Start}_]/u.test(joined) ? joined : `Screen${joined}`;
}

/** The method of a view that a `call` action runs. No method of the engine's own starts this way. */
export function methodNameOf(handler: string): string {
  return `on${capitalised(handler)}`;
}
