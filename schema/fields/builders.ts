import type {
  Field,
  FieldOptions,
  Fields,
  NumberOptions,
  RecordOptions,
  ReferenceKind,
  Scalar,
  ScalarOptions,
  Stored,
  StringOptions,
  Typed,
  ValueOf,
  VariantCase,
  VariantOf,
  VariableValue,
} from './field';

function typed<Value, Options>(field: Field, options: Options | undefined): Typed<Value, Options> {
  return { ...field, ...options };
}

export const number = <const O extends NumberOptions = object>(help: string, options?: O) =>
  typed<number, O>({ kind: 'number', integer: false, help }, options);

export const integer = <const O extends NumberOptions = object>(help: string, options?: O) =>
  typed<number, O>({ kind: 'number', integer: true, help }, options);

export const boolean = <const O extends FieldOptions = object>(help: string, options?: O) =>
  typed<boolean, O>({ kind: 'boolean', help }, options);

export const string = <const O extends StringOptions = object>(help: string, options?: O) =>
  typed<string, O>({ kind: 'string', help }, options);

/** `#rrggbb`, `#rrggbbaa`, or the name of a theme colour. */
export const color = <const O extends FieldOptions = object>(help: string, options?: O) =>
  typed<string, O>({ kind: 'color', help }, options);

export const scalar = <const O extends ScalarOptions = object>(help: string, options?: O) =>
  typed<Scalar, O>({ kind: 'scalar', help }, options);

/** One value, or a whole list. */
export const variableValue = (help: string) =>
  typed<VariableValue, { required: true }>({ kind: 'scalar', also: 'array', help }, { required: true });

/** A member of a list: one value, or several by name. */
export const listItem = (help: string) =>
  typed<Scalar | Record<string, Scalar>, object>({ kind: 'scalar', also: 'object', help }, undefined);

export const choice = <const Option extends string | number, const O extends FieldOptions = object>(
  values: readonly Option[],
  help: string,
  options?: O,
) => typed<Option, O>({ kind: 'choice', options: values, help }, options);

export const reference = <const O extends FieldOptions = object>(to: ReferenceKind, help: string, options?: O) =>
  typed<string, O>({ kind: 'reference', to, help }, options);

export const object = <F extends Fields, const O extends FieldOptions = object>(fields: F, help: string, options?: O) =>
  typed<Stored<F>, O>({ kind: 'object', fields, help }, options);

export const list = <Item extends Field, const O extends FieldOptions = object>(
  item: Item,
  help: string,
  options?: O,
) => typed<ValueOf<Item>[], O>({ kind: 'list', item, help }, options);

export const record = <Value extends Field, const O extends RecordOptions = object>(
  value: Value,
  help: string,
  options?: O,
) => typed<Record<string, ValueOf<Value>>, O>({ kind: 'record', value, help }, options);

/** One of several objects, told apart by the property `tag`. */
export const variant = <
  const Tag extends string,
  Cases extends Record<string, VariantCase>,
  const O extends FieldOptions = object,
>(
  tag: Tag,
  cases: Cases,
  help: string,
  options?: O,
) => typed<VariantOf<Tag, Cases>, O>({ kind: 'variant', tag, cases, help }, options);

/** A field that contains itself. Its type cannot be inferred, so it is stated. */
export const recursive = <Value>(name: string, resolve: () => Field, help: string) =>
  typed<Value, object>({ kind: 'recursive', name, resolve, help }, undefined);
