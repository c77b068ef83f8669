// Fruchterman and Reingold's layout. The generator has its own, so that a change to the product's layouts does not
// change the training data.
import { times, type Dice } from './dice';
import type { Point } from './scene';

const STEPS = 70;

export function springLayout(count: number, links: [number, number][], dice: Dice): Point[] {
  const points = times(count, (): Point => [dice.normal() * 0.3, dice.normal() * 0.3]);
  const length = 1 / Math.sqrt(count);
  const gravity = dice.size(0.3, 3);
  for (let step = 0; step < STEPS; step++) {
    const forces = points.map(([x, y]): Point => [-x * gravity, -y * gravity]);
    const push = (a: number, b: number, strength: (squared: number) => number): void => {
      const dx = points[a][0] - points[b][0];
      const dy = points[a][1] - points[b][1];
      const force = strength(dx * dx + dy * dy + 1e-9);
      forces[a][0] += dx * force;
      forces[a][1] += dy * force;
      forces[b][0] -= dx * force;
      forces[b][1] -= dy * force;
    };
    const repel = (squared: number): number => (length * length) / squared;
    const attract = (squared: number): number => -Math.sqrt(squared) / length;
    for (let a = 0; a < count; a++) for (let b = 0; b < a; b++) push(a, b, repel);
    for (const [a, b] of links) push(a, b, attract);
    const reach = 0.25 * (1 - step / STEPS) ** 2 + 0.002;
    forces.forEach(([x, y], node) => {
      const share = Math.min(1, reach / Math.hypot(x, y));
      points[node][0] += x * share;
      points[node][1] += y * share;
    });
  }
  return points;
}
