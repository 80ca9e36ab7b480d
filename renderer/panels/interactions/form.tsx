import { Plus, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { placesOf } from '../../../schema/edits/design';
import { setValue } from '../../../schema/edits/edit';
import { initialCase } from '../../../schema/edits/initial';
import type { JsonPath } from '../../../schema/fields/field';
import { valueAt } from '../../../schema/fields/objects';
import {
  actionField,
  conditionField,
  type Interaction,
  interactionField,
} from '../../../schema/interactions/interaction';
import { kindOf } from '../../editor/definitions';
import { actionAfter, actionPlaceAt } from '../../fields/action-defaults';
import { FieldEditor, Fields, VariantEditor } from '../../fields/fields';
import { ItemTools } from '../../fields/item-tools';
import { ProblemAt, Row } from '../../fields/row';
import { idChooserFor, startsWith } from '../../fields/slot';
import { useEditor, useEditorState } from '../../studio/context';
import { Button, IconButton } from '../../ui/button';
import { DropMenu } from '../../ui/menu';
import { Picker } from '../../ui/picker';
import { Grip } from '../../ui/reorder';
import { labelOf } from '../../ui/strings';
import { triggerChoices, triggerFieldsOf, triggerId } from './triggers';

function TriggerEditor({ path, on }: { path: JsonPath; on: Interaction['on'] }) {
  const editor = useEditor();
  const source = valueAt(on, ['of']);
  const of = typeof source === 'string' ? source : undefined;
  const set = (trigger: unknown) => editor.apply(setValue('Change trigger', path, trigger));
  const itself = `This ${kindOf(editor.state.designPath)}`;
  const takeFrom = (name: string | undefined) => {
    const triggers = triggerChoices(editor, name, set);
    (triggers.find(({ id }) => id === triggerId(on)) ?? triggers[0])?.choose();
  };
  const sources = () =>
    [undefined, ...placesOf(editor.content).keys()].map((name) => ({
      id: name ?? ' ',
      label: name ?? itself,
      choose: () => takeFrom(name),
    }));
  return (
    <>
      <Row label="When" help="Where the event comes from." paths={[[...path, 'of']]} isSet>
        <Picker label="Source" current={of ?? ' '} choices={sources}>
          <span className="name">{of ?? itself}</span>
        </Picker>
      </Row>
      <div className="nested">
        <Row label="Event" help="What starts the interaction." paths={[[...path, 'event']]} isSet>
          <Picker label="Event" current={triggerId(on)} choices={() => triggerChoices(editor, of, set)}>
            <span className="name">{labelOf(on.event)}</span>
          </Picker>
        </Row>
        <Fields key={on.event} fields={triggerFieldsOf(on.event)} paths={[path]} except={['of']} />
      </div>
      <ProblemAt paths={[path]} />
    </>
  );
}

/** Comes into view when the user is sent to the whole action. A row does that for each of its fields. */
function Step({ path, label, children }: { path: JsonPath; label: string; children: ReactNode }) {
  const element = useRef<HTMLDivElement>(null);
  const revealedPath = useEditorState((state) =>
    state.revealedPath.length === path.length && startsWith(state.revealedPath, path) ? state.revealedPath : undefined,
  );
  useEffect(() => {
    if (revealedPath) element.current?.scrollIntoView({ block: 'nearest' });
  }, [revealedPath]);
  return (
    <div ref={element} className="action gripped" role="group" aria-label={label} data-reorder={path.at(-1)}>
      {children}
    </div>
  );
}

const BRANCHES = {
  do: { first: 'Do', step: 'Action', add: 'Add action' },
  else: { first: 'Otherwise', step: 'Otherwise', add: 'Add action for otherwise' },
} as const;

function Actions({ path, actions, branch }: { path: JsonPath; actions: readonly unknown[]; branch: 'do' | 'else' }) {
  const editor = useEditor();
  const field = actionField;
  if (field.kind !== 'variant') return null;
  const list = [...path, branch];
  const labels = BRANCHES[branch];
  const set = (label: string, next: readonly unknown[]) => editor.apply(setValue(label, list, next));
  const add = (id: string) => {
    const chooseId = idChooserFor(editor, id);
    const blank = initialCase(field, id, chooseId);
    const place = actionPlaceAt(editor.state.project, [...list, actions.length]);
    set('Add action', [...actions, (place && actionAfter(place, blank, chooseId)) ?? blank]);
  };
  const choices = () =>
    Object.entries(field.cases).map(([id, { help }]) => ({
      id,
      label: labelOf(id),
      help,
      choose: () => add(id),
    }));
  const button = (
    <Button look="quiet" icon={Plus}>
      {labels.add}
    </Button>
  );
  return (
    <div>
      {actions.map((_, step) => {
        const label = `${labels.step} ${step + 1}`;
        const remove = () => set('Remove action', actions.toSpliced(step, 1));
        return (
          <Step key={step} path={[...list, step]} label={label}>
            <Grip
              label={label.toLowerCase()}
              items={actions}
              index={step}
              onChange={(next) => set('Move action', next)}
            />
            <VariantEditor
              label={step > 0 ? 'Then' : labels.first}
              field={field}
              paths={[[...list, step]]}
              tools={<IconButton className="on-hover" icon={X} label="Remove action" onPress={remove} />}
            />
          </Step>
        );
      })}
      <ProblemAt paths={[list]} />
      <Picker label={labels.add} choices={choices} trigger={button} />
    </div>
  );
}

/** Every field of the interaction at `path`. */
export function InteractionForm({ path, interaction }: { path: JsonPath; interaction: Interaction }) {
  const editor = useEditor();
  const { on, note, if: conditions = [], else: otherwise = [] } = interaction;
  const addCondition = () =>
    editor.apply(
      setValue('Add condition', [...path, 'if', conditions.length], {
        variable: idChooserFor(editor, 'toggle')('variable'),
      }),
    );
  const more = () => [
    [
      { label: 'Add a condition', run: addCondition },
      {
        label: 'Add a note',
        isDisabled: note !== undefined,
        run: () => editor.apply(setValue('Add note', [...path, 'note'], '')),
      },
    ],
  ];
  return (
    <div className="interaction-form">
      {note !== undefined && interactionField.kind === 'object' && (
        <Fields fields={interactionField.fields} paths={[path]} except={['on', 'if', 'do', 'else']} />
      )}
      <TriggerEditor path={[...path, 'on']} on={on} />
      {conditions.map((_, at) => (
        <div key={at} className="action">
          <FieldEditor
            label={at === 0 ? 'If' : 'And if'}
            field={conditionField}
            paths={[[...path, 'if', at]]}
            tools={<ItemTools paths={[[...path, 'if']]} index={at} noun="condition" />}
          />
          <ProblemAt paths={[[...path, 'if', at]]} />
        </div>
      ))}
      <Actions path={path} actions={interaction.do} branch="do" />
      {conditions.length + otherwise.length > 0 && <Actions path={path} actions={otherwise} branch="else" />}
      <DropMenu label="More" sections={more}>
        <Button look="quiet" icon={Plus}>
          Condition or note
        </Button>
      </DropMenu>
      <ProblemAt paths={[path]} />
    </div>
  );
}
