import type { Positions } from '@/compute/geometry';
import { mean } from '@/compute/numbers';

/** Turns a drawing, and mirrors it if that helps, to lie most like an earlier one (Procrustes). NaN there is a new node. */
export function alignWith(drawing: Positions, earlier: Positions): Positions {
  const shared = [...drawing.x.keys()].filter((node) => Number.isFinite(earlier.x[node]));
  const centred = (values: Float32Array): number[] => {
    const known = shared.map((node) => values[node]);
    const middle = mean(known);
    return known.map((value) => value - middle);
  };
  const [x, y, u, v] = [drawing.x, drawing.y, earlier.x, earlier.y].map(centred);
  const dot = (one: number[], other: number[]): number => one.reduce((sum, value, at) => sum + value * other[at], 0);
  const [{ mirror, along, across }] = [1, -1]
    .map((sign) => ({ mirror: sign, along: dot(x, u) + sign * dot(y, v), across: dot(x, v) - sign * dot(y, u) }))
    .sort((a, b) => Math.hypot(b.along, b.across) - Math.hypot(a.along, a.across));
  const angle = Math.atan2(across, along);
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return {
    x: drawing.x.map((value, node) => value * cos - mirror * drawing.y[node] * sin),
    y: drawing.x.map((value, node) => value * sin + mirror * drawing.y[node] * cos),
  };
}
