// Editors for any value of the format, made from its field. They are in one file since each can hold the others.
import { Plus, RotateCcw, SquareFunction, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { initialCase, initialValue } from '../../schema/edits/initial';
import { sourceOfCondition } from '../../schema/expressions/spelling';
import { isBinding, isFormula } from '../../schema/fields/binding';
import type { Field, Fields as FieldTable, JsonPath } from '../../schema/fields/field';
import { isObject, own, valueAt } from '../../schema/fields/objects';
import { follows, idRule, unusedName } from '../../schema/fields/names';
import { wildcardField } from '../../schema/format/wildcards';
import { conditionField } from '../../schema/interactions/interaction';
import { useEditor, useEditorState, useProjectWithoutMessages } from '../studio/context';
import { IconButton } from '../ui/button';
import { askName } from '../ui/notices';
import { type Choice, Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';
import { ConditionExpressionRow, FormulaRow } from './expression-rows';
import { useExpressionDraft } from './expression-starter';
import { Group } from './group';
import { ItemTools } from './item-tools';
import { BindButton, BoundRow, PropertyRow } from './property-row';
import { referenceChoices } from './reference-control';
import { ProblemAt, Row } from './row';
import { below, idChooserFor, type SlotProps, useSlot } from './slot';
import { TextRows, WildcardRows } from './text-rows';
import { fixedMembersAt, itemFieldAt, scopeAt } from './field-types';

type Kind<Name> = Extract<Field, { kind: Name }>;

interface EditorProps<F extends Field = Field> extends SlotProps<F> {
  /** For a member of a list or a record: the buttons that move and remove it. */
  tools?: ReactNode;
}

export function FieldEditor({ field, ...props }: EditorProps) {
  const isMember = props.tools !== undefined;
  switch (field.kind) {
    case 'recursive':
      return <FieldEditor {...props} field={field.resolve()} />;
    case 'object':
      if (field === conditionField) return <ConditionEditor {...props} field={field} />;
      return <ObjectEditor {...props} field={field} />;
    case 'list':
      return <ListEditor {...props} field={field} />;
    case 'variant':
      return <VariantEditor {...props} field={field} />;
    case 'record':
      return field.wildcardsOf === undefined ? (
        <RecordEditor {...props} field={field} />
      ) : (
        <WildcardRows
          paths={props.paths}
          textKey={field.wildcardsOf}
          formatAt={(name, path) => <WildcardFormat name={name} path={path} />}
        />
      );
    default:
      if (field.kind === 'reference' && field.to === 'text' && !isMember) return <TextRows {...props} field={field} />;
      return <PropertyRow {...props} field={field} isNeeded={isMember} />;
  }
}

export function Fields({
  fields,
  paths,
  except = [],
}: {
  fields: FieldTable;
  paths: readonly JsonPath[];
  except?: readonly string[];
}) {
  const unset = useEditorState(({ project }) =>
    Object.keys(fields).filter(
      (key) => fields[key]?.onlyIfSet && paths.every((path) => valueAt(project, [...path, key]) === undefined),
    ),
  );
  return Object.entries(fields)
    .filter(([key]) => !except.includes(key) && !unset.includes(key))
    .map(([key, field]) => <FieldEditor key={key} label={labelOf(key)} field={field} paths={below(paths, key)} />);
}

function WildcardFormat({ name, path }: { name: string; path: JsonPath }) {
  const { value: type } = useSlot([[...path, 'type']]);
  return (
    <Group
      label={`Format of {${name}}`}
      help="How the value is written. It belongs to the text, so it holds wherever that is shown."
      summary={`(${String(type)})`}
      startsOpen={false}
    >
      {wildcardField.kind === 'variant' && <VariantEditor label="Type" field={wildcardField} paths={[path]} isFlat />}
    </Group>
  );
}

function ObjectEditor({ label, field, paths, tools }: EditorProps<Kind<'object'>>) {
  const editor = useEditor();
  const { value, set } = useSlot(paths, label);
  // An object that needs some members is made whole, and not one member at a time.
  const mustBeMade = value === undefined && Object.values(field.fields).some(({ required }) => required);
  if (mustBeMade) {
    return (
      <Row
        label={label}
        help={field.help}
        tools={
          <IconButton
            icon={Plus}
            label={`Add ${label.toLowerCase()}`}
            onPress={() => set(initialValue(field, idChooserFor(editor)))}
          />
        }
      />
    );
  }
  const reset = value !== undefined && !field.required && (
    <IconButton
      className="on-hover"
      icon={RotateCcw}
      label={`Reset ${label.toLowerCase()}`}
      onPress={() => set(undefined)}
    />
  );
  return (
    <Group label={label} help={field.help} tools={tools ?? reset} startsOpen={value !== undefined}>
      <Fields fields={field.fields} paths={paths} />
    </Group>
  );
}

/** A test of `if`: a comparison, or an expression in its place. */
function ConditionEditor({ label, field, paths, tools }: EditorProps<Kind<'object'>>) {
  const editor = useEditor();
  const slot = useSlot(paths, label);
  const draft = useExpressionDraft();
  if (draft.source !== undefined || isFormula(slot.value))
    return <ConditionExpressionRow label={label} paths={paths} slot={slot} draft={draft} tools={tools} />;
  const rewrite = () => draft.start(sourceOfCondition(slot.value ?? {}, scopeAt(editor.state.project, paths[0] ?? [])));
  const buttons = (
    <>
      <IconButton icon={SquareFunction} label="Write the test as an expression" onPress={rewrite} />
      {tools}
    </>
  );
  const { variable } = field.fields;
  return (
    <Group label={label} help={field.help} tools={buttons} startsOpen>
      {variable && (
        <PropertyRow label="Variable" field={variable} paths={below(paths, 'variable')} onExpression={rewrite} />
      )}
      <Fields fields={field.fields} paths={paths} except={['variable', 'expr']} />
    </Group>
  );
}

const MAX_ITEMS_OPEN = 12;

function ListEditor(props: EditorProps<Kind<'list'>>) {
  const { label, field, paths, tools } = props;
  const editor = useEditor();
  const slot = useSlot(paths, label);
  const item = itemFieldAt(useProjectWithoutMessages(), field.item, paths[0] ?? []);
  const draft = useExpressionDraft();
  if (field.bindable && (draft.source !== undefined || isFormula(slot.value)))
    return <FormulaRow {...props} slot={slot} draft={draft} />;
  if (isBinding(slot.value)) return <BoundRow {...props} slot={slot} binding={slot.value} onExpression={draft.start} />;
  const items: unknown[] = Array.isArray(slot.value) ? slot.value : [];
  const addLabel = `Add to ${label.toLowerCase()}`;
  const append = (added: unknown) => slot.set([...items, added]);

  const add =
    item.kind === 'reference' ? (
      <Picker
        label={addLabel}
        choices={() => referenceChoices(editor, { kind: item.to, onChange: append })}
        trigger={<IconButton icon={Plus} label={addLabel} />}
      />
    ) : (
      <IconButton
        icon={Plus}
        label={addLabel}
        onPress={() => append(structuredClone(items.at(-1)) ?? initialValue(item, idChooserFor(editor)))}
      />
    );
  const buttons = (
    <>
      {tools}
      {field.bindable && <BindButton label={label} field={field} paths={paths} onExpression={draft.start} />}
      {add}
    </>
  );
  return (
    <Group
      label={label}
      help={field.help}
      summary={slot.isMixed ? 'Mixed' : String(items.length || '')}
      tools={buttons}
      startsOpen={items.length > 0 && items.length <= MAX_ITEMS_OPEN}
    >
      {items.map((_, index) => (
        <FieldEditor
          key={index}
          label={`Item ${index + 1}`}
          field={item}
          paths={below(paths, index)}
          tools={<ItemTools paths={paths} index={index} noun="item" />}
        />
      ))}
    </Group>
  );
}

function RecordEditor({ label, field, paths, tools }: EditorProps<Kind<'record'>>) {
  const editor = useEditor();
  const { value, set } = useSlot(paths, label);
  const [firstKeys] = useState(() => Object.keys(isObject(value) ? value : {}));
  const fixed = fixedMembersAt(useProjectWithoutMessages(), paths[0] ?? []);
  if (fixed)
    return Object.entries(fixed).map(([key, member]) => (
      <FieldEditor key={key} label={key} field={member} paths={below(paths, key)} />
    ));
  const entries = isObject(value) ? value : {};
  const keys = Object.keys(entries);
  // A style that is named as a type of widget is for that type.
  const firstValueOf = (key: string) =>
    field.value.kind === 'variant' && own(field.value.cases, key)
      ? initialCase(field.value, key, idChooserFor(editor))
      : initialValue(field.value, idChooserFor(editor));
  const put = (key: string | undefined) => key !== undefined && set({ ...entries, [key]: firstValueOf(key) });
  const rule = field.keyRule ?? idRule;
  const faultOf = (name: string) => {
    if (keys.includes(name)) return 'that name is taken';
    return follows(rule, name) ? undefined : `a name must be ${rule.expected}`;
  };
  const addLabel = `Add to ${label.toLowerCase()}`;
  const askForKey = () =>
    askName({ title: addLabel, initial: unusedName('name', keys), confirm: 'Add', faultOf }).then(put);
  const { keysReferTo: kind, value: member } = field;
  const isStyles = paths[0]?.[0] === 'themes' && paths[0].at(-1) === 'styles';
  const choices = (): Choice[] =>
    kind
      ? referenceChoices(editor, { kind, accepts: (id) => !keys.includes(id), onChange: put })
      : [
          ...Object.keys(member.kind === 'variant' ? member.cases : {})
            .filter((type) => !keys.includes(type))
            .map((id) => ({ id, label: `For every ${labelOf(id).toLowerCase()}`, choose: () => put(id) })),
          { id: ' named', label: 'With a name of its own…', isPinned: true, picture: <Plus />, choose: askForKey },
        ];
  const add =
    kind !== undefined || isStyles ? (
      <Picker label={addLabel} choices={choices} trigger={<IconButton icon={Plus} label={addLabel} />} />
    ) : (
      <IconButton icon={Plus} label={addLabel} onPress={() => void askForKey()} />
    );
  const without = (gone: string) => Object.fromEntries(Object.entries(entries).filter(([key]) => key !== gone));
  const buttons = (
    <>
      {tools}
      {add}
    </>
  );
  return (
    <Group
      label={label}
      help={field.help}
      summary={String(keys.length || '')}
      tools={buttons}
      startsOpen={keys.length > 0 && keys.length <= MAX_ITEMS_OPEN}
    >
      {keys.map((key) => {
        const remove = (
          <IconButton className="on-hover" icon={X} label={`Remove ${key}`} onPress={() => set(without(key))} />
        );
        // A style has dozens of rows, so each folds.
        return isStyles && member.kind === 'variant' ? (
          <Group
            key={key}
            label={key}
            help={member.help}
            tools={remove}
            startsOpen={keys.length === 1 || !firstKeys.includes(key)}
          >
            <VariantEditor label="Type" field={member} paths={below(paths, key)} isFlat />
          </Group>
        ) : (
          <FieldEditor key={key} label={key} field={member} paths={below(paths, key)} tools={remove} />
        );
      })}
    </Group>
  );
}

export function VariantEditor({
  label,
  field,
  paths,
  tools,
  isFlat,
}: EditorProps<Kind<'variant'>> & { isFlat?: boolean }) {
  const editor = useEditor();
  const { value, set } = useSlot(paths, label);
  const tag = valueAt(value, [field.tag]);
  const name = typeof tag === 'string' ? tag : '';
  const chosen = own(field.cases, name);
  const choices = () =>
    Object.entries(field.cases).map(([id, { help }]) => ({
      id,
      label: labelOf(id),
      help,
      choose: () => set(initialCase(field, id, idChooserFor(editor, id), isObject(value) ? value : {})),
    }));
  return (
    <>
      <Row label={label} help={chosen?.help ?? field.help} isSet tools={tools}>
        <Picker label={label} current={name} choices={choices}>
          <span className="name">{labelOf(name) || 'None'}</span>
        </Picker>
      </Row>
      {chosen && (
        <div className={isFlat ? undefined : 'nested'}>
          <Fields key={name} fields={chosen.fields} paths={paths} />
        </div>
      )}
      <ProblemAt paths={paths} />
    </>
  );
}
