// Makes a timeline from the times that a format marks, or from the columns that hold times.
import { typedColumn, type Selection } from '@/compute/formats/cells/typed-column';
import type { TimeRecords, ValueRecords } from '@/compute/formats/network/draft';
import type { Bin, ReadOptions } from '@/compute/formats/options';
import { chosenColumn, namesOf } from '@/compute/formats/table/chosen-column';
import { fold, indexOfName } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import { noSpells, type Spells, type TimedColumn, type Timeline } from '@/compute/graph/timeline';
import { readClock, type Clock } from './clock';
import { cutSnapshots } from './snapshots';
import type { SpellRecords } from './spell-list';
import { mentionSpells, placeSpells, type Mentions } from './spells';
import { boundsAmong, guessBounds, namesTimeset } from './time-columns';
import { isBracketed, readChanging, readTimeset } from './timeset-columns';

/** The nodes or the edges. */
export interface TimeSource {
  /** Those that have no other role yet. */
  columns: RawColumn[];
  selection: Selection;
}

export interface TimeSources {
  /** The draft's `time`. */
  marked?: TimeRecords;
  nodes?: TimeSource;
  edges: TimeSource;
  /** Where the rows of the edges name nodes that may have no edge in them, such as the sole author of a paper. */
  mentions?: Mentions;
  /** False where the file is one snapshot of several, so that its column of dates stays an attribute. */
  guess?: boolean;
}

export interface FoundTime {
  time?: Timeline;
  /** Only where the times are dates. */
  bin?: Bin;
  mayBeYears?: true;
  /** Columns of the nodes and of the edges. */
  used: RawColumn[];
}

interface Presence {
  spells?: SpellRecords;
  used: RawColumn[];
}

function presenceFrom([start, end]: RawColumn[], { selection: { table } }: TimeSource): Presence {
  if (start === end && isBracketed(start)) return { spells: readTimeset(start, table), used: [start] };
  return { spells: { table, start, end }, used: [...new Set([start, end])] };
}

/** Choosing a start column chooses its end column too. */
function chosenPresence(name: string, source: TimeSource): Presence {
  const column = chosenColumn(source.selection.table, name, 'time');
  return presenceFrom(boundsAmong(source.columns).find(([start]) => start === column) ?? [column, column], source);
}

/** A node's year is more often that of its birth than of its presence, so nodes need a timeset to get a time. */
function guessedPresence(source: TimeSource, fromAnyColumn: boolean): Presence {
  const timeset = source.columns.find((column) => namesTimeset(column) && isBracketed(column));
  const bounds = timeset ? [timeset, timeset] : fromAnyColumn && guessBounds(source.columns, source.selection);
  return bounds ? presenceFrom(bounds, source) : { used: [] };
}

function findChanges(source: TimeSource | undefined, taken: RawColumn[]): Map<RawColumn, ValueRecords> {
  const changes = new Map<RawColumn, ValueRecords>();
  for (const column of source?.columns ?? []) {
    const records = source && !taken.includes(column) && readChanging(column, source.selection.table);
    if (records) changes.set(column, records);
  }
  return changes;
}

const hasValues = ({ column }: ValueRecords): boolean => column.values.length > 0;

function timedColumn({ spells: records, column }: ValueRecords, clock: Clock, selection: Selection): TimedColumn {
  const { spells, from } = placeSpells(records, clock, selection);
  return { spells, column: typedColumn(column, { ...selection, table: records.table, rows: from }) };
}

function findPresence({ marked, nodes, edges, guess = true }: TimeSources, chosen?: string): Presence[] {
  const has = (source: TimeSource, name: string): boolean => indexOfName(namesOf(source.selection.table), name) >= 0;
  const ofNodes = chosen !== undefined && nodes !== undefined && !has(edges, chosen) && has(nodes, chosen);
  const [nodeChoice, edgeChoice] = ofNodes ? [chosen, undefined] : [undefined, chosen];
  const find = (source?: TimeSource, choice?: string, spells?: SpellRecords, freely = false): Presence => {
    if (source && choice !== undefined) return chosenPresence(choice, source);
    return source && !spells?.table.rowCount ? guessedPresence(source, freely) : { spells, used: [] };
  };
  return [find(nodes, nodeChoice, marked?.nodes), find(edges, edgeChoice, marked?.edges, guess && !marked && !ofNodes)];
}

/** Call it before `findWeights`: the third column of an edge list may be a time. */
export function findTime(sources: TimeSources, options: ReadOptions): FoundTime {
  if (options.time === null) return { used: [] };
  const { marked, nodes, edges, mentions } = sources;
  const { table, warnings } = edges.selection;
  const [nodePresence, edgePresence] = findPresence(sources, options.time);
  const taken = [...nodePresence.used, ...edgePresence.used];
  const [nodeChanges, edgeChanges] = [findChanges(nodes, taken), findChanges(edges, taken)];
  const nodeValues = [...(marked?.nodeValues ?? []), ...nodeChanges.values()].filter(hasValues);
  const hasOtherWeight = options.weight !== undefined && fold(options.weight ?? '') !== 'weight';
  const edgeValues = [...(marked?.edgeValues ?? []), ...edgeChanges.values()].filter(
    (records) => hasValues(records) && (records.column.name !== 'weight' || !hasOtherWeight),
  );

  const records = [nodePresence, edgePresence, ...nodeValues, ...edgeValues].flatMap(({ spells }) => spells ?? []);
  const clock = readClock(records, options, warnings);
  const spellsOf = ({ spells }: Presence, source?: TimeSource): Spells =>
    spells && source ? placeSpells(spells, clock, source.selection).spells : noSpells();
  const mentioned =
    mentions &&
    !nodePresence.spells &&
    edgePresence.spells &&
    mentionSpells(edgePresence.spells, clock, edges.selection, mentions);
  const time = {
    scale: clock.scale,
    nodes: mentioned || spellsOf(nodePresence, nodes),
    edges: spellsOf(edgePresence, edges),
    nodeColumns: nodes ? nodeValues.map((values) => timedColumn(values, clock, nodes.selection)) : [],
    edgeColumns: edgeValues.map((values) => timedColumn(values, clock, edges.selection)),
  };
  const { snapshots, ...binning } = cutSnapshots(table.file, time, options.bin);

  if (snapshots.length === 0) {
    if (options.time !== undefined) throw table.errorAt(0, 'the chosen column holds no time. Choose another.');
    return { used: [] };
  }
  return { time: { ...time, snapshots }, ...binning, used: [...taken, ...nodeChanges.keys(), ...edgeChanges.keys()] };
}
