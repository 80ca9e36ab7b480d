import type { TypographyDefinition, TypographyStyle } from '../../runtime/text/definitions';
import { own, sortedEntries } from '../../schema/fields/objects';
import { withDefaults } from '../../schema/fields/walk';
import type { AssetIndex } from '../../schema/format/assets';
import { type Language, localeOf } from '../../schema/format/languages';
import { conventionsOf } from '../../schema/format/locales';
import type { Project } from '../../schema/format/project';
import { BUILT_IN_FONTS, DEFAULT_FONT, type Typography, typographyFields } from '../../schema/format/typographies';
import type { AssetPlan } from '../assets/asset-plan';
import { planProps } from './props';

function planFont(name: string, weight: number, files: AssetIndex['fonts']): AssetPlan {
  const source = own(files, name);
  if (source) return { kind: 'font', file: `fonts/${name}`, source };
  const family = own(BUILT_IN_FONTS, name) ? name : DEFAULT_FONT;
  return { kind: 'builtInFont', file: `built-in/${family.replaceAll(' ', '')}-${weight}.ttf`, family, weight };
}

const fontsFor = (written: string): string[] =>
  Object.entries(BUILT_IN_FONTS).flatMap(([family, { script }]) => (script?.test(written) ? [family] : []));

const scanned = new WeakMap<object, readonly string[]>();

/** A table that is frozen, as the designer's are, is read once: a keystroke changes one language of many. */
function fontsForTable<Value>(
  table: Readonly<Record<string, Value>>,
  print: (value: Value) => string,
): readonly string[] {
  const fonts = scanned.get(table) ?? fontsFor(Object.values(table).map(print).join(''));
  if (Object.isFrozen(table)) scanned.set(table, fonts);
  return fonts;
}

/** The built-in fonts for the scripts of the project's languages, messages and samples. */
function fontsForScripts(
  translations: Project['translations'],
  texts: Project['texts'],
  languages: readonly Language[],
): string[] {
  const needed = new Set([
    ...Object.values(translations).flatMap((messages) => fontsForTable(messages, String)),
    ...fontsForTable(texts, ({ wildcards }) => (wildcards ? JSON.stringify(wildcards) : '')),
    ...fontsFor(languages.map((language) => Object.values(conventionsOf(localeOf(language))).join('')).join('')),
  ]);
  return Object.keys(BUILT_IN_FONTS).filter((family) => needed.has(family));
}

/** A project without typographies still has widgets that draw numbers and keys. */
const STAND_IN: Project['typographies'] = { body: { size: 16 } };

export function planTypographies(
  stated: Project['typographies'],
  translations: Project['translations'],
  files: AssetIndex['fonts'],
  texts: Project['texts'] = {},
  languages: readonly Language[] = [],
): { typographies: Record<string, TypographyDefinition>; assets: AssetPlan[] } {
  const { font, weight, fallbackFonts, characters, standInFor, languages: byLanguage, ...passedOn } = typographyFields;
  const automatic = fontsForScripts(translations, texts, languages);
  const assets = new Map<string, AssetPlan>();

  const planStyle = (typography: Typography): TypographyStyle => {
    const filled = withDefaults({ font, weight, fallbackFonts, characters, standInFor, byLanguage }, typography);
    const scripts = Object.keys(BUILT_IN_FONTS).filter(
      (family) => automatic.includes(family) || BUILT_IN_FONTS[family]?.script?.test(filled.characters ?? ''),
    );
    const names = [filled.font, ...(filled.fallbackFonts ?? []), ...scripts];
    const fonts = names.map((name) => planFont(name, filled.weight, files));
    for (const asset of fonts) assets.set(asset.file, asset);
    return {
      fonts: [...new Set(fonts.map(({ file }) => file))],
      size: typography.size,
      ...(fonts.some(({ kind }) => kind === 'font') && planProps({ weight }, typography)),
      ...planProps(passedOn, typography),
    };
  };

  const planTypography = (typography: Typography): TypographyDefinition => {
    const special = sortedEntries(typography.languages).map(([language, changes]) => {
      // The usual font stays behind the language's own, for the digits and signs that this may lack.
      const behind = changes.font === undefined ? [] : [typography.font ?? DEFAULT_FONT];
      const fallbacks = [...behind, ...(typography.fallbackFonts ?? [])];
      return [language, planStyle({ ...typography, ...changes, fallbackFonts: fallbacks })] as const;
    });
    return { ...planStyle(typography), ...(special.length > 0 && { languages: Object.fromEntries(special) }) };
  };

  const entries = sortedEntries(Object.keys(stated).length > 0 ? stated : STAND_IN);
  const typographies = Object.fromEntries(entries.map(([id, typography]) => [id, planTypography(typography)]));
  return { typographies, assets: [...assets.values()] };
}
