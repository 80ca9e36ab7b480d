import { quoted } from '../../../../schema/diagnostics/suggest';
import { directionOf, type Language } from '../../../../schema/format/languages';
import type { Project } from '../../../../schema/format/project';
import type { TextEntry, Wildcard } from '../../../../schema/format/texts';
import { asId, ignoringCase, Names, uncapitalised } from '../names';
import type { SourceNode } from '../source/source-node';
import { isSingleUse, type SourceText, type TextDatabase } from './database';
import { asMessage, asValue, joinAtSlots, type Slot, splitAtSlots, wildcardsOf } from './slots';
import type { Face, Typographies } from './typographies';

export interface ImportedText {
  readonly id: string;
  readonly entry: TextEntry;
  readonly source: SourceText;
  /** The names of its wildcards, in the order in which TouchGFX fills them. */
  readonly wildcards: readonly string[];
  /** In the start language: the font, and what stands around the wildcards. */
  readonly face: Face;
  readonly literals: readonly string[];
}

export interface FirstValue {
  /** In the start language. */
  readonly content: string;
  /** The text to show, where the value stays a text. */
  readonly id: string | undefined;
}

const RIGHT_TO_LEFT_LETTER = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const MAX_WORDS_IN_ID = 3;

const singleUseId = (design: string, widget: string): string => `${uncapitalised(design)}.${widget}`;

function isTranslated(source: SourceText | undefined): boolean {
  return new Set(Array.from(source?.translations.values() ?? [], ({ content }) => content).filter(Boolean)).size > 1;
}

/** The text with each translation cut to what a buffer holds; undefined if all fit. */
function cutTo(source: SourceText, capacity: number | undefined): SourceText | undefined {
  const translations = [...source.translations];
  if (translations.every(([, { content }]) => asValue(content, capacity) === asValue(content))) return undefined;
  const cut = translations.map(([language, translation]) => {
    const content = joinAtSlots({ literals: [asValue(translation.content, capacity)], notes: [] });
    return [language, { ...translation, content }] as const;
  });
  return { ...source, translations: new Map(cut) };
}

/** The texts of the new project. One that belongs to a single widget is named after it, when that widget is met. */
export class Texts {
  readonly entries: Project['texts'] = {};
  readonly translations: Project['translations'];
  private readonly sources = new Map<string, SourceText>();
  private readonly imported = new Map<SourceText, ImportedText>();
  /** Those that live on in a sample or a shortened copy, and those that something refers to. */
  private readonly inlined = new Set<SourceText>();
  private readonly shown = new Set<SourceText>();
  private readonly names = new Names();

  constructor(
    private readonly database: TextDatabase,
    private readonly languages: ReadonlyMap<string, Language>,
    private readonly startLanguage: string,
    private readonly typographies: Typographies,
  ) {
    this.translations = Object.fromEntries([...languages.values()].map(({ id }) => [id, {}]));
    for (const text of database.texts) if (!this.sources.has(text.id)) this.sources.set(text.id, text);
    for (const text of database.texts) {
      if (!this.sources.has(ignoringCase(text.id))) this.sources.set(ignoringCase(text.id), text);
      if (!isSingleUse(text.id)) text.node.renamed('text', text.id, this.add(text, text.id).id, 'Id');
    }
  }

  /** The text that `node` names; `owner` and `widget` name it if it is theirs alone. */
  use(node: SourceNode, design: string, widget: string, slots = 0): ImportedText | undefined {
    if (node.string('TextId') === '') return undefined;
    const source = this.sourceOf(node, widget + ' <value>'.repeat(slots));
    return this.show(source, singleUseId(design, widget));
  }

  /** A further text like `text`, for a widget that gives its wildcards values of other types. */
  copy({ source }: ImportedText, design: string, widget: string): ImportedText {
    return this.add(source, singleUseId(design, widget));
  }

  /** The text that holds the initial value of the wildcard `node`. */
  initialOf(node: SourceNode): SourceText | undefined {
    return node.string('TextId') === '' ? undefined : this.sourceOf(node, '');
  }

  /**
   * What a widget's wildcard starts as. TouchGFX keeps that as a text. It stays one where it is translated, and where
   * it is a resource with no buffer to write into, since code then swaps it for other resources.
   */
  firstValueOf(slot: Slot | undefined, name: string): FirstValue {
    if (!slot?.initial) return { content: '', id: undefined };
    const { initial, capacity } = slot;
    const content = asValue(initial.translations.get(this.startLanguage)?.content ?? '', capacity);
    const cut = cutTo(initial, capacity);
    const isSwapped = capacity === undefined && !isSingleUse(initial.id) && !initial.isStandIn;
    const staysText = isSwapped || isTranslated(cut ?? initial);
    if (cut || !staysText) this.inlined.add(initial);
    return { content, id: staysText ? this.show(cut ?? initial, name).id : undefined };
  }

