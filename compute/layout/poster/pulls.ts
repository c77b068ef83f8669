// What draws the members of a group to one side of it: the anchor term of Calliope-Net's equation 9.
import type { Box, Point } from '@/compute/geometry';
import { degreeOf, neighborsOf } from '@/compute/graph/simple-graph';
import { tally } from '@/compute/numbers';
import { nearestInBox } from '@/compute/segments';
import type { Problem } from './problem';

export interface Pull {
  /** An index into the group's members. */
  member: number;
  towards: Point;
  weight: number;
  isCard?: boolean;
}

const WEIGHT = { bridge: 0.6, card: 0.7 };

/** A bridge is drawn to the groups that it reaches, by the share of its edges that go there; a focus to its cards. */
export function pullsOn(problem: Problem, group: number, centres: Point[], cards: Box[]): Pull[] {
  const { graph, groupOf } = problem;
  return problem.groups[group].members.flatMap((node, member) => {
    const edgesTo = tally(Array.from(neighborsOf(graph, node), (neighbor) => groupOf[neighbor]));
    edgesTo.delete(group);
    const pulls = [...edgesTo].map(([other, edges]): Pull => {
      return { member, towards: centres[other], weight: (WEIGHT.bridge * edges) / Math.sqrt(degreeOf(graph, node)) };
    });
    problem.cards.forEach(({ targets }, card) => {
      if (!targets.some((target) => target.level === 'node' && target.node === node)) return;
      pulls.push({ member, towards: nearestInBox(cards[card], centres[group]), weight: WEIGHT.card, isCard: true });
    });
    return pulls;
  });
}
