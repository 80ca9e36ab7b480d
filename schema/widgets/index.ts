import { list, recursive, variant } from '../fields/builders';
import { isValueType } from '../fields/data-types';
import type { Field, Fields, Stored, Typed } from '../fields/field';
import { own } from '../fields/objects';
import * as catalogue from './catalogue';
import { commonFields, type WidgetDescriptor, type WidgetNode } from './descriptor';
import { Instance, INSTANCE_TYPE } from './instance';

export type WidgetType = keyof typeof catalogue;

/** A widget of one type, as a file holds it. */
export type WidgetOf<Type extends WidgetType> = { type: Type; children?: WidgetNode[] } & Stored<
  typeof commonFields & (typeof catalogue)[Type]['fields']
>;

export const WIDGETS: Readonly<Record<string, WidgetDescriptor>> = Object.fromEntries(
  Object.entries(catalogue).sort(([a], [b]) => (a < b ? -1 : 1)),
);

const DESCRIPTORS: Readonly<Record<string, WidgetDescriptor>> = { ...WIDGETS, [INSTANCE_TYPE]: Instance };

export function descriptorOf(type: string): WidgetDescriptor {
  const descriptor = own(DESCRIPTORS, type);
  if (!descriptor) throw new Error(`unknown widget type \`${type}\``);
  return descriptor;
}

/**
 * A widget's own property can follow a variable of its type, unless its descriptor says otherwise. Deeper down, that
 * holds for optional colours, texts, images and icons.
 */
function madeBindable(field: Field, isNested = false): Field {
  if (field.kind === 'object') return { ...field, fields: allMadeBindable(field.fields, true) };
  if (field.kind === 'list' && field.item.kind === 'object') return { ...field, item: madeBindable(field.item) };
  const isLook = (field.kind === 'color' || field.kind === 'reference') && !field.required;
  const hasType = field.kind === 'choice' || isValueType(field.kind === 'reference' ? field.to : field.kind);
  return field.bindable === undefined && hasType && (isLook || !isNested) ? { ...field, bindable: true } : field;
}

function allMadeBindable(fields: Fields, areNested: boolean): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, madeBindable(field, areNested)]));
}

const propertiesFields = new Map<string, Field & { readonly fields: Fields }>();

/** Describes a widget without its type and children. */
export function propertiesFieldOf(type: string): Field & { readonly fields: Fields } {
  let field = propertiesFields.get(type);
  if (!field) {
    const { help, fields } = descriptorOf(type);
    field = { kind: 'object', help, fields: { ...commonFields, ...allMadeBindable(fields, false) } };
    propertiesFields.set(type, field);
  }
  return field;
}

/** The common properties and the widget's own; `children` is not among them. */
export function fieldsOf(type: string): Fields {
  return propertiesFieldOf(type).fields;
}

export const widgetField: Typed<WidgetNode> = recursive<WidgetNode>('widget', () => anyWidget, 'A widget.');

const children = list(widgetField, 'The widgets inside, from back to front.');

const anyWidget: Field = variant(
  'type',
  Object.fromEntries(
    Object.entries(DESCRIPTORS).map(([type, { help, hasChildren }]) => [
      type,
      { help, fields: { ...fieldsOf(type), ...(hasChildren && { children }) } },
    ]),
  ),
  'The type of the widget.',
);
