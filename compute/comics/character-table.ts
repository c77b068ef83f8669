// Each node's values over time. DG Comics, section 5.4.
import { z } from 'zod';
import { InputError } from '@/compute/errors';
import { cellAt } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { closeness, fold, foldedTexts } from '@/compute/match';
import { measureNodes, NODE_MEASURES } from '@/compute/measures/node-measures';
import { mean, rangeOf } from '@/compute/numbers';
import { DEFAULT_SEED } from '@/compute/run';
import { compareKeys } from '@/compute/sorted';
import { adjacentDistances } from './distance';
import { egoTracks, type EgoLevel } from './ego';
import type { Evolution } from './evolution';
import { nodeNumberReader } from './series';
import { snapshotGraphs } from './snapshot-graphs';

const MOST_CHARACTER_ROWS = 200;
const STATISTICS = ['present', 'least', 'greatest', 'mean'] as const;

export const characterQuerySchema = z.object({
  /** "measure:degree", or "attribute:" and the name of a number. */
  field: z.string().default('measure:degree'),
  search: z.string().max(200).default(''),
  /** "name", a statistic, or "attribute:" and the name of any attribute. */
  sort: z.string().default('greatest'),
  descending: z.boolean().default(true),
  /** These come first. */
  first: z.array(z.string()).max(MOST_CHARACTER_ROWS).default([]),
  offset: z.number().int().min(0).default(0),
  limit: z.number().int().min(1).max(MOST_CHARACTER_ROWS).default(30),
});
export type CharacterQuery = z.infer<typeof characterQuerySchema>;

/** `present` counts the snapshots in which it has a value. The others are null where there is none. */
type Statistics = Record<(typeof STATISTICS)[number], number | null>;

export interface CharacterRow extends Statistics {
  id: string;
  label: string;
  /** For each snapshot. Null where it is missing. */
  values: (number | null)[];
  /** Between its ego networks in each snapshot and the next. */
  distances: number[];
  /** In the order of the network's node attributes. */
  attributes: string[];
}

/** One value for each entry of the nodes' tracks. */
function computeField({ dataset, series }: Evolution, field: string): Float64Array {
  const { offsets, snapshots } = series.nodes;
  const values = new Float64Array(snapshots.length);
  const measure = NODE_MEASURES.find((name) => field === `measure:${name}`);
  if (measure) {
    const next = offsets.slice();
    for (const { nodes, graph } of snapshotGraphs(series)) {
      const measured = nodes.length > 0 ? measureNodes(graph, measure, { seed: DEFAULT_SEED }).values : [];
      nodes.forEach((node, index) => (values[next[node]++] = measured[index]));
    }
    return values;
  }
  const name = numericAttributes(dataset).find((each) => field === `attribute:${each}`);
  if (name === undefined) throw new InputError(`The nodes have no measure or number "${field}". Choose another.`);
  const read = nodeNumberReader(dataset, name);
  dataset.nodes.ids.forEach((_, node) => {
    const valueIn = read(node);
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) values[entry] = valueIn(snapshots[entry]);
  });
  return values;
}

export function numericAttributes({ nodes, time }: Dataset): string[] {
  const columns = [...(time?.nodeColumns.map(({ column }) => column) ?? []), ...nodes.columns];
  return [...new Set(columns.filter(({ type }) => type === 'number').map(({ name }) => name))];
}

function statisticsOf(values: Float64Array): Statistics {
  const known = values.filter(Number.isFinite);
  if (known.length === 0) return { present: 0, least: null, greatest: null, mean: null };
  return { present: known.length, ...rangeOf(known), mean: mean(known) };
}

const computed = new WeakMap<Evolution, { field: string; values: Float64Array; statistics: Statistics[] }>();

function fieldOf(evolution: Evolution, field: string): { values: Float64Array; statistics: Statistics[] } {
  const known = computed.get(evolution);
  if (known?.field === field) return known;
  const [values, { offsets }] = [computeField(evolution, field), evolution.series.nodes];
  const statistics = evolution.dataset.nodes.ids.map((_, node) =>
    statisticsOf(values.subarray(offsets[node], offsets[node + 1])),
  );
  computed.set(evolution, { field, values, statistics });
  return { values, statistics };
}

type Key = number | string | null;

function keysOf({ nodes }: Dataset, statistics: Statistics[], sort: string): Key[] {
  const statistic = STATISTICS.find((name) => name === sort);
  if (statistic) return statistics.map((each) => each[statistic]);
  const column = nodes.columns.find(({ name }) => sort === `attribute:${name}`);
  if (!column) return foldedTexts(nodes.labels);
  return nodes.ids.map((_, node) => {
    const cell = cellAt(column, node);
    if (cell === null) return null;
    return typeof cell === 'string' || Array.isArray(cell) ? fold(String(cell)) : Number(cell);
  });
}

function printed(cell: ReturnType<typeof cellAt>): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  return Array.isArray(cell) ? cell.join(', ') : String(cell ?? '');
}

export function characterRows(
  evolution: Evolution,
  level: EgoLevel,
  query: CharacterQuery,
): { rows: CharacterRow[]; total: number } {
  const { dataset, series } = evolution;
  const { ids, labels, columns } = dataset.nodes;
  const { values, statistics } = fieldOf(evolution, query.field);
  const [sought, names, keys] = [fold(query.search), foldedTexts(labels), keysOf(dataset, statistics, query.sort)];
  const first = new Set(evolution.nodesOf(query.first));
  const compare = (a: number, b: number): number => compareKeys(keys[a], keys[b], query.descending);
  const found = [...ids.keys()]
    .filter((node) => sought === '' || closeness(names[node], sought) !== undefined)
    .sort((a, b) => Number(first.has(b)) - Number(first.has(a)) || compare(a, b));

  const rows = found.slice(query.offset, query.offset + query.limit).map((node) => {
    const overTime = series.labels.map((): number | null => null);
    for (let entry = series.nodes.offsets[node]; entry < series.nodes.offsets[node + 1]; entry++)
      if (Number.isFinite(values[entry])) overTime[series.nodes.snapshots[entry]] = values[entry];
    return {
      ...statistics[node],
      id: ids[node],
      label: labels[node],
      values: overTime,
      distances: adjacentDistances(egoTracks(series, node, level), series.labels.length),
      attributes: columns.map((column) => printed(cellAt(column, node))),
    };
  });
  return { rows, total: found.length };
}
