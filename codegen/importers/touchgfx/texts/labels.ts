import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Wildcard } from '../../../../schema/format/texts';
import type { SourceDesign } from '../designs';
import type { SourceNode } from '../source/source-node';
import type { SourceText } from './database';
import type { Slot } from './slots';
import type { FirstValue, ImportedText, Texts } from './texts';

/** A text as one widget shows it. */
export interface Label {
  readonly text: ImportedText;
  /** The values that differ from the text's samples. */
  readonly wildcards: Record<string, string>;
  /** As first shown, in the start language. */
  readonly content: string;
}

/** A widget, by its new name. */
export interface Owner {
  readonly design: SourceDesign;
  readonly name: string;
}

/** A place where the original shows a text. */
export interface TextUse {
  readonly owner: Owner;
  /** What has the `TextId`: the widget, a part of it, or an action that sets its text. */
  readonly node: SourceNode;
  readonly text: SourceText;
  readonly slots: readonly (Slot | undefined)[];
  /** Of a graph: the axis that it labels. */
  readonly axis?: 'x' | 'y';
}

const wildcardFor = ({ id, content }: FirstValue): Wildcard =>
  id === undefined ? { type: 'string', sample: content } : { type: 'text', sample: id };

/** In TouchGFX the widget describes the wildcards, and with us the text does. The first widget to show a text decides. */
export class Labels {
  readonly uses: TextUse[] = [];
  /** For each text, it and its copies, by the types of their wildcards. */
  private readonly variants = new Map<ImportedText, Map<string, ImportedText>>();

  constructor(private readonly texts: Texts) {}

  /** The text that `node` names, with the first values of its wildcards. */
  of(node: SourceNode, owner: Owner): Label | undefined {
    const nodes = [node.child('Wildcard1'), node.child('Wildcard2')];
    const named = this.texts.use(node, owner.design.name, owner.name, nodes.filter(Boolean).length);
    for (const slot of nodes.slice(named?.wildcards.length ?? 0)) {
      if (named)
        slot?.warn('import-changed', `the text ${quoted(named.id)} has no place for this wildcard, so it is left out`);
      slot?.ignoreRest();
    }
    if (!named) return undefined;

    const slots = nodes.slice(0, named.wildcards.length).map((slot) => slot && this.readSlot(slot));
    this.uses.push({ owner, node, text: named.source, slots });
    const values = named.wildcards.map((name, at) => ({
      name,
      ...this.texts.firstValueOf(slots[at], `${named.id}.${name}`),
    }));
    const text = this.variantOf(named, values.map(wildcardFor), owner);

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

  /** The text that `node` names, for a widget that fills its first wildcard itself. */
  filledWith(wildcard: Wildcard, node: SourceNode, owner: Owner, axis?: TextUse['axis']): ImportedText | undefined {
    const part = { ...owner, name: axis ? `${owner.name}.${axis}Label` : owner.name };
    const named = this.texts.use(node, part.design.name, part.name, 1);
    if (!named) return undefined;
    this.uses.push({ owner, node, text: named.source, slots: [], axis });
    return this.variantOf(named, [wildcard], part);
  }

  /** The text that the action `node` of an interaction gives to a widget. */
  assigned(node: SourceNode, owner: Owner, interaction: string): ImportedText | undefined {
    const named = this.texts.use(node, owner.design.name, interaction);
    if (named) this.uses.push({ owner, node, text: named.source, slots: [] });
    return named;
  }

  private readSlot(node: SourceNode): Slot {
    // One place is for the zero that ends the string. A buffer is mostly far more than is shown, so it is no `maxLength`.
    const capacity = Math.max(node.integer('BufferSize') - 1, 0);
    return { node, initial: this.texts.initialOf(node), capacity: node.boolean('UseBuffer') ? capacity : undefined };
  }

  private variantOf(named: ImportedText, given: readonly Wildcard[], { design, name }: Owner): ImportedText {
    const wildcards = named.wildcards.map((key, at): [string, Wildcard] => [key, given[at] ?? { type: 'string' }]);
    const types = JSON.stringify(wildcards.map(([, wildcard]) => ({ ...wildcard, sample: undefined })));
    const variants = this.variants.get(named) ?? new Map<string, ImportedText>();
    let text = variants.get(types);
    if (!text) {
      text = variants.size === 0 ? named : this.texts.copy(named, design.name, name);
      text.entry.wildcards = Object.fromEntries(wildcards);
      this.variants.set(named, variants.set(types, text));
    }
    return text;
  }
}
