// The rows of the inspector that hold an expression.
import { Link2Off } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { initialValue } from '../../schema/edits/initial';
import { isFormula } from '../../schema/fields/binding';
import { type DataType, isAssignable } from '../../schema/fields/data-types';
import type { JsonPath } from '../../schema/fields/field';
import { useEditor, useProject } from '../studio/context';
import { IconButton } from '../ui/button';
import { takesAnyType } from './binding-options';
import { ExpressionInput } from './expression-input';
import { typeAt } from './expression-place';
import type { ExpressionDraft } from './expression-starter';
import { Row } from './row';
import { idChooserFor, type Slot, type SlotProps } from './slot';

interface ExpressionRowProps {
  label: string;
  help: string;
  /** Of the object that holds, or is to hold, `expr`. */
  paths: readonly JsonPath[];
  slot: Slot;
  draft: ExpressionDraft;
  type: DataType | undefined;
  /** Until the user is done, only an expression of this type is stored. */
  typeSoFar?: DataType;
  /** The value of the slot with this expression, or with none. */
  valueWith: (source: string | undefined) => unknown;
  placeholder?: string;
  /** The row stands for `expr` alone, and not for the whole object. */
  isMember?: boolean;
  tools?: ReactNode;
}

export function ExpressionRow(props: ExpressionRowProps) {
  const { label, help, paths, slot, draft, type, typeSoFar, valueWith, placeholder, isMember, tools } = props;
  const path = [...(paths[0] ?? []), 'expr'];
  const stored = isFormula(slot.value) ? slot.value.expr : '';
  // What the slot held before the user began to type.
  const before = useRef<{ value: unknown }>(undefined);
  const finish = (store: () => void) => {
    store();
    before.current = undefined;
    draft.end();
  };
  const takeBack = () => before.current && slot.set(before.current.value);
  const commit = (source: string) => {
    if (source === '' && draft.source !== undefined) takeBack();
    else if (source !== stored) slot.set(valueWith(source || undefined));
  };
  return (
    <Row
      label={label}
      help={help}
      paths={isMember ? [path] : paths}
      hidesProblem={isMember}
      isSet={stored !== ''}
      tools={tools}
    >
      <ExpressionInput
        label={label}
        path={path}
        type={type}
        value={stored}
        draft={draft.source}
        placeholder={placeholder}
        onType={(source, expression) => {
          if (expression.type === undefined || !isAssignable(expression.type, typeSoFar)) return;
          before.current ??= { value: slot.value };
          slot.set(valueWith(source));
        }}
        onCommit={(source) => finish(() => commit(source))}
        onCancel={() => finish(takeBack)}
      />
    </Row>
  );
}

/** A property, or a value of an action, that follows an expression. */
export function FormulaRow({ label, field, paths, slot, draft }: SlotProps & { slot: Slot; draft: ExpressionDraft }) {
  const editor = useEditor();
  const [path = []] = paths;
  const type = typeAt(useProject(), field, path);
  const plain = () => (field.required ? initialValue(field, idChooserFor(editor)) : undefined);
  const remove = () => {
    draft.end();
    slot.set(plain());
  };
  return (
    <ExpressionRow
      {...{ label, paths, slot, draft }}
      help={field.help}
      // A wildcard takes the type of its expression, and should not take that of the first half.
      type={takesAnyType(field, path) ? undefined : type}
      typeSoFar={type}
      valueWith={(expr) => (expr === undefined ? plain() : { expr })}
      tools={<IconButton icon={Link2Off} label={`Remove the expression of ${label.toLowerCase()}`} onPress={remove} />}
    />
  );
}

/** A test of `if`. Emptied, it becomes a comparison again. */
export function ConditionExpressionRow(
  props: Pick<ExpressionRowProps, 'label' | 'paths' | 'slot' | 'draft' | 'tools'>,
) {
  const editor = useEditor();
  return (
    <ExpressionRow
      {...props}
      help="An expression that is true or false. `$value` is the value that the trigger carries."
      type="boolean"
      valueWith={(expr) => (expr === undefined ? { variable: idChooserFor(editor, 'toggle')('variable') } : { expr })}
    />
  );
}
