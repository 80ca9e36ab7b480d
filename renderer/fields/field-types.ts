// What a loosely typed place of the format holds, given what stands around it.
import { number, object, reference, string } from '../../schema/fields/builders';
import { type DataType, isChoiceType, isListType } from '../../schema/fields/data-types';
import type { Field, JsonPath, Scalar } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { operandsOfInteraction, templatedItemsOf } from '../../schema/scope/operands';
import { type Scope, scopeOf } from '../../schema/scope/scope';
import { designOfPath } from '../../schema/validation/references';
import { widgetAt } from '../editor/navigation';

export function fieldOfType(type: DataType | undefined, help = ''): Field | undefined {
  if (type === undefined) return undefined;
  if (isListType(type)) return { kind: 'list', help, item: fieldOfItems(type.items) ?? { kind: 'scalar', help: '' } };
  if (isChoiceType(type)) return { kind: 'choice', help, options: type.options, isVerbatim: true };
  if (type === 'number') return number(help);
  if (type === 'boolean' || type === 'string' || type === 'color') return { kind: type, help };
  return reference(type, help);
}

/** For trying values of a variable, within its range. A computed one has none. */
export function fieldOfVariable(variable: Variable): Field | undefined {
  if (variable.expr !== undefined) return undefined;
  if (variable.type === 'number') return number('', { min: variable.min, max: variable.max });
  return fieldOfType(dataTypeOf(variable));
}

function fieldOfItems(items: DataType | Readonly<Record<string, DataType>> | undefined): Field | undefined {
  if (typeof items !== 'object') return fieldOfType(items);
  return object(
    Object.fromEntries(
      Object.entries(items as Record<string, DataType>).map(([name, type]) => [name, fieldOfType(type) ?? string('')]),
    ),
    'An item.',
  );
}

const scopes = new WeakMap<Project, Map<string, Scope>>();

/** What names mean at a path. Outside screens and components, only the variables have a meaning. */
export function scopeAt(project: Project, path: JsonPath): Scope {
  const where = designOfPath(path) ?? ['screens', ''];
  const known = scopes.get(project) ?? new Map<string, Scope>();
  const scope = known.get(where.join('/')) ?? scopeOf(project, where);
  scopes.set(project, known.set(where.join('/'), scope));
  return scope;
}

/** The widget that the trigger or action around `path` names. */
export function widgetBeside(project: Project, path: JsonPath) {
  const name = ['widget', 'of']
    .map((key) => valueAt(project, [...path.slice(0, -1), key]))
    .find((found) => typeof found === 'string');
  return scopeAt(project, path).widget(name);
}

/** A `scalar` takes the type of the variable or property that it is compared with or given to. */
export function narrowed(project: Project, field: Field, path: JsonPath): Field {
  if (field.kind !== 'scalar') return field;
  const scope = scopeAt(project, path);
  const bind = valueAt(project, [...path.slice(0, -1), 'bind']);
  const interaction = path[2] === 'interactions' ? scope.design.interactions?.[Number(path[3])] : undefined;
  const operand =
    interaction && operandsOfInteraction(scope, interaction).find((each) => each.path.join() === path.slice(4).join());
  const compared = typeof bind === 'string' ? scope.typeOfVariable(bind) : undefined;
  const typed = operand?.field ?? fieldOfType(isListType(compared) ? 'number' : (compared ?? operand?.type));
  if (!typed) return field;
  return {
    ...typed,
    help: field.help,
    required: field.required,
    bindable: field.bindable,
    default: typed.kind === 'boolean' ? field.default : undefined,
  };
}

/** The field for the items of the list at `path`: a list variable's own type, or what a list's template takes. */
export function itemFieldAt(project: Project, item: Field, path: JsonPath): Field {
  if (item.kind !== 'scalar') return item;
  const owner = valueAt(project, path.slice(0, -1));
  const type = path.at(-1) === 'initial' ? dataTypeOf(owner as Variable) : undefined;
  if (isListType(type)) return fieldOfItems(type.items) ?? item;
  const scope = scopeAt(project, path);
  const widget = scope.widget(widgetAt(project, path)?.name);
  const properties = widget && templatedItemsOf(scope, widget)?.component.properties;
  const value = own(properties, 'value');
  const first = valueAt(project, [...path, 0]);
  if (value && typeof first !== 'object') return fieldOfType(dataTypeOf(value)) ?? item;
  const given = Object.entries(properties ?? {}).filter(([name]) => name !== 'index' && name !== 'selected');
  return given.length > 0
    ? (fieldOfItems(Object.fromEntries(given.map(([name, each]) => [name, dataTypeOf(each)]))) ?? item)
    : item;
}

/** What an instance has of a property that it does not state. */
function initialOf(property: Variable): Scalar | undefined {
  if (property.type === 'list') return undefined;
  return property.initial ?? own<Scalar>({ number: 0, boolean: false }, property.type);
}

/** The fields of a record whose keys are fixed by something else: an instance's properties, or a list item's fields. */
export function fixedMembersAt(project: Project, path: JsonPath): Record<string, Field> | undefined {
  const scope = scopeAt(project, path);
  const [type, component, action, variable] = ['type', 'component', 'action', 'variable'].map((key) =>
    valueAt(project, [...path.slice(0, -1), key]),
  );
  const bindable = (name: string, of: DataType, help?: string, initial?: Scalar): [string, Field] => [
    name,
    { ...(fieldOfType(of, help) ?? string('')), bindable: true, default: initial },
  ];
  if (typeof type === 'string' && typeof component === 'string')
    return Object.fromEntries(
      Object.entries(own(project.components, component)?.properties ?? {}).map(([name, each]) =>
        bindable(name, dataTypeOf(each), each.note, initialOf(each)),
      ),
    );
  if (action !== 'append') return undefined;
  const list = scope.typeOfVariable(String(variable));
  return Object.fromEntries(
    Object.entries(isListType(list) && typeof list.items === 'object' ? list.items : {}).map(([name, each]) =>
      bindable(name, each),
    ),
  );
}
