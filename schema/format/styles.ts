import { record, variant } from '../fields/builders';
import type { Field, Fields, Typed } from '../fields/field';
import { own } from '../fields/objects';
import { WIDGETS } from '../widgets';
import { commonFields } from '../widgets/descriptor';
import { idRule } from '../fields/names';

/** Values for the properties of one type of widget. */
export interface Style {
  type: string;
  [property: string]: unknown;
}

type Themes = Readonly<Record<string, { readonly styles?: Readonly<Record<string, Style>> }>>;

const LOOK_KINDS: readonly Field['kind'][] = ['number', 'boolean', 'color', 'choice'];
const LOOK_REFERENCES = ['image', 'icon', 'typography'];

/** The fields that say how a widget looks. They have no defaults here, since a style may have to restore one. */
function styleFieldsOf(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([key, field]): [string, Field][] => {
      const plain = { ...field, default: undefined, bindable: false, required: false };
      if (field.kind === 'object') return [[key, { ...field, required: false, fields: styleFieldsOf(field.fields) }]];
      const isLook = field.kind === 'reference' ? LOOK_REFERENCES.includes(field.to) : LOOK_KINDS.includes(field.kind);
      return isLook && !field.changedBy ? [[key, plain]] : [];
    }),
  );
}

const styleField = variant(
  'type',
  Object.fromEntries(
    Object.entries(WIDGETS).map(([type, { help, fields }]) => [
      type,
      { help, fields: styleFieldsOf({ alpha: commonFields.alpha, ...fields }) },
    ]),
  ),
  'The type of widget that the style is for.',
) as Typed<Style>;

export const stylesField = record(
  styleField,
  'Styles by name. One that is named as a type of widget applies to all of that type.',
  { keyRule: idRule },
);

/** For each style of any theme, the type of widget that it is for. */
export function styleTypesOf(themes: Themes): Map<string, string> {
  return new Map(
    Object.keys(themes)
      .sort()
      .flatMap((id) => Object.entries(themes[id]?.styles ?? {}))
      .map(([name, { type }]) => [name, type]),
  );
}

/** What a style supplies in a theme. Each theme starts from the styles of `light`, and each style from that of its type. */
export function styleOf(themes: Themes, theme: string, name: string): Record<string, unknown> {
  const layers = [styleTypesOf(themes).get(name) ?? name, name].flatMap((style) =>
    ['light', theme].flatMap((id) => Object.entries(own(own(themes, id)?.styles, style) ?? {})),
  );
  return Object.fromEntries(layers.filter(([key]) => key !== 'type'));
}

/** The properties that some theme sets for all the widgets of a type, as `Box.radius`. */
export function propertiesStyledByType(themes: Themes): string[] {
  return Object.values(themes)
    .flatMap(({ styles = {} }) => Object.entries(styles))
    .flatMap(([name, style]) => (name === style.type ? Object.keys(style).map((key) => `${name}.${key}`) : []));
}
