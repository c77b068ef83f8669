// Places the resources on a triangular lattice by simulated annealing. Neighbours there never lie straight above each other,
// which suits labels that are wider than high.
import type { Point } from '@/compute/geometry';
import { simpleGraphFromEdges } from '@/compute/graph/simple-graph';
import { fitInto } from '@/compute/layout/fit';
import { stressLayout } from '@/compute/layout/stress';
import { leastBy, mean } from '@/compute/numbers';
import { createRandom, type Random } from '@/compute/random';
import type { Bundle } from './bundles';

export const ROW = Math.sqrt(3) / 2;
/** Per pair of lines that cross; per line and squared unit of length; per line that a resource stands in the way of. */
const COST = { crossing: 5, length: 0.55, obstacle: 9, narrow: 3, steep: 0.5, outlying: 0.12 };
const CLEARANCE = 0.45;
/** The cosine past which two bundles at one resource run into each other. */
const NARROW = 0.9;
const SITES_PER_RESOURCE = 1.9;
const COLUMNS_PER_ROW = 1.3;
/** In tests of one bundle against another. Small sets spend it on several starts. */
const BUDGET = 7e6;
const MOVES_PER_RESOURCE = 420;
const MOST_STARTS = 8;

function sitesFor(count: number): { sites: Point[]; width: number; height: number } {
  const rows = Math.max(1, Math.round(Math.sqrt((SITES_PER_RESOURCE * count) / COLUMNS_PER_ROW)));
  const columns = Math.ceil((SITES_PER_RESOURCE * count) / rows);
  const sites = Array.from({ length: rows * columns }, (_, site) => {
    const row = Math.floor(site / columns);
    return { x: (site % columns) + (row % 2) / 2, y: row * ROW };
  });
  return { sites, width: columns - 0.5, height: (rows - 1) * ROW };
}

class Annealing {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly siteOf: Int32Array;
  private readonly occupant: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly lines: Int32Array;
  private readonly own: number[][];
  private readonly middle: Point;

  constructor(
    count: number,
    bundles: Bundle[],
    private readonly sites: Point[],
  ) {
    [this.x, this.y] = [new Float64Array(count), new Float64Array(count)];
    this.siteOf = new Int32Array(count).fill(-1);
    this.occupant = new Int32Array(sites.length).fill(-1);
    [this.from, this.to] = [0, 1].map((end) => Int32Array.from(bundles, ({ ends }) => ends[end]));
    this.lines = Int32Array.from(bundles, ({ chains }) => chains.length);
    this.own = Array.from({ length: count }, (_, node) =>
      [...bundles.keys()].filter((each) => bundles[each].ends.includes(node)),
    );
    this.middle = { x: mean(sites.map(({ x }) => x)), y: mean(sites.map(({ y }) => y)) };
  }

  /** Whoever stands there takes its former place. */
  move(node: number, site: number): void {
    const [other, left] = [this.occupant[site], this.siteOf[node]];
    if (left >= 0) this.put(other, left);
    this.put(node, site);
  }

  nearestFree({ x, y }: Point): number {
    const gaps = this.sites.map((site, at) => (this.occupant[at] < 0 ? Math.hypot(site.x - x, site.y - y) : Infinity));
    return gaps.indexOf(Math.min(...gaps));
  }

  total(): number {
    return this.own.reduce((sum, _, node) => sum + this.costAt(node, -1, node), 0);
  }

  run(moves: number, heat: number, random: Random): void {
    const { sites, own, siteOf, from, to } = this;
    const near = sites.map(({ x, y }) =>
      [...sites.keys()].filter((at) => Math.hypot(sites[at].x - x, sites[at].y - y) < 1.8),
    );
    const any = (items: number[]): number => items[Math.floor(random() * items.length)];
    for (let move = 0; move < moves; move++) {
      const node = Math.floor(random() * own.length);
      const bundle = own[node].length > 0 && random() < 0.6 ? any(own[node]) : -1;
      const site = any(near[siteOf[bundle < 0 ? node : from[bundle] + to[bundle] - node]]);
      const [left, other] = [siteOf[node], this.occupant[site]];
      if (site === left) continue;
      const before = this.costAt(node, other);
      this.move(node, site);
      const allowed = -heat * 0.02 ** (move / moves) * Math.log(random());
      if (this.costAt(node, other, -1, before + allowed) > before + allowed) this.move(node, left);
    }
  }

  private put(node: number, site: number): void {
    this.occupant[site] = node;
    if (node < 0) return;
    this.siteOf[node] = site;
    this.x[node] = this.sites[site].x;
    this.y[node] = this.sites[site].y;
  }

