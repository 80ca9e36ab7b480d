import type { Widget, WidgetProps } from '../../runtime/core/widget';
import { patchesBetween } from '../../schema/edits/patches';
import { valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';

const KEYS = ['x', 'y', 'width', 'height'] as const;

/** Moves the engine's widgets directly while a drag changes nothing but their boxes, which spares planning each frame. */
export class LiveGeometry {
  private readonly planned = new Map<Widget, Partial<WidgetProps>>();

  /** Says whether that was all that differs between the two projects; if not, it does nothing. */
  follow(
    before: Project,
    after: Project,
    designPath: DesignPath,
    widgets: ReadonlyMap<string, Widget> | undefined,
  ): boolean {
    const changes = [];
    for (const { path, before: from, after: to } of patchesBetween(before, after)) {
      const key = KEYS.find((each) => each === path.at(-1));
      const isOfWidget =
        path[0] === designPath[0] &&
        path[1] === designPath[1] &&
        (path.at(-3) === 'widgets' || path.at(-3) === 'children');
      const widget = isOfWidget ? widgets?.get(String(valueAt(after, [...path.slice(0, -1), 'name']))) : undefined;
      if (!key || !widget || typeof to !== 'number' || typeof from === 'object') return false;
      changes.push({ widget, key, from, to });
    }
    for (const { widget, key, from, to } of changes) {
      this.planned.set(widget, { [key]: from, ...this.planned.get(widget) });
      widget.set({ [key]: to });
    }
    return true;
  }

  /** Puts the widgets back as the preview last left them, which is what its next patch starts from. */
  revert(): void {
    for (const [widget, props] of this.planned) widget.set(props);
    this.planned.clear();
  }
}
