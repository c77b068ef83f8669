// Snapshots' labels as a reader would write them.
import type { Span } from './tracks';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const DATE = /^(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d)(?: (\d\d):00)?)?$/;

interface Moment {
  year: string;
  month: string;
  day?: string;
  hour?: number;
}

function momentOf(label: string): Moment | undefined {
  const [, year, month, day, hour] = DATE.exec(label) ?? [];
  if (year === undefined) return undefined;
  return {
    year,
    month: MONTHS[Number(month) - 1],
    day: day && String(Number(day)),
    hour: hour ? Number(hour) : undefined,
  };
}

const join = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');
const clock = (hour: number, minute: string): string => `${String(hour).padStart(2, '0')}:${minute}`;

/** An hour's snapshot lasts until its 59th minute. The year is left to the standfirst. */
function hoursName(first: Moment, last: Moment): string {
  const [firstDay, lastDay] = [first, last].map(({ day, month }) => join(day, month));
  const [start, end] = [clock(first.hour ?? 0, '00'), clock(last.hour ?? 0, '59')];
  return firstDay === lastDay ? `${firstDay}, ${start}–${end}` : `${firstDay}, ${start} – ${lastDay}, ${end}`;
}

function datesName(first: Moment, last: Moment): string {
  if (first.hour !== undefined) return hoursName(first, last);
  const isOtherYear = first.year !== last.year;
  const start = join(first.day, (isOtherYear || first.month !== last.month) && first.month, isOtherYear && first.year);
  const end = join(last.day, last.month, last.year);
  return first === last ? end : `${start}${start.includes(' ') ? ' – ' : '–'}${end}`;
}

/** "2007–2012", "3–9 May 2021", "7 Dec, 09:00–13:59". Bare counts such as 1 and 2 are parts. */
export function spanName(labels: string[], { from, to }: Span): string {
  const [first, last] = [labels[from], labels[to]];
  const start = momentOf(first);
  const end = from === to ? start : momentOf(last);
  if (start && end) return datesName(start, end);
  const range = from === to ? first : `${first}${/[\s–-]/.test(first + last) ? ' – ' : '–'}${last}`;
  return labels.every((label) => /^\d{1,3}$/.test(label)) ? `${from === to ? 'part' : 'parts'} ${range}` : range;
}

/** For after "after": when a snapshot ends. */
export function endName(labels: string[], snapshot: number): string {
  const moment = momentOf(labels[snapshot]);
  if (moment?.hour === undefined) return spanName(labels, { from: snapshot, to: snapshot });
  return `${clock(moment.hour, '59')} on ${moment.day} ${moment.month}`;
}

/** The whole time of a network, with its year. */
export function wholeName(labels: string[]): string {
  const [first, last] = [labels[0], labels[labels.length - 1]].map(momentOf);
  if (first?.hour === undefined || !last) return spanName(labels, { from: 0, to: labels.length - 1 });
  const days = [first, last].map((moment) => ({ ...moment, hour: undefined }));
  return datesName(days[0], JSON.stringify(days[0]) === JSON.stringify(days[1]) ? days[0] : days[1]);
}

/** "In 1992", "On 3 May 2021". */
export function during(labels: string[], span: Span): string {
  const name = spanName(labels, span);
  const isOnDays = momentOf(labels[span.from])?.day !== undefined;
  return `${isOnDays ? (name.includes(' – ') ? 'over' : 'on') : 'in'} ${name}`;
}
