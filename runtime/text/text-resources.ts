import { own } from '../own';
import {
  type DateFormat,
  defaultTypography,
  type NumberFormat,
  type TextDefinition,
  type TextDefinitions,
  type TextSource,
  type TimeFormat,
  type WildcardValues,
} from './definitions';
import type { Font } from './font';
import { layoutText, type StyledText, type TextBox, type TextLayout } from './layout';
import { MessageFormatter } from './message-formatter';
import { formatNumber, localized } from './number-format';
import { RecentCache } from './recent-cache';
import { formatDate, formatTime } from './time-format';
import { Typography } from './typography';

const CACHED_LAYOUTS = 256;

/** Equal for two texts in two boxes exactly when they are laid out alike. */
export function layoutKey(text: StyledText, box: TextBox): string {
  return [
    text.typography.serial,
    text.direction,
    text.pageDirection,
    text.locale,
    text.alignment ?? box.alignment,
    box.width,
    box.height,
    box.verticalAlignment,
    box.wrap,
    box.ellipsis,
    box.vertical,
    box.lineSpacing,
    box.indentation,
    box.rotation,
    box.shrinkTo,
    text.content,
  ].join();
}

/** Turns texts, strings and numbers into layouts, in the current language. */
export class TextResources {
  formatter: MessageFormatter;
  private readonly typographies = new Map<unknown, Typography>();
  private readonly layouts = new RecentCache<string, TextLayout>(CACHED_LAYOUTS);
  private readonly usualTypography: string | undefined;

  constructor(
    private readonly definitions: TextDefinitions,
    private readonly fonts: { get(file: string): Font | undefined },
    private currentLanguage: string,
  ) {
    this.formatter = new MessageFormatter(definitions, currentLanguage);
    this.usualTypography = defaultTypography(definitions.typographies);
  }

  get language(): string {
    return this.currentLanguage;
  }

  set language(id: string) {
    this.currentLanguage = id;
    this.formatter = new MessageFormatter(this.definitions, id);
  }

  get isRightToLeft(): boolean {
    return this.formatter.language.direction === 'rtl';
  }

  /** The asset files that must be loaded before any text is laid out. */
  fontFiles(): string[] {
    return Object.values(this.definitions.typographies)
      .flatMap((typography) => [typography, ...Object.values(typography.languages ?? {})])
      .flatMap(({ fonts }) => fonts);
  }

  /** Cached, so it can be called for every frame. Undefined if the text or its font does not exist. */
  layout(source: TextSource, box: TextBox): TextLayout | undefined {
    const text = this.styled(source);
    if (!text) return undefined;
    const key = layoutKey(text, box);
    return this.layouts.get(key) ?? this.layouts.add(key, layoutText(text, box));
  }

  /** The string that a text comes to. */
  content(id: string, values?: WildcardValues): string {
    return this.formatter.format(id, values, false);
  }

  wildcardsOf(id: string): TextDefinition['wildcards'] {
    return own(this.definitions.texts, id)?.wildcards;
  }

  formatNumber(value: number, format: NumberFormat = {}): string {
    return formatNumber(value, format, this.formatter.language.numbers);
  }

  /** 50 gives `50%`, with the sign where the language has it. */
  formatPercent(percent: number, format: NumberFormat = {}): string {
    return (this.formatter.language.numbers?.percent ?? '#%').replace('#', this.formatNumber(percent, format));
  }

  /** Gives a number that is written as `-12.5` the digits and the decimal separator of the language. */
  localizeNumber(number: string): string {
    return localized(number, this.formatter.language.numbers ?? {});
  }

  /** `seconds` counts from midnight. */
  formatTime(seconds: number, format: TimeFormat = {}): string {
    return formatTime(seconds, format, this.formatter.language);
  }

  /** `seconds` counts from the start of 1970, in local time. */
  formatDate(seconds: number, format: DateFormat = {}): string {
    return formatDate(seconds, format, this.formatter.language);
  }

  styled(source: TextSource): StyledText | undefined {
    const { formatter } = this;
    const { direction: pageDirection, locale } = formatter.language;
    const typography = this.typography(this.typographyIdOf(source));
    if (!typography) return undefined;
    if ('literal' in source) {
      // A number reads from left to right in every language, with its sign before it.
      const { literal: content, alignment, direction = /\p{L}/u.test(content) ? pageDirection : 'ltr' } = source;
      return { content, typography, alignment, direction, pageDirection, locale };
    }
    const text = own(this.definitions.texts, source.text);
    if (!text) return undefined;
    const special = own(text.languages, this.language);
    const written = formatter.languageOf(source.text);
    return {
      content: formatter.format(source.text, source.wildcards),
      typography,
      alignment: source.alignment ?? special?.alignment ?? text.alignment,
      direction: special?.direction ?? text.direction ?? written.direction,
      pageDirection,
      locale: written.locale,
    };
  }

  typographyIdOf(source: TextSource): string | undefined {
    if ('literal' in source) return source.typography ?? this.usualTypography;
    const text = own(this.definitions.texts, source.text);
    return own(text?.languages, this.language)?.typography ?? text?.typography;
  }

  /** Without an id, that of literals which name none. */
  typography(id = this.usualTypography): Typography | undefined {
    const definition = id === undefined ? undefined : own(this.definitions.typographies, id);
    const style = own(definition?.languages, this.language) ?? definition;
    if (!style || this.typographies.has(style)) return this.typographies.get(style);
    const [font, ...fallbacks] = style.fonts.flatMap((file) => this.fonts.get(file) ?? []);
    if (font) this.typographies.set(style, new Typography(style, [font, ...fallbacks]));
    return this.typographies.get(style);
  }
}
