import { Ellipsis, Plus, Zap } from 'lucide-react';
import { contentOf, placesOf, referencesOf } from '../../schema/edits/design';
import { setValue } from '../../schema/edits/edit';
import { initialCase } from '../../schema/edits/initial';
import type { JsonPath } from '../../schema/fields/field';
import { valueAt } from '../../schema/fields/objects';
import type { DesignPath } from '../../schema/format/screen';
import { actionField, conditionField, type Interaction, interactionField } from '../../schema/interactions/interaction';
import { FieldEditor, Fields, ItemTools, VariantEditor } from '../fields/fields';
import { kindOf } from '../editor/definitions';
import { titleOf } from '../editor/navigation';
import { ProblemAt, Row } from '../fields/row';
import { idChooserFor, startsWith } from '../fields/slot';
import { useEditor, useEditorState, useProject } from '../studio/context';
import { Button, IconButton } from '../ui/button';
import { DropMenu } from '../ui/menu';
import { Empty } from '../ui/layout';
import { Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';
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
    </>
  );
}

function Actions({ path, actions, branch }: { path: JsonPath; actions: readonly unknown[]; branch: 'do' | 'else' }) {
  const editor = useEditor();
  const field = actionField;
  if (field.kind !== 'variant') return null;
  const list = [...path, branch];
  const label = branch === 'do' ? 'Add action' : 'Add action for otherwise';
  const choices = () =>
    Object.entries(field.cases).map(([id, { help }]) => ({
      id,
      label: labelOf(id),
      help,
      choose: () =>
        editor.apply(
          setValue('Add action', [...list, actions.length], initialCase(field, id, idChooserFor(editor, id))),
        ),
    }));
  const firstLabel = branch === 'do' ? 'Do' : 'Otherwise';
  const button = (
    <Button look="quiet" icon={Plus}>
      {label}
    </Button>
  );
  return (
    <>
      {actions.map((_, step) => (
        <div
          key={step}
          className="action"
          role="group"
          aria-label={`${branch === 'do' ? 'Action' : 'Otherwise'} ${step + 1}`}
        >
          <VariantEditor
            label={step > 0 ? 'Then' : firstLabel}
            field={field}
            paths={[[...list, step]]}
            tools={<ItemTools paths={[list]} index={step} noun="action" />}
          />
        </div>
      ))}
      <Picker label={label} choices={choices} trigger={button} />
    </>
  );
}

function InteractionCard({
  designPath,
  index,
  interaction,
}: {
  designPath: DesignPath;
  index: number;
  interaction: Interaction;
}) {
  const editor = useEditor();
  const path = [...designPath, 'interactions', index];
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
    <div className="card" role="group" aria-label={`Interaction ${index + 1}`}>
      <div className="card-head">
        <Zap />
        <strong className="name">
          {[valueAt(on, ['of']), labelOf(on.event)].filter((part) => typeof part === 'string').join(' · ')}
        </strong>
        <ItemTools paths={[[...designPath, 'interactions']]} index={index} noun="interaction" />
        <DropMenu label="More" sections={more}>
          <IconButton icon={Ellipsis} label="Condition or note" />
        </DropMenu>
      </div>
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
        </div>
      ))}
      <Actions path={path} actions={interaction.do} branch="do" />
      {conditions.length + otherwise.length > 0 && <Actions path={path} actions={otherwise} branch="else" />}
      <ProblemAt paths={[path]} />
    </div>
  );
}

const MAX_SHOWN = 60;

/** The interactions that concern the selected widget, or with none selected, all of the screen's. */
export function Interactions() {
  const editor = useEditor();
  const project = useProject();
  const [designPath, selection, revealedPath] = useEditorState(
    (state) => [state.designPath, state.selection, state.revealedPath] as const,
  );
  const all = contentOf(project, designPath)?.interactions ?? [];
  const [of] = selection;
  const concerns = (interaction: Interaction) =>
    referencesOf({ interactions: [interaction] }).some(({ kind, id }) => kind === 'widget' && selection.includes(id));
  const listed = [...all.entries()].filter(([, interaction]) => of === undefined || concerns(interaction));
  const shown = listed.filter(
    ([index], at) =>
      at < MAX_SHOWN || index === all.length - 1 || startsWith(revealedPath, [...designPath, 'interactions', index]),
  );
  const add = (on: unknown) =>
    editor.apply(setValue('Add interaction', [...designPath, 'interactions', all.length], { on, do: [] }));
  const trigger = (
    <Button icon={Plus} look={listed.length === 0 ? 'primary' : 'plain'}>
      Add interaction
    </Button>
  );
  const addButton = (
    <Picker label="Add interaction" choices={() => triggerChoices(editor, of, add)} trigger={trigger} />
  );
  if (listed.length === 0) {
    return (
      <Empty icon={Zap} title={`${of ?? titleOf(designPath)} does nothing yet`} action={addButton}>
        An interaction says what happens when: change screen, set a variable, animate, or call your code.
      </Empty>
    );
  }
  return (
    <div className="cards">
      {shown.map(([index, interaction]) => (
        <InteractionCard key={index} designPath={designPath} index={index} interaction={interaction} />
      ))}
      {shown.length < listed.length && (
        <p className="hint">Select a widget to see the other {listed.length - shown.length}.</p>
      )}
      {addButton}
    </div>
  );
}
