// AssemblyScript. `searchPlainly` in ../hop-search.ts, with addresses for arrays. Whether a neighbour is new, or follows
// on a shortest path, is a branch that no processor can predict. So each is written to its list, and the list grows only if
// it belongs there. Both lists have room for one entry more.
// Distances are never negative, so their bits compare as integers do, which takes no branch either.

export function searchByHops(
  source: u32,
  offsets: usize,
  neighbors: usize,
  order: usize,
  distances: usize,
  counts: usize,
  starts: usize,
  successors: usize,
): void {
  store<f64>(distances + 8 * source, 0);
  store<f64>(counts + 8 * source, 1);
  store<u32>(order, source);
  let reached: u32 = 1;
  let links: u32 = 0;
  for (let head: u32 = 0; head < reached; head++) {
    const node = load<u32>(order + 4 * head);
    const next = load<f64>(distances + 8 * node) + 1;
    const count = load<f64>(counts + 8 * node);
    const firstLink = links;
    const end = load<u32>(offsets + 4 * (node + 1));
    for (let slot = load<u32>(offsets + 4 * node); slot < end; slot++) {
      const neighbor = load<u32>(neighbors + 4 * slot);
      store<u32>(successors + 4 * links, neighbor);
      links += u32(load<i64>(distances + 8 * neighbor) >= reinterpret<i64>(next));
    }
    for (let link = firstLink; link < links; link++) {
      const neighbor = load<u32>(successors + 4 * link);
      store<u32>(order + 4 * reached, neighbor);
      reached += u32(load<i64>(distances + 8 * neighbor) > reinterpret<i64>(next));
      store<f64>(distances + 8 * neighbor, next);
      store<f64>(counts + 8 * neighbor, load<f64>(counts + 8 * neighbor) + count);
    }
    store<u32>(starts + 4 * (head + 1), links);
  }
}
