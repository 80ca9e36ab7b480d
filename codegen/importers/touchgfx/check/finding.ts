import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';

/** What `check` can say of a TouchGFX project. */
export const FINDING_CODES = [
  'wildcard-characters',
  'wildcard-buffer',
  'wildcard-mismatch',
  'missing-glyph',
  'unsupported-script',
  'dropped-word',
  'text-overflow',
  'missing-translation',
  'missing-asset',
  'not-understood',
] as const;

export type FindingCode = (typeof FINDING_CODES)[number];

/** One occurrence of a fault. Its place and its names are those of the original. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  /** Findings with the same key are one fault, such as that of a text which is the same in every language. */
  readonly key?: string;
  /** The part of its message by which it is accepted, where the rest changes as the project grows. */
  readonly cause?: string;
  /** How much of a text is cut off. */
  readonly pixels?: number;
  /** Where it shows, in the converted project. */
  readonly widget?: WidgetNode;
}
