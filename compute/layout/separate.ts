import { GOLDEN_ANGLE, type Positions } from '@/compute/geometry';

/**
 * Leaves no two nodes closer than `gap`. Twins, which have the same neighbours, feel the same pulls and can end on one
 * point. A node whose place is taken moves out along a sunflower spiral, to the first that is free.
 */
export function separateNodes({ x, y }: Positions, gap: number): void {
  // Cells are hashed into buckets, each a linked list. A collision only costs a distance check.
  const mask = 2 ** Math.ceil(Math.log2(4 * x.length)) - 1;
  const firstIn = new Int32Array(mask + 1).fill(-1);
  const nextOf = new Int32Array(x.length);
  // Each crowd goes on along its spiral where its last node stopped.
  const turns = new Uint32Array(mask + 1);

  const bucketOf = (node: number, right = 0, down = 0): number => {
    const column = Math.floor(x[node] / gap) + right;
    const row = Math.floor(y[node] / gap) + down;
    return ((Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca6b)) >>> 7) & mask;
  };
  const isCrowded = (node: number): boolean => {
    for (let right = -1; right <= 1; right++) {
      for (let down = -1; down <= 1; down++) {
        for (let other = firstIn[bucketOf(node, right, down)]; other >= 0; other = nextOf[other]) {
          if ((x[node] - x[other]) ** 2 + (y[node] - y[other]) ** 2 < gap * gap) return true;
        }
      }
    }
    return false;
  };

  for (let node = 0; node < x.length; node++) {
    const [homeX, homeY, home] = [x[node], y[node], bucketOf(node)];
    while (isCrowded(node)) {
      const turn = ++turns[home];
      x[node] = homeX + gap * Math.sqrt(turn) * Math.cos(turn * GOLDEN_ANGLE);
      y[node] = homeY + gap * Math.sqrt(turn) * Math.sin(turn * GOLDEN_ANGLE);
    }
    nextOf[node] = firstIn[bucketOf(node)];
    firstIn[bucketOf(node)] = node;
  }
}
