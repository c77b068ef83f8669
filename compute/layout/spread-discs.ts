// Overlap removal for discs of any sizes, in time that grows with their number.
import {
  boxAround,
  boxesOverlap,
  clamp,
  containsBox,
  GOLDEN_ANGLE,
  type Box,
  type Point,
  type Positions,
} from '@/compute/geometry';

const SHOVES = 24;
/** The white space around a disc, as a share of its radius and at most. */
const GAP = { share: 0.25, most: 2 };

export interface Discs {
  radius: Float32Array;
  /** These stay where they are. */
  pinned: Map<number, Point>;
  area: Box;
  /** What no disc may touch. */
  blocked: Box[];
}

/** Each disc is listed in every cell that it reaches. */
class Grid {
  private readonly cells = new Map<number, number[]>();

  constructor(private readonly side: number) {}

  add(disc: number, centre: Point, reach: number): void {
    for (const key of this.keysOf(centre, reach)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(disc);
      else this.cells.set(key, [disc]);
    }
  }

  near(centre: Point, reach: number): number[] {
    return this.keysOf(centre, reach).flatMap((key) => this.cells.get(key) ?? []);
  }

  private keysOf({ x, y }: Point, reach: number): number[] {
    const keys: number[] = [];
    for (let column = Math.floor((x - reach) / this.side); column * this.side <= x + reach; column++) {
      for (let row = Math.floor((y - reach) / this.side); row * this.side <= y + reach; row++)
        keys.push(column * 65_536 + row);
    }
    return keys;
  }
}

/** Pushes overlapping pairs apart, the smaller one further. Says whether there were any. */
function shove({ x, y }: Positions, reach: Float32Array, { pinned }: Discs, grid: Grid): boolean {
  let found = false;
  const mobility = (disc: number): number => (pinned.has(disc) ? 0 : 1 / reach[disc] ** 2);
  for (let disc = 0; disc < reach.length; disc++) {
    for (const other of grid.near({ x: x[disc], y: y[disc] }, reach[disc])) {
      const distance = Math.hypot(x[disc] - x[other], y[disc] - y[other]);
      const [depth, both] = [reach[disc] + reach[other] - distance, mobility(disc) + mobility(other)];
      if (depth <= 0 || both === 0) continue;
      found = true;
      const angle = distance > 0 ? Math.atan2(y[disc] - y[other], x[disc] - x[other]) : disc * GOLDEN_ANGLE;
      const [dx, dy] = [((depth + 0.1) * Math.cos(angle)) / both, ((depth + 0.1) * Math.sin(angle)) / both];
      [x[disc], y[disc]] = [x[disc] + dx * mobility(disc), y[disc] + dy * mobility(disc)];
      [x[other], y[other]] = [x[other] - dx * mobility(other), y[other] - dy * mobility(other)];
    }
    grid.add(disc, { x: x[disc], y: y[disc] }, reach[disc]);
  }
  return found;
}

/** Largest first, a disc whose place is taken moves out along a sunflower spiral, to the first that is free. */
function evict({ x, y }: Positions, reach: Float32Array, { pinned, area, blocked }: Discs, grid: Grid): void {
  const farthest = Math.hypot(area.width, area.height);
  const order = [...reach.keys()].sort((a, b) => Number(pinned.has(b)) - Number(pinned.has(a)) || reach[b] - reach[a]);
  let fullAt = Infinity;
  for (const disc of order) {
    const isFree = (point: Point): boolean => {
      const box = boxAround(point, reach[disc]);
      const touches = (other: number): boolean =>
        Math.hypot(point.x - x[other], point.y - y[other]) < reach[disc] + reach[other] - 0.05;
      return (
        containsBox(area, box) &&
        !blocked.some((each) => boxesOverlap(each, box)) &&
        !grid.near(point, reach[disc]).some(touches)
      );
    };
    const home = { x: x[disc], y: y[disc] };
    let point = home;
    for (let turn = 1; !pinned.has(disc) && reach[disc] < fullAt && !isFree(point); turn++) {
      // The spiral opens faster as it goes, so that a disc in a large crowd gets out of it soon.
      const out = Math.max(reach[disc] / 2, 1) * (Math.sqrt(turn) + turn / 40);
      point = { x: home.x + out * Math.cos(turn * GOLDEN_ANGLE), y: home.y + out * Math.sin(turn * GOLDEN_ANGLE) };
      if (out > farthest) [point, fullAt] = [home, 0.9 * reach[disc]];
    }
    [x[disc], y[disc]] = [point.x, point.y];
    grid.add(disc, point, reach[disc]);
  }
}

/** Moves discs as little as it can until none overlap. In an area that cannot hold them, some still do. */
export function spreadDiscs(positions: Positions, discs: Discs): void {
  const { radius, area, pinned } = discs;
  const reach = radius.map((each) => each + Math.min(GAP.share * each, GAP.most));
  const side = Math.max(3 * (reach.toSorted()[reach.length >> 1] ?? 0), 4);
  const keepInside = (): void =>
    reach.forEach((each, disc) => {
      const margin = each + 0.01;
      positions.x[disc] =
        pinned.get(disc)?.x ?? clamp(positions.x[disc], area.x + margin, area.x + area.width - margin);
      positions.y[disc] =
        pinned.get(disc)?.y ?? clamp(positions.y[disc], area.y + margin, area.y + area.height - margin);
    });
  keepInside();
  for (let round = 0; round < SHOVES && shove(positions, reach, discs, new Grid(side)); round++) keepInside();
  evict(positions, reach, discs, new Grid(side));
}
