// Finding focus nodes: by rank, or by what is typed. TS-Extractor, section 4.
import type { Ranking, Terrain } from './terrain';
import { exactForm } from './words';

export const MOST_LISTED = 100;

export interface Found {
  node: number;
  /** Its measure. */
  value: number;
  /** Where it matched, if not by its name or id. */
  reason?: { attribute: string; text: string };
}

/** Whole names first, then other names, then attributes; and within each, by the ranking. Without a query, the top nodes. */
export function searchNodes(terrain: Terrain, query: string, ranking: Ranking): { found: Found[]; total: number } {
  const { order, values } = terrain.ranked(ranking);
  if (exactForm(query) === '')
    return {
      found: Array.from(order.subarray(0, MOST_LISTED), (node) => ({ node, value: values[node] })),
      total: order.length,
    };

  const columns = terrain.searchable.filter(({ type }) => type !== 'boolean');
  const [WHOLE, NAME, ATTRIBUTE] = [1, 2, 3];
  const [tiers, inColumn, inItem] = [
    new Uint8Array(order.length),
    new Uint32Array(order.length),
    new Uint32Array(order.length),
  ];
  let total = 0;
  function mark(node: number, tier: number, column = 0, item = 0): void {
    if (tiers[node]) return;
    tiers[node] = tier;
    inColumn[node] = column;
    inItem[node] = item;
    total++;
  }
  const byId = terrain.nodeOf(query.trim());
  if (byId !== undefined) mark(byId, WHOLE);
  columns.forEach((column, place) => {
    const index = terrain.indexOf(column);
    if (!index) return;
    for (const item of place === 0 ? index.matching(query, 'exact') : [])
      for (const node of index.holdersOf(item)) mark(node, WHOLE);
    for (const item of index.completing(query))
      for (const node of index.holdersOf(item)) mark(node, place === 0 ? NAME : ATTRIBUTE, place, item);
  });

  const byTier: number[][] = [[], [], [], []];
  for (const node of order) if (tiers[node] && byTier[tiers[node]].length < MOST_LISTED) byTier[tiers[node]].push(node);
  const found = byTier
    .flat()
    .slice(0, MOST_LISTED)
    .map((node): Found => {
      const column = columns[inColumn[node]];
      const text = tiers[node] === ATTRIBUTE ? terrain.indexOf(column)?.textOf(inItem[node]) : undefined;
      return { node, value: values[node], reason: text === undefined ? undefined : { attribute: column.name, text } };
    });
  return { found, total };
}
