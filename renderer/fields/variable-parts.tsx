// The options of a choice and the fields of a list. Each is renamed in place, and all that names it follows.
import { Ellipsis, Languages, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  addOption,
  type Choice,
  labelOptions,
  moveOption,
  partNameFault,
  removeOption,
  renameOption,
  usesOfOption,
} from '../../schema/edits/choices';
import { setValue } from '../../schema/edits/edit';
import { fieldNamesAt, removeField, renameField, usesOfField } from '../../schema/edits/list-fields';
import { reference } from '../../schema/fields/builders';
import { VALUE_TYPES } from '../../schema/fields/data-types';
import type { JsonPath } from '../../schema/fields/field';
import { capitalised, unusedName } from '../../schema/fields/names';
import { own, valueAt } from '../../schema/fields/objects';
import { mayDelete } from '../editor/definitions';
import { useEditor, useProject } from '../studio/context';
import { Button, IconButton } from '../ui/button';
import { Select, TextInput } from '../ui/inputs';
import { DropMenu, type MenuSections } from '../ui/menu';
import { askName } from '../ui/notices';
import { labelOf } from '../ui/strings';
import { ProblemAt, Row } from './row';
import { TextRows } from './text-rows';

const CONSEQUENCE =
  'Properties and expressions that name it go back to their defaults, and what needs it is deleted too.';
const labelField = reference('text', 'The text that shows this option to the user.');

interface PartProps {
  label: string;
  home: JsonPath;
  name: string;
  names: readonly string[];
  onRename: (to: string) => void;
  menu: () => MenuSections;
  children?: ReactNode;
}

function Part({ label, home, name, names, onRename, menu, children }: PartProps) {
  const faultOf = (typed: string) => {
    const fault = typed === name ? undefined : partNameFault(home, names, typed);
    return fault && `${capitalised(fault.replaceAll('`', ''))}.`;
  };
  return (
    <div className="part" data-help="Type another name, and all that uses it follows.">
      <TextInput label={label} value={name} waits faultOf={faultOf} onChange={onRename} />
      {children}
      <DropMenu label={name} sections={menu}>
        <IconButton icon={Ellipsis} label={`Actions for ${name}`} />
      </DropMenu>
    </div>
  );
}

function askPartName(noun: string, home: JsonPath, names: readonly string[]): Promise<string | undefined> {
  return askName({
    title: `New ${noun}`,
    initial: unusedName(noun, names),
    confirm: 'Add',
    faultOf: (name) => partNameFault(home, names, name),
  });
}

export function OptionRows({ home, choice }: { home: JsonPath; choice: Choice }) {
  const editor = useEditor();
  const { options, labels } = choice;
  const add = async () => {
    const name = await askPartName('option', home, options);
    if (name !== undefined) editor.apply(addOption(home, name));
  };
  const remove = async (option: string) => {
    if (await mayDelete(editor, option, usesOfOption(editor.state.project, home, option), CONSEQUENCE))
      editor.apply(removeOption(home, option));
  };
  const menuOf = (option: string, index: number): MenuSections => [
    [
      { label: 'Move up', isDisabled: index === 0, run: () => editor.apply(moveOption(home, option, -1)) },
      {
        label: 'Move down',
        isDisabled: index === options.length - 1,
        run: () => editor.apply(moveOption(home, option, 1)),
      },
    ],
    [{ label: 'Delete', isDisabled: options.length === 1, run: () => remove(option) }],
  ];
  return (
    <>
      <Row
        label="Options"
        help="What it can be, in the order in which a list shows them."
        paths={[[...home, 'options']]}
        isSet
        tools={<IconButton icon={Plus} label="Add option" onPress={() => void add()} />}
      />
      {options.map((option, index) => (
        <div key={index} role="group" aria-label={option}>
          <Part
            label={`Option ${index + 1}`}
            home={home}
            name={option}
            names={options}
            onRename={(to) => editor.apply(renameOption(home, option, to))}
            menu={() => menuOf(option, index)}
          />
          <ProblemAt paths={[[...home, 'options', index]]} />
          {own(labels, option) !== undefined && (
            <div className="nested">
              <TextRows label="Label" field={labelField} paths={[[...home, 'labels', option]]} isCompact />
            </div>
          )}
        </div>
      ))}
      {options.some((option) => own(labels, option) === undefined) && (
        <div className="part" data-help="Gives each option a text, which can be translated.">
          <Button look="quiet" icon={Languages} onPress={() => editor.apply(labelOptions(home))}>
            Make labels
          </Button>
        </div>
      )}
      <ProblemAt paths={[[...home, 'labels']]} />
    </>
  );
}

const FIELD_TYPES = VALUE_TYPES.map((value) => ({ value, label: labelOf(value) }));

export function ListFieldRows({ home }: { home: JsonPath }) {
  const editor = useEditor();
  const project = useProject();
  const names = fieldNamesAt(project, home);
  const add = async () => {
    const name = await askPartName('field', home, names);
    if (name !== undefined) editor.apply(setValue(`Add field ${name}`, [...home, 'fields', name], 'string'));
  };
  const remove = async (name: string) => {
    if (await mayDelete(editor, name, usesOfField(editor.state.project, home, name), CONSEQUENCE))
      editor.apply(removeField(home, name));
  };
  return (
    <>
      <Row
        label="Fields"
        help="The fields of each item. A list shows each in the row's property of the same name."
        paths={[[...home, 'fields']]}
        isSet={names.length > 0}
        tools={<IconButton icon={Plus} label="Add field" onPress={() => void add()} />}
      />
      {names.toSorted().map((name) => (
        <Part
          key={name}
          label={`Name of ${name}`}
          home={home}
          name={name}
          names={names}
          onRename={(to) => editor.apply(renameField(home, name, to))}
          menu={() => [[{ label: 'Delete', run: () => remove(name) }]]}
        >
          <Select<unknown>
            label={`Type of ${name}`}
            value={valueAt(project, [...home, 'fields', name])}
            options={FIELD_TYPES}
            onChange={(type) => editor.apply(setValue(`Change ${name}`, [...home, 'fields', name], type))}
          />
        </Part>
      ))}
    </>
  );
}
