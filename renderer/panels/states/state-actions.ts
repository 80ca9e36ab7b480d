import {
  addStates,
  duplicateState,
  moveState,
  removeState,
  renameState,
  stateNameFault,
  stateNamesOf,
  statesForChoice,
} from '../../../schema/edits/states';
import { isChoiceType } from '../../../schema/fields/data-types';
import { unusedName } from '../../../schema/fields/names';
import { scopeOf } from '../../../schema/scope/scope';
import { knownIds } from '../../../schema/validation/references';
import type { Editor } from '../../editor/editor';
import type { MenuSections } from '../../ui/menu';
import { askName } from '../../ui/notices';

/** Without a name, the base. */
export function pickState(editor: Editor, stateName: string | undefined): void {
  editor.look({ stateName, followsValues: false });
}

/** Brings the state's own settings into the inspector. */
export function inspectState(editor: Editor, stateName: string): void {
  pickState(editor, stateName);
  editor.select([]);
  editor.set({ inspectorTab: 'properties' });
}

async function askNewState(editor: Editor): Promise<void> {
  const name = await askName({
    title: 'New state',
    initial: unusedName('state', stateNamesOf(editor.content)),
    confirm: 'Add',
    faultOf: (wanted) => stateNameFault(editor.content, wanted),
  });
  if (
    name !== undefined &&
    editor.apply(addStates(editor.state.designPath, [{ name, when: false }]), { stateName: name })
  )
    inspectState(editor, name);
}

export function renameStateTo(editor: Editor, from: string, to: string): void {
  const { designPath, stateName } = editor.state;
  editor.apply(renameState(designPath, from, to), { stateName: stateName === from ? to : stateName });
}

export async function askRenameState(editor: Editor, name: string): Promise<void> {
  const to = await askName({
    title: `Rename ${name}`,
    initial: name,
    confirm: 'Rename',
    faultOf: (wanted) => stateNameFault(editor.content, wanted, name),
  });
  if (to !== undefined) renameStateTo(editor, name, to);
}

export function newStateMenu(editor: Editor): MenuSections {
  const { project, designPath } = editor.state;
  const scope = scopeOf(project, designPath);
  const choices = knownIds(project, 'variable', designPath).filter(
    (name) => !name.startsWith('$') && isChoiceType(scope.typeOfVariable(name)),
  );
  const forChoices = choices.map((variable) => {
    const states = statesForChoice(project, designPath, variable);
    return {
      label: `One for each option of ${variable}`,
      isDisabled: states.length === 0,
      run: () => editor.apply(addStates(designPath, states), { stateName: states[0]?.name }),
    };
  });
  return [[{ label: 'New state…', run: () => askNewState(editor) }], forChoices].filter(({ length }) => length > 0);
}

export function stateMenu(editor: Editor, name: string): MenuSections {
  const { designPath } = editor.state;
  const names = stateNamesOf(editor.content);
  const index = names.indexOf(name);
  const copy = unusedName(name, names);
  const move = (label: string, shortcut: string, to: number) => ({
    label,
    shortcut,
    isDisabled: names[to] === undefined,
    run: () => editor.apply(moveState(designPath, name, to)),
  });
  return [
    [
      { label: 'Edit condition', run: () => inspectState(editor, name) },
      { label: 'Rename…', shortcut: 'F2', run: () => askRenameState(editor, name) },
      { label: 'Duplicate', run: () => editor.apply(duplicateState(designPath, name, copy), { stateName: copy }) },
    ],
    [move('Move left', 'Alt+←', index - 1), move('Move right', 'Alt+→', index + 1)],
    [{ label: 'Delete', shortcut: 'Del', run: () => editor.apply(removeState(designPath, name)) }],
  ];
}
