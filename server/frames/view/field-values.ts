// The values of a style's field, for every node or every edge of the whole graph.
import { attributeIn, measureIn } from '@/collab/document/records/style';
import type { NumberColumn } from '@/collab/document/records/view-column';
import { wholeScope, type Analysis } from '@/compute/facts/analysis';
import { attributeWords } from '@/compute/facts/attributes';
import { cellAt, type Column } from '@/compute/graph/columns';
import { forEachEdge, type SimpleGraph } from '@/compute/graph/simple-graph';
import { mean } from '@/compute/numbers';

export type FieldValues =
  | (Pick<NumberColumn, 'remark'> & { numbers: Float64Array; isDate: boolean; coded: boolean })
  /** Null where missing. */
  | { words: (string | null)[] };

const KIND_WORDS = /\b(group|class|cluster|community|component|category|type|kind|partition|module|club|team)\b/i;

/** Whole numbers under a name such as "group" or "media.type" are no amounts. */
function namesKinds(column: Column): boolean {
  if (column.type !== 'number' || !KIND_WORDS.test(attributeWords(column.name).split(' ').at(-1) ?? '')) return false;
  return column.values.every((value) => Number.isNaN(value) || Number.isInteger(value));
}

function wordAt(column: Column, row: number): string | null {
  const cell = cellAt(column, row);
  if (typeof cell === 'boolean') return cell ? 'Yes' : 'No';
  return cell === null ? null : [cell].flat().join(', ') || null;
}

function attributeValues(columns: Column[], count: number, field: string): FieldValues | undefined {
  const column = columns.find(({ name }) => name === attributeIn(field));
  if (!column) return undefined;
  if (column.type !== 'number' && column.type !== 'date')
    return { words: Array.from({ length: count }, (_, row) => wordAt(column, row)) };
  return { numbers: column.values, isDate: column.type === 'date', coded: namesKinds(column) };
}

export function nodeValues(analysis: Analysis, field: string): FieldValues | undefined {
  const { ids, columns, colors } = analysis.dataset.nodes;
  if (field === 'file') return colors && { words: colors };

  const measure = measureIn(field);
  const table = measure && analysis.table(wholeScope(analysis), null, measure);
  if (table) {
    const numbers = new Float64Array(ids.length).fill(NaN);
    for (const { node, value } of table.rows) numbers[node] = value;
    return { numbers, isDate: false, coded: false, remark: table.estimated ? 'estimated' : undefined };
  }
  return attributeValues(columns, ids.length, field);
}

/** For each record of an edge, parallel ones and loops too. */
export function recordValues({ dataset: { edges } }: Analysis, field: string): FieldValues | undefined {
  if (field !== 'weight') return attributeValues(edges.columns, edges.source.length, field);
  const numbers = Float64Array.from(edges.source, (_, record) =>
    Number.isFinite(edges.weight?.[record]) ? Number(edges.weight?.[record]) : 1,
  );
  return { numbers, isDate: false, coded: false };
}

/** Finds an edge's place in the order of `forEachEdge`, from its two ends. */
export function edgeFinder(graph: SimpleGraph): (a: number, b: number) => number | undefined {
  const places = new Map<number, number>();
  forEachEdge(graph, (low, high) => places.set(low * graph.nodeCount + high, places.size));
  return (a, b) => places.get(Math.min(a, b) * graph.nodeCount + Math.max(a, b));
}

/** The records of a pair are one edge. It has the mean of their amounts, and each of their different words. */
export function edgeValues({ dataset, graph }: Analysis, field: string): FieldValues | undefined {
  if (field === 'weight') {
    const weights: number[] = [];
    forEachEdge(graph, (_low, _high, weight) => weights.push(weight));
    return { numbers: Float64Array.from(weights), isDate: false, coded: false };
  }
  const { source, target, columns } = dataset.edges;
  const column = columns.find(({ name }) => name === attributeIn(field));
  if (!column) return undefined;

  const find = edgeFinder(graph);
  const records = Array.from({ length: graph.edgeCount }, (): number[] => []);
  source.forEach((from, record) => records[find(from, target[record]) ?? -1]?.push(record));
  if (column.type !== 'number' && column.type !== 'date') {
    const wordsOf = (rows: number[]): string[] => [...new Set(rows.flatMap((row) => wordAt(column, row) ?? []))];
    return { words: records.map((rows) => wordsOf(rows).sort().join(' and ') || null) };
  }
  const known = records.map((rows) => rows.map((row) => column.values[row]).filter(Number.isFinite));
  const isMerged = known.some((values) => values.some((value) => value !== values[0]));

  return {
    numbers: Float64Array.from(known, mean),
    isDate: column.type === 'date',
    coded: !isMerged && namesKinds(column),
    remark: isMerged ? 'mean' : undefined,
  };
}
