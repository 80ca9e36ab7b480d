// The declaration of a variable, or of a component's property.
import type { ReactNode } from 'react';
import { initialCase } from '../../schema/edits/initial';
import type { Field, JsonPath } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { useEditor } from '../studio/context';
import { Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';
import { choiceFor } from './choice-bindings';
import { ExpressionRow } from './expression-rows';
import { useExpressionDraft } from './expression-starter';
import { FieldEditor, Fields } from './fields';
import { PropertyRow } from './property-row';
import { ProblemAt, Row } from './row';
import { idChooserFor, useSlot } from './slot';
import { ListFieldRows, OptionRows } from './variable-parts';

interface Props {
  label: string;
  field: Extract<Field, { kind: 'variant' }>;
  path: JsonPath;
  /** For one of several: its menu. Its rows are then indented. */
  tools?: ReactNode;
}

/** A computed variable has no first value, and nothing to remember. */
const UNLESS_COMPUTED = ['initial', 'persist'];
const WITH_OWN_ROWS = ['initial', 'options', 'labels', 'of', 'fields', 'expr'];

function withExpression(variable: Variable, expr: string | undefined): object {
  const dropped = expr === undefined ? ['expr'] : UNLESS_COMPUTED;
  return Object.fromEntries(Object.entries({ ...variable, expr }).filter(([key]) => !dropped.includes(key)));
}

export function VariableEditor({ label, field, path, tools }: Props) {
  const editor = useEditor();
  const slot = useSlot([path], label);
  const draft = useExpressionDraft();
  const variable = slot.value as Variable | undefined;
  const chosen = variable && own(field.cases, variable.type);
  if (!variable || !chosen) return null;

  const retype = (type: string) => {
    const retyped = initialCase(field, type, idChooserFor(editor), variable);
    if (type !== variable.type)
      slot.set(type === 'choice' ? { ...retyped, ...choiceFor(editor.state.project) } : retyped);
  };
  const types = () =>
    Object.entries(field.cases).map(([id, { help }]) => ({ id, label: labelOf(id), help, choose: () => retype(id) }));
  const { initial, expr, of } = chosen.fields;
  const isComputed = variable.expr !== undefined;
  const initialRow = (shown: Field) => {
    const props = { label: 'Initial', paths: [[...path, 'initial']] };
    if (shown.kind === 'list') return <FieldEditor {...props} field={shown} />;
    const options = variable.type === 'choice' ? variable.options : undefined;
    const typed: Field = options
      ? { kind: 'choice', help: shown.help, options, default: options[0], isVerbatim: true }
      : shown;
    return <PropertyRow {...props} field={typed} onExpression={expr && draft.start} />;
  };
  const hasFields = variable.type === 'list' && Object.keys(variable.fields ?? {}).length > 0;
  return (
    <>
      <Row label={label} help={chosen.help} isSet tools={tools}>
        <Picker label={label} current={variable.type} choices={types}>
          <span className="name">{labelOf(variable.type)}</span>
        </Picker>
      </Row>
      <div key={variable.type} className={tools ? 'nested' : undefined}>
        {variable.type === 'choice' && <OptionRows home={path} choice={variable} />}
        {of && !hasFields && <PropertyRow label="Of" field={of} paths={[[...path, 'of']]} />}
        {variable.type === 'list' && <ListFieldRows home={path} />}
        {initial && (!isComputed || variable.initial !== undefined) && initialRow(initial)}
        {expr && (
          <ExpressionRow
            label="Expression"
            help={expr.help}
            paths={[path]}
            slot={slot}
            draft={draft}
            type={dataTypeOf(variable, path)}
            valueWith={(source) => withExpression(variable, source)}
            placeholder="Not computed"
            isMember
          />
        )}
        <Fields
          fields={chosen.fields}
          paths={[path]}
          except={[...WITH_OWN_ROWS, ...(isComputed && !variable.persist ? UNLESS_COMPUTED : [])]}
        />
      </div>
      <ProblemAt paths={[path]} />
    </>
  );
}
