// The six things that can happen to a character's community from one snapshot to the next. DG Comics, section 5.5.
import { tally } from '@/compute/numbers';

export const COMMUNITY_EVENTS = ['birth', 'death', 'growth', 'contraction', 'merge', 'split'] as const;
export type CommunityEvent = (typeof COMMUNITY_EVENTS)[number];

/** The communities of one snapshot, the largest first. */
export interface Grouping {
  communities: number[][];
  communityOf: Map<number, number>;
}

/** Whether two or more communities of the `other` grouping each have most of their members, and two at least, among these. */
function isMadeOfSeveral(members: number[], other: Grouping): boolean {
  const counts = tally(members.flatMap((node) => other.communityOf.get(node) ?? []));
  return (
    [...counts].filter(([community, count]) => count > 1 && 2 * count > other.communities[community].length).length > 1
  );
}

/** `company` are the other characters that are followed: to join or to leave one of them is a merge or a split too. */
export function eventsBetween(
  before: Grouping,
  after: Grouping,
  character: number,
  company: number[],
): CommunityEvent[] {
  const [was, is] = [before.communityOf.get(character), after.communityOf.get(character)];
  if (was === undefined) return is === undefined ? [] : ['birth'];
  if (is === undefined) return ['death'];
  const [earlier, later] = [before.communities[was], after.communities[is]];
  const together = company
    .filter((node) => before.communityOf.has(node) && after.communityOf.has(node))
    .map((node) => ({ then: before.communityOf.get(node) === was, now: after.communityOf.get(node) === is }));
  const happened = {
    merge: isMadeOfSeveral(later, before) || together.some(({ then, now }) => now && !then),
    split: isMadeOfSeveral(earlier, after) || together.some(({ then, now }) => then && !now),
    growth: later.length > earlier.length,
    contraction: later.length < earlier.length,
  };
  return (['merge', 'split', 'growth', 'contraction'] as const).filter((event) => happened[event]);
}
