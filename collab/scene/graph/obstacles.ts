import { boxesOverlap, type Box, type Point } from '@/compute/geometry';

const CELL = 48;
const LINE_STEP = 5;

interface Obstacle {
  box: Box;
  /** What it costs to cover it. Infinity forbids that. */
  cost: number;
  /** The node that it is, which is no obstacle to its own label. */
  node?: number;
  /** It keeps off only the labels of nodes with a smaller radius than this. */
  outshines?: number;
  /** The last query that counted it. It may lie in several of a query's cells. */
  countedIn: number;
}

/** The node that a label belongs to. */
export interface Owner {
  node: number;
  radius: number;
}

/** What already stands on a page. A grid and not a packed tree, because each label that is placed joins it. */
export class Obstacles {
  private readonly cells = new Map<number, Obstacle[]>();
  private queries = 0;

  add(box: Box, cost: number, node?: number, outshines?: number): void {
    const obstacle = { box, cost, node, outshines, countedIn: 0 };
    for (const key of cellsOf(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(obstacle);
      else this.cells.set(key, [obstacle]);
    }
  }

  addLine(points: Point[], cost: number): void {
    for (const [index, to] of points.slice(1).entries()) {
      const from = points[index];
      const steps = Math.max(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / LINE_STEP), 1);
      for (let step = 0; step <= steps; step++) {
        const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
        this.add({ x: x - 1.5, y: y - 1.5, width: 3, height: 3 }, cost);
      }
    }
  }

  costOf(box: Box, owner?: Owner): number {
    const query = ++this.queries;
    let cost = 0;
    for (const key of cellsOf(box)) {
      for (const obstacle of this.cells.get(key) ?? []) {
        if (!boxesOverlap(obstacle.box, box) || obstacle.countedIn === query || !hinders(obstacle, owner)) continue;
        obstacle.countedIn = query;
        cost += obstacle.cost;
      }
    }
    return cost;
  }
}

function hinders({ node, outshines }: Obstacle, owner?: Owner): boolean {
  if (!owner) return outshines === undefined;
  return node !== owner.node && (outshines === undefined || owner.radius < outshines);
}

function cellsOf(box: Box): number[] {
  const keys: number[] = [];
  for (let column = Math.floor(box.x / CELL); column <= Math.floor((box.x + box.width) / CELL); column++) {
    for (let row = Math.floor(box.y / CELL); row <= Math.floor((box.y + box.height) / CELL); row++)
      keys.push(column * 65_536 + row);
  }
  return keys;
}
