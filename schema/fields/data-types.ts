import type { Field, JsonPath, ReferenceKind, Scalar, ValueType } from './field';
import { own } from './objects';

export const VALUE_TYPES = [
  'number',
  'boolean',
  'string',
  'color',
  'text',
  'image',
  'icon',
] as const satisfies ValueType[];

export interface ListType {
  /** One value, or several by name. Undefined where any will do. */
  readonly items: ValueType | Readonly<Record<string, ValueType>> | undefined;
}

export interface ChoiceType {
  readonly options: readonly (string | number)[];
  /** The id of a text for each option. */
  readonly labels?: Readonly<Record<string, string>>;
  /** Where in the project it is declared, if a user has declared it. */
  readonly owner?: JsonPath;
}

/** The type of a variable, of a component's property, or of what a field holds. */
export type DataType = ValueType | 'language' | 'theme' | 'screen' | ListType | ChoiceType;

/** What stands in for a value that is left out. A text, an image or an icon is then none. */
export const BLANKS: Readonly<Record<ValueType, Scalar | undefined>> = {
  number: 0,
  boolean: false,
  string: '',
  color: 'text',
  text: undefined,
  image: undefined,
  icon: undefined,
};

export const isListType = (type: DataType | undefined): type is ListType => typeof type === 'object' && 'items' in type;

export const isChoiceType = (type: DataType | undefined): type is ChoiceType =>
  typeof type === 'object' && 'options' in type;

/** In the order of the options; undefined unless the type is a choice, and each option has a label. */
export function labelsOf(type: DataType | undefined): string[] | undefined {
  if (!isChoiceType(type)) return undefined;
  const labels = type.options.flatMap((option) => own(type.labels, String(option)) ?? []);
  return labels.length === type.options.length ? labels : undefined;
}

/** The `type` that a variable of this type states. */
export function kindOfType(type: DataType): Exclude<DataType, object> | 'list' | 'choice' {
  if (typeof type !== 'object') return type;
  return isListType(type) ? 'list' : 'choice';
}

export function isValueType(type: unknown): type is ValueType {
  return VALUE_TYPES.some((each) => each === type);
}

/** The kind of thing whose id a value of this type is. */
export function referenceKindOf(type: DataType | undefined): ReferenceKind | undefined {
  return typeof type === 'object' || type === 'number' || type === 'boolean' || type === 'string' ? undefined : type;
}

/** The type of variable that a field can follow; undefined where any will do. */
export function valueTypeOf(field: Field): DataType | undefined {
  switch (field.kind) {
    case 'number':
    case 'boolean':
    case 'color':
      return field.kind;
    case 'reference':
      return isValueType(field.to) ? field.to : 'string';
    case 'choice':
      return { options: field.options };
    case 'scalar':
      return undefined;
    case 'list': {
      const { item } = field;
      const members = Object.entries(item.kind === 'object' ? item.fields : {}).filter(([, { required }]) => required);
      const scalarOf = (each: Field) => (each.kind === 'choice' ? 'string' : [valueTypeOf(each)].find(isValueType));
      return {
        items:
          item.kind === 'object'
            ? Object.fromEntries(members.map(([key, each]) => [key, scalarOf(each) ?? 'string']))
            : scalarOf(item),
      };
    }
    default:
      return 'string';
  }
}

const NAMED_BY_STRINGS: readonly DataType[] = ['color', 'language', 'theme', 'screen'];

export function isAssignable(given: DataType, wanted: DataType | undefined): boolean {
  if (wanted === undefined) return true;
  if (isChoiceType(given)) {
    if (isChoiceType(wanted)) return given.options.every((option) => wanted.options.includes(option));
    if (wanted === 'text') return labelsOf(given) !== undefined;
    return given.options.every((option) => typeof option === wanted);
  }
  if (!isListType(given) || !isListType(wanted))
    return given === wanted || (wanted === 'string' && NAMED_BY_STRINGS.includes(given));
  const has = given.items;
  const needs = wanted.items;
  if (needs === undefined) return true;
  if (typeof has !== 'object' || typeof needs !== 'object') return has === needs;
  return Object.entries(needs).every(([name, type]) => own(has, name) === type);
}

/** For messages: `a number`, `an icon`, `a list of strings`. */
export function describeType(type: DataType): string {
  const noun = (each: string) => (each === 'color' ? 'colour' : each);
  if (isChoiceType(type)) return `a choice of ${type.options.map((option) => `\`${option}\``).join(', ')}`;
  if (!isListType(type)) return `${type.startsWith('i') ? 'an' : 'a'} ${noun(type)}`;
  const { items } = type;
  if (typeof items !== 'object') return items ? `a list of ${noun(items)}s` : 'a list';
  return `a list of { ${Object.entries(items)
    .map(([name, each]) => `${name}: ${each}`)
    .join(', ')} }`;
}
