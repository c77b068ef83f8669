// The places that a label may take, each with how much less natural it is than the best.
import { centredBox, type Box, type Point, type Size } from '@/compute/geometry';

export interface Place {
  box: Box;
  /** The share of the box's width at which its lines align: 0 flush left, 0.5 centred, 1 flush right. */
  lean: number;
  awkwardness: number;
}

const DIAGONAL = Math.SQRT1_2;
/** From the most to the least natural. */
const SIDES = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  ...[1, -1].flatMap((x) => [-1, 1].map((y) => ({ x: x * DIAGONAL, y: y * DIAGONAL }))),
];

export const leanOf = (direction: number): number => (Math.abs(direction) < 0.3 ? 0.5 : Number(direction < 0));

export function centredOn(centre: Point, size: Size): Place {
  return { box: centredBox(centre, size), lean: 0.5, awkwardness: 0 };
}

export function besideNode({ x, y }: Point, reach: number, { width, height }: Size): Place[] {
  return SIDES.map((side) => ({
    box: {
      x: x + side.x * reach - width * leanOf(side.x),
      y: y + side.y * reach - height * leanOf(side.y),
      width,
      height,
    },
    lean: leanOf(side.x),
    awkwardness: 0,
  }));
}
