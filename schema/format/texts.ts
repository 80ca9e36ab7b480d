import { ALIGNMENTS } from '../fields/alignment';
import { choice, object, record, reference, string } from '../fields/builders';
import type { Stored } from '../fields/field';
import { identifierRule, idRule } from '../fields/names';
import { wildcardField } from './wildcards';

export { type Wildcard, WILDCARD_TYPES, wildcardField, wildcardValueType } from './wildcards';

export const textLanguageFields = {
  typography: reference('typography', 'The font and size in this language.'),
  alignment: choice(ALIGNMENTS, 'The alignment in this language.'),
  direction: choice(['ltr', 'rtl'], 'The direction of writing in this language.'),
};

export const textFields = {
  typography: reference('typography', 'The font and size.', { required: true }),
  alignment: choice(ALIGNMENTS, 'Without it, the widget decides. `start` and `end` follow the language.'),
  direction: choice(['ltr', 'rtl'], 'The direction of writing, where it is not that of the language.'),
  wildcards: record(wildcardField, 'The values that the message takes, as in `{value} °C`.', {
    keyRule: identifierRule,
  }),
  languages: record(object(textLanguageFields, 'What differs in one language.'), 'What differs by language.', {
    keysReferTo: 'language',
  }),
  note: string('Context for translators.', { multiline: true }),
  standInFor: string('A text that an import did not find. `check` reminds you of it, and does not measure this one.', {
    onlyIfSet: true,
  }),
};

export const textsField = record(object(textFields, 'A text.'), 'The texts, by id.', { keyRule: idRule });

export const translationsField = record(
  string('The message, in ICU MessageFormat.', { multiline: true }),
  'The messages of one language, by text id.',
  { keysReferTo: 'text' },
);

export const fingerprintsField = record(
  string('Of the source and of the translation.'),
  'Kept by Panelwright: what each translation was made from, so that `check` can tell when it is outdated.',
  { keysReferTo: 'text' },
);

export type TextEntry = Stored<typeof textFields>;
