import { labelSizeFor } from '@/collab/scene/exploration/decor';
import { labelForms } from '@/collab/scene/graph/label-text';
import { boxAround, pointAt, type Box, type Point, type Positions } from '@/compute/geometry';
import type { Footprint } from '@/compute/layout/make-room';
import { nameBoxOf, placeGroup, type GroupShape } from '@/compute/layout/place-group';

/** In font sizes. */
const WIDEST_LABEL = 10.4;
/** Room around a node for a few halos. */
export const HALO_ROOM = 7;

interface Nodes {
  labels: string[];
  radius: Float32Array;
}

function footprintsOf({ labels, radius }: Nodes): Footprint[] {
  const size = labelSizeFor(labels.length);
  return labels.map((text, node) => {
    const { width = 0, height = 0 } = labelForms(text, { font: 'sans', size, widest: WIDEST_LABEL * size }).at(0) ?? {};
    return { radius: radius[node] + HALO_ROOM, label: { width, height } };
  });
}

/** A picture in the making, into which nodes are fitted without moving those that are there. */
export class Placement {
  readonly footprints: Footprint[];

  /** It writes to `positions`, where NaN is a node that has no place yet. */
  constructor(
    private readonly nodes: Nodes,
    readonly positions: Positions,
    readonly pinned: Map<number, Point>,
    readonly area: Box,
  ) {
    this.footprints = footprintsOf(nodes);
  }

  has(node: number): boolean {
    return Number.isFinite(this.positions.x[node] + this.positions.y[node]);
  }

  /** Where it is seen, which for a pinned node is its pin. */
  placeOf(node: number): Point {
    return this.pinned.get(node) ?? pointAt(this.positions, node);
  }

  put(node: number, { x, y }: Point): void {
    this.positions.x[node] = Math.round(x);
    this.positions.y[node] = Math.round(y);
  }

  takeOut(node: number): void {
    this.positions.x[node] = NaN;
  }

  areTouching(one: number, other: number): boolean {
    const [a, b] = [this.placeOf(one), this.placeOf(other)];
    return Math.hypot(b.x - a.x, b.y - a.y) < this.footprints[one].radius + this.footprints[other].radius;
  }

  /** As near to `anchor` as there is room, with `margin` around each node. */
  fitIn(shape: GroupShape, waiting: number[], anchor: Point, margin: number): void {
    const { footprints, area } = this;
    const there = [...footprints.keys()].filter((node) => this.has(node));
    const nodes = there.map((node) => boxAround(this.placeOf(node), footprints[node].radius));
    const names = there.map((node) => nameBoxOf(this.placeOf(node), footprints[node]));
    const sizes = waiting.map((node) => ({ ...footprints[node], radius: this.nodes.radius[node] + margin }));
    placeGroup(shape, sizes, anchor, { area, nodes, names }).forEach((point, rank) => this.put(waiting[rank], point));
  }
}
