import { choice, object, record, string } from '../fields/builders';
import type { Stored } from '../fields/field';
import { own } from '../fields/objects';
import { builtInThemes } from './built-in-themes';
import type { PixelFormat } from './display';
import { identifierRule, idRule } from '../fields/names';
import { stylesField } from './styles';

const hexColor = string('A colour.', {
  rule: { pattern: '^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$', expected: '`#rrggbb` or `#rrggbbaa`' },
});

export const themeFields = {
  base: choice(
    ['light', 'dark'],
    'Supplies the colours that are not given. Without it, `dark` for the theme of that name, else `light`.',
  ),
  colors: record(hexColor, 'The named colours.', { keyRule: identifierRule }),
  styles: stylesField,
};

export const themesField = record(
  object(themeFields, 'A theme.'),
  'The themes, by id. `light` and `dark` are built in.',
  {
    keyRule: idRule,
  },
);

export type Theme = Stored<typeof themeFields>;
type Themes = Readonly<Record<string, Theme>>;

export function themeIds(themes: Themes): string[] {
  return [...new Set([...Object.keys(builtInThemes()), ...Object.keys(themes).sort()])];
}

/** Every colour name has a value in every theme: one that a theme lacks comes from the first theme that has it. */
export function colorsOf(themes: Themes, id: string, format?: PixelFormat): Record<string, string> {
  const theme = own(themes, id);
  const borrowed = themeIds(themes)
    .reverse()
    .flatMap((other) => Object.entries(own(themes, other)?.colors ?? {}));
  return {
    transparent: '#00000000',
    ...Object.fromEntries(borrowed),
    ...builtInThemes(format)[theme?.base ?? (id === 'dark' ? 'dark' : 'light')],
    ...theme?.colors,
  };
}
