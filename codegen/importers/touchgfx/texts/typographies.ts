import { quoted } from '../../../../schema/diagnostics/suggest';
import { FONTS_FOLDER } from '../../../../schema/format/assets';
import type { Language } from '../../../../schema/format/languages';
import { DEFAULT_FONT, type Typography } from '../../../../schema/format/typographies';
import { fileFinder, type Ink, portablePath, type SourceAssets } from '../assets/source-files';
import { asId, ignoringCase, Names } from '../names';
import type { SourceNode } from '../source/source-node';
import { type SourceFont, type SourceTypography, type TextDatabase, USUAL_SIZE } from './database';
import { splitAtSlots } from './slots';

/** A font at one size, as TouchGFX sets it. */
export interface Face {
  readonly size: number;
  readonly lineHeight: number;
  readonly kerningScale: number;
  inkOf(characters: string): Ink;
}

const faceKey = ({ file, size, bitsPerPixel }: SourceFont): string => `${ignoringCase(file)} ${size} ${bitsPerPixel}`;

const noTypography = (name = ''): string => `there is no typography ${quoted(name)}`;

/** More than this is a whole script, which a build keeps anyway for a string wildcard. */
const MAX_KEPT = 1000;

/** What the original's code may show beyond Latin, such as the symbols of an icon font. */
function charactersToKeep(source: SourceTypography): string | undefined {
  const all = [source, ...source.languages.values()].map(({ wildcardCharacters }) => wildcardCharacters).join('');
  const kept = [...new Set(all.match(/[^\0-\u017f\p{Cs}]/gu))];
  return kept.length > 0 && kept.length <= MAX_KEPT ? kept.join('') : undefined;
}

/** The typographies of the new project. Each states the baseline and line height that TouchGFX would give it. */
export class Typographies {
  readonly converted: Record<string, Typography> = {};
  /** The font files to copy: paths from the new project's folder, by path below the original's `assets/fonts`. */
  readonly files = new Map<string, string>();
  private readonly sources = new Map<string, SourceTypography>();
  /** A typography that does not exist has only its name. */
  private readonly ids = new Map<SourceFont | string | undefined, string>();
  private readonly names = new Names();
  private readonly fileNames = new Names(ignoringCase);
  private readonly fontFiles = new Map<string, string | undefined>();
  private readonly fontLacks = new Map<string, string>();
  private readonly faces = new Map<string, Face>();
  /** TouchGFX makes a line as high as the deepest of the glyphs that the project uses at that size. */
  private readonly charactersInUse = new Map<string, string>();
  private readonly findFile: (reference: string) => string | undefined;

  constructor(
    { typographies, texts }: TextDatabase,
    private readonly languages: ReadonlyMap<string, Language>,
    private readonly assets: SourceAssets,
  ) {
    this.findFile = fileFinder(assets.fonts);
    for (const source of typographies.toReversed())
      this.sources.set(ignoringCase(source.id), source).set(source.id, source);
    const include = (font: SourceFont | undefined, characters: string) => {
      if (font) this.charactersInUse.set(faceKey(font), (this.charactersInUse.get(faceKey(font)) ?? '') + characters);
    };
    for (const font of typographies.flatMap((source) => [source, ...source.languages.values()])) {
      include(font, [font.wildcardCharacters, font.fallbackCharacter, font.ellipsisCharacter].join(''));
    }
    for (const text of texts) {
      for (const [language, { typography = text.typography, content }] of text.translations)
        include(this.fontOf(typography, language), splitAtSlots(content).literals.join(''));
    }
    for (const source of typographies) {
      const id = this.add(source.id, source);
      source.node.renamed('typography', source.id, id, 'Id');
      this.ids.set(source, id);
    }
  }

  fontOf(typography: string | undefined, language?: string): SourceFont | undefined {
    const source = this.sources.get(typography ?? '') ?? this.sources.get(ignoringCase(typography ?? ''));
    return source?.languages.get(language ?? '') ?? source;
  }

