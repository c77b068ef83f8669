// The inner loop of the stress layout. Each source in turn stays put, and moves every node towards the distance that their
// hops ask for, by a share of min(rate / hops², 1).
import type { Positions } from '@/compute/geometry';
import { createWorkspace, type Workspace } from './workspace';

const { fround } = Math;
/** Keeps a division finite where two nodes meet, and at the source itself. */
export const TINY = fround(1e-12);
const LEAST_CAPACITY = 4096;

export interface Sweep {
  source: number;
  /** The hops from the source to every node. */
  row: Uint8Array | Uint32Array;
}

/** Rounds after each operation as the kernel does, so that a layout is the same to the bit on either. */
export function sweepPlainly({ x, y }: Positions, sweeps: Sweep[], rate: number): void {
  for (const { source, row } of sweeps) {
    const [sourceX, sourceY] = [x[source], y[source]];
    for (let node = 0; node < row.length; node++) {
      const hops = fround(row[node]);
      const dx = fround(x[node] - sourceX);
      const dy = fround(y[node] - sourceY);
      const drawn = fround(Math.sqrt(fround(fround(fround(dx * dx) + fround(dy * dy)) + TINY)));
      const square = fround(fround(hops * hops) + TINY);
      const push = fround(fround(Math.min(square, fround(rate)) * fround(hops - drawn)) / fround(square * drawn));
      x[node] += fround(push * dx);
      y[node] += fround(push * dy);
    }
  }
}

type Scratch = Workspace<Positions & { bytes: Uint8Array; words: Uint32Array }>;

/** One serves every layout, since it holds nothing between calls. */
let scratch: Scratch | undefined;
let capacity = 0;

function scratchFor(nodeCount: number): Scratch | undefined {
  if (nodeCount > capacity) {
    capacity = Math.max(2 * nodeCount, LEAST_CAPACITY);
    scratch = createWorkspace<Scratch['arrays']>({
      x: [Float32Array, capacity],
      y: [Float32Array, capacity],
      bytes: [Uint8Array, capacity],
      words: [Uint32Array, capacity],
    });
  }
  return scratch;
}

export function sweep(positions: Positions, sweeps: Sweep[], rate: number): void {
  const nodeCount = positions.x.length;
  const workspace = scratchFor(nodeCount);
  if (!workspace) return sweepPlainly(positions, sweeps, rate);
  const { kernels, arrays, addresses: at } = workspace;
  const { x, y } = arrays;
  x.set(positions.x);
  y.set(positions.y);
  for (const { source, row } of sweeps) {
    if (row instanceof Uint8Array) {
      arrays.bytes.set(row);
      kernels.sweepBytes(at.x, at.y, at.bytes, nodeCount, source, rate, TINY);
    } else {
      arrays.words.set(row);
      kernels.sweepWords(at.x, at.y, at.words, nodeCount, source, rate, TINY);
    }
  }
  positions.x.set(x.subarray(0, nodeCount));
  positions.y.set(y.subarray(0, nodeCount));
}
