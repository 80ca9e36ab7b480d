import { TICKS_PER_SECOND } from '../../core/clock';
import type { Cancel } from '../../core/listeners';
import { Widget, type WidgetProps } from '../../core/widget';

export interface TimeProps extends WidgetProps {
  hour: number;
  minute: number;
  second: number;
  /** Counts on by itself while it is shown. */
  running: boolean;
  /** Shows the device's local time, `$now`, in place of the time that it is given. */
  realTime: boolean;
}

export const TIME_DEFAULTS = { hour: 0, minute: 0, second: 0, running: false, realTime: false };

const DAY = 86_400;

export const isTimeChange = (changes: object): boolean =>
  Object.keys(changes).every((key) => key === 'hour' || key === 'minute' || key === 'second');

/** A widget that shows a time of day. It knows the real time only from `$now`, so that every run can be replayed. */
export abstract class Timepiece<Props extends TimeProps> extends Widget<Props> {
  private cancelCount: Cancel | undefined;
  private cancelFollow: Cancel | undefined;
  private secondStartedAt = 0;
  private isCounting = false;

  /** Seconds since midnight. */
  get time(): number {
    const { hour, minute, second, realTime } = this.props;
    const seconds = realTime && this.stage ? Number(this.stage.model.get('$now')) : hour * 3600 + minute * 60 + second;
    return (((Math.floor(seconds) || 0) % DAY) + DAY) % DAY;
  }

  /** Takes a date's local time, or seconds since midnight. */
  setTime(time: Date | number): void {
    const given = typeof time === 'number' ? time : time.getHours() * 3600 + time.getMinutes() * 60 + time.getSeconds();
    const seconds = (((Math.floor(given) || 0) % DAY) + DAY) % DAY;
    const parts = { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 };
    this.set(parts as Partial<Props>);
  }

  /** @internal How much of the current second has passed; 0 unless it is running. */
  protected get fraction(): number {
    if (!this.stage || !(this.cancelCount ?? this.cancelFollow)) return 0;
    return (this.stage.clock.ticks - this.secondStartedAt) / TICKS_PER_SECOND;
  }

  /** @internal */
  protected override changed(changes: Partial<Props>): void {
    this.followRealTime();
    const runs = this.stage !== undefined && this.props.running && !this.props.realTime;
    // A second that was just set lasts a whole second.
    if (!runs || ('second' in changes && !this.isCounting)) {
      this.cancelCount?.();
      this.cancelCount = undefined;
    }
    if (!runs || this.cancelCount) return;
    this.secondStartedAt = this.stage?.clock.ticks ?? 0;
    this.cancelCount = this.every(1000, () => this.countOn());
  }

  private followRealTime(): void {
    const { stage } = this;
    if (!stage || !this.props.realTime) {
      this.cancelFollow?.();
      this.cancelFollow = undefined;
      return;
    }
    if (this.cancelFollow) return;
    const onNewSecond = (): void => {
      this.secondStartedAt = stage.clock.ticks;
      this.changed({ second: this.time % 60 } as Partial<Props>);
    };
    this.secondStartedAt = stage.clock.ticks;
    this.cancelFollow = this.activities.keep(stage.model.watch('$now', onNewSecond));
  }

  /** After a long pause, the timer may have missed seconds. */
  private countOn(): void {
    const seconds = Math.floor(this.fraction);
    this.secondStartedAt += seconds * TICKS_PER_SECOND;
    this.isCounting = true;
    try {
      this.setTime(this.time + seconds);
    } finally {
      this.isCounting = false;
    }
  }
}
