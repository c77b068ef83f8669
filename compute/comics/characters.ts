// Main and supporting characters, and what became of their ties. DG Comics, sections 5.1 and 5.2.
import { clamp } from '@/compute/geometry';
import { areTied } from '@/compute/numbers';
import { similarity } from './distance';
import { otherEnd, type Series } from './series';
import { entriesIn, meanIn, type Span } from './tracks';

const MOST_TIED = 3;
const TIE = 1e-9;
export const USUAL_SUPPORTERS = { percent: 30, least: 5, most: 25 };
const MOST_SUPPORTERS = 60;

/** What a panel tells of. Its later half starts at `split`; a single snapshot has no halves. */
export interface Era extends Span {
  split?: number;
}

export const CHANGES = ['kept', 'added', 'removed'] as const;
export type Change = (typeof CHANGES)[number];

/** All that links a character to one neighbour, in either direction. A weight is a mean over the snapshots that have it. */
export interface Tie {
  node: number;
  weight: number;
  /** The sum over the era. */
  total: number;
  /** Undefined for a half that lacks it. Without halves, both are the weight. */
  before?: number;
  after?: number;
}

export function halvesOf({ from, to, split }: Era): [Span, Span] {
  return [
    { from, to: split === undefined ? to : split - 1 },
    { from: split ?? from, to },
  ];
}

export function changeBetween(before: unknown, after: unknown): Change {
  if ((before === undefined) === (after === undefined)) return 'kept';
  return before === undefined ? 'added' : 'removed';
}

function scoresOf({ links, ends, linksAt }: Series, era: Era): { change: Float64Array; strength: Float64Array } {
  const [change, strength] = [new Float64Array(linksAt.length), new Float64Array(linksAt.length)];
  const [earlier, later] = halvesOf(era);
  ends.source.forEach((source, link) => {
    const whole = meanIn(links, link, era);
    if (!whole) return;
    const [before, after] = [meanIn(links, link, earlier), meanIn(links, link, later)];
    const unlike = 1 - (before && after ? similarity(before, 0, after, 0, links.width) : 0);
    for (const node of [source, ends.target[link]]) {
      change[node] += unlike < TIE ? 0 : unlike;
      // A link that weighs nothing still makes its ends better leads than a node without any.
      strength[node] += Math.abs(whole[0]) || Number.MIN_VALUE;
    }
  });
  return { change, strength };
}

/**
 * The nodes whose links changed most; where nothing changed, those of the greatest weighted degree. `tied` counts all
 * that lead, of which the first three are taken. An era without links has none.
 */
export function mainCharacters(series: Series, era: Era): { nodes: number[]; tied: number } {
  const { change, strength } = scoresOf(series, era);
  const scores = change.some(Boolean) ? change : strength;
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  const leading = best === 0 ? [] : [...scores.keys()].filter((node) => areTied(scores[node], best));
  return { nodes: leading.slice(0, MOST_TIED), tied: leading.length };
}

const plus = (sum: number | undefined, part: number | undefined): number | undefined =>
  part === undefined ? sum : (sum ?? 0) + part;

export const byStrength = (a: Tie, b: Tie): number =>
  Math.abs(b.weight) - Math.abs(a.weight) || Math.abs(b.total) - Math.abs(a.total);

/** The strongest first; of equals, the one that lasts longer, and then the first in the file. */
export function tiesOf(series: Series, character: number, era: Era): Tie[] {
  const ties = new Map<number, Tie>();
  const halves = halvesOf(era);
  for (const link of series.linksAt[character]) {
    const [weight, before, after] = [era, ...halves].map((span) => meanIn(series.links, link, span)?.[0]);
    if (weight === undefined) continue;
    const node = otherEnd(series, link, character);
    const [first, end] = entriesIn(series.links, link, era);
    const tie = ties.get(node) ?? { node, weight: 0, total: 0 };
    ties.set(node, {
      node,
      weight: tie.weight + weight,
      total: tie.total + weight * (end - first),
      before: plus(tie.before, before),
      after: plus(tie.after, after),
    });
  }
  return [...ties.values()].sort((a, b) => byStrength(a, b) || a.node - b.node);
}

/** The neighbours of several characters as one circle, without those characters. */
export function circleOf(series: Series, characters: number[], era: Era): Tie[] {
  const circle = new Map<number, Tie>();
  for (const tie of characters.flatMap((character) => tiesOf(series, character, era))) {
    const { weight = 0, total = 0, before, after } = circle.get(tie.node) ?? {};
    circle.set(tie.node, {
      node: tie.node,
      weight: weight + tie.weight,
      total: total + tie.total,
      before: plus(before, tie.before),
      after: plus(after, tie.after),
    });
  }
  for (const character of characters) circle.delete(character);
  return [...circle.values()].sort((a, b) => byStrength(a, b) || a.node - b.node);
}

/** Null is the default, which also keeps a small circle whole and a large one legible. */
export function supporterCount(neighbours: number, percent: number | null): number {
  const wanted = Math.ceil((neighbours * (percent ?? USUAL_SUPPORTERS.percent)) / 100);
  const { least, most } = percent === null ? USUAL_SUPPORTERS : { least: 0, most: MOST_SUPPORTERS };
  return Math.min(clamp(wanted, least, most), neighbours);
}
