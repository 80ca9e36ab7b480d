import type { Widget } from '../../core/widget';

export function isEditing(widget: Widget): boolean {
  return widget.hasFocus && widget.stage?.focus.editing === true;
}

export function setEditing(widget: Widget, editing: boolean): void {
  if (widget.stage && widget.hasFocus) widget.stage.focus.editing = editing;
}

/** Lets Enter do what a press of the encoder does, so that three keys are enough. Says whether the key was Enter. */
export function editOnEnter(widget: Widget, key: string): boolean {
  if (key === 'Enter') setEditing(widget, !isEditing(widget));
  return key === 'Enter';
}

/**
 * 1 for an arrow that points forwards along an axis, -1 for one that points back, and else 0. Arrows across the axis
 * count only while the widget is being edited, since they are what moves the focus away.
 */
export function arrowStep(widget: Widget, key: string, vertical: boolean): number {
  const down = Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
  const onwards = (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) * (widget.mirrored ? -1 : 1);
  if (isEditing(widget)) return down + onwards;
  return vertical ? down : onwards;
}

export const pageStep = (key: string): number => Number(key === 'PageDown') - Number(key === 'PageUp');

export const endStep = (key: string): number => Number(key === 'End') - Number(key === 'Home');

/** Whether a drag goes mainly along an axis. */
export const isAlong = (vertical: boolean, totalX: number, totalY: number): boolean =>
  vertical ? Math.abs(totalY) >= Math.abs(totalX) : Math.abs(totalX) >= Math.abs(totalY);
