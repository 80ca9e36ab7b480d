import type { DateFormat, LanguageDefinition, TimeFormat } from './definitions';
import { withDigits } from './number-format';

type Conventions = Pick<LanguageDefinition, 'calendar' | 'numbers'>;

const TOKEN = /'((?:[^']|'')+)'|''|([yMdEHhmsa])\2*|L{3,}|c{3,}/g;
const USUAL_TIMES = { time12: 'h:mm a', time24: 'HH:mm', seconds12: 'h:mm:ss a', seconds24: 'HH:mm:ss' };

/** The engine knows no time zones: `seconds` counts from the midnight that starts 1970 on the clock that is shown. */
function fillPattern(pattern: string, seconds: number, { calendar = {}, numbers = {} }: Conventions): string {
  const moment = new Date(Math.floor(seconds) * 1000);
  if (Number.isNaN(moment.getTime())) return '--';
  const month = moment.getUTCMonth();
  const hour = moment.getUTCHours();
  const values: Readonly<Record<string, number>> = {
    y: moment.getUTCFullYear(),
    M: month + 1,
    d: moment.getUTCDate(),
    H: hour,
    h: hour % 12 || 12,
    m: moment.getUTCMinutes(),
    s: moment.getUTCSeconds(),
  };
  const nameOf = (names: string | undefined, index: number) => names?.split('|')[index] ?? String(index + 1);
  const filled = pattern.replace(TOKEN, (token: string, quoted?: string) => {
    const letter = token.charAt(0);
    if (letter === "'") return quoted?.replaceAll("''", "'") ?? "'";
    const long = token.length > 3;
    if (letter === 'a') return nameOf(calendar.dayPeriods ?? 'AM|PM', hour < 12 ? 0 : 1);
    // The names of weekdays are those that can stand alone, so `E` and `c` are the same.
    if (letter === 'E' || letter === 'c')
      return nameOf(long ? calendar.weekdays : calendar.shortWeekdays, (moment.getUTCDay() + 6) % 7);
    if (letter === 'L') return nameOf(long ? calendar.standaloneMonths : calendar.shortStandaloneMonths, month);
    if (letter === 'M' && token.length > 2) return nameOf(long ? calendar.months : calendar.shortMonths, month);
    const digits = String(values[letter]).padStart(token.length, '0');
    return token === 'yy' ? digits.slice(-2) : digits;
  });
  return withDigits(filled, numbers);
}

export function formatTime(seconds: number, format: TimeFormat, conventions: Conventions): string {
  const hours = (format.hours ?? conventions.calendar?.hours) === 12 ? 12 : 24;
  const name = `${format.seconds ? 'seconds' : 'time'}${hours}` as const;
  return fillPattern(format.pattern ?? conventions.calendar?.[name] ?? USUAL_TIMES[name], seconds, conventions);
}

export function formatDate(seconds: number, format: DateFormat, conventions: Conventions): string {
  const pattern = format.pattern ?? conventions.calendar?.[format.style ?? 'short'] ?? 'yyyy-MM-dd';
  return fillPattern(pattern, seconds, conventions);
}
