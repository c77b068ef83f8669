// Calliope-Net, section 4.2: from skeletons to the cards of one story.
import { cached } from '@/compute/cached';
import { evaluate, type Finding } from '@/compute/facts/evaluate';
import type { Fact } from '@/compute/facts/fact';
import type { Told } from '@/compute/facts/words/annotate';
import type { Voice } from '@/compute/facts/words/voice';
import { createRandom } from '@/compute/random';
import { rankByBandit } from './bandit';
import { cardsOf, MOST_CARDS, withFact, type Draft, type Entry, type Kept } from './draft';
import { expand, explore, type Growth } from './expansion';
import { profileOf, type Profile } from './profile';
import { relationsIn } from './relations';
import type { Skeleton } from './skeleton';

/** The headline is what most readers take away, so its strength counts for as much as this many perfect facts. */
const HEADLINE_WEIGHT = 8;

export interface Choice {
  seed: number;
  alternative: number;
  kept: Fact[][];
  mostCards?: number;
}

/** Needs at least one skeleton. */
export function compose(skeletons: Skeleton[], voice: Voice, choice: Choice): { skeleton: Skeleton; cards: Told[][] } {
  const { graph } = voice.analysis;
  const profiles = new Map<Finding, Profile>();
  const profile = (finding: Finding): Profile => cached(profiles, finding, () => profileOf(finding, voice));
  const kept = keptCards(choice.kept, voice);
  const relate = relationsIn(graph);

  const arms = skeletons.map((skeleton) => {
    const start = [[skeleton.root], ...skeleton.evidence].reduce<Draft>(
      (draft, choices) => choices.map((each) => withFact(draft, profile(each))).find(Boolean) ?? draft,
      { kept, entries: [], mostCards: Math.min(choice.mostCards ?? MOST_CARDS, MOST_CARDS) },
    );
    const pool = skeleton.explanations.map(profile);
    return { skeleton, start, pool, root: profile(skeleton.root), relate, nodeCount: graph.nodeCount };
  });
  const random = createRandom(choice.seed);
  // Kept cards may leave no room for a root, and a headline should have its fact on the poster.
  const supported = arms.filter(({ start, root }) =>
    [...kept.entries, ...start.entries].some(({ profile }) => isSameFact(profile.finding, root.finding)),
  );
  const ranked = rankByBandit(
    supported.length > 0 ? supported : arms,
    (arm) => explore(arm, random) + HEADLINE_WEIGHT * arm.skeleton.strength,
  );

  const distinct = ranked.filter((arm) => arm === ranked.find((other) => haveSameClaim(arm.skeleton, other.skeleton)));
  const chosen = mostUnlikeFirst(distinct)[choice.alternative % distinct.length];
  const cards = cardsOf(inReadingOrder(expand(chosen), chosen));
  return {
    skeleton: chosen.skeleton,
    cards: cards.map((card) => card.map((entry) => ({ finding: entry.profile.finding, wording: entry.wording }))),
  };
}

/** The best story, then each time the best of those that share least with all before: its topic, or its subject. */
function mostUnlikeFirst<Arm extends { skeleton: Skeleton }>(ranked: Arm[]): Arm[] {
  const ordered: Arm[] = [];
  // That a hub is also a bridge is news; its neighbourhood is much the same story again.
  const subjectOf = ({ skeleton: { root, topic } }: Arm): string =>
    `${topic === 'hidden-ties'} ${!root.table.grouping} ${root.focus[0].node}`;
  const likeness = (arm: Arm): number =>
    ordered.filter((other) => other.skeleton.topic === arm.skeleton.topic).length +
    ordered.filter((other) => subjectOf(other) === subjectOf(arm)).length / 2;
  for (const rest = [...ranked]; rest.length > 0;) {
    const likenesses = rest.map(likeness);
    ordered.push(...rest.splice(likenesses.indexOf(Math.min(...likenesses)), 1));
  }
  return ordered;
}

function isSameFact(a: Finding, b: Finding): boolean {
  return a.table === b.table && a.focus[0]?.node === b.focus[0]?.node;
}

/** Two stories are one if they say the same kind of thing about the same focus. */
function haveSameClaim(a: Skeleton, b: Skeleton): boolean {
  if (a.topic !== b.topic || a.root.focus[0].node !== b.root.focus[0].node) return false;
  return a.topic !== 'alliances' || a.root.table === b.root.table;
}

function keptCards(cards: Fact[][], voice: Voice): Kept {
  const onPage = cards.filter((facts) => facts.length === 0 || facts.some(({ focus }) => focus.length > 0));
  const entries: Entry[] = [];
  for (const finding of onPage.flat().flatMap((fact) => evaluate(voice.analysis, fact) ?? [])) {
    const profile = profileOf(finding, voice);
    // Which wording a kept card has is not recorded, so every one that it might have is taken.
    for (const wording of profile.wordings) entries.push({ profile, wording });
  }
  return { cards: onPage.length, facts: onPage.flat().length, entries };
}

/** Topic, then evidence, then explanations in the order of the facts that they follow from. */
function inReadingOrder({ entries }: Draft, { start, relate }: Growth): Entry[] {
  const explanations = entries.slice(start.entries.length);
  const closeness = (a: Entry, b: Entry): number => {
    const relation = relate(a.profile, b.profile);
    return Number(!!relation?.logical) + Number(!!relation?.topological);
  };
  const parentOf = (entry: Entry): number => {
    const earlier = entries.slice(0, entries.indexOf(entry)).map((other) => closeness(other, entry));
    return earlier.indexOf(Math.max(...earlier));
  };
  return [...start.entries, ...explanations.toSorted((a, b) => parentOf(a) - parentOf(b))];
}
