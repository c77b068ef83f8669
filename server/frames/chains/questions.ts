// What an editor can switch on and off. It names what is not drawn, so it is not on the board.
import type { ChainSettings } from '@/collab/document/records/chains';
import { propertiesAmong } from '@/compute/chains/choose';
import { collectionIn } from '@/compute/chains/facets';
import type { Dataset } from '@/compute/graph/dataset';
import { choicesOf } from './choices';

export interface FacetChoice {
  field: string | null;
  name: string;
  on: boolean;
  /** How many of its values the resources share. */
  shared: number;
  /** Those, if it is on. `more` counts the holders that are no resources. */
  chains: { id: string; label: string; holders: number; more: number; on: boolean }[];
}

export function facetChoices(dataset: Dataset, settings: ChainSettings): FacetChoice[] {
  const collection = collectionIn(dataset);
  const { resources, facets } = choicesOf(collection, settings);
  return collection.facets.map((facet) => {
    const shared = propertiesAmong(resources, [facet]).filter(({ holders }) => holders.length > 1);
    const on = facets.includes(facet);
    const chains = (on ? shared : []).map(({ id, label, holders: { length } }) => ({
      id,
      label,
      holders: length,
      more: (collection.holdersIn(facet).get(id)?.length ?? length) - length,
      on: !settings.hidden.includes(id),
    }));
    return {
      field: facet.field,
      name: facet.name,
      on,
      shared: shared.length,
      chains: chains.sort((a, b) => b.holders - a.holders),
    };
  });
}
