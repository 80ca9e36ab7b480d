import { boolean, choice, integer, list, number, object, record, reference, string } from '../fields/builders';
import type { Stored } from '../fields/field';
import { idRule } from '../fields/names';

export const DEFAULT_FONT = 'Inter';

/** The fonts that come with Panelwright. One with a script is added as a fallback wherever that script is used. */
export const BUILT_IN_FONTS: Readonly<Record<string, { readonly script?: RegExp }>> = {
  [DEFAULT_FONT]: {},
  'Noto Sans Arabic': { script: /\p{Script=Arabic}/u },
  'Noto Sans Devanagari': { script: /\p{Script=Devanagari}/u },
  'Noto Sans Hebrew': { script: /\p{Script=Hebrew}/u },
  'Noto Sans Thai': { script: /\p{Script=Thai}/u },
};

/** The names of dot-matrix font files, which often have no extension: `HZK16`, `hzk12.bin`, `song-24.hzk`. */
export const RAW_GB2312_FONT = /(?:^|\/)hzk[^/.]*(?:\.(?:bin|dat))?$|\.[hd]zk$/i;

export const FONT_WEIGHTS = [100, 200, 300, 400, 500, 600, 700, 800, 900] as const;

const FONT = 'A built-in font, or the name of a file in `assets/fonts`.';
const WEIGHT = 'The weight of a built-in or variable font: 400 is regular, 700 bold.';
const KERNING_SCALE = "How much of the font's kerning is applied: 0.5 is half of it.";
const SIZE = { min: 1, max: 1000, unit: 'px' } as const;
const SPACING = { min: -100, max: 1000, unit: 'px' } as const;

const lineFields = {
  baseline: integer('From the top of a line to its baseline. Without it, the font decides.', {
    min: 0,
    max: 4000,
    unit: 'px',
  }),
  lineHeight: integer('From one line to the next. Without it, the font decides.', { min: 1, max: 4000, unit: 'px' }),
};

const standInFor = string(
  'A font that an import did not find. Until `font` names a file, `check` measures nothing in it.',
  { onlyIfSet: true },
);

export const typographyLanguageFields = {
  font: reference('font', FONT),
  standInFor,
  weight: choice(FONT_WEIGHTS, WEIGHT),
  size: integer('The em size.', SIZE),
  bitsPerPixel: choice([1, 2, 4, 8], 'The depth of anti-aliasing.'),
  ...lineFields,
  letterSpacing: integer('Added after each character.', SPACING),
  kerningScale: number(KERNING_SCALE, { min: 0, max: 1 }),
};

export const typographyFields = {
  font: reference('font', FONT, { default: DEFAULT_FONT }),
  standInFor,
  weight: choice(FONT_WEIGHTS, WEIGHT, { default: 400 }),
  variations: record(number('A position on the axis.'), 'The axes of a variable font, such as `{ "wdth": 85 }`.', {
    keyRule: { pattern: '^[A-Za-z0-9]{4}$', expected: 'the tag of an axis, such as `wdth`' },
  }),
  size: integer('The em size. A bitmap font is drawn at the largest multiple of its own size within it.', {
    required: true,
    ...SIZE,
  }),
  bitsPerPixel: choice([1, 2, 4, 8], 'The depth of anti-aliasing.', { default: 8 }),
  hinting: choice(['vertical', 'none'], 'Snaps baseline, x-height, cap height and horizontal strokes to pixel rows.', {
    default: 'vertical',
  }),
  ...lineFields,
  letterSpacing: integer('Added after each character.', { default: 0, ...SPACING }),
  tabularFigures: boolean('Gives all digits one width, so that changing numbers stand still.', { default: false }),
  kerning: boolean('Moves pairs such as `AV` closer together.', { default: true }),
  kerningScale: number(KERNING_SCALE, { default: 1, min: 0, max: 1 }),
  advanceRounding: choice(
    ['nearest', 'freetype'],
    'How the width of a letter becomes whole pixels. `freetype` matches TouchGFX, where a few letters are a pixel wider.',
    { default: 'nearest', onlyIfSet: true },
  ),
  ligatures: boolean('Joins pairs such as `fi`, unless letters are spaced.', { default: true }),
  fallbackFonts: list(reference('font', 'A font.'), 'Tried in order for characters that the font lacks.'),
  fallbackCharacter: string('Drawn for a character that no font has; empty skips it. Without it, a box is.', {
    rule: { pattern: '^[^\\n\\r]{0,2}$', expected: 'one character, or none' },
  }),
  ellipsis: string('Ends a text that is cut short.', { default: '\u2026' }),
  characters: string('Characters that only your code shows, for a build to keep when it cuts fonts down.'),
  languages: record(object(typographyLanguageFields, 'What differs in one language.'), 'What differs by language.', {
    keysReferTo: 'language',
  }),
};

export const typographiesField = record(object(typographyFields, 'A typography.'), 'The typographies, by id.', {
  keyRule: idRule,
});

export type Typography = Stored<typeof typographyFields>;
