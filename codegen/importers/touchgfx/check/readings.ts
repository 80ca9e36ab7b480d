import { isObject } from '../../../../schema/fields/objects';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { Site } from './checked-project';

export const DIGITS = '0123456789';

export function numberAt(from: unknown, key: string, absent = 0): number {
  const value = isObject(from) ? from[key] : undefined;
  return typeof value === 'number' ? value : absent;
}

function timesOf({ hours, showSeconds, leadingZero }: WidgetNode): string[] {
  const hoursShown = hours === 12 ? ['10', '12'] : ['10', '20', '22'];
  const periods = hours === 12 ? [' AM', ' PM'] : [''];
  // Zero, four and eight are the widest figures of most fonts.
  return [...hoursShown, ...(leadingZero ? ['04', '08'] : [])].flatMap((hour) =>
    [':00', ':44', ':48'].flatMap((part) => periods.map((period) => hour + part.repeat(showSeconds ? 2 : 1) + period)),
  );
}

/** The first and the last label of an axis. */
function axisLabelsOf({ widget, node, axis }: Site): string[] {
  const style = widget[axis === 'x' ? 'xAxis' : 'yAxis'];
  const interval = numberAt(style, 'labelInterval');
  if (interval <= 0) return [];
  const start = numberAt(widget, 'xStart');
  const end = start + (numberAt(widget, 'capacity') - 1) * numberAt(widget, 'xStep');
  const min = axis === 'x' ? numberAt(widget, 'minX', start) : numberAt(widget, 'minY');
  const max = axis === 'x' ? numberAt(widget, 'maxX', end) : numberAt(widget, 'maxY');
  const separator = /comma/i.test(node.string('DecimalSeparator')) ? ',' : '.';
  return [Math.ceil(min / interval), Math.floor(max / interval)].map((step) =>
    (step * interval + 0).toFixed(numberAt(style, 'decimals')).replace('.', separator),
  );
}

/** The widest values that a clock, a progress text or an axis writes into its wildcard; undefined for other widgets. */
export function readingsOf(site: Site): string[] | undefined {
  const { widget, axis } = site;
  if (axis) return axisLabelsOf(site);
  if (widget.type === 'DigitalClock') return timesOf(widget);
  return widget.type === 'ProgressBar' ? [(100).toFixed(numberAt(widget, 'decimals'))] : undefined;
}
