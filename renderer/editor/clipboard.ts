import { outermost, placesOf } from '../../schema/edits/design';
import { type CopiedWidgets, copyWidgets, isCopiedWidgets, pasteWidgets } from '../../schema/edits/clipboard';
import { valueAt } from '../../schema/fields/objects';
import { descriptorOf } from '../../schema/widgets';
import { call } from '../host/client';
import { notify, withProgress } from '../ui/notices';
import { assetIdOf } from './assets';
import type { Editor } from './editor';

const COPY_OFFSET = 8;

/** The selection as text for the system's clipboard. */
export function copySelection({ folder, state }: Editor): string {
  return JSON.stringify({
    panelwright: { folder, copied: copyWidgets(state.project, state.designPath, state.selection) },
  });
}

function readClipboard(text: string): { folder: string; copied: CopiedWidgets } | undefined {
  try {
    const [folder, copied] = ['folder', 'copied'].map((key) => valueAt(JSON.parse(text), ['panelwright', key]));
    return typeof folder === 'string' && isCopiedWidgets(copied) ? { folder, copied } : undefined;
  } catch {
    return undefined;
  }
}

/** Pastes beside the selection, or into it if that is one container. A copy never lands exactly on its original. */
export async function paste(editor: Editor, text: string): Promise<void> {
  const clipboard = readClipboard(text);
  if (!clipboard) {
    notify({ message: 'The clipboard holds no widgets.' });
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
  const { selection } = editor.state;
  const [first] = copied.widgets;
  const chosen = placesOf(editor.content).get(selection[0] ?? '');
  const goesInside =
    chosen &&
    selection.length === 1 &&
    descriptorOf(chosen.widget.type).hasChildren &&
    !(chosen.widget.type === first?.type && chosen.widget.width === first.width);
  const parent = goesInside ? chosen.widget : chosen?.parent;
  const siblings = (parent ? parent.children : editor.content?.widgets) ?? [];
  const isAt = (value: unknown, origin: unknown, offset: number) => Number(value ?? 0) === Number(origin ?? 0) + offset;
  let offset = 0;
  while (
    siblings.some(({ type, x, y }) => type === first?.type && isAt(x, first.x, offset) && isAt(y, first.y, offset))
  )
    offset += COPY_OFFSET;
  editor.add((project, designPath) =>
    pasteWidgets(project, designPath, copied, {
      parent: parent?.name,
      offset: { x: offset, y: offset },
      isSameProject,
      assetIds,
    }),
  );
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
