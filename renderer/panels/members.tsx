import { Ellipsis, Plus } from 'lucide-react';
import {
  MEMBER_KINDS,
  memberNameFault,
  type MemberTable,
  removeMember,
  renameMember,
} from '../../schema/edits/components';
import { setValue } from '../../schema/edits/edit';
import { initialValue } from '../../schema/edits/initial';
import { isObject } from '../../schema/fields/objects';
import { unusedName } from '../../schema/fields/names';
import { componentFields, type DesignPath } from '../../schema/format/screen';
import { usagesOfMember } from '../../schema/scope/members';
import { mayDelete } from '../editor/definitions';
import { FieldEditor } from '../fields/fields';
import { idChooserFor, useSlot } from '../fields/slot';
import { VariableEditor } from '../fields/variable-editor';
import { useEditor } from '../studio/context';
import { IconButton } from '../ui/button';
import { Prose, Section } from '../ui/layout';
import { DropMenu } from '../ui/menu';
import { askName } from '../ui/notices';
import { labelOf } from '../ui/strings';

/** The properties, events or actions that a component or a screen declares. */
export function Members({ designPath, table }: { designPath: DesignPath; table: MemberTable }) {
  const editor = useEditor();
  const { value } = useSlot([[...designPath, table]]);
  const field = componentFields[table];
  const kind = MEMBER_KINDS[table];
  if (field.kind !== 'record') return null;
  const names = Object.keys(isObject(value) ? value : {});
  const askFor = (title: string, confirm: string, except?: string) =>
    askName({
      title,
      confirm,
      initial: except ?? unusedName(kind, names),
      faultOf: (name) => memberNameFault(editor.state.project, designPath, table, name, except),
    });
  const add = async () => {
    const name = await askFor(`New ${kind}`, 'Add');
    if (name !== undefined)
      editor.apply(
        setValue(`Add ${kind} ${name}`, [...designPath, table, name], initialValue(field.value, idChooserFor(editor))),
      );
  };
  const rename = async (from: string) => {
    const to = await askFor(`Rename ${kind}`, 'Rename', from);
    if (to !== undefined) editor.apply(renameMember(designPath, table, from, to));
  };
  const remove = async (name: string) => {
    if (
      await mayDelete(
        editor,
        name,
        usagesOfMember(editor.state.project, designPath, kind, name),
        'What needs it is deleted too.',
      )
    )
      editor.apply(removeMember(designPath, table, name));
  };
  const menuOf = (name: string) => (
    <DropMenu
      label={name}
      sections={() => [
        [
          { label: 'Rename…', run: () => rename(name) },
          { label: 'Delete', run: () => remove(name) },
        ],
      ]}
    >
      <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
    </DropMenu>
  );
  return (
    <Section
      title={labelOf(table)}
      startsOpen={designPath[0] === 'components' || names.length > 0}
      tools={<IconButton icon={Plus} label={`Add ${kind}`} onPress={() => void add()} />}
    >
      {names.length === 0 && (
        <p className="hint">
          <Prose text={field.help} />
        </p>
      )}
      {names.map((name) => {
        const path = [...designPath, table, name];
        const common = { label: name, tools: menuOf(name) };
        return table === 'properties' && field.value.kind === 'variant' ? (
          <VariableEditor key={name} {...common} field={field.value} path={path} />
        ) : (
          <FieldEditor key={name} {...common} field={field.value} paths={[path]} />
        );
      })}
    </Section>
  );
}
