import { TICKS_PER_SECOND } from './clock';
import type { Model } from './model';

/** Where `$now` starts in an app that is given no clock: Wednesday, 12 March 2025, at 10:09:36. */
export const FIXED_START = Date.UTC(2025, 2, 12, 10, 9, 36) / 1000;

/** Seconds since the start of 1970 on a clock on the wall, with their fraction. */
export function localSecondsOf(date: Date): number {
  return date.getTime() / 1000 - date.getTimezoneOffset() * 60;
}

/** The clock of the computer or device that the app runs on. */
export const systemClock = (): Date => new Date();

/** Keeps the variable `$now`. It starts no timer, so an app that does not watch the time is never woken for it. */
export class LocalTime {
  /** Times here are in ticks, so that without a device's clock they stay whole numbers. */
  private lastRead: number;
  /** How far someone has set `$now` ahead of the clock. */
  private offset = 0;
  private written: number;

  constructor(
    private readonly model: Model,
    private readonly deviceClock: (() => Date) | undefined,
    start: number,
  ) {
    this.lastRead = this.read();
    this.written = start;
  }

  static startOf(deviceClock: (() => Date) | undefined): number {
    return deviceClock ? Math.floor(localSecondsOf(deviceClock())) : FIXED_START;
  }

  /** In how many ticks the next second begins; infinite if nothing would hear of it. */
  get ticksToNext(): number {
    if (!this.model.$isWatched('$now')) return Infinity;
    this.noticeSetting();
    return Math.max(Math.ceil((this.written + 1) * TICKS_PER_SECOND - this.offset - this.read()), 1);
  }

  tick(): void {
    this.noticeSetting();
    this.lastRead = this.read();
    const seconds = Math.floor((this.lastRead + this.offset) / TICKS_PER_SECOND);
    if (seconds === this.written) return;
    this.written = seconds;
    this.model.set('$now', seconds);
  }

  private read(): number {
    if (this.deviceClock) return localSecondsOf(this.deviceClock()) * TICKS_PER_SECOND;
    return FIXED_START * TICKS_PER_SECOND + this.model.clockOfApp.ticks;
  }

  /** A time that a scenario or the user's code has set runs on from there. */
  private noticeSetting(): void {
    const shown = Number(this.model.get('$now'));
    if (shown === this.written) return;
    this.offset = shown * TICKS_PER_SECOND - this.lastRead;
    this.written = shown;
  }
}
