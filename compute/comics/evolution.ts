// What comics and their views ask of one network, each worked out once for as long as the network is in memory.
import { InputError } from '@/compute/errors';
import type { Dataset } from '@/compute/graph/dataset';
import type { Era } from './characters';
import { clusterSnapshots } from './cluster';
import type { Merge } from './dendrogram';
import { pairwiseDistances, type Distances } from './distance';
import { egoTracks, type EgoLevel } from './ego';
import { seriesOf, type Series } from './series';
import type { Span } from './tracks';

export interface Viewpoint {
  /** A node's id. Null compares whole snapshots. */
  character: string | null;
  level: EgoLevel;
}

export interface Clustering {
  distances: Distances;
  merges: Merge[];
}

/** Between each snapshot and the next. */
export function distancesInTurn({ distances: { count, values } }: Clustering): number[] {
  return Array.from({ length: count - 1 }, (_, at) => values[at * count + at + 1]);
}

/** Distances take up to 32 MB each. */
const MOST_CLUSTERINGS = 3;
/** A night on a hospital ward is not quite empty. One character's circle varies too much for such a rule. */
const QUIET = 0.1;

export class Evolution {
  readonly series: Series;
  private readonly rows: Map<string, number>;
  private readonly clusterings = new Map<string, Clustering>();

  constructor(
    readonly dataset: Dataset,
    readonly by: string[],
  ) {
    this.series = seriesOf(dataset, by);
    this.rows = new Map(dataset.nodes.ids.map((id, node) => [id, node]));
  }

  /** Those of these ids that the network has. */
  nodesOf(ids: Iterable<string>): number[] {
    return [...new Set(ids)].flatMap((id) => this.rows.get(id) ?? []);
  }

  clustering({ character, level }: Viewpoint): Clustering {
    const key = JSON.stringify(character === null ? [] : [character, level]);
    const known = this.clusterings.get(key);
    if (known) return known;
    const { series } = this;
    const ego = character === null ? undefined : this.rows.get(character);
    if (character !== null && ego === undefined)
      throw new InputError(`The network has no node "${character}". Follow another character, or everyone.`);
    const tracks = ego === undefined ? [series.nodes, series.links] : egoTracks(series, ego, level);
    const distances = pairwiseDistances(tracks, series.labels.length, ego === undefined ? QUIET : 0);
    const clustering = { distances, merges: clusterSnapshots(distances) };
    if (this.clusterings.size >= MOST_CLUSTERINGS) this.clusterings.delete([...this.clusterings.keys()][0]);
    this.clusterings.set(key, clustering);
    return clustering;
  }

  /** A span's halves are the last two groups that merge in it. */
  eraOf({ from, to }: Span, viewpoint: Viewpoint): Era {
    if (from === to) return { from, to };
    const { distances, merges } = this.clustering(viewpoint);
    const branch = merges.find((merge) => merge.from === from && merge.to === to);
    return { from, to, split: (branch ?? clusterSnapshots(distances, { from, to }).at(-1))?.split };
  }
}

const known = new WeakMap<Dataset, Evolution>();

export function evolutionOf(dataset: Dataset, by: string[]): Evolution {
  const latest = known.get(dataset);
  const evolution = latest && JSON.stringify(latest.by) === JSON.stringify(by) ? latest : new Evolution(dataset, by);
  known.set(dataset, evolution);
  return evolution;
}
