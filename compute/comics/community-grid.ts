// The communities of each snapshot, and the paths of chosen characters through them. DG Comics, section 5.5.
import { partitionAttributes } from '@/compute/communities/by-attribute';
import { louvainCommunities } from '@/compute/communities/louvain';
import { groupByLabel } from '@/compute/communities/partition';
import { InputError } from '@/compute/errors';
import { cellAt } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { degreeOf } from '@/compute/graph/simple-graph';
import { DEFAULT_SEED } from '@/compute/run';
import { eventsBetween, type CommunityEvent, type Grouping } from './community-events';
import type { Evolution } from './evolution';
import { snapshotGraphs } from './snapshot-graphs';
import { spellVisitor } from './timed-values';

/** The largest communities of a snapshot that the grid shows, besides those on a path. */
const ROWS = 5;

interface NamedGrouping extends Grouping {
  names: string[];
}

export interface GridCell {
  /** Its place by size among all of its snapshot, from 0. */
  rank: number;
  size: number;
  name: string;
}

export interface CommunityGrid {
  columns: { cells: GridCell[]; count: number }[];
  /** `rows` index each column's cells; null where the character is absent. `events` lead into each snapshot. */
  paths: { id: string; label: string; rows: (number | null)[]; events: CommunityEvent[][] }[];
}

export function groupingAttributes(dataset: Dataset): string[] {
  const timed = dataset.time?.nodeColumns.filter(({ column }) => ['category', 'boolean'].includes(column.type)) ?? [];
  return [...new Set([...timed.map(({ column }) => column.name), ...partitionAttributes(dataset)])];
}

/** A node's value in a snapshot: the last that it has there. Null for none. */
function valueReader(dataset: Dataset, attribute: string): (node: number, snapshot: number) => string | null {
  if (!groupingAttributes(dataset).includes(attribute))
    throw new InputError(`"${attribute}" does not divide the nodes into communities. Choose another attribute.`);
  const { nodes, time } = dataset;
  const plain = nodes.columns.find(({ name }) => name === attribute);
  const timed = time?.nodeColumns.find(({ column }) => column.name === attribute);
  const visitSpells = time && timed && spellVisitor(timed.spells, nodes.ids.length, time.snapshots);
  const known = new Map<number, Map<number, number> | undefined>();
  return (node, snapshot) => {
    if (!known.has(node)) {
      const spells = new Map<number, number>();
      known.set(node, visitSpells?.(node, (at, spell) => spells.set(at, spell)) ? spells : undefined);
    }
    const spells = known.get(node);
    const [column, row] = spells ? [timed?.column, spells.get(snapshot)] : [plain, node];
    const cell = column && row !== undefined ? cellAt(column, row) : null;
    return cell === null ? null : String(cell);
  };
}

/** Members come best connected first, and by Louvain the first gives the community its name. */
function groupSnapshots({ dataset, series }: Evolution, attribute: string | null): NamedGrouping[] {
  const valueOf = attribute === null ? undefined : valueReader(dataset, attribute);
  return Array.from(snapshotGraphs(series), ({ nodes, graph }, snapshot) => {
    const values = valueOf && nodes.map((node) => valueOf(node, snapshot));
    const codes = new Map(values?.map((value, index) => [value, value === null ? -1 : index]));
    const labels = values?.map((value) => codes.get(value) ?? -1) ?? louvainCommunities(graph, DEFAULT_SEED);
    const local = groupByLabel(labels).communities.map((members) =>
      [...members].sort((a, b) => degreeOf(graph, b) - degreeOf(graph, a)),
    );
    const communities = local.map((members) => members.map((member) => nodes[member]));
    return {
      communities,
      communityOf: new Map(communities.flatMap((members, community) => members.map((node) => [node, community]))),
      names: local.map(([first]) => values?.[first] ?? `Around ${dataset.nodes.labels[nodes[first]]}`),
    };
  });
}

const grouped = new WeakMap<Evolution, { attribute: string | null; groupings: NamedGrouping[] }>();

/** Null is Louvain. */
export function groupingsOf(evolution: Evolution, attribute: string | null): NamedGrouping[] {
  const known = grouped.get(evolution);
  const groupings = known?.attribute === attribute ? known.groupings : groupSnapshots(evolution, attribute);
  grouped.set(evolution, { attribute, groupings });
  return groupings;
}

export function communityGrid(evolution: Evolution, attribute: string | null, characters: string[]): CommunityGrid {
  const [groupings, followed] = [groupingsOf(evolution, attribute), evolution.nodesOf(characters)];
  const columns = groupings.map(({ communities, communityOf, names }) => ({
    count: communities.length,
    cells: communities.flatMap((members, rank) =>
      rank < ROWS || followed.some((node) => communityOf.get(node) === rank)
        ? { rank, size: members.length, name: names[rank] }
        : [],
    ),
  }));
  const paths = followed.map((node) => ({
    id: evolution.dataset.nodes.ids[node],
    label: evolution.dataset.nodes.labels[node],
    rows: groupings.map(({ communityOf }, at) =>
      communityOf.has(node) ? columns[at].cells.findIndex(({ rank }) => rank === communityOf.get(node)) : null,
    ),
    events: groupings.map((grouping, at) =>
      at === 0 ? [] : eventsBetween(groupings[at - 1], grouping, node, followed),
    ),
  }));
  return { columns, paths };
}
