// What a caption claims of one main character: a summary, the major change, and the relationship that changed most.
// DG Comics, section 5.2.1.
import { changeBetween, isSame, tiesOf, type Change, type Era, type Tie } from './characters';
import type { Series } from './series';

export interface Claims {
  character: number;
  /** How many neighbours it has in each half. */
  before: number;
  after: number;
  /** What happened to most of them. */
  major: { change: Change; count: number };
  /** The tie whose weight changed most, by the absolute amount. Where none changed, the strongest. */
  tie?: Tie & { changed: boolean; equalled: boolean };
}

function leadingTie(ties: Tie[], main: number[]): Claims['tie'] {
  const moved = ({ before = 0, after = 0 }: Tie): number => (isSame(before, after) ? 0 : Math.abs(after - before));
  const changed = ties.filter((tie) => moved(tie) > 0 || changeBetween(tie.before, tie.after) !== 'kept');
  const [among, sizeOf] = changed.length > 0 ? [changed, moved] : [ties, ({ weight }: Tie) => Math.abs(weight)];
  const most = among.reduce((greatest, tie) => Math.max(greatest, sizeOf(tie)), 0);
  const leading = among.filter((tie) => isSame(sizeOf(tie), most));
  // A neighbour that the main characters have in common lets them share the clause.
  const tie = leading.find(({ node }) => !main.includes(node)) ?? leading.at(0);
  return tie && { ...tie, changed: changed.length > 0, equalled: leading.length > 1 };
}

export function claimsOf(series: Series, era: Era, main: number[]): Claims[] {
  return main.map((character) => {
    const ties = tiesOf(series, character, era);
    const counts = (['added', 'removed', 'kept'] as const).map((change) => ({
      change,
      count: ties.filter(({ before, after }) => changeBetween(before, after) === change).length,
    }));
    const [added, removed, kept] = counts.map(({ count }) => count);
    const major = counts.reduce((best, each) => (each.count > best.count ? each : best));
    return { character, before: removed + kept, after: added + kept, major, tie: leadingTie(ties, main) };
  });
}
