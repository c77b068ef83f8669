import { pointAt, type Point, type Positions } from '@/compute/geometry';
import { groupNodes, type Grouping } from './groups';
import { hopMatrix } from './hops';
import { meanOf } from './points';
import { idealDistances } from './sketch';
import type { CardInput, LeaderTarget, PosterLayoutInput } from './types';

/** The input, and what every step derives from it. */
export interface Problem extends PosterLayoutInput, Grouping {
  ideal: Float32Array;
}

export function poseProblem(input: PosterLayoutInput): Problem {
  const hops = hopMatrix(input.graph);
  const grouping = groupNodes(input.graph, input.membership, hops);
  return { ...input, ...grouping, ideal: idealDistances(input.graph, hops, grouping) };
}

/** The nodes that a leader to this target could end beside. */
export function nodesOfTarget(problem: Problem, { level, node }: LeaderTarget): number[] {
  const group = problem.groups[problem.groupOf[node]];
  return level === 'community' && group.community >= 0 ? group.members : [node];
}

/** The middle of all that a card points at; nothing for a card without targets. */
export function focusOf(problem: Problem, positions: Positions, card: CardInput): Point | undefined {
  const middles = card.targets.map((target) =>
    meanOf(nodesOfTarget(problem, target).map((node) => pointAt(positions, node))),
  );
  return middles.length > 0 ? meanOf(middles) : undefined;
}
