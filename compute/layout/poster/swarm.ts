// The nodes of one group while they settle, and the constraints that act on them.
import type { Point, Size } from '@/compute/geometry';
import { mean } from '@/compute/numbers';
import type { Wall } from './polygons';

export interface Swarm {
  x: Float64Array;
  y: Float64Array;
  radius: Float64Array;
  /** 0 for a pinned node, else 1. */
  free: Uint8Array;
  labels: (Size | undefined)[];
}

const NODE_GAP = 5;
const LABEL_GAP = 5;

/** Moves nodes `a` and `b` apart by (dx, dy) in all. A pinned one leaves the whole move to the other. */
function part({ x, y, free }: Swarm, a: number, b: number, dx: number, dy: number): void {
  const movers = free[a] + free[b];
  if (movers === 0) return;
  x[a] -= (dx * free[a]) / movers;
  y[a] -= (dy * free[a]) / movers;
  x[b] += (dx * free[b]) / movers;
  y[b] += (dy * free[b]) / movers;
}

/** One sweep of gradient descent on stress. `ideal` is the group's own matrix in hops, and `hop` is in pixels. */
export function relaxStress(swarm: Swarm, ideal: Float32Array, hop: number, step: number): void {
  const { x, y } = swarm;
  for (let a = 0; a < x.length; a++) {
    for (let b = 0; b < a; b++) {
      const hops = ideal[a * x.length + b];
      const dx = x[b] - x[a];
      const dy = y[b] - y[a];
      const length = Math.sqrt(dx * dx + dy * dy) || 1;
      const move = (Math.min(1, step / (hops * hops)) * (hops * hop - length)) / length;
      part(swarm, a, b, dx * move, dy * move);
    }
  }
}

/** Parts discs that overlap, and eases apart those whose rims are closer than `room`. */
export function keepApart(swarm: Swarm, room: number, firmness: number): void {
  const { x, y, radius } = swarm;
  for (let a = 0; a < x.length; a++) {
    for (let b = 0; b < a; b++) {
      const touching = radius[a] + radius[b] + NODE_GAP;
      const wanted = touching + room;
      let dx = x[b] - x[a];
      let dy = y[b] - y[a];
      if (dx * dx + dy * dy >= wanted * wanted) continue;
      if (dx === 0 && dy === 0) [dx, dy] = [Math.cos(a + b), Math.sin(a + b)];
      const length = Math.sqrt(dx * dx + dy * dy);
      const move = Math.max(touching - length, firmness * (wanted - length)) / length;
      part(swarm, a, b, dx * move, dy * move);
    }
  }
}

/** Clears a place for each label beside its node, on the side that `sides` gives: 1 for right, -1 for left. */
export function clearLabels(swarm: Swarm, sides: number[]): void {
  const { x, y, radius, labels } = swarm;
  labels.forEach((label, node) => {
    if (!label) return;
    const offset = sides[node] * (radius[node] + LABEL_GAP + label.width / 2);
    const avoid = (other: number, centreX: number, width: number, height: number): void => {
      const dx = centreX - x[node] - offset;
      const dy = y[other] - y[node];
      const across = (label.width + width) / 2 + LABEL_GAP - Math.abs(dx);
      const down = (label.height + height) / 2 + LABEL_GAP - Math.abs(dy);
      if (across <= 0 || down <= 0) return;
      if (across < down && dx * offset > 0) part(swarm, node, other, Math.sign(dx) * across, 0);
      else part(swarm, node, other, 0, dy < 0 ? -down : down);
    };
    for (let other = 0; other < x.length; other++) {
      if (other === node) continue;
      avoid(other, x[other], 2 * radius[other], 2 * radius[other]);
      const rival = other < node && labels[other];
      if (rival)
        avoid(
          other,
          x[other] + sides[other] * (radius[other] + LABEL_GAP + rival.width / 2),
          rival.width,
          rival.height,
        );
    }
  });
}

/** Pulls from one side would otherwise heap the whole group against that wall. */
export function recentre({ x, y, free }: Swarm, centre: Point): void {
  const dx = centre.x - mean(x);
  const dy = centre.y - mean(y);
  for (let node = 0; node < x.length; node++) {
    x[node] += 0.7 * dx * free[node];
    y[node] += 0.7 * dy * free[node];
  }
}

/** Returns how many nodes the walls stopped. */
export function keepInside({ x, y, radius, free }: Swarm, walls: Wall[]): number {
  let count = 0;
  for (let node = 0; node < x.length; node++) {
    if (!free[node]) continue;
    let stopped = false;
    for (const wall of walls) {
      const beyond = wall.x * x[node] + wall.y * y[node] + radius[node] - wall.limit;
      if (beyond <= 0) continue;
      x[node] -= beyond * wall.x;
      y[node] -= beyond * wall.y;
      stopped = true;
    }
    if (stopped) count++;
  }
  return count;
}
