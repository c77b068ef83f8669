// Calliope-Net, section 4.2.4: a skeleton grows by related facts, each time by the one that adds most to the reward.
import { shuffle, type Random } from '@/compute/random';
import { cardCount, factCount, FACTS, withFact, type Draft } from './draft';
import type { Profile } from './profile';
import type { Relate } from './relations';
import { reward } from './reward';

/** Equation 8 grows with every fact. Once the poster is full enough, a further one must add this much. */
const LEAST_GAIN = 0.5;

export interface Growth {
  /** The skeleton, placed. */
  start: Draft;
  /** The facts that belong to its topic. */
  pool: Profile[];
  /** Facts that others may follow from, though they are on no new card: the root, when it was kept. */
  root: Profile;
  relate: Relate;
  nodeCount: number;
}

function rewardOf({ kept, entries }: Draft, nodeCount: number): number {
  return reward(
    [...kept.entries, ...entries].map(({ profile }) => profile),
    nodeCount,
  );
}

export function expand(growth: Growth): Draft {
  let draft = growth.start;
  for (;;) {
    const options = growth.pool.flatMap((profile) => grow(draft, profile, growth) ?? []);
    const wider = options.filter((option) => cardCount(option) > cardCount(draft));
    const cardsMissing = draft.mostCards - cardCount(draft);
    const mustWiden = wider.length > 0 && FACTS.most - factCount(draft) <= cardsMissing;

    let best: { draft: Draft; reward: number } | undefined;
    for (const option of mustWiden ? wider : options) {
      const value = rewardOf(option, growth.nodeCount);
      if (!best || value > best.reward) best = { draft: option, reward: value };
    }
    if (!best) return draft;
    const isFull = wider.length === 0 && factCount(draft) >= FACTS.least;
    if (isFull && best.reward - rewardOf(draft, growth.nodeCount) < LEAST_GAIN) return draft;
    draft = best.draft;
  }
}

/** Section 4.2.3's explore: the reward of one story, drawn at random. */
export function explore(growth: Growth, random: Random): number {
  const pool = [...growth.pool];
  shuffle(pool, random);
  const story = pool.reduce((draft, profile) => grow(draft, profile, growth) ?? draft, growth.start);
  return rewardOf(story, growth.nodeCount);
}

function grow(draft: Draft, profile: Profile, { root, relate }: Growth): Draft | null {
  const grown = withFact(draft, profile);
  return grown && (relate(root, profile) || draft.entries.some((entry) => relate(entry.profile, profile)))
    ? grown
    : null;
}
