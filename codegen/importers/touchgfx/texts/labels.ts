import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Wildcard } from '../../../../schema/format/texts';
import type { SourceNode } from '../source/source-node';
import type { FirstValue, ImportedText, Texts } from './texts';

/** A text as one widget shows it. */
export interface Label {
  readonly text: ImportedText;
  /** The values that differ from the text's samples. */
  readonly wildcards: Record<string, string>;
  /** As first shown, in the start language. */
  readonly content: string;
}

const wildcardFor = ({ id, content }: FirstValue): Wildcard =>
  id === undefined ? { type: 'string', sample: content } : { type: 'text', sample: id };

/** In TouchGFX the widget describes the wildcards, and with us the text does. The first widget to show a text decides. */
export class Labels {
  /** For each text, it and its copies, by the types of their wildcards. */
  private readonly variants = new Map<ImportedText, Map<string, ImportedText>>();

  constructor(private readonly texts: Texts) {}

  /** The text that `node` names, with the first values of its wildcards. */
  of(node: SourceNode, design: string, widget: string): Label | undefined {
    const slots = [node.child('Wildcard1'), node.child('Wildcard2')];
    // A buffer is memory, mostly far more than is shown. As a `maxLength` it would have `check` report nearly every one.
    for (const slot of slots) slot?.ignore('UseBuffer', 'BufferSize');
    const named = this.texts.use(node, design, widget, slots.filter(Boolean).length);
    for (const slot of slots.slice(named?.wildcards.length ?? 0)) {
      if (named)
        slot?.warn('import-changed', `the text ${quoted(named.id)} has no place for this wildcard, so it is left out`);
      slot?.ignoreRest();
    }
    if (!named) return undefined;

    const values = named.wildcards.map((name, at) => ({
      name,
      ...this.texts.firstValueOf(slots[at], `${named.id}.${name}`),
    }));
    const types = values.map((value) => wildcardFor(value).type).join();
    const variants = this.variants.get(named) ?? new Map<string, ImportedText>();
    let text = variants.get(types);
    if (!text) {
      text = variants.size === 0 ? named : this.texts.copy(named, design, widget);
      text.entry.wildcards = Object.fromEntries(values.map((value) => [value.name, wildcardFor(value)]));
      this.variants.set(named, variants.set(types, text));
    }

    const wildcards = new Map<string, string>();
    for (const { name, content, id } of values) {
      const wildcard = text.entry.wildcards?.[name];
      if ((id ?? content) === wildcard?.sample) continue;
      wildcards.set(name, id ?? content);
      if (wildcard?.type === 'text' && id !== undefined) wildcard.texts = [...new Set([...(wildcard.texts ?? []), id])];
    }
    const content = text.literals.map((literal, at) => (values[at - 1]?.content ?? '') + literal).join('');
    return { text, wildcards: Object.fromEntries(wildcards), content };
  }
}
