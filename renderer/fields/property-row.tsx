import { Link2, Link2Off, RotateCcw, SquareFunction } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { initialValue } from '../../schema/edits/initial';
import { sourceOfBinding } from '../../schema/expressions/spelling';
import { bindingField, isBinding, isFormula } from '../../schema/fields/binding';
import type { Binding, Field } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import { memberField } from '../../schema/fields/walk';
import type { Project } from '../../schema/format/project';
import type { Editor } from '../editor/editor';
import { useEditor, useEditorState } from '../studio/context';
import { IconButton } from '../ui/button';
import { type Choice, Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';
import { type ActionPlace, actionPlaceAt, canChange, needsValue, VARIABLE_TYPES } from './action-defaults';
import { bindingOptions } from './binding-options';
import { FormulaRow } from './expression-rows';
import { type ExpressionDraft, expressionStarter, useExpressionDraft } from './expression-starter';
import { NameControl } from './name-control';
import { type Offers, referenceChoices } from './reference-control';
import { Row } from './row';
import { below, idChooserFor, type Slot, type SlotProps, useSlot } from './slot';
import { narrowed, scopeAt } from './field-types';
import { ValueControl } from './value-control';

interface BindProps extends SlotProps {
  /** Starts an expression with this source. */
  onExpression: (source: string) => void;
}

function bindChoices(editor: Editor, props: BindProps, source = ''): Choice[] {
  const expression = {
    id: ' expression',
    label: 'Write an expression',
    detail: 'or type =',
    picture: <SquareFunction />,
    isPinned: true,
    choose: () => props.onExpression(source),
  };
  return [...referenceChoices(editor, bindingOptions(editor, props)), expression];
}

export const BindButton = memo(function BindButton(props: BindProps) {
  const editor = useEditor();
  const label = `Bind ${props.label.toLowerCase()} to a variable`;
  return (
    <Picker
      label={label}
      choices={() => bindChoices(editor, props)}
      trigger={<IconButton className="on-hover" icon={Link2} label={label} />}
    />
  );
});

/** A property that follows a variable. */
export function BoundRow(props: BindProps & { slot: Slot; binding: Binding }) {
  const { label, field, paths, slot, binding, onExpression } = props;
  const variable = binding.bind;
  const editor = useEditor();
  const source = sourceOfBinding(binding);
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
      <Row
        label={label}
        help={field.help}
        paths={paths}
        isSet
        tools={unbind}
        starter={expressionStarter(() => onExpression(source))}
      >
        <div className="binding">
          <Picker label={label} current={variable} choices={() => bindChoices(editor, props, source)}>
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
  /** For a value that cannot be bound, but that an expression elsewhere can replace. */
  onExpression?: (source: string) => void;
  /** For an expression that another control has started. */
  draft?: ExpressionDraft;
}

/** The variable of an action is one that the action can change. */
function offersAt(place: ActionPlace | undefined): Offers {
  if (place?.key !== 'variable' || !place.action) return {};
  const { action } = place.action;
  const type = own(VARIABLE_TYPES, action);
  return {
    accepts: (name) => canChange(place.scope, action, name),
    variableTypes: type === undefined ? undefined : [type],
  };
}

/** One plain value: its control, its binding or its expression. */
export function PropertyRow({ label, field: declared, paths, tools, onExpression, draft: given, ...options }: Props) {
  const editor = useEditor();
  const ownDraft = useExpressionDraft();
  const draft = given ?? ownDraft;
  const slot = useSlot(paths, label);
  const field: Field = useEditorState(({ committedProject }) => narrowed(committedProject, declared, paths[0] ?? []));
  const placeIn = (project: Project) => actionPlaceAt(project, paths[0] ?? []);
  const isNeeded = useEditorState(({ project }) => options.isNeeded === true || needsValue(placeIn(project)));
  const props = { label, field, paths, slot };
  if (field.bindable && (draft.source !== undefined || isFormula(slot.value)))
    return <FormulaRow {...props} draft={draft} />;
  if (field.bindable && isBinding(slot.value))
    return <BoundRow {...props} binding={slot.value} onExpression={draft.start} />;
  const start = field.bindable ? draft.start : onExpression;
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
      {field.bindable && <BindButton label={label} field={field} paths={paths} onExpression={draft.start} />}
    </>
  );
  return (
    <Row
      label={label}
      help={field.help}
      paths={paths}
      isSet={isSet}
      tools={buttons}
      starter={start && expressionStarter(start, field)}
    >
      {field.kind === 'string' && field.names ? (
        <NameControl label={label} kind={field.names} path={paths[0] ?? []} value={slot.value} onChange={slot.set} />
      ) : (
        <ValueControl
          label={label}
          field={field}
          value={slot.value}
          isMixed={slot.isMixed}
          isNeeded={isNeeded}
          offers={() => offersAt(placeIn(editor.state.project))}
          onChange={slot.set}
        />
      )}
    </Row>
  );
}
