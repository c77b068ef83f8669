// The semantic nodes of the augmented graph, and the nodes that match each. TS-Extractor, section 3.2.2.
import { InputError } from '@/compute/errors';
import { clamp } from '@/compute/geometry';
import type { Column } from '@/compute/graph/columns';
import type { Criterion, ExtractionRequest } from './request';
import type { Terrain } from './terrain';
import type { Matching } from './value-index';
import { exactForm } from './words';

/** An item of a long list would have next to no weight anyway. */
const MOST_ITEMS = 200;
/** Below this share of the nodes, sorting the matches is cheaper than a pass over all nodes. */
const FEW_MATCHES = 0.005;
/** The furthest from 1970 that a Date reaches. */
const LAST_TIME = 8.64e15;

export interface SemanticNode {
  /** Null for a keyword. */
  attribute: string | null;
  /** The value, or the range in words. */
  text: string;
  /** Ascending. */
  matches: Uint32Array;
  /** The values of this node that match. */
  valuesAt: (node: number) => string[];
}

export function numberText(column: Column, value: number): string {
  if (column.type === 'date') return new Date(clamp(value, -LAST_TIME, LAST_TIME)).toISOString().split('T')[0];
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

/** Ascending, as each list is. */
function unionOf(lists: Uint32Array[], nodeCount: number): Uint32Array {
  const total = lists.reduce((sum, { length }) => sum + length, 0);
  if (total < nodeCount * FEW_MATCHES) return Uint32Array.from(new Set(lists.flatMap((list) => [...list]))).sort();
  const isIn = new Uint8Array(nodeCount);
  const union = new Uint32Array(total + 1);
  for (const list of lists) for (let at = 0; at < list.length; at++) isIn[list[at]] = 1;
  let count = 0;
  // Every node is written, and only a member stays. A branch here would be mispredicted half the time.
  for (let node = 0; node < nodeCount; node++) {
    union[count] = node;
    count += isIn[node];
  }
  return union.subarray(0, count);
}

function byText(terrain: Terrain, columns: Column[], text: string, how: Matching): Omit<SemanticNode, 'attribute'> {
  const found = columns.flatMap((column) => {
    const index = terrain.indexOf(column);
    return index ? { index, items: index.matching(text, how) } : [];
  });
  const lists = found.flatMap(({ index, items }) => items.map((item) => index.holdersOf(item)));
  return {
    text,
    matches: unionOf(lists, terrain.graph.nodeCount),
    valuesAt: (node) =>
      found.flatMap(({ index, items }) =>
        index.itemsAt(node).flatMap((item) => (items.includes(item) ? index.textOf(item) : [])),
      ),
  };
}

/** Without a branch, as in `unionOf`. */
function nodesBetween(values: Float64Array, low: number, high: number): Uint32Array {
  const nodes = new Uint32Array(values.length);
  let count = 0;
  for (let node = 0; node < values.length; node++) {
    nodes[count] = node;
    count += Number(values[node] >= low) & Number(values[node] <= high);
  }
  return nodes.subarray(0, count);
}

function rangeInWords(from: string | undefined, to: string | undefined): string {
  if (from === undefined) return to === undefined ? 'any' : `at most ${to}`;
  return to === undefined ? `at least ${from}` : `${from} to ${to}`;
}

function byRange(
  column: Column & { values: Float64Array },
  { least, greatest }: NonNullable<Criterion['range']>,
): SemanticNode {
  const [{ values }, low, high] = [column, least ?? -Infinity, greatest ?? Infinity];
  if (low > high) throw new InputError(`The range of "${column.name}" runs backwards. Give its lower end first.`);
  const [from, to] = [least, greatest].map((end) => (end === null ? undefined : numberText(column, end)));

  return {
    attribute: column.name,
    text: rangeInWords(from, to),
    matches: nodesBetween(values, low, high),
    valuesAt: (node) => [numberText(column, values[node])],
  };
}

/** One for each distinct item, or one for a range. None where `node` has no value to go by. */
export function nodesOfCriterion(
  terrain: Terrain,
  node: number | undefined,
  criterion: Criterion,
  how: Matching,
): SemanticNode[] {
  const column = terrain.columnNamed(criterion.attribute);
  if (column.type === 'number' || column.type === 'date') {
    const own = column.values[node ?? -1] ?? NaN;
    const range = criterion.range ?? (Number.isNaN(own) ? undefined : { least: own, greatest: null });
    return range ? [byRange(column, range)] : [];
  }
  if (criterion.range)
    throw new InputError(`"${column.name}" holds no numbers, so it has no range. Match it by its values.`);
  const index = terrain.indexOf(column);
  const texts =
    criterion.values ?? (node === undefined ? [] : (index?.itemsAt(node).map((item) => index.textOf(item)) ?? []));
  return texts
    .slice(0, MOST_ITEMS)
    .map((text) => ({ ...byText(terrain, [column], text, how), attribute: column.name }));
}

export function semanticNodes(
  terrain: Terrain,
  { foci, keywords, match }: Pick<ExtractionRequest, 'foci' | 'keywords' | 'match'>,
): { nodes: SemanticNode[]; notes: string[] } {
  const notes: string[] = [];
  const ofInterests = foci.flatMap(({ id, interests }) =>
    interests.flatMap((criterion) => {
      const node = terrain.nodeOf(id);
      const nodes = nodesOfCriterion(terrain, node, criterion, match);
      const name = terrain.dataset.nodes.labels[node ?? -1] ?? id;
      if (nodes.length === 0) notes.push(`${name} has no value for "${criterion.attribute}", so that plays no part.`);
      else if (nodes.every(({ matches }) => matches.every((other) => other === node)))
        notes.push(`No other node matches ${name} in "${criterion.attribute}".`);
      return nodes.filter(({ matches }) => matches.length > 0);
    }),
  );
  const ofKeywords = keywords.flatMap((keyword): SemanticNode[] => {
    const found = byText(terrain, terrain.searchable, keyword, match);
    if (found.matches.length > 1) return [{ ...found, attribute: null }];
    const advice =
      match === 'exact'
        ? 'Check its spelling, or match by similar words (--match similar).'
        : 'Try fewer or other words.';
    const [only] = found.matches;
    notes.push(
      only === undefined
        ? `The keyword "${keyword}" matches no node, and plays no part. ${advice}`
        : `The keyword "${keyword}" matches only ${terrain.dataset.nodes.labels[only]}, and plays no part. Make that node a focus.`,
    );
    return [];
  });
  const distinct = new Map(
    [...ofInterests, ...ofKeywords].map((node) => [JSON.stringify([node.attribute, exactForm(node.text)]), node]),
  );
  return { nodes: [...distinct.values()], notes };
}
