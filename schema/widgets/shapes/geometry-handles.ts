import { angleHandle, type Handle, numberOr, pointHandle, radiusHandle } from '../handles';

type Values = Readonly<Record<string, unknown>>;

// The places that stand in for absent properties are those that the engine draws at.

export function centerOf(widget: Values, prefix = 'center'): { x: number; y: number } {
  return {
    x: numberOr(widget[`${prefix}X`], numberOr(widget.width, 0) / 2),
    y: numberOr(widget[`${prefix}Y`], numberOr(widget.height, 0) / 2),
  };
}

export function centerHandle(widget: Values, label = 'Centre', prefix = 'center'): Handle {
  const { x, y } = centerOf(widget, prefix);
  return pointHandle(label, prefix, x, y);
}

export function lineHandles(widget: Values): Handle[] {
  const inset = widget.cap === 'butt' ? 0 : numberOr(widget.lineWidth, 0) / 2;
  const middle = numberOr(widget.height, 0) / 2;
  return [
    pointHandle('Start', 'start', numberOr(widget.startX, inset), numberOr(widget.startY, middle)),
    pointHandle('End', 'end', numberOr(widget.endX, numberOr(widget.width, 0) - inset), numberOr(widget.endY, middle)),
  ];
}

export function arcHandles(widget: Values): Handle[] {
  const center = centerOf(widget);
  const room = Math.min(numberOr(widget.width, 0), numberOr(widget.height, 0));
  const radius = numberOr(widget.radius, Math.max((room - numberOr(widget.lineWidth, 0)) / 2, 0));
  const start = numberOr(widget.startAngle, 0);
  const end = numberOr(widget.endAngle, 360);
  const clockwise = end >= start;
  // Each end stays on its own side of the other. The start lies further in, or a full circle would hide it.
  return [
    centerHandle(widget),
    radiusHandle('Radius', 'radius', center.x, center.y, radius, (start + end) / 2),
    angleHandle('Start angle', 'startAngle', center, radius * 0.7, start, clockwise ? end - 360 : end + 1),
    angleHandle('End angle', 'endAngle', center, radius, end, clockwise ? start + 1 : start - 360),
  ];
}
