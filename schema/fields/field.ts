/** The kinds of things that a project names, and that a field can therefore point at. */
export type ReferenceKind =
  | 'screen'
  | 'component'
  | 'widget'
  | 'text'
  | 'typography'
  | 'image'
  | 'video'
  | 'font'
  | 'icon'
  | 'variable'
  | 'language'
  | 'theme'
  | 'style'
  | 'color';

export type Scalar = string | number | boolean;
/** What a variable can hold. The items of a list are single values, or have several by name. */
export type VariableValue = Scalar | (Scalar | Record<string, Scalar>)[];
export type ValueType = 'number' | 'boolean' | 'string' | 'color' | 'text' | 'image' | 'icon';
/** The kinds of names that are looked up in a widget, screen or component. */
export type NameKind = 'property' | 'command' | 'event' | 'action' | 'timeline';
export type JsonPath = readonly (string | number)[];

/** A property that follows a variable in place of holding a value. */
export interface Binding {
  bind: string;
  count?: boolean;
  equals?: Scalar;
  not?: boolean;
}

/** A property that follows an expression. */
export interface Formula {
  expr: string;
}

export interface StringRule {
  readonly pattern: string;
  /** Finishes the sentence "It must be ...". */
  readonly expected: string;
}

export interface FieldOptions {
  readonly required?: boolean;
  readonly default?: Scalar;
  readonly bindable?: boolean;
  /** The widget event that carries a new value from the user; it makes a binding two-way. */
  readonly changedBy?: string;
  /** While it is bound to a choice, the labels of the options fill the named property, unless that is given. */
  readonly choiceLabels?: string;
  /** The inspector's section. */
  readonly group?: string;
  /** A tool writes it, so the inspector shows it only where it has a value. */
  readonly onlyIfSet?: boolean;
}

export interface NumberOptions extends FieldOptions {
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
}

export interface StringOptions extends FieldOptions {
  readonly rule?: StringRule;
  readonly multiline?: boolean;
  /** The string is the source of an expression. */
  readonly isExpression?: boolean;
  /** The string names such a member of the widget that is named beside it. */
  readonly names?: NameKind;
}

export interface ChoiceOptions extends FieldOptions {
  /** A user has named the options, so the inspector shows them as they were typed. */
  readonly isVerbatim?: boolean;
}

export interface ScalarOptions extends FieldOptions {
  /** Also takes an object of scalars, or an array. Validation checks what is in it. */
  readonly also?: 'object' | 'array';
}

export interface RecordOptions extends FieldOptions {
  readonly keyRule?: StringRule;
  /** Members by these names have a form of their own. */
  readonly members?: Fields;
  readonly keysReferTo?: ReferenceKind;
  /** Marks the record as wildcard values for the text that the named sibling property refers to. */
  readonly wildcardsOf?: string;
}

export type Fields = Readonly<Record<string, Field>>;

export interface VariantCase {
  readonly help: string;
  readonly fields: Fields;
}

/** Describes one value of the format. JSON Schema, types, saving, references and the inspector all derive from it. */
export type Field = { readonly help: string } & (
  | ({ readonly kind: 'number'; readonly integer: boolean } & NumberOptions)
  | ({ readonly kind: 'string' } & StringOptions)
  | ({ readonly kind: 'boolean' | 'color' } & FieldOptions)
  | ({ readonly kind: 'scalar' } & ScalarOptions)
  | ({ readonly kind: 'choice'; readonly options: readonly (string | number)[] } & ChoiceOptions)
  | ({ readonly kind: 'reference'; readonly to: ReferenceKind } & FieldOptions)
  | ({ readonly kind: 'object'; readonly fields: Fields } & FieldOptions)
  | ({ readonly kind: 'list'; readonly item: Field } & FieldOptions)
  | ({ readonly kind: 'record'; readonly value: Field } & RecordOptions)
  | ({
      readonly kind: 'variant';
      readonly tag: string;
      readonly cases: Readonly<Record<string, VariantCase>>;
    } & FieldOptions)
  | ({ readonly kind: 'recursive'; readonly name: string; readonly resolve: () => Field } & FieldOptions)
);

declare const valueType: unique symbol;

/** A field that also carries, for the compiler alone, the type of its value. */
export type Typed<Value, Options = unknown> = Field & { readonly [valueType]?: [Value] } & Options;

type PlainValue<F> = F extends { readonly [valueType]?: [infer Value] } ? Value : never;
export type ValueOf<F> = F extends { bindable: true } ? PlainValue<F> | Binding | Formula : PlainValue<F>;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};
type KeysWhere<F, Condition> = { [Key in keyof F]: F[Key] extends Condition ? Key : never }[keyof F];
type Shape<F, Present extends keyof F> = Flatten<
  { -readonly [Key in Present]: ValueOf<F[Key]> } & { -readonly [Key in Exclude<keyof F, Present>]?: ValueOf<F[Key]> }
>;

/** An object as a file holds it: defaults may be left out. */
export type Stored<F> = Shape<F, KeysWhere<F, { required: true }>>;

/** An object with its defaults filled in. */
export type Filled<F> = Shape<F, KeysWhere<F, { required: true } | { default: Scalar }>>;

export type VariantOf<Tag extends string, Cases extends Record<string, VariantCase>> = {
  [Name in keyof Cases]: Flatten<Record<Tag, Name> & Stored<Cases[Name]['fields']>>;
}[keyof Cases];
