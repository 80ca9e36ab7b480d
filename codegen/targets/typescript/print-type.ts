import { type DataType, isChoiceType, isListType } from '../../../schema/fields/data-types';
import { sortedEntries } from '../../../schema/fields/objects';
import type { Declaration } from '../../plan/plan';
import { printKey, printLiteral } from './literal';
import type { Member } from '../templates';

/** The engine exports each of these, narrowed to the project's own ids. */
const ID_TYPES = {
  color: 'Color',
  text: 'TextId',
  image: 'ImageId',
  icon: 'IconId',
  language: 'LanguageId',
  theme: 'ThemeId',
  screen: 'ScreenId',
};

const isPrimitive = (type: DataType) => type === 'number' || type === 'boolean' || type === 'string';
const mayBeNone = (type: DataType) => type === 'text' || type === 'image' || type === 'icon';

/** The TypeScript type of a value; `undefined` for none. */
export function printType(type: DataType | undefined): string {
  if (type === undefined) return 'undefined';
  if (isChoiceType(type)) return type.options.map((option) => printLiteral(option, '')).join(' | ') || 'never';
  if (!isListType(type)) return isPrimitive(type) ? type : ID_TYPES[type] + (mayBeNone(type) ? ' | undefined' : '');
  const { items = 'string' } = type;
  if (typeof items === 'string') return `readonly ${isPrimitive(items) ? items : ID_TYPES[items]}[]`;
  const members = sortedEntries(items).map(([name, each]) =>
    mayBeNone(each) ? `${printKey(name)}?: ${ID_TYPES[each]}` : `${printKey(name)}: ${printType(each)}`,
  );
  return `readonly { ${members.join('; ')} }[]`;
}

export function membersOf(declarations: readonly Declaration[]): Member[] {
  return declarations.map(({ name, type, note }) => ({ name, type: printType(type), note }));
}

/** The names that these types need imported. */
export function typeImports(types: readonly (DataType | undefined)[]): string[] {
  const scalars = types.flatMap((type) => {
    if (isChoiceType(type)) return [];
    const inner = isListType(type) ? type.items : type;
    return typeof inner === 'object' ? Object.values(inner) : (inner ?? []);
  });
  return [...new Set(scalars.flatMap((type) => (isPrimitive(type) ? [] : ID_TYPES[type])))].sort();
}
