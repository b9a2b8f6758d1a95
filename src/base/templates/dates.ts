// The `date` filter: strftime in UTC, with English names.
import { Invalid } from '../syntax/problems.ts';

const DAY_MS = 86_400_000;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?)?$/i;
const DIRECTIVE = /%(-?)(:z|.?)/gs;

const padded = (number: number, width = 2, filler = '0'): string =>
  String(number).padStart(width, filler);
const dayOfYear = (time: Date): number =>
  Math.floor((time.getTime() - new Date(time).setUTCMonth(0, 1)) / DAY_MS) + 1;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (time: Date): Date =>
  new Date(time.getTime() + (4 - (time.getUTCDay() || 7)) * DAY_MS);

/** A string is a format of its own. */
const DIRECTIVES: Record<string, string | ((time: Date) => string)> = {
  Y: (time) => padded(time.getUTCFullYear(), 4),
  y: (time) => padded(time.getUTCFullYear() % 100),
  m: (time) => padded(time.getUTCMonth() + 1),
  B: (time) => MONTHS[time.getUTCMonth()] ?? '',
  b: (time) => MONTHS[time.getUTCMonth()]?.slice(0, 3) ?? '',
  d: (time) => padded(time.getUTCDate()),
  e: (time) => padded(time.getUTCDate(), 2, ' '),
  j: (time) => padded(dayOfYear(time), 3),
  A: (time) => DAYS[time.getUTCDay()] ?? '',
  a: (time) => DAYS[time.getUTCDay()]?.slice(0, 3) ?? '',
  u: (time) => String(time.getUTCDay() || 7),
  w: (time) => String(time.getUTCDay()),
  G: (time) => padded(thursdayOf(time).getUTCFullYear(), 4),
  V: (time) => padded(Math.ceil(dayOfYear(thursdayOf(time)) / 7)),
  H: (time) => padded(time.getUTCHours()),
  I: (time) => padded(time.getUTCHours() % 12 || 12),
  p: (time) => (time.getUTCHours() < 12 ? 'AM' : 'PM'),
  M: (time) => padded(time.getUTCMinutes()),
  S: (time) => padded(time.getUTCSeconds()),
  L: (time) => padded(time.getUTCMilliseconds(), 3),
  s: (time) => String(Math.floor(time.getTime() / 1000)),
  F: '%Y-%m-%d',
  D: '%m/%d/%y',
  T: '%H:%M:%S',
  R: '%H:%M',
  z: '+0000',
  ':z': '+00:00',
  Z: 'UTC',
  n: '\n',
  t: '\t',
  '%': () => '%',
};

export function formatTime(time: Date, format: string): string {
  return format.replace(DIRECTIVE, (_, bare: string, letter: string) => {
    const directive = DIRECTIVES[letter];
    if (!directive)
      throw new Invalid(`its format may hold only %${Object.keys(DIRECTIVES).join(' %')}`);
    if (typeof directive === 'string') return formatTime(time, directive);
    return bare ? directive(time).replace(/^[0 ]+(?=\d)/, '') : directive(time);
  });
}

function isoMs(text: string): number {
  const [, day, clock = '00:00', seconds = ':00', fraction = '', hours = '+00', minutes = '00'] =
    ISO_TIME.exec(text) ?? [];
  // JavaScript would take 30 February for a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2))) return NaN;
  const ms = fraction.padEnd(3, '0').slice(0, 3);
  return Date.parse(`${day}T${clock}${seconds}.${ms}${hours}:${minutes}`);
}

export function parseTime(text: string): Date {
  const ms = /^-?\d+(\.\d+)?$/.test(text) ? Math.floor(Number(`${text}e3`)) : isoMs(text);
  const time = new Date(ms);
  if (time.getUTCFullYear() >= 0 && time.getUTCFullYear() <= 9999) return time;
  if (ISO_TIME.test(text)) throw new Invalid('there is no such day or time');
  throw new Invalid(
    'it needs seconds since 1970, not milliseconds, or an ISO time such as 2026-01-31T12:00:00Z',
  );
}
