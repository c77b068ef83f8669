// The annotated graph layout of Calliope-Net, section 5.2. A sketch of the graph is turned to follow a flow pattern,
// cards are placed beside it, and the graph then settles into the room that they leave. That is done for several
// orientations, and the best finished picture wins.
import type { Positions } from '@/compute/geometry';
import { createRandom, type Random } from '@/compute/random';
import type { Run } from '@/compute/run';
import { arrange, bestFirst, judge, type Arrangement, type Verdict } from './arrange';
import { interimFrames } from './interim';
import { moveCards } from './move-cards';
import { rankOrientations, type Orientation } from './orient';
import { placeCards } from './place-cards';
import { poseProblem, type Problem } from './problem';
import { readingOrder } from './reading-order';
import { sketchGraph } from './sketch';
import { stepAside } from './step-aside';
import { swapGroups } from './swap-groups';
import type { PosterLayout, PosterLayoutInput } from './types';
import { blockLeaders, moveFoci } from './untangle';

interface Candidate extends Arrangement, Verdict {
  orientation: Orientation;
  untangled: boolean;
}

/** How many orientations are always tried, and how many while every result has a fault. */
const ORIENTATIONS = { least: 5, most: 10 };

/** What moving a focus to mend one fault does to a picture, on the scale of its flaws. */
const MENDING_COST = 0.1;

export function layoutPoster(
  input: PosterLayoutInput,
  run: Run & { onInterim?: (positions: Positions) => void },
): PosterLayout {
  const random = createRandom(run.seed);
  const report = (fraction: number): void => run.onProgress?.({ stage: 'Laying out the poster', fraction });
  const problem = poseProblem(input);
  const sketch = sketchGraph(input.graph.nodeCount, problem.ideal, random);

  const candidates: Candidate[] = [];
  for (const [tried, orientation] of rankOrientations(problem, sketch, random).slice(0, ORIENTATIONS.most).entries()) {
    if (tried >= ORIENTATIONS.least && candidates[0].faults === 0) break;
    report(tried / (tried + 2));
    candidates.push(...tryOrientation(problem, sketch, orientation, random));
    if (tried + 1 >= ORIENTATIONS.least) untangleOne(problem, candidates, random);
    candidates.sort(bestFirst);
  }

  const { orientation } = candidates[0];
  const best = stepAside(problem, candidates[0]);
  const { positions, cards, flow } = best;
  const blockedLeaders = blockLeaders(problem, best);
  if (run.onInterim)
    for (const frame of interimFrames(input, orientation.positions, positions, random)) run.onInterim(frame);
  report(1);
  return { positions, cards, readingOrder: readingOrder(cards, input.area, input.flow), flow, blockedLeaders };
}

/** Settling moves the foci, so groups and cards get a second choice of place, made on the settled picture. */
function tryOrientation(problem: Problem, sketch: Positions, orientation: Orientation, random: Random): Candidate[] {
  const { flow, positions } = orientation;
  const first = arrange(problem, sketch, positions, placeCards(problem, positions, flow, random), flow);
  const swapped = swapGroups(problem, first);
  const cards = placeCards(problem, swapped, flow, random);
  const same =
    swapped === first.positions &&
    cards.every(({ x, y }, card) => x === first.cards[card].x && y === first.cards[card].y);
  const arrangements = same ? [first] : [first, arrange(problem, sketch, swapped, cards, flow)];
  return arrangements.map((arrangement) => ({
    ...arrangement,
    ...judge(problem, arrangement),
    orientation,
    untangled: false,
  }));
}

/** Tries to mend the most promising candidate, if there is no faultless one or this one is far better looking. */
function untangleOne(problem: Problem, candidates: Candidate[], random: Random): void {
  const [best] = candidates.toSorted(bestFirst);
  const promise = ({ faults, flaws }: Verdict): number => flaws + MENDING_COST * faults;
  const candidate = candidates
    .filter(({ faults, untangled }) => faults > 0 && !untangled)
    .sort((a, b) => promise(a) - promise(b))
    .at(0);
  if (!candidate || (best.faults === 0 && promise(candidate) > best.flaws)) return;
  moveFoci(problem, candidate, random);
  moveCards(problem, candidate);
  Object.assign(candidate, judge(problem, candidate), { untangled: true });
}
