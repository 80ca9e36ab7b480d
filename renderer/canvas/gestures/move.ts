import { boundsOf, storedRect, unbound } from '../../../schema/edits/arrange';
import { outermost } from '../../../schema/edits/design';
import { copyWidgets, pasteWidgets } from '../../../schema/edits/clipboard';
import { combine } from '../../../schema/edits/edit';
import { changeWidgets, describeWidgets, moveWidgets, namesWithin, shiftWidgets } from '../../../schema/edits/widgets';
import { editsOverrides } from '../../editor/edit-routing';
import { AXES, linesOf, snapOffset } from '../snapping';
import {
  containerFinder,
  feedbackFor,
  type Gesture,
  type GestureContext,
  type PointerState,
  snapRules,
  surroundingsOf,
} from './gesture';

/** Drags the selection, into and out of containers. Shift keeps to one axis, and Alt leaves the originals behind. */
export function startMove(context: GestureContext, start: PointerState): Gesture {
  const { editor, layout } = context;
  const { project, designPath, selection } = editor.state;
  const places = outermost(layout.content, selection);
  const items = places.map(({ widget }) => ({ widget, rect: layout.rectOf(widget.name) }));
  const originals = items.map(({ widget }) => widget.name);
  const bounds = boundsOf(items.map(({ rect }) => rect));
  const containerAt = containerFinder(context, namesWithin(items.map(({ widget }) => widget)));
  const home = surroundingsOf(layout, places[0]?.parent?.name, start.alt ? [] : originals);
  const sharesParent = places.every(({ parent }) => parent?.name === home.name);
  // A widget that only lies over a container does not fall into it at the first nudge.
  const startedOver = containerAt(start).name;
  const copies =
    start.alt && sharesParent
      ? pasteWidgets(project, designPath, copyWidgets(project, designPath, originals), {
          parent: home.name,
          isSameProject: true,
        })
      : undefined;
  const names = copies?.names ?? originals;
  // A widget has the same parent in every state, and at every key.
  const staysHome = !sharesParent || editsOverrides(editor.state);
  const transaction = editor.begin();

  return {
    ...transaction,
    finish: () => transaction.commit(),
    move(pointer) {
      const over = containerAt(pointer);
      const container = over.name === startedOver || over.name === home.name || staysHome ? home : over;
      const rules = snapRules(context, container, pointer);
      const delta = { x: Math.round(pointer.x - start.x), y: Math.round(pointer.y - start.y) };
      const held = pointer.shift && (Math.abs(delta.x) > Math.abs(delta.y) ? 'y' : 'x');
      for (const axis of AXES) {
        const lines = linesOf(bounds, axis).map((line) => line + delta[axis]);
        delta[axis] = axis === held ? 0 : delta[axis] + snapOffset(lines, axis, rules);
      }
      const positions = items.map(({ widget, rect }, index) => {
        const from =
          container === home && !home.indexAt
            ? storedRect(widget)
            : { x: rect.x - container.origin.x, y: rect.y - container.origin.y };
        return [names[index] ?? widget.name, unbound(widget, { x: from.x + delta.x, y: from.y + delta.y })] as const;
      });
      const index = sharesParent ? container.indexAt?.(pointer) : undefined;
      const changesPlace =
        container !== home || (index !== undefined && (copies !== undefined || index !== places[0]?.index));
      const offset = { x: home.origin.x - container.origin.x, y: home.origin.y - container.origin.y };
      const offsets = names.map((name) => [name, offset] as const);
      const edits = [
        ...(copies ? [copies.edit] : []),
        ...(container !== home && index === undefined ? [shiftWidgets(designPath, offsets)] : []),
        ...(index === undefined ? [changeWidgets('', designPath, positions)] : []),
        ...(changesPlace ? [moveWidgets(designPath, names, { parent: container.name, index })] : []),
      ];
      transaction.update(combine(`${copies ? 'Duplicate' : 'Move'} ${describeWidgets(originals)}`, edits), {
        selection: copies?.names ?? selection,
      });
      return {
        ...feedbackFor({ ...bounds, x: bounds.x + delta.x, y: bounds.y + delta.y }, rules),
        container: container === home ? undefined : container.rect,
      };
    },
  };
}
