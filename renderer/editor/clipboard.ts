import isEqual from 'fast-deep-equal';
import { counted } from '../../schema/diagnostics/counted';
import { quoted } from '../../schema/diagnostics/suggest';
import { dependentsOf, isTriggeredBy } from '../../schema/edits/cut';
import { outermost, sizeOf } from '../../schema/edits/design';
import { type CopiedWidgets, copyWidgets, isCopiedWidgets, pasteWidgets } from '../../schema/edits/clipboard';
import {
  type CopiedInteractions,
  copyInteractions,
  type InteractionPasteOptions,
  pasteInteractions,
} from '../../schema/edits/paste-interactions';
import { describeWidgets, namesWithin, removeWidgets } from '../../schema/edits/widgets';
import { valueAt } from '../../schema/fields/objects';
import { call } from '../host/client';
import { dismiss, notify, withProgress } from '../ui/notices';
import { assetIdOf } from './assets';
import { DesignLayout } from './design-layout';
import type { Editor } from './editor';
import { COPY_OFFSET, type Origin, originsOfSelection, placementsFor } from './paste-places';
import { layerKey } from './state';

/** For each editor, the clipboard that it last pasted, and by `layerKey` the first widget of each time. */
const lastPastes = new WeakMap<Editor, { readonly text: string; readonly widgets: readonly string[] }>();

/** The selection as text for the system's clipboard. */
export function copySelection(editor: Editor, layout: DesignLayout, options?: { isCut: boolean }): string {
  const { project, designPath, selection } = editor.state;
  const copied = copyWidgets(project, designPath, selection, options);
  return JSON.stringify({
    panelwright: { folder: editor.folder, copied, origins: originsOfSelection(editor, layout) },
  });
}

/** Some interactions of the open design, as text for the system's clipboard. */
export function copyInteractionsAsText({ folder, state }: Editor, indexes: readonly number[]): string {
  const { project, designPath, selection } = state;
  const subject = selection.length === 1 ? selection[0] : undefined;
  return JSON.stringify({ panelwright: { folder, copied: copyInteractions(project, designPath, indexes, subject) } });
}

/** Shows a message that holds only until the next edit, and only for the open design. */
function notifyHere(editor: Editor, message: string): void {
  const before = editor.state;
  const toast = { message };
  notify(toast);
  const unsubscribe = editor.store.subscribe(({ project, designPath }) => {
    if (project === before.project && isEqual(designPath, before.designPath)) return;
    dismiss(toast);
    unsubscribe();
  });
}

/** The second half of a cut, once the clipboard has the selection. */
export function removeCutSelection(editor: Editor): void {
  const { designPath, selection } = editor.state;
  const names = new Set(namesWithin(outermost(editor.content, selection).map(({ widget }) => widget)));
  const { interactions, properties } = dependentsOf(editor.content ?? {}, names);
  const isNamedElsewhere =
    properties.length > 0 || interactions.some(({ original }) => !isTriggeredBy(original, names));
  if (editor.apply(removeWidgets(designPath, selection), { selection: [] }) && isNamedElsewhere)
    notifyHere(
      editor,
      `The actions and properties that use ${describeWidgets(selection)} were cut too. A paste here brings them back.`,
    );
}

function readClipboard(text: string): { folder: string; copied: CopiedWidgets; origins: Origin[] } | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    const [folder, copied, origins] = ['folder', 'copied', 'origins'].map((key) =>
      valueAt(parsed, ['panelwright', key]),
    );
    if (typeof folder !== 'string' || !isCopiedWidgets(copied)) return undefined;
    return { folder, copied, origins: Array.isArray(origins) ? (origins as Origin[]) : [] };
  } catch {
    return undefined;
  }
}

/** Pastes onto the selected widgets, and opens the first of the new interactions. */
function pasteOntoSelection(editor: Editor, copied: CopiedInteractions, options: InteractionPasteOptions): void {
  const { project, designPath, selection } = editor.state;
  const { edit, index, missing } = pasteInteractions(project, designPath, copied, { ...options, onto: selection });
  // Those that are about no one widget would not be listed for the selection.
  if (!editor.apply(edit, copied.subject === undefined ? { selection: [] } : {})) return;
  editor.set({ inspectorTab: 'interactions', revealedPath: [...designPath, 'interactions', index] });
  if (missing.length > 0)
    notify({
      message: `Not found here: ${missing.map(quoted).join(', ')}. Choose something else in the marked lines.`,
    });
}

/** Interactions that were copied alone go to `interactionIndex`, or else to the end. */
export async function paste(
  editor: Editor,
  text: string,
  { interactionIndex, layout }: { interactionIndex?: number; layout?: DesignLayout } = {},
): Promise<void> {
  const clipboard = readClipboard(text);
  if (!clipboard) {
    notify({ message: 'The clipboard holds no widgets or interactions.' });
    return;
  }
  const { folder, copied, origins } = clipboard;
  const isSameProject = folder === editor.folder;
  let assetIds: (string | undefined)[] | undefined;
  if (!isSameProject && copied.assets.length > 0) {
    const paths = copied.assets.map(({ path }) => path);
    const added = await withProgress('Copying assets', () =>
      call('copyAssets', { folder: editor.folder, from: folder, paths }),
    );
    if (!added) return;
    editor.setAssets(added.assets);
    assetIds = added.paths.map((path) => assetIdOf(added.assets, path)?.id);
  }
  if (copied.widgets.length === 0) {
    pasteOntoSelection(editor, copied, { isSameProject, assetIds, index: interactionIndex });
    return;
  }
  const { designPath } = editor.state;
  const last = lastPastes.get(editor);
  const earlier = last?.text === text ? last.widgets : [];
  const shown = layout ?? new DesignLayout(editor.content, sizeOf(editor.state.project, designPath));
  const placements = placementsFor(editor, shown, {
    copied,
    origins,
    isHome: isSameProject && isEqual(copied.from, designPath),
    isEarlierCopy: (name) => earlier.includes(layerKey(designPath, name)),
  });
  const options = { placements, isSameProject, assetIds };
  let lostActions = 0;
  const isPasted = editor.add((project) => {
    const pasted = pasteWidgets(project, designPath, copied, options);
    ({ lostActions } = pasted);
    return pasted;
  });
  if (!isPasted) return;
  lastPastes.set(editor, { text, widgets: [...earlier, layerKey(designPath, editor.state.selection[0] ?? '')] });
  if (lostActions > 0)
    notify({
      tone: 'error',
      message: `Left out ${counted(lostActions, 'action')} that would need a widget or screen which is not here.`,
    });
}

export function duplicate(editor: Editor): void {
  const last = outermost(editor.content, editor.state.selection).at(-1);
  editor.add((project, designPath) =>
    pasteWidgets(project, designPath, copyWidgets(project, designPath, editor.state.selection), {
      parent: last?.parent?.name,
      index: last && last.index + 1,
      offset: { x: COPY_OFFSET, y: COPY_OFFSET },
      isSameProject: true,
    }),
  );
}
