// The types that the source infers from fields would show users how fields work. These are the same types written out,
// with the help of each value, and with every widget's own properties.
import { bindingField, formulaField } from '../../schema/fields/binding';
import type { Field, Fields } from '../../schema/fields/field';
import { capitalised } from '../../schema/fields/names';
import { PARTS, wholeFieldOf } from '../../schema/format/project';
import { actionField, interactionField, triggerField } from '../../schema/interactions/interaction';
import { commonFields } from '../../schema/widgets/descriptor';

const SCALAR = 'string | number | boolean';
const COMMON: Fields = commonFields;

/** Fields that contain themselves join these as they are met. */
const named = new Map<Field, string>([
  [PARTS.settings.field, 'Settings'],
  [PARTS.screens.field, 'Screen'],
  [PARTS.layers.field, 'AppLayer'],
  [PARTS.components.field, 'Component'],
  [interactionField, 'Interaction'],
  [triggerField, 'Trigger'],
  [actionField, 'Action'],
  [bindingField, 'Binding'],
  [formulaField, 'Formula'],
]);

const indented = (text: string): string => text.replace(/^/gm, '  ');

function commentOf({ help, default: initial }: Pick<Field, 'help' | 'default'>): string {
  const text = initial === undefined ? help : `${help} @default ${JSON.stringify(initial)}`;
  return `/** ${text.replaceAll('*/', '* /')} */`;
}

function objectOf(fields: Fields, ...first: string[]): string {
  const isWidget = fields.name === COMMON.name && first.length > 0;
  const members = Object.entries(fields)
    .filter(([key, field]) => !isWidget || COMMON[key] !== field)
    .map(([key, field]) => `${commentOf(field)}\n${key}${field.required ? '' : '?'}: ${typeOf(field)};`);
  return `${isWidget ? 'AnyWidget & ' : ''}{\n${indented([...first, ...members].join('\n'))}\n}`;
}

function spelledOut(field: Field): string {
  switch (field.kind) {
    case 'number':
    case 'boolean':
      return field.kind;
    case 'string':
    case 'color':
    case 'reference':
      return 'string';
    case 'scalar': {
      const item = `${SCALAR} | Record<string, ${SCALAR}>`;
      if (field.also === 'object') return item;
      return field.also === 'array' ? `${SCALAR} | Array<${item}>` : SCALAR;
    }
    case 'choice':
      return field.options.map((option) => JSON.stringify(option)).join(' | ');
    case 'object':
      return objectOf(field.fields);
    case 'list':
      return `Array<${typeOf(field.item)}>`;
    case 'record':
      return `Record<string, ${[...new Set([field.value, ...Object.values(field.members ?? {})].map(typeOf))].join(' | ')}>`;
    case 'variant':
      return Object.entries(field.cases)
        .map(([name, each]) => objectOf(each.fields, commentOf(each), `${field.tag}: ${JSON.stringify(name)};`))
        .join(' | ');
    case 'recursive':
      return spelledOut(field.resolve());
  }
}

function typeOf(field: Field): string {
  if (field.kind === 'recursive') named.set(field, capitalised(field.name));
  return `${named.get(field) ?? spelledOut(field)}${field.bindable ? ' | Binding | Formula' : ''}`;
}

export function printProjectTypes(): string {
  const parts = Object.entries(PARTS).map(([name, part]) => {
    const field = wholeFieldOf(part);
    return `${commentOf(field)}\n${name}${part.member === undefined ? '' : '?'}: ${typeOf(field)};`;
  });
  return [
    '/** A project as its files hold it: plain data, with defaults possibly left out. */',
    `export interface StoredProject {\n${indented(parts.join('\n'))}\n}`,
    `type AnyWidget = ${objectOf(COMMON)};`,
    ...Array.from(named, ([field, name]) => `${commentOf(field)}\ntype ${name} = ${spelledOut(field)};`),
    'export {};\n',
  ].join('\n');
}
