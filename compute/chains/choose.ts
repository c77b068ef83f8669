// Which resources and facets to start with, and which resources to add to a chain.
import type { Collection, Facet, Property } from './facets';

/** So few are all shown. Of more, a few that are alike. */
const FEW = 20;
const SUGGESTED = 8;
const LEAST_SUGGESTED = 3;
const MOST_STARTS = 5000;
/** About as many links as read at a glance, for each resource. */
const LINKS_PER_RESOURCE = 3.5;

export interface Shared extends Property {
  facet: Facet;
  /** Places in the list of resources. */
  holders: number[];
}

/** Every property that any of the resources has, in the order of the facets. */
export function propertiesAmong(resources: number[], facets: Facet[]): Shared[] {
  const found = new Map<string, Shared>();
  for (const facet of facets) {
    resources.forEach((node, place) => {
      for (const property of facet.propertiesOf(node)) {
        const known = found.get(property.id);
        if (known) known.holders.push(place);
        else found.set(property.id, { ...property, facet, holders: [place] });
      }
    });
  }
  return [...found.values()];
}

export const linkCount = (properties: Shared[]): number =>
  properties.reduce((sum, { holders }) => sum + holders.length - 1, 0);

/** The nodes that are things with properties: one kind of a two-mode network, or else all. */
export const candidatesIn = ({ dataset, firstSide }: Collection): number[] =>
  [...dataset.nodes.ids.keys()].filter((node) => !firstSide || firstSide[node]);

/** A two-mode network is about its links. Elsewhere attributes come first. */
export function usualFacets({ facets, firstSide }: Collection): Facet[] {
  const attributes = facets.filter(({ field, isAmount }) => field !== null && !isAmount);
  const neighbours = facets.filter(({ field }) => field === null);
  return firstSide || attributes.length === 0 ? (neighbours.length > 0 ? neighbours : facets) : attributes;
}

/** The facets that these resources share anything in, the sparest first, for as long as the picture stays readable. */
export function suggestFacets(collection: Collection, resources: number[]): Facet[] {
  const linksIn = (facet: Facet): number => linkCount(propertiesAmong(resources, [facet]));
  const usual = usualFacets(collection).filter((facet) => linksIn(facet) > 0);
  const others = collection.facets.filter((facet) => !facet.isAmount && linksIn(facet) > 0);
  const chosen: Facet[] = [];
  let links = 0;
  for (const facet of (usual.length > 0 ? usual : others).sort((a, b) => linksIn(a) - linksIn(b))) {
    links += linksIn(facet);
    if (chosen.length === 0 || links <= LINKS_PER_RESOURCE * resources.length) chosen.push(facet);
  }
  return chosen.length > 0 ? collection.facets.filter((facet) => chosen.includes(facet)) : usualFacets(collection);
}

/** How much each node shares with the resources. A property counts for more if many of them have it, and few others. */
function likenessTo(collection: Collection, resources: number[], facets: Facet[]): Float64Array {
  const likeness = new Float64Array(collection.dataset.nodes.ids.length);
  for (const { id, facet, holders: among } of propertiesAmong(resources, facets)) {
    const holders = collection.holdersIn(facet).get(id) ?? [];
    for (const node of holders) likeness[node] += Math.sqrt(among.length / holders.length);
  }
  return likeness;
}

/** Of the candidates that are no resources yet, those most like the resources. */
export function mostAlike(
  collection: Collection,
  resources: number[],
  facets: Facet[],
  candidates: number[],
  count: number,
): number[] {
  const likeness = likenessTo(collection, resources, facets);
  const others = candidates.filter((node) => !resources.includes(node));
  return others.sort((a, b) => likeness[b] - likeness[a]).slice(0, count);
}

/** Where each shares much, as in a dense network, they are fewer. */
export function suggestResources(collection: Collection, facets: Facet[]): number[] {
  const candidates = candidatesIn(collection);
  if (candidates.length <= FEW) return candidates;
  const richness = (node: number): number =>
    propertiesAmong([node], facets).reduce((sum, { id, facet }) => {
      const holders = collection.holdersIn(facet).get(id)?.length ?? 0;
      return sum + (holders > 2 ? 1 / Math.sqrt(holders) : 0);
    }, 0);
  const ratings = candidates.slice(0, MOST_STARTS).map(richness);
  const resources = [candidates[ratings.indexOf(Math.max(...ratings))]];
  while (resources.length < SUGGESTED) resources.push(...mostAlike(collection, resources, facets, candidates, 1));
  const sparest = (): number => Math.min(...facets.map((facet) => linkCount(propertiesAmong(resources, [facet]))));
  while (resources.length > LEAST_SUGGESTED && facets.length > 0 && sparest() > LINKS_PER_RESOURCE * SUGGESTED)
    resources.pop();
  return resources;
}
