import { Link2, Link2Off, RotateCcw } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { initialValue } from '../../schema/edits/initial';
import { bindingField, isBinding } from '../../schema/fields/binding';
import { type DataType, isAssignable, isListType, kindOfType, valueTypeOf } from '../../schema/fields/data-types';
import type { Field } from '../../schema/fields/field';
import { memberField } from '../../schema/fields/walk';
import { useEditor, useEditorState } from '../studio/context';
import { IconButton } from '../ui/button';
import { Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';
import { NameControl } from './name-control';
import { startPropertyFrom } from './new-variables';
import { referenceChoices, type ReferenceOptions } from './reference-control';
import { Row } from './row';
import { below, idChooserFor, type Slot, type SlotProps, useSetter, useSlot } from './slot';
import { fieldOfType, narrowed, scopeAt } from './field-types';
import { ValueControl } from './value-control';

/** How to choose a variable for a field. A boolean can follow any variable, by comparing it. */
function useBindingOptions({ label, field, paths }: SlotProps): ReferenceOptions {
  const [path = []] = paths;
  const set = useSetter(paths, label);
  const editor = useEditor();
  // A wildcard of free text takes the type of the variable that it is bound to.
  const wanted = field.kind === 'string' && path.at(-2) === 'wildcards' ? undefined : valueTypeOf(field);
  const typeOf = (name: string) => scopeAt(editor.state.project, path).typeOfVariable(name);
  const fits = (type: DataType | undefined) =>
    type !== undefined && isAssignable(type, wanted) && (wanted !== undefined || !isListType(type));
  const bindTo = (bind: string | undefined) => {
    const type = typeOf(bind ?? '');
    if (bind === undefined) set(undefined);
    else if (fits(type)) {
      startPropertyFrom(editor, bind, { field, paths });
      set({ bind });
    } else {
      const compared = fieldOfType(isListType(type) ? 'number' : type);
      set({
        bind,
        ...(isListType(type) && { count: true }),
        ...(wanted === 'boolean' && compared && { equals: initialValue(compared, idChooserFor(editor)) }),
      });
    }
  };
  return {
    kind: 'variable',
    place: { field, paths },
    variableTypes: wanted === undefined ? undefined : [kindOfType(wanted)],
    accepts: (name) => fits(typeOf(name)) || wanted === 'boolean' || (wanted === 'number' && isListType(typeOf(name))),
    onChange: bindTo,
  };
}

export const BindButton = memo(function BindButton(props: SlotProps) {
  const editor = useEditor();
  const options = useBindingOptions(props);
  const label = `Bind ${props.label.toLowerCase()} to a variable`;
  return (
    <Picker
      label={label}
      choices={() => referenceChoices(editor, options)}
      trigger={<IconButton className="on-hover" icon={Link2} label={label} />}
    />
  );
});

/** A property that follows a variable. */
export function BoundRow(props: SlotProps & { slot: Slot; variable: string }) {
  const { label, field, paths, slot, variable } = props;
  const editor = useEditor();
  const options = useBindingOptions(props);
  const isComparison = useEditorState(
    ({ project }) => scopeAt(project, paths[0] ?? []).typeOfVariable(variable) !== 'boolean',
  );
  const keys = field.kind === 'boolean' ? [...(isComparison ? ['equals'] : []), 'not'] : [];
  const unbind = (
    <IconButton
      icon={Link2Off}
      label={`Unbind ${label.toLowerCase()}`}
      onPress={() => slot.set(field.required ? initialValue(field, idChooserFor(editor)) : undefined)}
    />
  );
  return (
    <>
      <Row label={label} help={field.help} paths={paths} isSet tools={unbind}>
        <div className="binding">
          <Picker label={label} current={variable} choices={() => referenceChoices(editor, options)}>
            <Link2 />
            <span className="name">{variable}</span>
          </Picker>
        </div>
      </Row>
      {keys.length > 0 && (
        <div className="nested">
          {keys.map((key) => (
            <PropertyRow
              key={key}
              label={labelOf(key)}
              field={memberField(bindingField, key) ?? field}
              paths={below(paths, key)}
            />
          ))}
        </div>
      )}
    </>
  );
}

interface Props extends SlotProps {
  isNeeded?: boolean;
  /** Replaces the button that restores the default. */
  tools?: ReactNode;
}

/** One plain value: its control, or its binding. */
export function PropertyRow({ label, field: declared, paths, isNeeded, tools }: Props) {
  const slot = useSlot(paths, label);
  const field: Field = useEditorState(({ committedProject }) => narrowed(committedProject, declared, paths[0] ?? []));
  const props = { label, field, paths, slot };
  if (field.bindable && isBinding(slot.value)) return <BoundRow {...props} variable={slot.value.bind} />;
  const isSet = slot.isMixed || slot.value !== undefined;
  const reset = isSet && !field.required && !isNeeded && (
    <IconButton
      className="on-hover reset"
      icon={RotateCcw}
      label={`Reset ${label.toLowerCase()}`}
      onPress={() => slot.set(undefined)}
    />
  );
  const buttons = (
    <>
      {tools ?? reset}
      {field.bindable && <BindButton label={label} field={field} paths={paths} />}
    </>
  );
  return (
    <Row label={label} help={field.help} paths={paths} isSet={isSet} tools={buttons}>
      {field.kind === 'string' && field.names ? (
        <NameControl label={label} kind={field.names} path={paths[0] ?? []} value={slot.value} onChange={slot.set} />
      ) : (
        <ValueControl
          label={label}
          field={field}
          value={slot.value}
          isMixed={slot.isMixed}
          isNeeded={isNeeded}
          onChange={slot.set}
        />
      )}
    </Row>
  );
}
