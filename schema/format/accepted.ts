import { choice, integer, list, object, reference, string } from '../fields/builders';
import type { Stored } from '../fields/field';

/** The findings of `check` that a project can accept. */
export const TEXT_FINDINGS = [
  'text-overflow',
  'missing-glyph',
  'wildcard-mismatch',
  'broken-word',
  'missing-plural',
  'outdated-translation',
  'unused-text',
  'incomplete-check',
] as const;

const acceptanceFields = {
  code: choice(TEXT_FINDINGS, 'The kind of finding.', { required: true }),
  text: reference('text', 'The text that it is about. Without it, any.'),
  language: reference('language', 'Without it, any language.'),
  screen: reference('screen', 'Without it, any screen.'),
  widget: string('The name of the widget. Without it, any.'),
  pixels: integer('The most overflow that is accepted. Without it, any.', { min: 1, unit: 'px' }),
  note: string('Why it does no harm.', { multiline: true }),
};

export const acceptedField = list(object(acceptanceFields, 'A finding.'), 'Findings that `check` does not report.');

export type Acceptance = Stored<typeof acceptanceFields>;