  /** Adds the texts that no widget has claimed, since the original's code may have shown them. Call it last. */
  finish(): void {
    for (const source of this.inlined) {
      const copied = this.shown.has(source) ? undefined : this.imported.get(source);
      if (!copied) continue;
      for (const table of [this.entries, ...Object.values(this.translations)]) Reflect.deleteProperty(table, copied.id);
    }
    for (const source of this.database.texts) {
      if (this.imported.has(source) || this.inlined.has(source)) continue;
      const words = source.translations.get(this.startLanguage)?.content.match(/[A-Za-z\d]+/g) ?? ['text'];
      this.add(source, `unused.${words.slice(0, MAX_WORDS_IN_ID).join('_').toLowerCase()}`);
    }
  }

  private show(source: SourceText, name: string): ImportedText {
    this.shown.add(source);
    return this.imported.get(source) ?? this.add(source, name);
  }

  private find(id: string): SourceText | undefined {
    return this.sources.get(id) ?? this.sources.get(ignoringCase(id));
  }

  private sourceOf(node: SourceNode, standIn: string): SourceText {
    const id = node.string('TextId');
    const found = this.find(id);
    if (found) return found;
    const result = standIn === '' ? 'the wildcard starts empty' : "the widget's name stands in";
    node.lacks(`there is no text ${quoted(id)}`, result, 'TextId');
    const style = { typography: undefined, alignment: undefined, direction: undefined };
    const translations = new Map(
      [...this.languages.keys()].map((language) => [language, { node, ...style, content: standIn }]),
    );
    const source = { node, id, ...style, translations, isStandIn: true };
    this.sources.set(id, source);
    if (!isSingleUse(id)) this.add(source, id);
    return source;
  }

  private add(source: SourceText, name: string): ImportedText {
    const id = this.names.claim(asId(name, 'text'));
    const split = new Map([...source.translations].map(([language, { content }]) => [language, splitAtSlots(content)]));
    const wildcards = wildcardsOf(source).names;
    const entry: TextEntry = {
      typography: this.typographies.idOf(source.typography, source.typography === undefined ? undefined : source.node),
      alignment: source.alignment,
      wildcards: Object.fromEntries(wildcards.map((wildcard): [string, Wildcard] => [wildcard, { type: 'string' }])),
      standInFor: source.isStandIn ? source.id : undefined,
    };
    for (const [sourceId, language] of this.languages) {
      const text = split.get(sourceId);
      const messages = this.translations[language.id];
      if (text && messages) messages[id] = asMessage(text, wildcards);
      const differences = this.differencesIn(source, entry, sourceId, language);
      if (differences) (entry.languages ??= {})[language.id] = differences;
    }
    this.entries[id] = entry;

    const typography = source.translations.get(this.startLanguage)?.typography ?? source.typography;
    const face = this.typographies.faceOf(this.typographies.fontOf(typography, this.startLanguage));
    const imported = { id, entry, source, wildcards, face, literals: split.get(this.startLanguage)?.literals ?? [''] };
    if (!this.imported.has(source)) this.imported.set(source, imported);
    return imported;
  }

  private differencesIn(source: SourceText, entry: TextEntry, sourceId: string, language: Language) {
    const translation = source.translations.get(sourceId);
    if (!translation) return undefined;
    const { typography: name = source.typography, alignment = entry.alignment, content } = translation;
    const typography = this.typographies.idOf(name, name === source.typography ? undefined : source.node);
    const stated =
      translation.direction ?? source.direction ?? this.typographies.fontOf(name, sourceId)?.direction ?? 'ltr';
    // Authors often leave the direction at its default for Arabic too, which is not what they mean.
    const isPlain = content === '' || (directionOf(language) === 'rtl' && RIGHT_TO_LEFT_LETTER.test(content));
    const differences = {
      ...(typography !== entry.typography && { typography }),
      ...(alignment !== entry.alignment && { alignment }),
      ...(stated !== directionOf(language) && !isPlain && { direction: stated }),
    };
    return Object.keys(differences).length > 0 ? differences : undefined;
  }
}
