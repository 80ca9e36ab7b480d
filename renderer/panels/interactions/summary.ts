import memoizeOne from 'memoize-one';
import { referencesOf } from '../../../schema/edits/design';
import { own } from '../../../schema/fields/objects';
import { walk } from '../../../schema/fields/walk';
import type { Variable } from '../../../schema/format/variables';
import { type Interaction, interactionField } from '../../../schema/interactions/interaction';
import { type Phrase, type SentenceContext, sentenceOf, textOf } from './sentence';

/** What the list needs to know of an interaction that is not open. */
export interface Summary {
  readonly sentence: readonly Phrase[];
  /** The sentence, and every name and note in the interaction, as the file spells it. */
  readonly searchText: string;
  readonly widgets: readonly string[];
}

function summaryOf(interaction: Interaction, context: SentenceContext): Summary {
  const sentence = sentenceOf(interaction, context);
  const words = [textOf(sentence)];
  walk(interactionField, interaction, (_, value) => {
    if (typeof value === 'string') words.push(value);
  });
  const widgets = referencesOf({ interactions: [interaction] }).filter(({ kind }) => kind === 'widget');
  return { sentence, searchText: words.join(' '), widgets: widgets.map(({ id }) => id) };
}

type Variables = Readonly<Record<string, Variable>> | undefined;

/** An edit leaves the other interactions identical, so each is read only once. */
export const summarizerFor = memoizeOne((itself: string, properties: Variables, variables: Variables) => {
  const isList = (name: string) => (own(properties, name) ?? own(variables, name))?.type === 'list';
  const known = new WeakMap<Interaction, Summary>();
  return (interaction: Interaction): Summary => {
    const summary = known.get(interaction) ?? summaryOf(interaction, { itself, isList });
    known.set(interaction, summary);
    return summary;
  };
});
