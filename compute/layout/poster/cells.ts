// Shares out the page that the cards leave free: one convex cell for each group, as large as its nodes need. The cells
// start where the groups lie and relax like foam (Lloyd's method, with sizes). Cells overlap neither each other nor a
// card, so hulls that stay in their cells do not either.
import { centreOf, clamp, grow, pointAt, type Box, type Point, type Positions } from '@/compute/geometry';
import { leastBy, sum } from '@/compute/numbers';
import { between, distance, lengthOf } from '@/compute/segments';
import type { Group } from './groups';
import { HULL_PADDING } from './hull';
import { meanOf } from './points';
import { areaOf, clip, cornersOf, overshoot, polygonMeetsBox, spreadInside, type Wall } from './polygons';
import type { Problem } from './problem';

export interface Cells {
  /** For each group. Empty where cards and pins leave it no room. */
  polygons: Point[][];
  /** The distance between neighbouring nodes at which the groups fill the page. */
  spacing: number;
}

interface Site extends Point {
  /** The radius of a disc with the area that the group needs. */
  need: number;
  /** How hard it pushes its walls outwards. */
  reach: number;
  /** The middle of its pinned members, and how firmly they hold it, from 0 to 1. */
  pin?: Point & { hold: number };
}

const ROUNDS = 28;
const AREA_MARGIN = 4;
const CARD_MARGIN = 26;
const TRAY_DENSITY = 0.3;
const SLANTS = [0, 30, 60].flatMap((degrees) =>
  [0, 90, 180, 270].map((quarter) => ((degrees + quarter) * Math.PI) / 180),
);
const CARD_NORMALS = SLANTS.map((angle) => ({ x: Math.cos(angle), y: Math.sin(angle) }));

export function divideArea(problem: Problem, positions: Positions, cards: Box[]): Cells {
  const { area, groups } = problem;
  const obstacles = cards.map((card) => grow(card, CARD_MARGIN));
  const free = Math.max(areaOf(cornersOf(area)) - sum(cards.map((card) => card.width * card.height)) * 1.3, 1);
  const spacing = spacingToFill(problem, free);
  const gap = clamp(0.44 * spacing, 2, 48);
  const sites = groups.map((group, index) => siteOf(problem, positions, group, index, spacing));

  let polygons: Point[][] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    polygons = sites.map((site) => cellOf(site, sites, grow(area, -AREA_MARGIN), obstacles, gap));
    if (round < ROUNDS) relax(sites, polygons, area, round / ROUNDS);
  }
  return { polygons, spacing };
}

/** The radius of the disc that a group covers, hull included, when its nodes lie this far apart. */
function neededRadius({ radius, labels }: Problem, { members, tray }: Group, spacing: number): number {
  const labelled = sum(members.map((node) => (labels.get(node)?.width ?? 0) * (labels.get(node)?.height ?? 0)));
  const discs = sum(members.map((node) => radius[node] ** 2));
  const packed = spacing * (0.525 * Math.sqrt(members.length * (tray ? TRAY_DENSITY : 1)) - (tray ? 0 : 0.25));
  return Math.sqrt(packed ** 2 + 2 * discs + labelled / 2) + HULL_PADDING + 0.2 * spacing;
}

function spacingToFill(problem: Problem, free: number): number {
  let [low, high] = [0, Math.sqrt(free)];
  while (high - low > 0.5) {
    const middle = (low + high) / 2;
    const covered = sum(problem.groups.map((group) => Math.PI * neededRadius(problem, group, middle) ** 2));
    if (covered > free) high = middle;
    else low = middle;
  }
  return high;
}

function siteOf(problem: Problem, positions: Positions, group: Group, index: number, spacing: number): Site {
  const need = neededRadius(problem, group, spacing);
  const pins = group.members.flatMap((node) => problem.pinned.get(node) ?? []);
  const middle = meanOf(group.members.map((node) => pointAt(positions, node)));
  const pin = pins.length > 0 ? { ...meanOf(pins), hold: pins.length / group.members.length } : undefined;
  // No two sites may start on one point, or there is no wall between them.
  const start = pin ? between(middle, pin, 0.8) : middle;
  return { x: start.x + Math.cos(index) / 2, y: start.y + Math.sin(index) / 2, need, reach: need, pin };
}

function cellOf(site: Site, sites: Site[], area: Box, obstacles: Box[], gap: number): Point[] {
  let cell = cornersOf(area);
  let farthest = Infinity;
  for (const other of sites) {
    if (other === site) continue;
    const apart = distance(site, other) || 1e-9;
    // The wall of a power diagram, but never so far along that a site falls outside its own cell.
    const along = clamp(apart / 2 + (site.reach ** 2 - other.reach ** 2) / (2 * apart), 0.12 * apart, 0.88 * apart);
    if (along - gap / 2 > farthest) continue;
    const [x, y] = [(other.x - site.x) / apart, (other.y - site.y) / apart];
    const clipped = clip(cell, { x, y, limit: x * site.x + y * site.y + along - gap / 2 });
    if (clipped !== cell) farthest = clipped.reduce((most, corner) => Math.max(most, distance(corner, site)), 0);
    cell = clipped;
  }
  for (const obstacle of obstacles) {
    if (!polygonMeetsBox(cell, obstacle)) continue;
    const pin = site.pin;
    const walls = wallsAround(obstacle).filter(
      (wall, _, all) => !pin || overshoot(wall, pin) <= 0 || all.every((any) => overshoot(any, pin) > 0),
    );
    cell = leastBy(
      walls.map((wall) => clip(cell, wall)),
      (rest) => -roominess(rest),
    );
  }
  return areaOf(cell) > 1 ? cell : [];
}

/** Area, discounted for a thin shape. */
function roominess(polygon: Point[]): number {
  const area = areaOf(polygon);
  return area > 0 ? area ** 1.5 / lengthOf([...polygon, polygon[0]]) : 0;
}

/** Walls that just shut a box out, from twelve directions. */
function wallsAround(box: Box): Wall[] {
  const centre = centreOf(box);
  return CARD_NORMALS.map(({ x, y }) => {
    return { x, y, limit: x * centre.x + y * centre.y - (Math.abs(x) * box.width + Math.abs(y) * box.height) / 2 };
  });
}

/** Each site moves to the middle of its cell, and pushes harder if the cell is too small. */
function relax(sites: Site[], polygons: Point[][], area: Box, progress: number): void {
  const radii = polygons.map((polygon) => Math.sqrt(areaOf(polygon) / Math.PI));
  const fill = sum(radii) / sum(sites.map(({ need }) => need));
  sites.forEach((site, index) => {
    const shortfall = clamp(site.need * fill - radii[index], -0.3 * site.need, 0.3 * site.need);
    site.reach = Math.sqrt(Math.max(site.reach ** 2 + (0.7 - 0.4 * progress) * shortfall * site.need, 0));
    let goal = radii[index] > 0 ? spreadInside(polygons[index]) : between(site, centreOf(area), 0.3);
    if (site.pin) {
      const slack = 0.35 * site.need * (1 - site.pin.hold);
      goal = between(site.pin, goal, Math.min(1, slack / (distance(site.pin, goal) || 1)));
    }
    Object.assign(site, between(site, goal, 0.9 - 0.4 * progress));
  });
}
