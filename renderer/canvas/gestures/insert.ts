import { addFromPreset } from '../../../schema/edits/widgets';
import type { Preset } from '../../../schema/widgets/descriptor';
import { AXES, linesOf, snapOffset } from '../snapping';
import { containerFinder, feedbackFor, type Gesture, type GestureContext, snapRules } from './gesture';

/** Carries a new widget from the palette. It is on the screen for real from the moment it comes over the canvas. */
export function startInsert(context: GestureContext, type: string, preset: Preset): Gesture {
  const { project, designPath } = context.editor.state;
  const containerAt = containerFinder(context, []);
  const transaction = context.editor.begin();
  return {
    ...transaction,
    finish: () => transaction.commit(),
    move(pointer) {
      const container = containerAt(pointer);
      const rules = snapRules(context, container, pointer);
      const { width, height } = preset;
      const rect = { x: Math.round(pointer.x - width / 2), y: Math.round(pointer.y - height / 2), width, height };
      for (const axis of AXES) rect[axis] += snapOffset(linesOf(rect, axis), axis, rules);
      const index = container.indexAt?.(pointer);
      const position =
        index === undefined ? { x: rect.x - container.origin.x, y: rect.y - container.origin.y } : { x: 0, y: 0 };
      const place = { ...position, parent: container.name, index };
      const { edit, names } = addFromPreset(project, designPath, type, preset, place);
      transaction.update(edit, { selection: names });
      return { ...feedbackFor(rect, rules), container: container.name === undefined ? undefined : container.rect };
    },
  };
}
