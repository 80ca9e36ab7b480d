import type { Field, Fields } from '../../schema/fields/field';
import { fieldsOf } from '../../schema/widgets';
import type { PropType, PropTypes } from './values';

/** `around` are the names of the recursive types that the field lies in. */
function shapeOf(field: Field, around: readonly string[]): PropType {
  switch (field.kind) {
    case 'number':
      return { kind: field.integer ? 'integer' : 'number' };
    case 'boolean':
    case 'string':
    case 'color':
    case 'scalar':
      return { kind: field.kind };
    case 'choice':
      return { kind: 'choice', options: field.options };
    case 'reference':
      return { kind: 'reference', to: field.to };
    case 'list':
      return { kind: 'list', item: shapeOf(field.item, around) };
    case 'record':
      return { kind: 'record', value: shapeOf(field.value, around), wildcardsOf: field.wildcardsOf };
    case 'object':
      return { kind: 'object', members: typesOf(field.fields, around) };
    case 'variant': {
      const cases = Object.entries(field.cases).map(([name, { fields }]) => [name, typesOf(fields, around)] as const);
      return { kind: 'variant', tag: field.tag, cases: Object.fromEntries(cases) };
    }
    case 'recursive': {
      const { name } = field;
      const type = around.includes(name) ? undefined : shapeOf(field.resolve(), [...around, name]);
      return { kind: 'recursive', name, type };
    }
  }
}

function typesOf(fields: Fields, around: readonly string[] = []): PropTypes {
  const types = Object.entries(fields).map(([name, field]) => [
    name,
    { ...shapeOf(field, around), default: field.default },
  ]);
  return Object.fromEntries(types) as PropTypes;
}

const byWidgetType = new Map<string, PropTypes>();

/** The same object for all widgets of one type. */
export function propTypesOf(widgetType: string): PropTypes {
  const types = byWidgetType.get(widgetType) ?? typesOf(fieldsOf(widgetType));
  byWidgetType.set(widgetType, types);
  return types;
}
