// Mends crossing leaders by moving their foci and, when nothing else has helped, by giving leaders up.
import { pointAt } from '@/compute/geometry';
import { leastBy } from '@/compute/numbers';
import type { Random } from '@/compute/random';
import { between } from '@/compute/segments';
import type { Arrangement } from './arrange';
import { allLeaders, findConflicts, type Leader } from './conflicts';
import { isFreeFor, spillOf } from './free-place';
import { copyOf, moveTo } from './points';
import type { Problem } from './problem';
import type { PosterLayout } from './types';

const MOVES = 90;
const TRIES_FOR_A_PLACE = 20;

/**
 * Moves the nodes at the end of conflicting leaders about their own cells. Later on, moves that merely do no harm are
 * tried too, but they are kept only if they lead to a gain.
 */
export function moveFoci(problem: Problem, arrangement: Arrangement, random: Random): void {
  const trial = { ...arrangement, positions: copyOf(arrangement.positions) };
  const { positions, cards, cells } = trial;
  const pick = <T>(items: T[]): T => items[Math.floor(random() * items.length)];
  const conflictsNow = (): Leader[][] =>
    findConflicts(allLeaders({ ...problem, positions }, problem.cards, cards), cards);
  let conflicts = conflictsNow();
  for (let move = 0; move < MOVES && conflicts.length > 0; move++) {
    const leader = pick(pick(conflicts));
    const { node } = problem.cards[leader.card].targets[leader.target];
    const cell = cells[problem.groupOf[node]];
    if (problem.pinned.has(node) || cell.length === 0) continue;

    // Short moves come first, as they do the least to the picture.
    const from = pointAt(positions, node);
    const boldness = Math.min(1, 0.2 + (2 * move) / MOVES);
    const place = Array.from({ length: TRIES_FOR_A_PLACE }, () =>
      between(from, between(pick(cell), pick(cell), random()), boldness * random()),
    ).find((point) => isFreeFor(problem, trial, node, point));
    if (!place) continue;

    const spill = spillOf(problem, trial, node);
    moveTo(positions, node, place);
    const after = spillOf(problem, trial, node) <= spill ? conflictsNow() : undefined;
    if (after && after.length < conflicts.length) arrangement.positions = copyOf(positions);
    if (after && after.length < conflicts.length + Number(move > MOVES / 2)) conflicts = after;
    else moveTo(positions, node, from);
  }
}

/** The leaders to leave out so that the rest are clear. Those of cards with several, and of later cards, go first. */
export function blockLeaders(
  problem: Problem,
  { positions, cards }: Pick<Arrangement, 'positions' | 'cards'>,
): NonNullable<PosterLayout['blockedLeaders']> {
  const kept = problem.cards.map(({ targets }) => [...targets.keys()]);
  const blocked: { card: number; target: number }[] = [];
  for (;;) {
    const remaining = problem.cards.map((card, index) => ({
      ...card,
      targets: kept[index].map((target) => card.targets[target]),
    }));
    const involved = findConflicts(allLeaders({ ...problem, positions }, remaining, cards), cards).flat();
    if (involved.length === 0) return blocked;
    const { card, target } = leastBy(involved, (leader) => {
      const conflicts = involved.filter((other) => other === leader).length;
      return (kept[leader.card].length > 1 ? 0 : 1000) - 100 * conflicts - 10 * leader.target - leader.card;
    });
    blocked.push({ card, target: kept[card].splice(target, 1)[0] });
  }
}
