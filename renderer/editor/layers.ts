import type { Editor } from './editor';
import { layerKey } from './state';

/** Locks or hides widgets on the canvas, or frees them if all of them already are. */
export function toggleLayers(editor: Editor, mark: 'locked' | 'hidden', names: readonly string[]): void {
  const keys = names.map((name) => layerKey(editor.state.designPath, name));
  const marked = editor.state[mark];
  editor.set({
    [mark]: keys.every((key) => marked.includes(key))
      ? marked.filter((key) => !keys.includes(key))
      : [...new Set([...marked, ...keys])],
  });
}
