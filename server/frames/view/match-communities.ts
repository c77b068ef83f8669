/**
 * For each community, the earlier one that it carries on: pairs are matched by the nodes that they share, most first.
 * Both lists have a community for each node, and -1 for none.
 */
export function matchCommunities(now: number[], earlier: number[]): Map<number, number> {
  const pairs = new Map<string, { heir: number; ancestor: number; shared: number }>();
  for (const [node, heir] of now.entries()) {
    const [ancestor, key] = [earlier[node], `${heir} ${earlier[node]}`];
    if (heir >= 0 && ancestor >= 0) pairs.set(key, { heir, ancestor, shared: (pairs.get(key)?.shared ?? 0) + 1 });
  }
  const matches = new Map<number, number>();
  const taken = new Set<number>();
  for (const { heir, ancestor } of [...pairs.values()].sort((a, b) => b.shared - a.shared)) {
    if (matches.has(heir) || taken.has(ancestor)) continue;
    matches.set(heir, ancestor);
    taken.add(ancestor);
  }
  return matches;
}
