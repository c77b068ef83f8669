// Cuts a span of time into snapshots. Those in which nothing happens are kept, so that time runs evenly.
import { InputError } from '@/compute/errors';
import { count } from '@/compute/formats/messages';
import { BINS, type Bin } from '@/compute/formats/options';
import type { Snapshot, Spells, Timeline } from '@/compute/graph/timeline';

/** Without a chosen bin, the finest that makes no more than this many. */
const USUAL_SNAPSHOTS = 100;
export const MOST_SNAPSHOTS = 10_000;
const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
/** 1970 began on a Thursday, and weeks begin on a Monday. */
const FIRST_MONDAY = 4 * DAY;

interface Calendar {
  indexOf: (time: number) => number;
  startOf: (index: number) => number;
  /** How much of an ISO date names a bin. */
  labelLength: number;
}

const everyMonths = (months: number, labelLength: number): Calendar => ({
  indexOf: (time) => Math.floor((new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth()) / months),
  startOf: (index) => new Date(0).setUTCFullYear(0, index * months, 1),
  labelLength,
});
const every = (length: number, labelLength: number, origin = 0): Calendar => ({
  indexOf: (time) => Math.floor((time - origin) / length),
  startOf: (index) => origin + index * length,
  labelLength,
});
const CALENDARS: Record<Bin, Calendar> = {
  year: everyMonths(12, 4),
  month: everyMonths(1, 7),
  week: every(7 * DAY, 10, FIRST_MONDAY),
  day: every(DAY, 10),
  hour: every(HOUR, 16),
};

export interface Binned {
  snapshots: Snapshot[];
  /** Only for dates. */
  bin?: Bin;
  /** Whole numbers that are too far apart to get a snapshot each, unless they are binned by year. */
  mayBeYears?: true;
}

const sequence = <Item>(first: number, last: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => make(first + offset));

function tooMany(file: string, total: number, bin: Bin): InputError {
  return new InputError(
    `${file}: a snapshot for each ${bin} makes ${count(total)}, over the limit of ${count(MOST_SNAPSHOTS)}. ` +
      'Choose a longer bin, or check for a stray time.',
  );
}

function dateSnapshots(file: string, times: Float64Array, chosen?: Bin): Binned {
  const [least, most] = [times[0], times[times.length - 1]];
  const totalOf = (bin: Bin): number => CALENDARS[bin].indexOf(most) - CALENDARS[bin].indexOf(least) + 1;
  const holdsWhole = ({ indexOf, startOf }: Calendar): boolean =>
    times.every((time) => startOf(indexOf(time)) === time || startOf(indexOf(time) + 1) === time + 1);
  // Monthly figures are not cut into days.
  const finest = BINS.findIndex((bin) => bin === 'hour' || holdsWhole(CALENDARS[bin]));
  const fitting = BINS.slice(0, finest + 1).filter((bin) => totalOf(bin) <= USUAL_SNAPSHOTS);
  const bin = chosen ?? fitting.at(-1) ?? 'year';
  if (totalOf(bin) > MOST_SNAPSHOTS) throw tooMany(file, totalOf(bin), bin);
  const { indexOf, startOf, labelLength } = CALENDARS[bin];
  const snapshots = sequence(indexOf(least), indexOf(most), (index) => ({
    label: new Date(startOf(index)).toISOString().slice(0, labelLength).replace('T', ' '),
    start: startOf(index),
    end: startOf(index + 1) - 1,
  }));
  return { snapshots, bin };
}

/** Undoes the small step by which an end is left out of its spell. */
const tidy = (time: number): number => Number(time.toPrecision(14));
const step = (time: number): Snapshot => ({ label: String(time), start: time, end: time });

export const justAfter = (time: number): number => time + Math.max(1, Math.abs(time)) * Number.EPSILON;
export const justBefore = (time: number): number => -justAfter(-time);

function numberSnapshots(file: string, times: Float64Array, chosen?: Bin): Binned {
  const [least, most] = [times[0], times[times.length - 1]];
  const areWhole = times.every((time) => Number.isSafeInteger(time) || Number.isSafeInteger(tidy(time)));
  const [first, last] = [Math.ceil(least), Math.floor(most)];
  const offer = areWhole &&
    last - first >= USUAL_SNAPSHOTS &&
    last - first < MOST_SNAPSHOTS && { mayBeYears: true as const };
  if (areWhole && first <= last && (chosen === 'year' || last - first < USUAL_SNAPSHOTS)) {
    if (last - first >= MOST_SNAPSHOTS) throw tooMany(file, last - first + 1, 'year');
    return { snapshots: sequence(first, last, step), ...offer };
  }
  return { snapshots: unevenSnapshots(times, areWhole), ...offer };
}

function unevenSnapshots(times: Float64Array, areWhole: boolean): Snapshot[] {
  const [least, most] = [times[0], times[times.length - 1]];
  if (times.length <= USUAL_SNAPSHOTS) {
    // Uneven steps, such as 0.5, 1 and 2.25: each that is named is a snapshot.
    const named = new Map(Array.from(times, (time) => [tidy(time), time]));
    return Array.from(named, ([round, time]) => {
      const exact = times.includes(round) ? round : time;
      return { label: String(round), start: exact, end: exact };
    });
  }
  const rough = most / (USUAL_SNAPSHOTS - 1) - least / (USUAL_SNAPSHOTS - 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const width = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const origin = Math.floor(least / width);
  const total = Math.min(USUAL_SNAPSHOTS, Math.floor(most / width) - origin + 1);
  return sequence(0, total - 1, (index) => {
    const [start, next] = [tidy((origin + index) * width), tidy((origin + index + 1) * width)];
    return {
      label: `${start}–${areWhole ? next - 1 : next}`,
      start: index === 0 ? Math.min(start, least) : start,
      end: index === total - 1 ? Math.max(justBefore(next), most) : justBefore(next),
    };
  });
}

/** Each finite time once, ascending. */
function distinctTimes(all: Spells[]): Float64Array {
  const times = new Float64Array(all.reduce((sum, { row }) => sum + 2 * row.length, 0));
  let length = 0;
  for (const { start, end } of all) {
    for (let spell = 0; spell < start.length; spell++) {
      if (Number.isFinite(start[spell])) times[length++] = start[spell];
      if (Number.isFinite(end[spell]) && end[spell] !== start[spell]) times[length++] = end[spell];
    }
  }
  const sorted = times.subarray(0, length).sort();
  return sorted.filter((time, index) => index === 0 || time !== sorted[index - 1]);
}

/** No snapshots where no time is finite. */
export function cutSnapshots(file: string, time: Omit<Timeline, 'snapshots'>, chosen?: Bin): Binned {
  const changes = [...time.nodeColumns, ...time.edgeColumns].map(({ spells }) => spells);
  const times = distinctTimes([time.nodes, time.edges, ...changes]);
  if (times.length === 0) return { snapshots: [] };
  return time.scale === 'date' ? dateSnapshots(file, times, chosen) : numberSnapshots(file, times, chosen);
}

/** A time in the shortest spelling that reads back as it is. */
export function timeText(time: number, scale: Timeline['scale']): string {
  if (scale === 'number' || !Number.isFinite(time)) return String(time);
  return new Date(time).toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, '');
}
