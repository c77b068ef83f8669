// A poster whose graph has the shape of a picture or a sketch. The graph is laid out first, and the cards stand around it.
import { grow, pointAt, type Box, type Point, type Positions } from '@/compute/geometry';
import { spreadDiscs } from '@/compute/layout/spread-discs';
import { createRandom } from '@/compute/random';
import type { Run } from '@/compute/run';
import { transferLayout, type Transfer } from '@/compute/style/transfer-layout';
import { bestFirst, judge } from './arrange';
import { moveCards } from './move-cards';
import { placeCards } from './place-cards';
import { poseProblem } from './problem';
import { readingOrder } from './reading-order';
import { FLOWS, type PosterLayout, type PosterLayoutInput } from './types';
import { blockLeaders } from './untangle';

const CARD_CLEARANCE = 8;

const pinsAt = (positions: Positions): Map<number, Point> =>
  new Map(Array.from(positions.x, (_, node) => [node, pointAt(positions, node)]));

export function layoutShapedPoster(
  input: PosterLayoutInput,
  shape: Pick<Transfer, 'mask' | 'sparsity' | 'room'>,
  run: Run,
): PosterLayout {
  const clearOf = (cards: Box[]): Box[] => cards.map((card) => grow(card, CARD_CLEARANCE));
  const pinnedCards = input.cards.flatMap(({ pinned, width, height }) => (pinned ? { ...pinned, width, height } : []));
  const positions = transferLayout({ ...input, ...shape, blocked: clearOf(pinnedCards) }, run);

  // To the cards every node is pinned, as none will make way.
  const problem = poseProblem({ ...input, pinned: pinsAt(positions) });
  const random = createRandom(run.seed);
  const [best] = (input.flow ? [input.flow] : FLOWS)
    .map((flow) => {
      const cells = problem.groups.map(() => []);
      const arrangement = { positions, flow, cells, cards: placeCards(problem, positions, flow, random) };
      moveCards(problem, arrangement);
      return { ...arrangement, ...judge(problem, arrangement) };
    })
    .sort(bestFirst);
  const { cards, flow } = best;
  spreadDiscs(positions, { ...input, blocked: clearOf(cards) });
  const order = readingOrder(cards, input.area, input.flow);
  return { positions, cards, flow, readingOrder: order, blockedLeaders: blockLeaders(problem, best) };
}
