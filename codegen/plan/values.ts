import type { ReferenceKind, Scalar } from '../../schema/fields/field';
import type { Value } from '../../schema/fields/value';

export type { Value };

export type Props = Readonly<Record<string, Value>>;

/** What a prop of a widget holds, so that a printer can tell a colour or a text's id from free text. */
export type PropType = { readonly default?: Scalar } & (
  | { readonly kind: 'integer' | 'number' | 'boolean' | 'string' | 'color' }
  /** A number, a boolean or a string, or in a list of items also an object of these. */
  | { readonly kind: 'scalar' }
  | { readonly kind: 'choice'; readonly options: readonly (string | number)[] }
  | { readonly kind: 'reference'; readonly to: ReferenceKind }
  | { readonly kind: 'list'; readonly item: PropType }
  | { readonly kind: 'record'; readonly value: PropType; readonly wildcardsOf?: string }
  | { readonly kind: 'object'; readonly members: PropTypes }
  | { readonly kind: 'variant'; readonly tag: string; readonly cases: Readonly<Record<string, PropTypes>> }
  /** A type that holds itself, as a menu's entries do. Inside itself, it has no `type`. */
  | { readonly kind: 'recursive'; readonly name: string; readonly type?: PropType }
);

export type PropTypes = Readonly<Record<string, PropType>>;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const isProps = (value: Value): value is Props => typeof value === 'object' && !isList(value);
