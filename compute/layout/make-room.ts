// Pushes the nodes of a small picture apart until each has room for itself and its name.
import { clamp, type Point, type Size } from '@/compute/geometry';

const ROUNDS = { named: 160, bare: 60 };
const GAP = 5;
/** Names beyond this share of a picture would jam, so the lesser nodes take their chance. */
const MOST_FILLED = 0.5;
/** Overshooting a little settles a crowd in fewer rounds. */
const PUSH = 0.55;

export interface Footprint {
  radius: number;
  label: Size;
}

interface Crowd {
  size: Size;
  /** In shares of the size. Crowds may have points in common. */
  points: Point[];
  /** The most important first. */
  footprints: Footprint[];
}

/** A name stands on the side of its node that faces away from the middle, where fewer links run. */
export const isNamedAbove = ({ y }: Point): boolean => y < 0.45;

interface Body {
  point: Point;
  halfWidth: number;
  halfHeight: number;
  /** How far the middle of node and name together lies below the node's. */
  drop: number;
}

function bodiesOf({ size, points, footprints }: Crowd, named: boolean): Body[] {
  let room = named ? MOST_FILLED * size.width * size.height : 0;
  return footprints.map(({ radius, label }, index) => {
    const point = points[index];
    const [width, height] = [Math.max(2 * radius, label.width), 2 * radius + label.height];
    room -= (width + GAP) * (height + GAP);
    if (room < 0) return { point, halfWidth: radius, halfHeight: radius, drop: 0 };
    return { point, halfWidth: width / 2, halfHeight: height / 2, drop: label.height / (isNamedAbove(point) ? -2 : 2) };
  });
}

/** Whether any two overlapped. */
function pushApart(bodies: Body[], { width, height }: Size): boolean {
  let overlapped = false;
  for (const [index, one] of bodies.entries()) {
    for (let later = index + 1; later < bodies.length; later++) {
      const other = bodies[later];
      const dx = (other.point.x - one.point.x) * width;
      const dy = (other.point.y - one.point.y) * height + other.drop - one.drop;
      const across = one.halfWidth + other.halfWidth + GAP - Math.abs(dx);
      const down = one.halfHeight + other.halfHeight + GAP - Math.abs(dy);
      if (across <= 0.5 || down <= 0.5) continue;
      overlapped = true;
      // A little the other way too, so that a crowd that is pressed against an edge can slide along it.
      const [ux, uy] = dx === 0 && dy === 0 ? [Math.cos(later), Math.sin(later)] : [dx, dy];
      const lean = across < down ? { x: 1, y: 0.2 } : { x: 0.2, y: 1 };
      const push = PUSH * Math.min(across, down);
      const [x, y] = [((ux < 0 ? -push : push) * lean.x) / width, ((uy < 0 ? -push : push) * lean.y) / height];
      one.point.x -= x;
      one.point.y -= y;
      other.point.x += x;
      other.point.y += y;
    }
  }
  for (const { point, halfWidth, halfHeight, drop } of bodies) {
    const side = Math.min(halfWidth / width, 0.5);
    point.x = clamp(point.x, side, 1 - side);
    point.y = clamp(point.y, (halfHeight - drop) / height, 1 - (halfHeight + drop) / height);
  }
  return overlapped;
}

export function makeRoom(crowds: Crowd[]): void {
  for (const named of [true, false]) {
    for (let round = 0, isTight = true; isTight && round < ROUNDS[named ? 'named' : 'bare']; round++)
      isTight = crowds.map((crowd) => pushApart(bodiesOf(crowd, named), crowd.size)).includes(true);
  }
}
