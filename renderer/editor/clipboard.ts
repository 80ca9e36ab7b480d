import isEqual from 'fast-deep-equal';
import { counted } from '../../schema/diagnostics/counted';
import { quoted } from '../../schema/diagnostics/suggest';
import { dependentsOf, isTriggeredBy } from '../../schema/edits/cut';
import { outermost, placesOf } from '../../schema/edits/design';
import { type CopiedWidgets, copyWidgets, isCopiedWidgets, pasteWidgets } from '../../schema/edits/clipboard';
import {
  type CopiedInteractions,
  copyInteractions,
  type InteractionPasteOptions,
  pasteInteractions,
} from '../../schema/edits/paste-interactions';
import { describeWidgets, namesWithin, removeWidgets } from '../../schema/edits/widgets';
import { valueAt } from '../../schema/fields/objects';
import { descriptorOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { call } from '../host/client';
import { notify, withProgress } from '../ui/notices';
import { assetIdOf } from './assets';
import type { Editor } from './editor';
import { layerKey } from './state';

const COPY_OFFSET = 8;

/** For each editor, the clipboard that it last pasted, and by `layerKey` the first widget of each time. */
const lastPastes = new WeakMap<Editor, { readonly text: string; readonly widgets: readonly string[] }>();

/** The selection as text for the system's clipboard. */
export function copySelection({ folder, state }: Editor, options?: { isCut: boolean }): string {
  return JSON.stringify({
    panelwright: { folder, copied: copyWidgets(state.project, state.designPath, state.selection, options) },
  });
}

/** Some interactions of the open design, as text for the system's clipboard. */
export function copyInteractionsAsText({ folder, state }: Editor, indexes: readonly number[]): string {
  const { project, designPath, selection } = state;
  const subject = selection.length === 1 ? selection[0] : undefined;
  return JSON.stringify({ panelwright: { folder, copied: copyInteractions(project, designPath, indexes, subject) } });
}

/** The second half of a cut, once the clipboard has the selection. */
export function removeCutSelection(editor: Editor): void {
  const { designPath, selection } = editor.state;
  const names = new Set(namesWithin(outermost(editor.content, selection).map(({ widget }) => widget)));
  const { interactions, properties } = dependentsOf(editor.content ?? {}, names);
  const isNamedElsewhere =
    properties.length > 0 || interactions.some(({ original }) => !isTriggeredBy(original, names));
  if (editor.apply(removeWidgets(designPath, selection), { selection: [] }) && isNamedElsewhere)
    notify({
      message: `The actions and properties that use ${describeWidgets(selection)} were cut too. A paste here brings them back.`,
    });
}

/** How far a copy has to shift so as to hide none of its `twins`. */
function offsetPast(twins: readonly WidgetNode[], copy: WidgetNode): number {
  const liesAt = (twin: WidgetNode, offset: number) =>
    (['x', 'y'] as const).every((axis) => Number(twin[axis] ?? 0) === Number(copy[axis] ?? 0) + offset);
  let offset = 0;
  while (twins.some((twin) => liesAt(twin, offset))) offset += COPY_OFFSET;
  return offset;
}

function readClipboard(text: string): { folder: string; copied: CopiedWidgets } | undefined {
  try {
    const [folder, copied] = ['folder', 'copied'].map((key) => valueAt(JSON.parse(text), ['panelwright', key]));
    return typeof folder === 'string' && isCopiedWidgets(copied) ? { folder, copied } : undefined;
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

/**
 * Pastes beside the selection, or into it if that is one container.
 * A copy keeps its place, unless it would hide its original or an earlier copy.
 * Interactions that were copied alone go to `interactionIndex`, or else to the end.
 */
export async function paste(
  editor: Editor,
  text: string,
  { interactionIndex }: { interactionIndex?: number } = {},
): Promise<void> {
  const clipboard = readClipboard(text);
  if (!clipboard) {
    notify({ message: 'The clipboard holds no widgets or interactions.' });
    return;
  }
  const { folder, copied } = clipboard;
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
  const { designPath, selection } = editor.state;
  const [first] = copied.widgets;
  const chosen = placesOf(editor.content).get(selection[0] ?? '');
  const goesInside =
    chosen &&
    selection.length === 1 &&
    descriptorOf(chosen.widget.type).hasChildren &&
    !(chosen.widget.type === first?.type && chosen.widget.width === first.width);
  const parent = goesInside ? chosen.widget : chosen?.parent;
  const siblings = (parent ? parent.children : editor.content?.widgets) ?? [];
  const last = lastPastes.get(editor);
  const earlier = last?.text === text ? last.widgets : [];
  const isHome = isSameProject && isEqual(copied.from, designPath);
  // A cut leaves no original, unless it has been undone.
  const isOriginal = ({ name, type, width, height }: WidgetNode) =>
    type === first?.type &&
    (name === first.name || (!copied.dependents && isEqual([width, height], [first.width, first.height])));
  const twins = siblings.filter(
    (each) => earlier.includes(layerKey(designPath, each.name)) || (isHome && isOriginal(each)),
  );
  const offset = first ? offsetPast(twins, first) : 0;
  const options = { parent: parent?.name, offset: { x: offset, y: offset }, isSameProject, assetIds };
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
