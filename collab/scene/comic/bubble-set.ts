// Bubble Sets (Collins, Penn and Carpendale, 2009): an outline that holds its members and bends around the rest.
import { BubbleSets } from 'bubblesets-js';
import type { Point } from '@/compute/geometry';

type Disc = Point & { radius: number };

const OPTIONS = { pixelGroup: 3, nodeR0: 14, nodeR1: 44, edgeR0: 12, edgeR1: 26, morphBuffer: 8 };

export function bubbleAround(members: Disc[], others: Disc[]): Point[] {
  const bubble = new BubbleSets(OPTIONS);
  const circle = ({ x, y, radius }: Disc): { cx: number; cy: number; radius: number } => ({
    cx: x,
    cy: y,
    radius,
  });
  bubble.pushMember(...members.map(circle));
  bubble.pushNonMember(...others.map(circle));
  return bubble
    .compute()
    .sample(4)
    .bSplines(4)
    .points.map(({ x, y }) => ({ x, y }));
}