  /**
   * All that changes when one or two resources move. With `upTo`, each term is counted at one resource only. No term is
   * negative, so the count stops once it is past `limit`.
   */
  private costAt(node: number, other: number, upTo = -1, limit = Infinity): number {
    const { x, y, from, to, lines, own, middle } = this;
    const moved = other < 0 ? own[node] : [...own[node], ...own[other].filter((each) => !own[node].includes(each))];
    let cost = 0;
    if (upTo >= 0) for (const bundle of moved) cost += from[bundle] === upTo ? this.costOf(bundle, -1, -1, 0.5) : 0;
    else for (let at = 0; at < moved.length && cost <= limit; at++) cost += this.costOf(moved[at], node, other, 1);
    if (cost > limit) return cost;
    for (const each of other < 0 ? [node] : [node, other]) {
      cost += COST.outlying * (0.6 * (x[each] - middle.x) ** 2 + (y[each] - middle.y) ** 2);
      for (let bundle = 0; upTo < 0 && bundle < from.length; bundle++) {
        const isMoved = from[bundle] === node || to[bundle] === node || from[bundle] === other || to[bundle] === other;
        if (!isMoved) cost += lines[bundle] * this.obstruction(bundle, each);
      }
    }
    return cost;
  }

  private obstruction(bundle: number, node: number): number {
    const { x, y } = this;
    const start = this.from[bundle];
    const dx = x[this.to[bundle]] - x[start];
    const dy = y[this.to[bundle]] - y[start];
    const squared = dx * dx + dy * dy;
    const along = (x[node] - x[start]) * dx + (y[node] - y[start]) * dy;
    if (along < 1e-6 || along > squared - 1e-6) return 0;
    const aside = Math.abs((x[node] - x[start]) * dy - (y[node] - y[start]) * dx) / Math.sqrt(squared);
    return aside < CLEARANCE ? COST.obstacle * (1 - aside / CLEARANCE) : 0;
  }

  /** A pair of bundles that both move is met twice, and so counts half each time. */
  private costOf(bundle: number, node: number, other: number, share: number): number {
    const { x, y, from, to, lines } = this;
    const a = from[bundle];
    const b = to[bundle];
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const squared = dx * dx + dy * dy;
    let cost =
      (1 + 0.5 * lines[bundle]) * COST.length * squared + (COST.steep * (lines[bundle] - 1) * dy * dy) / squared;
    for (let each = 0; squared > 3.1 && each < x.length; each++) cost += lines[bundle] * this.obstruction(bundle, each);
    for (let each = 0; each < from.length; each++) {
      const c = from[each];
      const d = to[each];
      if (each === bundle) continue;
      const ex = x[d] - x[c];
      const ey = y[d] - y[c];
      let met = 0;
      if (c === a || d === b || c === b || d === a) {
        const cosine = ((c === a || d === b ? 1 : -1) * (dx * ex + dy * ey)) / Math.sqrt(squared * (ex * ex + ey * ey));
        if (cosine > NARROW) met = COST.narrow * (lines[bundle] + lines[each] - 1);
      } else if (
        (dx * (y[c] - y[a]) - dy * (x[c] - x[a])) * (dx * (y[d] - y[a]) - dy * (x[d] - x[a])) < 1e-9 &&
        (ex * (y[a] - y[c]) - ey * (x[a] - x[c])) * (ex * (y[b] - y[c]) - ey * (x[b] - x[c])) < -1e-9
      )
        met = COST.crossing * lines[bundle] * lines[each];
      if (met > 0) cost += met * (c === node || d === node || c === other || d === other ? 0.5 : share);
    }
    return cost;
  }
}

/** In units of the distance between neighbouring sites. */
export function placeOnLattice(count: number, bundles: Bundle[], seed: number): Point[] {
  if (count === 0) return [];
  const { sites, width, height } = sitesFor(count);
  const [source, target] = [0, 1].map((end) => Uint32Array.from(bundles, ({ ends }) => ends[end]));
  const graph = simpleGraphFromEdges(count, { source, target });
  const affordable = BUDGET / (1 + (4 * bundles.length ** 2) / count);
  const moves = Math.min(MOVES_PER_RESOURCE * count, affordable);
  const random = createRandom(seed);
  const starts = Array.from({ length: Math.min(MOST_STARTS, Math.floor(affordable / moves)) }, (_, start) => {
    const annealing = new Annealing(count, bundles, sites);
    const { x, y } = fitInto(stressLayout(graph, { seed: seed + start }), { x: 0, y: 0, width, height }, 2);
    for (let node = 0; node < count; node++) annealing.move(node, annealing.nearestFree({ x: x[node], y: y[node] }));
    annealing.run(moves, 4 + (8 * bundles.length) / count, random);
    return { annealing, cost: annealing.total() };
  });
  const { annealing } = leastBy(starts, ({ cost }) => cost);
  return Array.from(annealing.siteOf, (site) => sites[site]);
}
