// Which variables a field can follow, and what choosing one does.
import { labelOptions } from '../../schema/edits/choices';
import { combine, type Edit } from '../../schema/edits/edit';
import { initialValue } from '../../schema/edits/initial';
import { setProperty } from '../../schema/edits/widgets';
import {
  type DataType,
  isAssignable,
  isChoiceType,
  isListType,
  kindOfType,
  valueTypeOf,
} from '../../schema/fields/data-types';
import type { Field, JsonPath } from '../../schema/fields/field';
import type { Editor } from '../editor/editor';
import { bindToChoice, selectsOption } from './choice-bindings';
import { fieldOfType, scopeAt } from './field-types';
import { startPropertyFrom } from './new-variables';
import type { ReferenceOptions } from './reference-control';
import { idChooserFor, mergeKeyOf, type SlotProps } from './slot';

/** A wildcard of free text takes the type of the variable or expression that it follows. */
export const takesAnyType = (field: Field, path: JsonPath): boolean =>
  field.kind === 'string' && path.at(-2) === 'wildcards';

/** The types of variable that the menu offers to make. */
function typesToMake(wanted: DataType | undefined, suitsChoices: boolean): string[] | undefined {
  if (wanted === undefined) return undefined;
  if (isChoiceType(wanted)) return wanted.options.every((option) => typeof option === 'string') ? ['choice'] : [];
  return suitsChoices ? [kindOfType(wanted), 'choice'] : [kindOfType(wanted)];
}

/** How to choose a variable for a field. A boolean can follow any variable, by comparing it. */
export function bindingOptions(editor: Editor, { label, field, paths }: SlotProps): ReferenceOptions {
  const [path = []] = paths;
  const title = `Change ${label.toLowerCase()}`;
  const wanted = takesAnyType(field, path) ? undefined : valueTypeOf(field);
  const typeOf = (name: string) => scopeAt(editor.state.project, path).typeOfVariable(name);
  const fits = (type: DataType | undefined) =>
    type !== undefined && isAssignable(type, wanted) && (wanted !== undefined || !isListType(type));
  const selects = selectsOption(editor.state.project, { field, paths });
  const suitsChoices = selects || wanted === 'text';

  const editFor = (bind: string): Edit => {
    const type = typeOf(bind);
    const plain = setProperty(title, paths, { bind });
    if (isChoiceType(type) && wanted === 'text' && type.owner) return combine(title, [labelOptions(type.owner), plain]);
    if (isChoiceType(type) && selects) return bindToChoice(title, { field, paths }, bind, type);
    if (fits(type)) {
      startPropertyFrom(editor, bind, { field, paths });
      return plain;
    }
    const compared = fieldOfType(isListType(type) ? 'number' : type);
    return setProperty(title, paths, {
      bind,
      ...(isListType(type) && { count: true }),
      ...(wanted === 'boolean' && compared && { equals: initialValue(compared, idChooserFor(editor)) }),
    });
  };
  const accepts = (name: string) => {
    const type = typeOf(name);
    if (fits(type) || wanted === 'boolean') return true;
    return isChoiceType(type) ? suitsChoices && type.owner !== undefined : wanted === 'number' && isListType(type);
  };
  return {
    kind: 'variable',
    place: { field, paths },
    variableTypes: typesToMake(wanted, suitsChoices),
    accepts,
    onChange: (bind) =>
      editor.apply(bind === undefined ? setProperty(title, paths, undefined) : editFor(bind), {
        mergeKey: mergeKeyOf(paths),
      }),
  };
}
