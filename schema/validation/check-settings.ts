import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import { classNameOf, fileNameRule, follows, WINDOWS_DEVICE } from '../fields/names';
import { isCompanionFile, whyNotRead } from '../format/foreign-files';
import type { Project } from '../format/project';
import { isLocale } from '../format/languages';

/** Why `name` cannot name a file beside `others` on every system; undefined if it can. */
export function fileNameFault(name: string, others: readonly string[]): string | undefined {
  if (!follows(fileNameRule, name)) return `${quoted(name)} cannot be a name here; it must be ${fileNameRule.expected}`;
  if (WINDOWS_DEVICE.test(name)) return `Windows allows no file named ${quoted(name)}; choose another name`;
  const twin = others.find((other) => other.toLowerCase() === name.toLowerCase());
  return twin === undefined
    ? undefined
    : `the name ${quoted(twin)} is taken, and letter case does not tell files apart`;
}

/** Also for components, whose classes end in `Component`. */
export function screenNameFault(name: string, others: readonly string[], suffix = 'View'): string | undefined {
  const className = classNameOf(name);
  const twin = others.find((other) => classNameOf(other).toLowerCase() === className.toLowerCase());
  return (
    fileNameFault(name, others) ??
    (twin && `${quoted(name)} and ${quoted(twin)} would both generate ${quoted(className + suffix)}; rename one`)
  );
}

export function* checkScreenNames(project: Project): Iterable<Problem> {
  for (const part of ['screens', 'components'] as const) {
    // Only names with the same class can clash, so no name is compared with all the others.
    const byClass = new Map<string, string[]>();
    for (const name of Object.keys(project[part]).sort()) {
      const key = classNameOf(name).toLowerCase();
      const alike = byClass.get(key) ?? [];
      byClass.set(key, [...alike, name]);
      const fault = screenNameFault(name, alike, part === 'screens' ? 'View' : 'Component');
      if (fault) yield error('invalid-name', [part, name], fault);
    }
  }
}

export function* checkLanguages({ settings: { languages }, translations }: Project): Iterable<Problem> {
  const path = ['settings', 'languages'];
  const ids = languages.map(({ id }) => id);
  if (ids.length === 0) yield error('invalid-value', path, 'a project needs a language; add `{ "id": "en" }`');
  for (const [index, { id, locale, fallback }] of languages.entries()) {
    const fault = fileNameFault(id, ids.slice(0, index));
    if (fault) yield error('invalid-name', [...path, index, 'id'], fault);
    if (locale !== undefined && !isLocale(locale)) {
      yield error(
        'invalid-value',
        [...path, index, 'locale'],
        `${quoted(locale)} is not a BCP 47 tag such as \`de-CH\``,
      );
    }
    let next = fallback;
    for (let step = 0; step < ids.length && next !== undefined && next !== id; step++)
      next = languages[ids.indexOf(next)]?.fallback;
    if (next === id)
      yield error('cycle', [...path, index, 'fallback'], `the fallbacks of ${quoted(id)} lead back to it`);
  }
  for (const id of Object.keys(translations).filter((language) => !ids.includes(language))) {
    yield warning(
      'unknown-language',
      ['translations', id],
      `the file is not used; add ${quoted(id)} to \`languages\` in project.json`,
    );
  }
}

export function* checkAssets({ assets }: Project): Iterable<Problem> {
  for (const path of assets.unread ?? []) {
    if (!isCompanionFile(path))
      yield warning('unread-asset', ['settings'], `${quoted(path)} is not read: ${whyNotRead(path)}`, { file: path });
  }
  for (const { path, by } of assets.shadowed) {
    yield warning(
      'duplicate-asset',
      ['settings'],
      `${quoted(path)} is not used, since ${quoted(by)} has the same id; rename one`,
      { file: path },
    );
  }
}
