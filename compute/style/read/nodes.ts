// Nodes are the peaks of the centre map.
import { levelToSize, STRIDE, type Maps } from './maps';
import type { Disc } from './sparsity';
import { quantiles } from './statistics';

const HUGE_RADIUS = 52;
const LEAST_PEAK = 0.25;
const MOST_NODES = 4000;

export interface FoundNode extends Disc {
  /** Where the maps describe it. */
  cell: number;
  confidence: number;
}

/** The peak's place within its cell comes from its neighbours' weights. */
function nodeAt(maps: Maps, cell: number): FoundNode | undefined {
  const { columns, rows, centre } = maps;
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  let [x, y, level, total] = [0, 0, 0, 0];
  for (let nearRow = Math.max(0, row - 1); nearRow <= Math.min(rows - 1, row + 1); nearRow++) {
    for (let nearColumn = Math.max(0, column - 1); nearColumn <= Math.min(columns - 1, column + 1); nearColumn++) {
      const near = nearRow * columns + nearColumn;
      if (centre[near] > centre[cell]) return undefined;
      const weight = centre[near] ** 2;
      x += (nearColumn + 0.5) * weight;
      y += (nearRow + 0.5) * weight;
      level += maps.radius[near] * weight;
      total += weight;
    }
  }
  const r = levelToSize(level / total);
  return { x: (STRIDE * x) / total, y: (STRIDE * y) / total, r, cell, confidence: centre[cell] };
}

/** A large or wide node's top is flat, and may have several peaks with no valley between them. */
function repeats(maps: Maps, node: FoundNode, peak: FoundNode): boolean {
  const apart = Math.sqrt((node.x - peak.x) ** 2 + (node.y - peak.y) ** 2);
  if (apart > 4 * node.r) return false;
  if (apart < Math.min(node.r, 2 * peak.r) * (peak.confidence < 0.5 ? 1.1 : 0.7)) return true;
  return [0.2, 0.35, 0.5, 0.65, 0.8].every((share) => {
    const column = Math.floor((node.x + (peak.x - node.x) * share) / STRIDE);
    const row = Math.floor((node.y + (peak.y - node.y) * share) / STRIDE);
    return maps.centre[row * maps.columns + column] > 0.7 * peak.confidence;
  });
}

/** Whether most of what the nodes cover belongs to nodes too large for the network to take in. */
export function hasHugeNodes({ node, radius }: Maps): boolean {
  const levels = radius.filter((_, cell) => node[cell] > 0.5);
  return levelToSize(quantiles(levels, [0.3])[0]) > HUGE_RADIUS;
}

/** The surest first. */
export function findNodes(maps: Maps): FoundNode[] {
  const peaks: FoundNode[] = [];
  for (let cell = 0; cell < maps.centre.length; cell++) {
    if (maps.centre[cell] < LEAST_PEAK || maps.node[cell] < 0.3) continue;
    const peak = nodeAt(maps, cell);
    if (peak) peaks.push(peak);
  }
  peaks.sort((a, b) => b.confidence - a.confidence);

  const kept: FoundNode[] = [];
  const large: FoundNode[] = [];
  for (const peak of peaks.slice(0, MOST_NODES)) {
    if (large.some((node) => repeats(maps, node, peak))) continue;
    kept.push(peak);
    if (peak.r > 2 * STRIDE) large.push(peak);
  }
  return kept;
}
