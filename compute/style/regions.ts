// GVVST's layout transfer (section 4.2): K-means divides the saliency map, and the largest community takes the largest
// cluster. The paper stops there, and its nodes overlap where a cluster is too small. Here such a cluster grows.
import type { Point } from '@/compute/geometry';
import type { Random } from '@/compute/random';
import { centroidOf, squaredDistance } from './spots';

const ROUNDS = { cluster: 12, balance: 60, swap: 4 };
const RESTARTS = 6;
/** Clustering reads at most this many of the spots. */
const MOST_SPOTS = 2500;

export interface Claims {
  /** The share of all the room that each group needs. */
  shares: number[];
  /** Edges between two groups. */
  ties: number[][];
  /** How many times its due a cluster may hold before it gives any up. At 1 the map is filled evenly. */
  slack: number;
}

/** A power diagram: a spot belongs to the centre for which squared distance less bonus is least. */
interface Division {
  centres: Point[];
  bonus: number[];
}

function divide(spots: Point[], { centres, bonus }: Division): Point[][] {
  const regions = centres.map((): Point[] => []);
  for (const spot of spots) {
    let [best, least] = [0, Infinity];
    for (let region = 0; region < centres.length; region++) {
      const cost = squaredDistance(spot, centres[region]) - bonus[region];
      if (cost < least) [best, least] = [region, cost];
    }
    regions[best].push(spot);
  }
  return regions;
}

const recentred = (regions: Point[][], centres: Point[]): Point[] =>
  regions.map((region, index) => (region.length > 0 ? centroidOf(region) : centres[index]));

/** Started by K-means++. The centres come back with that of the largest cluster first. */
function kMeans(spots: Point[], count: number, random: Random): Point[] {
  let centres: Point[] = [];
  const gaps = spots.map(() => 1e12);
  while (centres.length < count) {
    let left = random() * gaps.reduce((sum, gap) => sum + gap, 0);
    const centre = spots.find((_, index) => (left -= gaps[index]) <= 0) ?? spots[0];
    centres.push(centre);
    spots.forEach((spot, index) => (gaps[index] = Math.min(gaps[index], squaredDistance(spot, centre))));
  }
  const bonus = centres.map(() => 0);
  for (let round = 0; round < ROUNDS.cluster; round++) centres = recentred(divide(spots, { centres, bonus }), centres);
  const sizes = divide(spots, { centres, bonus }).map(({ length }) => length);
  return [...centres.keys()].sort((a, b) => sizes[b] - sizes[a]).map((index) => centres[index]);
}

function tension(centres: Point[], ties: number[][]): number {
  let total = 0;
  for (let a = 0; a < centres.length; a++) {
    for (let b = 0; b < a; b++) total += ties[a][b] * Math.sqrt(squaredDistance(centres[a], centres[b]));
  }
  return total;
}

/** Groups that need about the same room change places where that shortens the edges between groups. */
function swapAlike(centres: Point[], { shares, ties }: Claims): void {
  const swap = (a: number, b: number): void => void ([centres[a], centres[b]] = [centres[b], centres[a]]);
  for (let round = 0; round < ROUNDS.swap; round++) {
    for (let a = 0; a < centres.length; a++) {
      for (let b = 0; b < a; b++) {
        if (Math.max(shares[a], shares[b]) > 2 * Math.min(shares[a], shares[b])) continue;
        const before = tension(centres, ties);
        swap(a, b);
        if (tension(centres, ties) >= before) swap(a, b);
      }
    }
  }
}

function balance(spots: Point[], start: Point[], { shares, slack }: Claims): Division {
  const middle = centroidOf(spots);
  const spread = spots.reduce((sum, spot) => sum + squaredDistance(spot, middle), 0) / spots.length;
  const division = { centres: start, bonus: start.map(() => 0) };
  for (let round = 0; round < ROUNDS.balance; round++) {
    const regions = divide(spots, division);
    const pace = 1.5 * spread * (1 - round / ROUNDS.balance);
    regions.forEach(({ length }, region) => {
      const [held, due] = [length / spots.length, shares[region]];
      division.bonus[region] += pace * (Math.max(due / slack - held, 0) - Math.max(held - due * slack, 0));
    });
    if (round < ROUNDS.balance / 2) division.centres = recentred(regions, division.centres);
  }
  return division;
}

/** The spots of each group. `shares` come largest first. A region is never empty. */
export function divideAmong(spots: Point[], claims: Claims, random: Random): Point[][] {
  if (claims.shares.length === 1) return [spots];
  const stride = Math.ceil(spots.length / MOST_SPOTS);
  const few = spots.filter((_, index) => index % stride === 0);
  const tries = Array.from({ length: RESTARTS }, () => {
    const centres = kMeans(few, claims.shares.length, random);
    swapAlike(centres, claims);
    return centres;
  });
  const [best] = tries.sort((a, b) => tension(a, claims.ties) - tension(b, claims.ties));
  const division = balance(few, best, claims);
  return divide(spots, division).map((region, index) => (region.length > 0 ? region : [division.centres[index]]));
}