  /** Our id for a typography that `node` names. One that does not exist gives a stand-in. */
  idOf(typography: string | undefined, node?: SourceNode): string {
    const font = this.fontOf(typography);
    if (!font) node?.lacks(noTypography(typography), 'a plain one stands in');
    const key = font ?? typography;
    const id = this.ids.get(key) ?? this.add(typography, undefined);
    this.ids.set(key, id);
    return id;
  }

  /** Why a typography has no font in a language, in the words of its warning; undefined if it has one. */
  lackOf(typography: string | undefined, language: string): string | undefined {
    const font = this.fontOf(typography, language);
    if (!font) return noTypography(typography);
    return this.fileOf(font) === undefined ? this.fontLacks.get(font.file) : undefined;
  }

  faceOf(font: SourceFont | undefined): Face {
    const key = font ? faceKey(font) : '';
    let face = this.faces.get(key);
    if (!face) {
      const file = font && this.fileOf(font);
      const size = font?.size ?? USUAL_SIZE;
      const inkOf = (characters: string) => this.assets.measure(file, size, characters);
      const lineHeight = size + inkOf(this.charactersInUse.get(key) ?? 'g').descent;
      face = { size, lineHeight, kerningScale: file === undefined ? 1 : this.assets.kerningScale(file, size), inkOf };
      this.faces.set(key, face);
    }
    return face;
  }

  private add(name: string | undefined, source: SourceTypography | undefined): string {
    const id = this.names.claim(asId(name ?? 'Plain', 'Typography'));
    const measuresOf = (font: SourceFont | undefined) => {
      const { size, lineHeight, kerningScale } = this.faceOf(font);
      const path = this.files.get((font && this.fileOf(font)) ?? '');
      return {
        font: path?.slice(FONTS_FOLDER.length + 1) ?? DEFAULT_FONT,
        standInFor: path === undefined ? (font?.file ?? name) : undefined,
        size,
        bitsPerPixel: font?.bitsPerPixel,
        baseline: size,
        lineHeight,
        kerningScale,
      };
    };
    const settings = [...this.languages].flatMap(([sourceId, language]) => {
      const font = source?.languages.get(sourceId);
      return font ? [[language.id, measuresOf(font)] as const] : [];
    });
    this.converted[id] = {
      ...measuresOf(source),
      advanceRounding: 'freetype',
      // TouchGFX has none.
      ligatures: false,
      fallbackCharacter: source?.fallbackCharacter,
      ellipsis: source?.ellipsisCharacter,
      characters: source && charactersToKeep(source),
      languages: Object.fromEntries(settings),
    };
    return id;
  }

  /** Its path below the original's `assets/fonts`; undefined if it is missing or damaged. */
  fileOf({ file, node }: SourceFont): string | undefined {
    if (this.fontFiles.has(file)) return this.fontFiles.get(file);
    const found = this.findFile(file);
    const fault = found === undefined ? undefined : this.assets.fontFault(found);
    const usable = fault === undefined ? found : undefined;
    this.fontFiles.set(file, usable);
    if (usable === undefined) {
      const cause = fault === undefined ? 'is missing' : `cannot be read (${fault})`;
      const advice = `${DEFAULT_FONT} stands in until you add it to ${FONTS_FOLDER} and name it in typographies.json`;
      const lack = `the font ${quoted(file)} ${cause}`;
      this.fontLacks.set(file, lack);
      node.lacks(lack, advice, 'Font');
    } else if (!this.files.has(usable)) {
      const [, stem = '', extension = ''] = /^(.*)(\.\w+)$/s.exec(usable) ?? [];
      const name = this.fileNames.claim(portablePath(stem) || 'font') + extension;
      node.renamed('font', usable, name, 'Font');
      this.files.set(usable, `${FONTS_FOLDER}/${name}`);
    }
    return usable;
  }
}
