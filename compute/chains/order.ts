// The order of the resources on each chain. ChainGraph (Heim and Lohmann), algorithm 2.
import { leastBy } from '@/compute/numbers';

/** Up to so many ends that depend on each other, every set of them is tried. */
const MOST_EXACT = 10;

type Ends = [front: number, end: number];

interface Cover {
  /** The fewest placed resources that between them offer an end of every chain. */
  resources: number[];
  /** How many sets of that size there are. */
  alternatives: number;
}

const sharedBy = (one: Set<number>, other: Set<number>): number[] => [...one].filter((each) => other.has(each));

/** Chains that have an end in common are chosen for together. */
function tangles(chains: Ends[]): Ends[][] {
  return chains.reduce<Ends[][]>((groups, ends) => {
    const touches = (group: Ends[]): boolean => group.some((other) => other.some((end) => ends.includes(end)));
    return [...groups.filter((group) => !touches(group)), [...groups.filter(touches).flat(), ends]];
  }, []);
}

function greedyCover(chains: Ends[]): Cover {
  const resources: number[] = [];
  for (
    let open = chains;
    open.length > 0;
    open = open.filter((ends) => !ends.includes(resources[resources.length - 1]))
  ) {
    const offered = (end: number): number => open.filter((ends) => ends.includes(end)).length;
    resources.push(leastBy(open.flat(), (end) => -offered(end)));
  }
  return { resources, alternatives: 1 };
}

/** Of equally small sets, the one that `liking` rates highest. */
function exactCover(chains: Ends[], ends: number[], liking: (resource: number) => number): Cover {
  const needs = [...new Set(chains.map(([front, end]) => (1 << ends.indexOf(front)) | (1 << ends.indexOf(end))))];
  let best = { resources: ends, alternatives: 0, rating: -Infinity };
  for (let set = 1; set < 1 << ends.length; set++) {
    if (!needs.every((need) => need & set)) continue;
    const resources = ends.filter((_, place) => set & (1 << place));
    if (resources.length > best.resources.length) continue;
    const rating = resources.reduce((sum, resource) => sum + liking(resource), 0);
    const isSmaller = resources.length < best.resources.length;
    const alternatives = isSmaller ? 1 : best.alternatives + 1;
    best = isSmaller || rating > best.rating ? { resources, alternatives, rating } : { ...best, alternatives };
  }
  return best;
}

function coverOf(chains: Ends[], liking: (resource: number) => number): Cover {
  const covers = tangles(chains).map((group) => {
    const ends = [...new Set(group.flat())];
    return ends.length <= MOST_EXACT ? exactCover(group, ends, liking) : greedyCover(group);
  });
  return {
    resources: covers.flatMap(({ resources }) => resources),
    alternatives: covers.reduce((product, { alternatives }) => product * alternatives, 1),
  };
}

export function constraintLevel(numSharedProps: number, { resources, alternatives }: Cover): number {
  return numSharedProps / (resources.length + alternatives) ** 2;
}

/** The first of the pairs that share most. */
function initialPair(unbound: number[], held: Set<number>[]): number[] {
  let best = { pair: unbound.slice(0, 1), shared: 0 };
  for (const [place, one] of unbound.entries()) {
    for (const other of unbound.slice(place + 1)) {
      const shared = sharedBy(held[one], held[other]).length;
      if (shared > best.shared) best = { pair: [one, other], shared };
    }
  }
  return best.pair;
}

/** `holders` are the resources that have each property. The result is the same lists, each in the order of its chain. */
export function orderChains(resourceCount: number, holders: number[][]): number[][] {
  const held = Array.from({ length: resourceCount }, () => new Set<number>());
  holders.forEach((resources, property) => resources.forEach((resource) => held[resource].add(property)));
  const chains = holders.map((): number[] => []);
  const neighbours = held.map(() => new Set<number>());
  let unbound = [...held.keys()];

  function candidate(resource: number): { resource: number; cover: Cover; level: number } {
    const begun = [...held[resource]].map((property) => chains[property]).filter((chain) => chain.length > 0);
    const ends = begun.map((chain): Ends => [chain[0], chain[chain.length - 1]]);
    // The paper leaves the choice open. A wide bundle reads best, and then a neighbour that has few others.
    const cover = coverOf(
      ends,
      (end) => ends.filter((pair) => pair.includes(end)).length - neighbours[end].size / resourceCount,
    );
    return { resource, cover, level: constraintLevel(begun.length, cover) };
  }

  function addToChains(resource: number, joined: number[]): void {
    const own = [...held[resource]].map((property) => chains[property]);
    const offered = (end: number): number => own.filter((chain) => chain[0] === end || chain.at(-1) === end).length;
    const widestFirst = joined.toSorted((a, b) => offered(b) - offered(a));
    for (const chain of own) {
      const end = widestFirst.find((each) => each === chain[0] || each === chain.at(-1));
      if (end === undefined || end === chain.at(-1)) chain.push(resource);
      else chain.unshift(resource);
      if (end === undefined) continue;
      neighbours[end].add(resource);
      neighbours[resource].add(end);
    }
    unbound = unbound.filter((each) => each !== resource);
  }

  while (unbound.length > 0) {
    const next = leastBy(unbound.map(candidate), ({ level }) => -level);
    if (next.level > 0) addToChains(next.resource, next.cover.resources);
    else initialPair(unbound, held).forEach((resource, place, pair) => addToChains(resource, pair.slice(0, place)));
  }
  return chains;
}
