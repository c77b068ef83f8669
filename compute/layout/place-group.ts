// Finds room for new nodes in a circle or a column, without moving anything that is there.
import { boxAround, clamp, grow, type Box, type Point } from '@/compute/geometry';
import type { Footprint } from './make-room';

export const GROUP_SHAPES = ['circle', 'column'] as const;
export type GroupShape = (typeof GROUP_SHAPES)[number];

const CELL = 6;
const STEP = 2 * CELL;
const GAP = 7;
/** In pixels of distance from the node that is expanded: what it costs to cover one cell of a node, or of a name. */
const COVER_COST = { node: 400, name: 12 };

/** The cost of covering any box, by a summed-area table. */
function coverCosts(area: Box, nodes: Box[], names: Box[]): (box: Box) => number {
  const [columns, rows] = [Math.ceil(area.width / CELL) + 1, Math.ceil(area.height / CELL) + 1];
  const cellsOf = ({ x, y, width, height }: Box): number[] => [
    clamp(Math.floor((x - area.x) / CELL), 0, columns - 1),
    clamp(Math.floor((y - area.y) / CELL), 0, rows - 1),
    clamp(Math.ceil((x + width - area.x) / CELL), 0, columns - 1),
    clamp(Math.ceil((y + height - area.y) / CELL), 0, rows - 1),
  ];
  const sums = new Float64Array(columns * rows);
  for (const [boxes, cost] of [
    [names, COVER_COST.name],
    [nodes, COVER_COST.node],
  ] as const)
    for (const [left, top, right, bottom] of boxes.map(cellsOf))
      for (let row = top + 1; row <= bottom; row++)
        sums.fill(cost, row * columns + left + 1, row * columns + right + 1);
  for (let row = 1; row < rows; row++)
    for (let at = row * columns + 1; at < (row + 1) * columns; at++)
      sums[at] += sums[at - 1] + sums[at - columns] - sums[at - columns - 1];
  return (box) => {
    const [left, top, right, bottom] = cellsOf(box);
    return (
      sums[bottom * columns + right] -
      sums[bottom * columns + left] -
      sums[top * columns + right] +
      sums[top * columns + left]
    );
  };
}

/** From the middle of the group: clockwise from the top, or downwards. `looseness` widens a circle. */
function offsetsOf(shape: GroupShape, footprints: Footprint[], area: Box, looseness: number): Point[] {
  const count = footprints.length;
  const pitch =
    Math.max(...footprints.map(({ radius, label }) => Math.max(2 * radius, shape === 'column' ? label.height : 0))) +
    GAP;
  if (shape === 'column')
    return footprints.map((_, rank) => ({
      x: 0,
      y: (rank - (count - 1) / 2) * Math.min(pitch + 4, area.height / count),
    }));
  const radius = Math.min(looseness * Math.max((count * (pitch + 18)) / (2 * Math.PI), 58), area.height / 2 - pitch);
  return footprints.map((_, rank) => ({
    x: radius * Math.sin((2 * Math.PI * rank) / count),
    y: -radius * Math.cos((2 * Math.PI * rank) / count),
  }));
}

/** Beside its node, on the side that faces away from the middle of the group, or else to the right. */
export function nameBoxOf(at: Point, { radius, label }: Footprint, facesLeft = false): Box {
  return { x: facesLeft ? at.x - radius - label.width : at.x + radius, y: at.y - label.height / 2, ...label };
}

interface Ground {
  area: Box;
  /** What is there already. */
  nodes: Box[];
  names: Box[];
}

/** As near to `anchor` as there is room. A circle goes round the anchor itself where it can. */
export function placeGroup(
  shape: GroupShape,
  footprints: Footprint[],
  anchor: Point,
  { area, nodes, names }: Ground,
): Point[] {
  const costOf = coverCosts(
    area,
    nodes.map((box) => grow(box, GAP / 2)),
    names,
  );
  let best = { cost: Infinity, places: footprints.map(() => anchor) };
  for (const looseness of shape === 'circle' ? [1, 1.5, 2.2] : [1]) {
    const offsets = offsetsOf(shape, footprints, area, looseness);
    const [across, down] = (['x', 'y'] as const).map((axis) =>
      Math.max(...offsets.map((offset, rank) => Math.abs(offset[axis]) + footprints[rank].radius)),
    );
    const attempt = (x: number, y: number): void => {
      const centre = {
        x: clamp(x, area.x + across, area.x + area.width - across),
        y: clamp(y, area.y + down, area.y + area.height - down),
      };
      let cost = Math.hypot(centre.x - anchor.x, centre.y - anchor.y) + 60 * looseness;
      const places: Point[] = [];
      for (const [rank, offset] of offsets.entries()) {
        if (cost >= best.cost) return;
        const at = { x: centre.x + offset.x, y: centre.y + offset.y };
        const name = nameBoxOf(at, footprints[rank], offset.x < 0 || (shape === 'column' && at.x < anchor.x));
        const overhang = Math.max(area.x - name.x, name.x + name.width - area.x - area.width, 0);
        cost += costOf(boxAround(at, footprints[rank].radius)) + costOf(name) / COVER_COST.name + overhang;
        places.push(at);
      }
      if (cost < best.cost) best = { cost, places };
    };
    attempt(anchor.x, anchor.y);
    for (let y = area.y; y <= area.y + area.height; y += STEP)
      for (let x = area.x; x <= area.x + area.width; x += STEP) attempt(x, y);
  }
  return best.places;
}
