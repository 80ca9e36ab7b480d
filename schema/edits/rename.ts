import type { JsonPath, ReferenceKind } from '../fields/field';

/** A change of name, as files beside the project have to follow it. */
export interface Rename {
  readonly kind: ReferenceKind | 'property' | 'option' | 'field';
  readonly from: string;
  readonly to: string;
  /** The design of a widget or a property; the variable or property of an option or a field. */
  readonly owner?: JsonPath;
}
