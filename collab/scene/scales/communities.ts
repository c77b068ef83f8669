import type { View } from '@/collab/document/records/view';
import { MOST_CATEGORIES, OTHER } from '@/collab/document/records/view-column';
import { capitalise } from '@/compute/facts/words/phrase';
import { ALL_OTHERS, type Classes } from './classes';

/**
 * The place of each community in a palette, or OTHER. The largest come first, but one that the story is about takes the
 * place of the smallest that it is not about.
 */
export function communitySlots(view: View, featured: Set<number>, most = MOST_CATEGORIES): number[] {
  const slots = view.communities.map((_, community) => (community < most ? community : OTHER));
  const spare = slots.filter((slot) => slot !== OTHER && !featured.has(slot));
  for (const community of [...featured].filter((each) => each >= most).sort((a, b) => a - b)) {
    const slot = spare.pop();
    if (slot !== undefined) [slots[slot], slots[community]] = [OTHER, slot];
  }
  return slots;
}

export function communityClasses(view: View, slots: number[]): Classes {
  const named = view.communities.flatMap(({ name, size }, community) =>
    slots[community] === OTHER ? [] : { code: slots[community], name: capitalise(name), count: size },
  );
  const others = view.whole.nodes - named.reduce((sum, { count }) => sum + count, 0);
  const rest = others > 0 && named.length > 0 ? [{ code: OTHER, name: ALL_OTHERS, count: others }] : [];
  return { classes: [...named, ...rest], codeOf: (node) => slots[view.membership[node]] ?? OTHER };
}
