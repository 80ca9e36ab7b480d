// Adding, renaming and deleting named things, with the questions that each needs.
import { counted } from '../../schema/diagnostics/counted';
import { designIn, outermost } from '../../schema/edits/design';
import {
  add,
  type DefinitionKind,
  nameFault,
  remove,
  rename,
  renameWidget,
  type TableKind,
  usesOf,
  usesOfWidget,
  widgetNameFault,
} from '../../schema/edits/definitions';
import { setValue } from '../../schema/edits/edit';
import { describeWidgets, namesWithin, removeWidgets } from '../../schema/edits/widgets';
import type { ReferenceKind } from '../../schema/fields/field';
import { unusedName } from '../../schema/fields/names';
import { APP_LAYER_PATH, type DesignPath } from '../../schema/format/screen';
import { knownIds, type Reference } from '../../schema/validation/references';
import { Modal } from '../ui/modal';
import { ask, askName, showDialog } from '../ui/notices';
import { labelOf } from '../ui/strings';
import type { Editor } from './editor';
import { jumpTo, openDesign } from './navigation';
import { layerKey } from './state';
import { Usages } from './usages';

const nounOf = (kind: string): string => labelOf(kind).toLowerCase();

export function askNewName(editor: Editor, kind: DefinitionKind, wanted: string): Promise<string | undefined> {
  const { project } = editor.state;
  return askName({
    title: `New ${nounOf(kind)}`,
    initial: unusedName(wanted, knownIds(project, kind)),
    confirm: 'Add',
    faultOf: (name) => nameFault(project, kind, name),
  });
}

export async function addNamed(
  editor: Editor,
  kind: TableKind,
  wanted: string,
  value: unknown,
): Promise<string | undefined> {
  const name = await askNewName(editor, kind, wanted);
  return name !== undefined && editor.apply(add(kind, name, value)) ? name : undefined;
}

const KINDS = { screens: 'screen', layers: 'app layer', components: 'component' } as const;

export const kindOf = ([part]: DesignPath) => KINDS[part];

/** Opens the app layer, and first makes one if the project has none. */
export function openAppLayer(editor: Editor): void {
  const context = { designPath: APP_LAYER_PATH, selection: [] };
  if (editor.state.project.layers?.app ?? editor.apply(setValue('Add the app layer', APP_LAYER_PATH, {}), context))
    openDesign(editor, APP_LAYER_PATH);
}

export async function askDeleteAppLayer(editor: Editor): Promise<void> {
  const { widgets = [], interactions = [] } = editor.state.project.layers?.app ?? {};
  const message = `Its ${counted(namesWithin(widgets).length, 'widget')} and ${counted(interactions.length, 'interaction')} are deleted too.`;
  const question = { title: 'Delete the app layer?', message, choices: ['Delete'], isDestructive: true };
  if (widgets.length + interactions.length === 0 || (await ask(question)) !== undefined)
    editor.apply(setValue('Delete the app layer', APP_LAYER_PATH, undefined));
}

/** With `original`, the new screen or component is a copy of it. */
export async function addDesign(editor: Editor, kind: 'screen' | 'component', original?: DesignPath): Promise<void> {
  const name = await askNewName(editor, kind, original?.[1] ?? labelOf(kind));
  if (name === undefined) return;
  const designPath = [`${kind}s`, name] as const;
  const blank = kind === 'screen' ? {} : { width: 200, height: 48 };
  const content = original ? designIn(editor.state.project, original) : blank;
  if (editor.apply(add(kind, name, content), { designPath, selection: [] })) openDesign(editor, designPath);
}

/** Says whether it was renamed. */
export function renameTo(editor: Editor, kind: DefinitionKind, from: string, to: string): boolean {
  const { designPath, language, theme } = editor.state;
  const isShown = `${kind}s` === designPath[0] && from === designPath[1];
  if (!editor.apply(rename(kind, from, to), { designPath: isShown ? [designPath[0], to] : designPath })) return false;
  if (kind === 'language' && language === from) editor.set({ language: to });
  if (kind === 'theme' && theme === from) editor.set({ theme: to });
  return true;
}

export async function askRename(editor: Editor, kind: DefinitionKind, id: string): Promise<string | undefined> {
  const name = await askName({
    title: `Rename ${nounOf(kind)}`,
    initial: id,
    confirm: 'Rename',
    faultOf: (wanted) => nameFault(editor.state.project, kind, wanted, id),
  });
  return name !== undefined && renameTo(editor, kind, id, name) ? name : undefined;
}

export function renameWidgetTo(editor: Editor, from: string, to: string): void {
  const { designPath, selection, locked, hidden } = editor.state;
  if (
    !editor.apply(renameWidget(designPath, from, to), {
      selection: selection.map((name) => (name === from ? to : name)),
    })
  )
    return;
  const follow = (keys: readonly string[]) =>
    keys.map((key) => (key === layerKey(designPath, from) ? layerKey(designPath, to) : key));
  editor.set({ locked: follow(locked), hidden: follow(hidden) });
}

export async function askRenameWidget(editor: Editor, name: string): Promise<void> {
  const { project, designPath } = editor.state;
  const to = await askName({
    title: 'Rename widget',
    initial: name,
    confirm: 'Rename',
    faultOf: (wanted) => widgetNameFault(project, designPath, wanted, name),
  });
  if (to !== undefined) renameWidgetTo(editor, name, to);
}

/** True at once if nothing uses the thing. */
export async function mayDelete(
  editor: Editor,
  name: string,
  uses: readonly Pick<Reference, 'path'>[],
  consequence: string,
): Promise<boolean> {
  if (uses.length === 0) return true;
  const message = (
    <>
      <p>
        It is used in {counted(uses.length, 'place')}. {consequence}
      </p>
      <Usages project={editor.state.project} uses={uses} />
    </>
  );
  return (await ask({ title: `Delete ${name}?`, message, choices: ['Delete'], isDestructive: true })) !== undefined;
}

export async function askDelete(editor: Editor, kind: DefinitionKind, id: string): Promise<void> {
  const consequence =
    kind === 'component'
      ? 'Its instances are deleted too.'
      : 'Properties that name it go back to their defaults, and actions that need it are deleted too.';
  if (await mayDelete(editor, id, usesOf(editor.state.project, kind, id), consequence)) editor.apply(remove(kind, id));
}

export async function deleteSelection(editor: Editor): Promise<void> {
  const { project, designPath, selection } = editor.state;
  const names = namesWithin(outermost(editor.content, selection).map(({ widget }) => widget));
  const uses = names.length > 200 ? [] : names.flatMap((name) => usesOfWidget(project, designPath, name));
  if (
    await mayDelete(
      editor,
      describeWidgets(selection),
      uses,
      'The triggers, actions, values in states and tracks that name it are deleted too.',
    )
  )
    editor.apply(removeWidgets(designPath, selection), { selection: [] });
}

export function showUsages(editor: Editor, kind: ReferenceKind, id: string): void {
  const { project, designPath } = editor.state;
  const uses = kind === 'widget' ? usesOfWidget(project, designPath, id) : usesOf(project, kind, id);
  void showDialog((close) => (
    <Modal title={`Usages of ${id}`} onClose={close}>
      <Usages
        project={project}
        uses={uses}
        onChoose={(path) => {
          close();
          jumpTo(editor, path);
        }}
      />
    </Modal>
  ));
}
