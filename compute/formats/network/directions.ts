import { codesOf, readBoolean, warnOfValue, type Selection } from '@/compute/formats/cells/typed-column';
import { columnsNamed, fold } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { EdgeTable } from '@/compute/graph/dataset';

type Edges = Pick<EdgeTable, 'source' | 'target' | 'weight'>;

interface Directions {
  directed: boolean;
  undirected?: Uint8Array;
  used: RawColumn[];
}

/** 1 for directed, 0 for undirected, NaN for anything else. */
function readDirection(name: string, value: string): number {
  if (/^(?:directed|undirected|mutual)$/i.test(value)) return value.toLowerCase() === 'directed' ? 1 : 0;
  if (fold(name) === 'undirected') return 1 - readBoolean(value, true);
  return fold(name) === 'directed' ? readBoolean(value, true) : NaN;
}

/**
 * An undirected network is listed with each pair one way round, or with each pair both ways at equal weights.
 * Anything in between means that the order of the ends carries information.
 */
function orderMatters({ source, target, weight }: Edges): boolean {
  let nodeCount = 0;
  for (let edge = 0; edge < source.length; edge++) nodeCount = Math.max(nodeCount, source[edge] + 1, target[edge] + 1);
  const pairOf = (edge: number): number =>
    Math.min(source[edge], target[edge]) * nodeCount + Math.max(source[edge], target[edge]);

  // Sorted, a pair's upward records (even keys) come just before its downward ones (odd keys).
  const keys = new Float64Array(source.length);
  let count = 0;
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] !== target[edge]) keys[count++] = 2 * pairOf(edge) + (source[edge] > target[edge] ? 1 : 0);
  }
  keys.subarray(0, count).sort();
  let mutual = false;
  let oneWay = false;
  for (let first = 0, last = 0; first < count && !(mutual && oneWay); first = ++last) {
    const pair = Math.floor(keys[first] / 2);
    while (last + 1 < count && Math.floor(keys[last + 1] / 2) === pair) last++;
    if (keys[first] === keys[last]) oneWay = true;
    else mutual = true;
  }
  if (!mutual || oneWay || !weight) return mutual && oneWay;

  const balance = new Map<number, number>();
  weight.forEach((value, edge) => {
    const pair = pairOf(edge);
    balance.set(pair, (balance.get(pair) ?? 0) + Math.sign(target[edge] - source[edge]) * (value || 0));
  });
  return [...balance.values()].some((difference) => Math.abs(difference) > 1e-9);
}

/** One mistyped cell among the marks would otherwise change the whole network's direction unseen. */
function warnOfStray(column: RawColumn, selection: Selection): void {
  const isStray = column.values.map((value) => Number.isNaN(readDirection(column.name, value)));
  const codes = codesOf(column, selection.rows).filter((code) => code >= 0);
  if (2 * codes.filter((code) => isStray[code]).length >= codes.length) return;
  warnOfValue(
    column,
    isStray.indexOf(true),
    selection,
    'is no direction, so that column does not say which edges have one.',
  );
}

/** The user's choice comes first, then each edge's own mark, then the file's declaration, then a guess. */
export function findDirections(
  columns: RawColumn[],
  selection: Selection,
  edges: Edges,
  { chosen, declared }: { chosen?: boolean; declared?: boolean },
): Directions {
  const named = columnsNamed(columns, ['directed', 'undirected', 'type', 'direction', 'edgetype']);
  const column = named.find(
    ({ name, values }) => values.length > 0 && values.every((value) => !Number.isNaN(readDirection(name, value))),
  );
  if (!column && chosen === undefined) for (const each of named) warnOfStray(each, selection);
  const used = column ? [column] : [];
  if (chosen !== undefined || !column) return { directed: chosen ?? declared ?? orderMatters(edges), used };

  const marks = column.values.map((value) => readDirection(column.name, value));
  const unmarked = declared ?? (fold(column.name) === 'undirected' || marks.every((mark) => mark === 1));
  const undirected = Uint8Array.from(
    codesOf(column, selection.rows),
    (code) => 1 - (code < 0 ? Number(unmarked) : marks[code]),
  );
  const directed = undirected.includes(0);
  return directed && undirected.includes(1) ? { directed, undirected, used } : { directed, used };
}
