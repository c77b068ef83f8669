// Turns the spells of a table's rows, as text, into the spells of the nodes or edges that those rows became.
import type { Selection } from '@/compute/formats/cells/typed-column';
import { Warnings } from '@/compute/formats/messages';
import type { Spells } from '@/compute/graph/timeline';
import type { Clock } from './clock';
import { DAY, justAfter, justBefore } from './snapshots';
import type { SpellRecords } from './spell-list';

export interface Placed {
  spells: Spells;
  /** Each spell's row among the records. */
  from: Int32Array;
}

/** A start that is left out is followed by the next day if it is a whole day, and else by the next instant. */
function after(time: number, text: string, { scale }: Clock): number {
  if (scale === 'number') return justAfter(time);
  return time + (time % DAY === 0 && /^\d{4}-[^:]*$/.test(text) ? DAY : 1);
}

const before = (time: number, { scale }: Clock): number => (scale === 'number' ? justBefore(time) : time - 1);

export function placeSpells(records: SpellRecords, clock: Clock, selection: Selection): Placed {
  const { table, owners } = records;
  const isUsed = new Uint8Array(selection.table.rowCount);
  for (const row of selection.rows) if (row >= 0) isUsed[row] = 1;
  const rowAt = (record: number): number => (owners ? owners[record] : record);
  const [startTimes, endTimes] = [records.start, records.end].map(clock.timesOf);
  const [starts, ends] = [new Float64Array(table.rowCount), new Float64Array(table.rowCount)];

  // The records of each row, as a list that runs from the last to the first.
  const lastOf = new Int32Array(selection.table.rowCount).fill(-1);
  const earlierOf = new Int32Array(table.rowCount);
  for (let record = 0; record < table.rowCount; record++) {
    if (!isUsed[rowAt(record)]) continue;
    const [startCode, endCode] = [records.start.codeAt(record), records.end.codeAt(record)];
    let start = startCode < 0 ? NaN : startTimes[startCode];
    let end = endCode < 0 ? NaN : endTimes[endCode];
    if (!owners && Number.isNaN(start) && Number.isNaN(end)) {
      selection.warnings.add(table.file, table.placeOf(record), 'the row has no time, so it is in every snapshot.');
      continue;
    }
    if (start > end) {
      selection.warnings.add(table.file, table.placeOf(record), 'the time runs backwards, so its ends were swapped.');
      [start, end] = [end, start];
    }
    if (Number.isFinite(start) && records.afterStart?.has(record)) {
      start = after(start, records.start.values[startCode], clock);
    }
    if (Number.isFinite(end) && records.beforeEnd?.has(record)) end = before(end, clock);
    starts[record] = Number.isNaN(start) ? -Infinity : start > end ? end : start;
    ends[record] = Number.isNaN(end) ? Infinity : end;
    earlierOf[record] = lastOf[rowAt(record)];
    lastOf[rowAt(record)] = record;
  }

  // One row can become many edges, such as the pairs among a paper's authors. Each has the row's times.
  const countOf = (row: number): number => {
    let count = 0;
    for (let record = row < 0 ? -1 : lastOf[row]; record >= 0; record = earlierOf[record]) count++;
    return count;
  };
  const length = selection.rows.reduce((sum, row) => sum + countOf(row), 0);
  const from = new Int32Array(length);
  const spells = { row: new Uint32Array(length), start: new Float64Array(length), end: new Float64Array(length) };
  for (let member = selection.rows.length - 1, spell = length - 1; spell >= 0; member--) {
    const row = selection.rows[member];
    for (let record = row < 0 ? -1 : lastOf[row]; record >= 0; record = earlierOf[record], spell--) {
      from[spell] = record;
      spells.row[spell] = member;
      spells.start[spell] = starts[record];
      spells.end[spell] = ends[record];
    }
  }
  return { spells, from };
}

/** Which row names which node. */
export interface Mentions {
  nodes: number[];
  rows: number[];
}

/** Gives each node the times of the rows that name it. A row without a time leaves its nodes there at all times. */
export function mentionSpells(records: SpellRecords, clock: Clock, of: Selection, { nodes, rows }: Mentions): Spells {
  const order = Int32Array.from(nodes.keys()).sort((a, b) => nodes[a] - nodes[b] || a - b);
  // The edges of these rows have been warned of.
  const selection = { table: of.table, rows: order.map((mention) => rows[mention]), warnings: new Warnings() };
  const { row, start, end } = placeSpells(records, clock, selection).spells;
  const timed = new Set(row);
  const timeless = new Set(order.filter((_, place) => !timed.has(place)).map((mention) => nodes[mention]));
  const keeps = (_: number, spell: number): boolean => !timeless.has(nodes[order[row[spell]]]);
  return {
    row: row.filter(keeps).map((place) => nodes[order[place]]),
    start: start.filter(keeps),
    end: end.filter(keeps),
  };
}
