export type Direction = 'ltr' | 'rtl';
export type Alignment = 'start' | 'center' | 'end' | 'left' | 'right';
export type WildcardValue = string | number | boolean;
export type WildcardValues = Readonly<Record<string, WildcardValue | undefined>>;

/** A message in ICU MessageFormat, parsed at build time. */
export type Message = string | readonly MessagePart[];

export type MessagePart =
  | string
  | { readonly wildcard: string; readonly offset?: number }
  | { readonly select: string; readonly cases: Readonly<Record<string, Message>> }
  | {
      readonly plural: string;
      readonly ordinal?: boolean;
      readonly offset?: number;
      readonly cases: Readonly<Record<string, Message>>;
    };

export interface NumberFormat {
  /** `locale`, the default, has the digits and separators of the language. The others are the same in all. */
  readonly format?: 'locale' | 'decimal' | 'hex' | 'binary';
  readonly decimals?: number;
  /** The value counts units of the last decimal: with 2 decimals, 1234 is 12.34. */
  readonly fixedPoint?: boolean;
  /** What stands before a number that is not negative: nothing, a plus or a space. */
  readonly sign?: 'negative' | 'always' | 'space';
  /** The fewest characters, with sign and separator. */
  readonly minLength?: number;
  readonly padding?: 'zero' | 'space';
  readonly grouping?: boolean;
}

export interface TimeFormat {
  /** Such as `HH:mm` or `EEE d MMM`. It replaces the pattern of the language. */
  readonly pattern?: string;
  readonly seconds?: boolean;
  readonly hours?: 12 | 24;
}

export interface DateFormat {
  readonly pattern?: string;
  readonly style?: 'short' | 'medium' | 'long';
}

/** `sample` is shown until the wildcard is given a value. */
export type WildcardDefinition =
  | { readonly type: 'string'; readonly sample: string }
  | { readonly type: 'boolean'; readonly sample: boolean }
  | { readonly type: 'text'; readonly sample: string }
  | ({ readonly type: 'number'; readonly sample: number } & NumberFormat)
  | ({ readonly type: 'time'; readonly sample: number } & TimeFormat)
  | ({ readonly type: 'date'; readonly sample: number } & DateFormat);

export interface TextStyleDefinition {
  readonly typography?: string;
  readonly alignment?: Alignment;
  readonly direction?: Direction;
  /** The language whose message stands in, where its direction or plural rules matter. */
  readonly writtenIn?: string;
}

export interface TextDefinition extends TextStyleDefinition {
  readonly typography: string;
  readonly wildcards?: Readonly<Record<string, WildcardDefinition>>;
  /** By language id, with fallbacks already applied. */
  readonly messages: Readonly<Record<string, Message>>;
  readonly languages?: Readonly<Record<string, TextStyleDefinition>>;
}

/** How a language writes numbers. What is left out is as in English. */
export interface NumberSymbols {
  /** From zero to nine. */
  readonly digits?: string;
  readonly decimal?: string;
  readonly group?: string;
  readonly minus?: string;
  /** A percentage, with `#` for the number. */
  readonly percent?: string;
  /** Of the groups before the last, which always has three digits. */
  readonly groupSize?: number;
  /** The fewest digits that are grouped. */
  readonly groupFrom?: number;
}

/** How a language writes times and dates. Lists of names are joined by `|`, and weeks start on Monday. */
export type Calendar = { readonly hours?: number } & Readonly<
  Partial<
    Record<
      | `${'time' | 'seconds'}${12 | 24}`
      | NonNullable<DateFormat['style']>
      | 'dayPeriods'
      | 'months'
      | 'shortMonths'
      | 'standaloneMonths'
      | 'shortStandaloneMonths'
      | 'weekdays'
      | 'shortWeekdays',
      string
    >
  >
>;

export interface LanguageDefinition {
  readonly locale: string;
  readonly direction: Direction;
  readonly numbers?: NumberSymbols;
  readonly calendar?: Calendar;
}

export interface TypographyStyle {
  /** Asset files: the font, then its fallbacks. */
  readonly fonts: readonly string[];
  readonly size: number;
  /** For variable fonts, as is `variations`. */
  readonly weight?: number;
  readonly variations?: Readonly<Record<string, number>>;
  readonly bitsPerPixel?: number;
  readonly hinting?: 'vertical' | 'none';
  readonly baseline?: number;
  readonly lineHeight?: number;
  readonly letterSpacing?: number;
  readonly tabularFigures?: boolean;
  readonly kerning?: boolean;
  readonly kerningScale?: number;
  readonly advanceRounding?: 'nearest' | 'freetype';
  readonly ligatures?: boolean;
  readonly fallbackCharacter?: string;
  readonly ellipsis?: string;
}

export interface TypographyDefinition extends TypographyStyle {
  /** Each takes the place of the whole typography in its language. */
  readonly languages?: Readonly<Record<string, TypographyStyle>>;
}

export interface TextDefinitions {
  /** @internal */
  readonly languages: Readonly<Record<string, LanguageDefinition>>;
  /** @internal */
  readonly typographies: Readonly<Record<string, TypographyDefinition>>;
  /** @internal */
  readonly texts: Readonly<Record<string, TextDefinition>>;
}

/** What to show: a text of the project, or a string as it is. */
export type TextSource = (
  | { readonly text: string; readonly wildcards?: WildcardValues }
  | { readonly literal: string; readonly typography?: string; readonly direction?: Direction }
) & {
  /** Overrules that of the text. */
  readonly alignment?: Alignment;
};

/** The typography of a literal that names none. */
export function defaultTypography(typographies: Readonly<Record<string, unknown>>): string | undefined {
  return Object.hasOwn(typographies, 'body') ? 'body' : Object.keys(typographies).sort()[0];
}
