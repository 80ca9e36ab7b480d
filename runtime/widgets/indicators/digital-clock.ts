import type { Color, TextId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Alignment } from '../../text/definitions';
import type { ShownText } from '../../text/shown-text';
import { isOutward } from '../shared/outward';
import { drawLabel, type Label, sourceOf } from './labels';
import { isTimeChange, TIME_DEFAULTS, Timepiece, type TimeProps } from './timepiece';

export interface DigitalClockProps extends TimeProps {
  hours: 24 | 12;
  showSeconds: boolean;
  leadingZero: boolean;
  typography?: string;
  /** Its first wildcard takes the time. */
  text?: TextId;
  color: Color;
  alignment: Alignment;
  verticalAlignment: 'top' | 'middle' | 'bottom';
}

/** The time in figures. */
export class DigitalClock extends Timepiece<DigitalClockProps> {
  /** @internal */
  static get defaults(): DigitalClockProps {
    return {
      ...WIDGET_DEFAULTS,
      ...TIME_DEFAULTS,
      hours: 24,
      showSeconds: false,
      leadingZero: true,
      color: 'text',
      alignment: 'center',
      verticalAlignment: 'middle',
    };
  }

  private label: Label | undefined;
  private written: number | undefined;

  constructor(props: Partial<DigitalClockProps> = {}) {
    super(DigitalClock.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const resources = this.stage?.resources;
    if (!resources) return;
    this.label ??= this.labelAt(resources, this.time);
    drawLabel(canvas, resources, this.label, resources.color(this.props.color));
  }

  /** @internal Zero, four and eight are the widest figures of most fonts, and AM and PM differ too. */
  shownTexts(): ShownText[] {
    const resources = this.stage?.resources;
    const times = [0, 4, 8, 10, 12, 16, 20, 22].flatMap((hour) => [0, 44, 48].map((part) => hour * 3600 + part * 61));
    return resources ? times.map((time) => this.labelAt(resources, time)) : [];
  }

  /** @internal */
  protected override invalidatesItself(changes: Partial<DigitalClockProps>): boolean {
    return isTimeChange(changes);
  }

  /** @internal A second that is not written changes nothing. */
  protected override changed(changes: Partial<DigitalClockProps>): void {
    super.changed(changes);
    if (!isOutward(changes)) this.label = undefined;
    const { showSeconds, text } = this.props;
    const written = showSeconds || text !== undefined ? this.time : this.time - (this.time % 60);
    if (written !== this.written) this.invalidate();
    this.written = written;
  }

  private labelAt(resources: Resources, time: number): Label {
    const { width, height, hours, showSeconds, leadingZero, alignment, verticalAlignment } = this.props;
    const hour = (hours === 12 ? 'h' : 'H').repeat(leadingZero ? 2 : 1);
    const pattern = `${hour}:mm${showSeconds ? ':ss' : ''}${hours === 12 ? ' a' : ''}`;
    const source = sourceOf(resources, this.props, resources.texts.formatTime(time, { pattern }), 'time', time);
    return { ...source, box: { width, height, alignment, verticalAlignment }, x: 0, y: 0 };
  }
}
