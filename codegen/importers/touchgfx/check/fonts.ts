import type { Font } from '../../../../runtime/text/font';
import { Typography } from '../../../../runtime/text/typography';
import type { Original } from '../convert';
import { ignoringCase } from '../names';
import type { SourceFont, SourceText } from '../texts/database';
import { splitAtSlots } from '../texts/slots';

/** The characters that TouchGFX puts into the firmware for one font. It shows no others, whatever the file holds. */
export interface Charset {
  /** By the wildcard characters and ranges of a typography. */
  readonly listed: Set<string>;
  /** By a text that is more than a wildcard's initial value, or as a fallback or ellipsis character. */
  readonly written: Set<string>;
  /** In any way. */
  readonly all: Set<string>;
}

/** How one text is set in one language. */
export interface Setting {
  readonly typographyId: string;
  readonly source: SourceFont;
  readonly charset: Charset;
  /** Undefined if the font's file is missing or damaged. */
  readonly typography: Typography | undefined;
}

/** Typographies of one font, size and depth share their glyphs. Outlines serve every size. */
function sharingKey({ file, size, bitsPerPixel, isVector }: SourceFont): string {
  return JSON.stringify([ignoringCase(file), isVector || [size, bitsPerPixel]]);
}

/** The fonts of a project, as TouchGFX's converter makes them. */
export class Fonts {
  private readonly charsets = new Map<string, Charset>();
  private readonly settings = new Map<SourceFont, Omit<Setting, 'typographyId'>>();

  constructor(
    private readonly original: Original,
    initialValues: ReadonlySet<SourceText>,
    private readonly openFont: (path: string) => Font,
  ) {
    const { database, typographies } = original;
    for (const font of database.typographies.flatMap((each) => [each, ...each.languages.values()])) {
      this.include(font, font.wildcardCharacters, 'listed');
      this.include(font, [font.fallbackCharacter, font.ellipsisCharacter].join(''), 'written');
    }
    for (const text of database.texts) {
      for (const [language, { typography = text.typography, content }] of text.translations) {
        const font = typographies.fontOf(typography, language);
        const how = initialValues.has(text) ? 'all' : 'written';
        if (font) this.include(font, splitAtSlots(content).literals.join(''), how);
      }
    }
  }

  /** Undefined if the text has no typography that exists. */
  settingOf(text: SourceText, language: string): Setting | undefined {
    const typographyId = text.translations.get(language)?.typography ?? text.typography ?? '';
    const source = this.original.typographies.fontOf(typographyId, language);
    if (!source) return undefined;
    const setting = this.settings.get(source) ?? {
      source,
      charset: this.charsetOf(source),
      typography: this.typographyOf(source),
    };
    this.settings.set(source, setting);
    return { ...setting, typographyId };
  }

  private charsetOf(font: SourceFont): Charset {
    const charset = this.charsets.get(sharingKey(font)) ?? { listed: new Set(), written: new Set(), all: new Set() };
    this.charsets.set(sharingKey(font), charset);
    return charset;
  }

  private include(font: SourceFont, characters: string, how: keyof Charset): void {
    const charset = this.charsetOf(font);
    for (const character of characters) {
      charset[how].add(character);
      charset.all.add(character);
    }
  }

  private typographyOf(font: SourceFont): Typography | undefined {
    const file = this.original.typographies.fileOf(font);
    if (file === undefined) return undefined;
    const { size, lineHeight, kerningScale } = this.original.typographies.faceOf(font);
    const { bitsPerPixel, fallbackCharacter = '' } = font;
    const style = { size, baseline: size, lineHeight, kerningScale, bitsPerPixel, fallbackCharacter, ligatures: false };
    return new Typography({ ...style, advanceRounding: 'freetype' }, [this.openFont(file)]);
  }
}

/** The characters of some content that need a glyph, each once. */
export function glyphsNeededBy(content: string): string[] {
  return [...new Set(content.replace(/[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu, ''))];
}

/** Those of some characters that the font's file lacks; none if there is no file to ask. */
export function absentFromFile({ typography }: Setting, characters: readonly string[]): string[] {
  return characters.filter((character) => typography?.faces[0].glyphOf(character.codePointAt(0) ?? 0) === 0);
}

/** What TouchGFX draws for a character that it has no glyph for. */
export function describeFallback({ source: { fallbackCharacter } }: Setting): string {
  return fallbackCharacter ? `\`${fallbackCharacter}\`` : 'nothing';
}
