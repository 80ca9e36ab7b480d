// Variables, and properties of the open component, that are made where they are first needed.
import { memberNameFault } from '../../schema/edits/components';
import { add } from '../../schema/edits/definitions';
import { type Edit, setValue } from '../../schema/edits/edit';
import { isBound } from '../../schema/fields/binding';
import { BLANKS, isListType, isValueType, valueTypeOf } from '../../schema/fields/data-types';
import type { Field, JsonPath } from '../../schema/fields/field';
import { unusedName } from '../../schema/fields/names';
import { own, valueAt } from '../../schema/fields/objects';
import { usagesOfMember } from '../../schema/scope/members';
import { askNewName } from '../editor/definitions';
import type { Editor } from '../editor/editor';
import { widgetAt } from '../editor/navigation';
import { askName } from '../ui/notices';
import { labelOf } from '../ui/strings';
import { choiceFor } from './choice-bindings';
import { itemFieldAt } from './field-types';
import { mergeKeyOf } from './slot';

/** A way to make a thing on the spot. It gives the new id. */
export type Maker = [label: string, make: () => Promise<string | undefined>];

/** The values that are about to be bound. */
export interface BoundPlace {
  readonly field: Field;
  readonly paths: readonly JsonPath[];
}

/** What a place holds now, as the first value of a variable of this type. Undefined if it is none, or the usual one. */
function initialFrom({ state }: Editor, type: string, { field, paths: [path = []] }: BoundPlace): unknown {
  const value = valueAt(state.project, path) ?? field.default;
  if (!isValueType(type) || value === undefined || isBound(value) || value === BLANKS[type]) return undefined;
  // A wildcard of free text may hold a number that was typed.
  if (type === 'number') return (typeof value !== 'boolean' && Number(value)) || undefined;
  return typeof value === (type === 'boolean' ? 'boolean' : 'string') ? value : undefined;
}

function listFrom({ state: { project } }: Editor, { field, paths: [path = []] }: BoundPlace): object {
  if (field.kind !== 'list') return {};
  const item = itemFieldAt(project, field.item, path);
  const value = valueAt(project, path);
  const initial = Array.isArray(value) && value.length > 0 ? value : undefined;
  const typeOf = (each: Field) => [valueTypeOf(each)].find((type) => !isListType(type));
  if (item.kind !== 'object') return typeOf(item) ? { of: typeOf(item), initial } : {};
  const fields = Object.entries(item.fields).map(([name, each]) => [name, typeOf(each) ?? 'string'] as const);
  return { fields: Object.fromEntries(fields), initial };
}

/** It starts with what the place shows, so that binding changes no picture. */
function definitionFor(editor: Editor, type: string, place: BoundPlace | undefined): object {
  if (type === 'choice') return choiceFor(editor.state.project, place);
  if (!place) return { type };
  const members = type === 'list' ? listFrom(editor, place) : { initial: initialFrom(editor, type, place) };
  return { type, ...Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) };
}

/** A wildcard's own name, or for what a widget is mainly about, that widget's. */
function nameFor({ state }: Editor, type: string, place: BoundPlace | undefined): string {
  const path = place?.paths[0];
  if (!path) return type === 'boolean' ? 'isOn' : 'value';
  if (type === 'choice' && place.field.kind !== 'choice') return 'mode';
  const key = String(path.at(-1));
  const isMain = ['text', 'label', 'value', 'image', 'icon'].includes(key) && path.at(-2) !== 'wildcards';
  return (isMain ? widgetAt(state.project, path)?.name : undefined) ?? key;
}

function askPropertyName(editor: Editor, wanted: string): Promise<string | undefined> {
  const { project, designPath } = editor.state;
  // A property would hide a variable of its name.
  const taken = Object.keys({ ...project.settings.variables, ...editor.content?.properties });
  return askName({
    title: 'New property',
    initial: unusedName(wanted, taken),
    confirm: 'Add',
    faultOf: (name) => memberNameFault(project, designPath, 'properties', name),
  });
}

export function variableMakers(editor: Editor, types: readonly string[], place?: BoundPlace): Maker[] {
  const { designPath } = editor.state;
  const declaration = (noun: string, name: string, definition: object): Edit =>
    noun === 'variable'
      ? add('variable', name, definition)
      : setValue(`Add property ${name}`, [...designPath, 'properties', name], definition);
  const make = async (noun: string, type: string) => {
    const wanted = nameFor(editor, type, place);
    const name = await (noun === 'variable' ? askNewName(editor, noun, wanted) : askPropertyName(editor, wanted));
    if (name === undefined) return undefined;
    // With the binding that follows, it is one step of undo.
    const options = { mergeKey: place && mergeKeyOf(place.paths) };
    return editor.apply(declaration(noun, name, definitionFor(editor, type, place)), options) ? name : undefined;
  };
  const nouns = designPath[0] === 'components' ? ['property', 'variable'] : ['variable'];
  return nouns.flatMap((noun) =>
    types.map((type): Maker => [`New ${labelOf(type).toLowerCase()} ${noun}…`, () => make(noun, type)]),
  );
}

/** Before a binding: a property that has no first value, and that nothing inside shows yet, takes that of the place. */
export function startPropertyFrom(editor: Editor, name: string, place: BoundPlace): void {
  const { project, designPath } = editor.state;
  const property = own(editor.content?.properties, name);
  if (!property || property.initial !== undefined) return;
  const initial = initialFrom(editor, property.type, place);
  const isShown = usagesOfMember(project, designPath, 'property', name).some(
    ({ path }) => path[0] === designPath[0] && path[1] === designPath[1],
  );
  if (initial === undefined || isShown) return;
  const edit = setValue(`Bind to ${name}`, [...designPath, 'properties', name, 'initial'], initial);
  editor.apply(edit, { mergeKey: mergeKeyOf(place.paths) });
}
