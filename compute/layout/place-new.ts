// Finds room for new nodes in a drawing whose other nodes must not move.
import { cached } from '@/compute/cached';
import { centreOf, clamp, containsPoint, GOLDEN_ANGLE, type Box, type Point, type Positions } from '@/compute/geometry';
import { neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { mean } from '@/compute/numbers';

const MOST_TURNS = 400;
const WIDEST_GAP = 150;

/** Gives a place to each node whose position is NaN: the free one nearest to the middle of its placed neighbours. */
export function placeNewNodes(graph: SimpleGraph, { x, y }: Positions, area: Box): void {
  const gap = Math.min(WIDEST_GAP, Math.sqrt((area.width * area.height) / graph.nodeCount) / 3);
  const cells = new Map<string, number[]>();
  const keyOf = (point: Point, right = 0, down = 0): string =>
    `${Math.floor(point.x / gap) + right} ${Math.floor(point.y / gap) + down}`;
  const isPlaced = (node: number): boolean => Number.isFinite(x[node]) && Number.isFinite(y[node]);

  function occupy(node: number): void {
    cached(cells, keyOf({ x: x[node], y: y[node] }), () => []).push(node);
  }
  function isFree(point: Point): boolean {
    const isNear = (node: number): boolean => Math.hypot(x[node] - point.x, y[node] - point.y) < gap;
    return [-1, 0, 1].every((right) => [-1, 0, 1].every((down) => !cells.get(keyOf(point, right, down))?.some(isNear)));
  }
  function place(node: number): void {
    const anchors = [...neighborsOf(graph, node)].filter(isPlaced);
    const middle = (values: Float32Array): number => mean(anchors.map((other) => values[other]));
    const home = anchors.length > 0 ? { x: middle(x), y: middle(y) } : centreOf(area);
    // A node without a placed neighbour may go anywhere.
    const step = anchors.length > 0 ? gap / 2 : Math.min(area.width, area.height) / 2 / Math.sqrt(MOST_TURNS);
    let point = home;
    for (let turn = 1; turn <= MOST_TURNS && !(containsPoint(area, point) && isFree(point)); turn++) {
      const [reach, angle] = [step * Math.sqrt(turn), (turn + node) * GOLDEN_ANGLE];
      point = { x: home.x + reach * Math.cos(angle), y: home.y + reach * Math.sin(angle) };
    }
    [x[node], y[node]] = [clamp(point.x, area.x, area.x + area.width), clamp(point.y, area.y, area.y + area.height)];
    occupy(node);
  }

  // Outwards from what is placed, so that a chain of new nodes grows from its anchor.
  const reached = new Set<number>();
  const nodes = [...x.keys()];
  function spreadFrom(starts: number[]): void {
    const queue = new Set(starts);
    for (const node of queue) {
      if (!isPlaced(node)) place(node);
      reached.add(node);
      for (const next of neighborsOf(graph, node)) if (!reached.has(next)) queue.add(next);
    }
  }
  const placed = nodes.filter(isPlaced);
  if (placed.length === nodes.length) return;
  placed.forEach(occupy);
  spreadFrom(placed);
  for (const node of nodes) if (!reached.has(node)) spreadFrom([node]);
}
