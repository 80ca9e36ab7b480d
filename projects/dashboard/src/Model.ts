import { ModelBase } from '../generated/ModelBase.js';
import { Battery } from './battery.js';
import { MINUTES_PER_DAY, readHomePower, readSolarPower } from './sensors.js';

/** The demonstration runs at a minute each second, and starts on a Sunday with a week behind it. */
const TICKS_PER_MINUTE = 60;
const START = 6 * MINUTES_PER_DAY + 12 * 60 + 2;
const RECENT_MINUTES = 121;
const BUYING_PRICE = 0.32; // euros for a kWh
const SELLING_PRICE = 0.08;

/** In kW. */
export interface Reading {
  readonly solar: number;
  readonly home: number;
}

/** In kWh, with the battery's charge at each full hour. */
class Day {
  solar = 0;
  home = 0;
  bought = 0;
  sold = 0;
  readonly charge: number[] = [];
}

export class Model extends ModelBase {
  /** The oldest first. */
  readonly recent: Reading[] = [];
  private readonly battery = new Battery();
  private week: Day[] = [];
  private today = new Day();
  private minutes = 0;
  private ticks = 0;

  constructor() {
    super();
    while (this.minutes <= START) this.measure();
    this.set('day', this.week.length - 1);
    this.publishHistory();
    this.watch('day', () => this.publishHistory());
  }

  override tick(): void {
    if (++this.ticks % TICKS_PER_MINUTE !== 0) return;
    this.measure();
    this.publishHistory();
  }

  private measure(): void {
    const { battery } = this;
    const now = this.minutes++;
    if (now % 60 === 0) this.today.charge.push(battery.percent);
    if (now % (7 * MINUTES_PER_DAY) === 0) this.week = [];
    if (now % MINUTES_PER_DAY === 0) {
      this.today = new Day();
      this.today.charge.push(battery.percent);
      this.week.push(this.today);
    }
    const { today } = this;

    const solar = readSolarPower(now);
    const home = readHomePower(now);
    const charging = battery.run(solar - home, this.get('mode'), this.get('reserve'));
    const grid = home + charging - solar;
    today.solar += solar / 60;
    today.home += home / 60;
    today.bought += Math.max(grid, 0) / 60;
    today.sold += Math.max(-grid, 0) / 60;
    this.recent.push({ solar, home });
    if (this.recent.length > RECENT_MINUTES) this.recent.shift();
    if (now >= START) this.publish(now, { solar, home }, charging);
  }

  private publish(now: number, { solar, home }: Reading, charging: number): void {
    const { battery, today, recent } = this;
    const usualUse = recent.reduce((sum, reading) => sum + reading.home, 0) / recent.length;
    this.set('solar', solar);
    this.set('home', home);
    this.set('charging', charging);
    this.set('charge', battery.percent);
    this.set('cellTemperature', battery.temperature);
    this.set('backupHours', battery.stored / usualUse);
    this.set('madeToday', today.solar);
    this.set('ownShare', 100 * (1 - today.bought / today.home));
    this.set('saved', (today.home - today.bought) * BUYING_PRICE + today.sold * SELLING_PRICE);
    this.set('hour', Math.floor(now / 60) % 24);
    this.set('minute', now % 60);
  }

  private publishHistory(): void {
    const { week } = this;
    const day = week[this.get('day')] ?? new Day();
    this.set(
      'weekSolar',
      week.map(({ solar }) => solar),
    );
    this.set(
      'weekHome',
      week.map(({ home }) => home),
    );
    this.set('daySolar', day.solar);
    this.set('dayHome', day.home);
    this.set('dayCharge', [...day.charge]);
  }
}
