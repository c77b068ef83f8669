// What a caption claims of one main character: a summary, the major change, and the relationship that changed most.
// DG Comics, section 5.2.1.
import { areTied } from '@/compute/numbers';
import { changeBetween, halvesOf, tiesOf, type Change, type Era, type Tie } from './characters';
import { otherEnd, type Series } from './series';
import { entriesIn, type Span } from './tracks';

export interface Claims {
  character: number;
  /** How many different neighbours it has over each half. */
  before: number;
  after: number;
  /** For each half, whether they add up over time: no one snapshot has them all. */
  addedUp: [boolean, boolean];
  /** What happened to how many of them. */
  fates: Record<Change, number>;
  /** The tie whose weight changed most, by the absolute amount. Where none changed, the strongest. */
  tie?: Tie & { changed: boolean; equalled: boolean };
}

function leadingTie(ties: Tie[], main: number[]): Claims['tie'] {
  const moved = ({ before = 0, after = 0 }: Tie): number => (areTied(before, after) ? 0 : Math.abs(after - before));
  const changed = ties.filter((tie) => moved(tie) > 0 || changeBetween(tie.before, tie.after) !== 'kept');
  const [among, sizeOf] = changed.length > 0 ? [changed, moved] : [ties, ({ weight }: Tie) => Math.abs(weight)];
  const most = among.reduce((greatest, tie) => Math.max(greatest, sizeOf(tie)), 0);
  const leading = among.filter((tie) => areTied(sizeOf(tie), most));
  // A neighbour that the main characters have in common lets them share the clause.
  const tie = leading.find(({ node }) => !main.includes(node)) ?? leading.at(0);
  return tie && { ...tie, changed: changed.length > 0, equalled: leading.length > 1 };
}

function mostAtOnce(series: Series, character: number, span: Span): number {
  const circles = new Map<number, Set<number>>();
  for (const link of series.linksAt[character]) {
    const neighbour = otherEnd(series, link, character);
    for (const snapshot of series.links.snapshots.subarray(...entriesIn(series.links, link, span)))
      circles.set(snapshot, (circles.get(snapshot) ?? new Set<number>()).add(neighbour));
  }
  return Math.max(0, ...Array.from(circles.values(), ({ size }) => size));
}

export function claimsOf(series: Series, era: Era, main: number[]): Claims[] {
  return main.map((character) => {
    const ties = tiesOf(series, character, era);
    const fates = { added: 0, removed: 0, kept: 0 };
    for (const tie of ties) fates[changeBetween(tie.before, tie.after)]++;
    const [before, after] = [fates.removed + fates.kept, fates.added + fates.kept];
    const [earlier, later] = halvesOf(era).map((half) => mostAtOnce(series, character, half));
    return { character, before, after, addedUp: [earlier < before, later < after], fates, tie: leadingTie(ties, main) };
  });
}
