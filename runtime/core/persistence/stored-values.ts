// Turns values into JSON and back. What comes back was perhaps written by another version of the app, so it is checked.
import { isRecord } from '../../is-record';
import { parseColor } from '../../graphics/color';
import { own } from '../../own';
import type { ListItem, Scalar, VariableValue } from '../project-types';
import type { ResourceDefinitions } from '../resources';

type ScalarType = 'number' | 'boolean' | 'string' | 'color' | 'text' | 'image' | 'icon' | 'language' | 'theme';
type ItemType = ScalarType | Readonly<Record<string, ScalarType>>;

/** What a stored value has to suit. A choice is a string with `options`. */
export interface PersistentVariable {
  /** Of a list, the type of its items. */
  readonly type: ItemType;
  readonly isList?: boolean;
  readonly initial?: VariableValue;
  readonly min?: number;
  readonly max?: number;
  readonly options?: readonly string[];
}

const MAX_QUOTED = 40;

function encodeItem(value: unknown, type: ItemType): string {
  if (typeof type === 'object') {
    const members = Object.entries(type).map(
      ([name, each]) => `${JSON.stringify(name)}:${encodeItem(isRecord(value) ? own(value, name) : undefined, each)}`,
    );
    return `{${members.join(',')}}`;
  }
  // JSON has no word for infinity, but a number that is too large is read as that.
  if (value === Infinity) return '1e999';
  if (value === -Infinity) return '-1e999';
  return JSON.stringify(value ?? null);
}

/** Both none and no reading become `null`; the type tells them apart. */
export function encodeValue(value: unknown, { type, isList }: PersistentVariable): string {
  if (!isList || !Array.isArray(value)) return encodeItem(value, type);
  return `[${value.map((item) => encodeItem(item, type)).join(',')}]`;
}

function unfit(value: unknown, reason: string): never {
  const json = JSON.stringify(value);
  throw new Error(`${json.length > MAX_QUOTED ? `${json.slice(0, MAX_QUOTED)}…` : json} ${reason}`);
}

function exists(id: string, type: ScalarType, resources: ResourceDefinitions): boolean {
  const tables: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>> = {
    color: Object.values(resources.themes)[0],
    text: resources.texts,
    image: resources.images,
    icon: resources.icons?.codePoints,
    language: resources.languages,
    theme: resources.themes,
  };
  return own(tables[type], id) !== undefined || (type === 'color' && parseColor(id) !== undefined);
}

function decodeScalar(value: unknown, type: ScalarType, resources: ResourceDefinitions): Scalar | undefined {
  if (type === 'number' || type === 'boolean' || type === 'string')
    return typeof value === type ? (value as Scalar) : unfit(value, `is not a ${type}`);
  if (value === null && (type === 'text' || type === 'image' || type === 'icon')) return undefined;
  return typeof value === 'string' && exists(value, type, resources)
    ? value
    : unfit(value, `is no ${type} of this app`);
}

function decodeItem(item: unknown, type: ItemType, resources: ResourceDefinitions): unknown {
  if (type === 'number' && item === null) return NaN;
  if (typeof type !== 'object') return decodeScalar(item, type, resources);
  const names = Object.keys(type);
  if (!isRecord(item) || Object.keys(item).length !== names.length || !names.every((name) => Object.hasOwn(item, name)))
    return unfit(item, `does not have exactly the fields ${names.join(', ')}`);
  return Object.fromEntries(
    Object.entries(type).map(([name, each]) => [name, decodeItem(item[name], each, resources)]),
  );
}

/** Throws, with the reason, if the value does not suit the variable. */
export function decodeValue(json: string, variable: PersistentVariable, resources: ResourceDefinitions): VariableValue {
  const { type, isList, min = -Infinity, max = Infinity, options } = variable;
  const stored: unknown = JSON.parse(json);
  if (isList || typeof type === 'object') {
    if (!Array.isArray(stored)) return unfit(stored, 'is not a list');
    return stored.map((item) => decodeItem(item, type, resources) as ListItem);
  }
  const value = decodeScalar(stored, type, resources);
  if (typeof value === 'number' && value < min) return unfit(value, `is less than ${min}`);
  if (typeof value === 'number' && value > max) return unfit(value, `is greater than ${max}`);
  if (options && !options.includes(String(value))) return unfit(value, `is none of ${options.join(', ')}`);
  return value;
}
