// The resources and facets that a frame's settings stand for, and what a revision makes of the settings.
import { MOST_RESOURCES, type ChainSettings } from '@/collab/document/records/chains';
import type { ChainsRevision } from '@/collab/frames/chains-revision';
import { mostAlike, propertiesAmong, suggestFacets, suggestResources, usualFacets } from '@/compute/chains/choose';
import type { Collection, Facet } from '@/compute/chains/facets';
import { InputError } from '@/compute/errors';
import { findNode } from '@/compute/graph/find-node';

export interface Choices {
  resources: number[];
  facets: Facet[];
}

/** What the graph has lost is passed over. */
export function choicesOf(
  collection: Collection,
  { resources: ids, fields }: Pick<ChainSettings, 'resources' | 'fields'>,
): Choices {
  const chosen = fields && collection.facets.filter(({ field }) => fields.includes(field));
  const rows =
    ids && [...new Set(ids)].map((id) => collection.dataset.nodes.ids.indexOf(id)).filter((node) => node >= 0);
  const resources = rows ?? suggestResources(collection, chosen ?? usualFacets(collection));
  return { resources, facets: chosen ?? suggestFacets(collection, resources) };
}

/** With ids in place of labels. What is asked for just now must be there. */
export function checked({ dataset, facets }: Collection, asked: Partial<ChainSettings>): Partial<ChainSettings> {
  const unknown = asked.fields?.find((field) => !facets.some((facet) => facet.field === field));
  if (unknown !== undefined) {
    const known = facets.flatMap(({ field }) => (field === null ? [] : `"${field}"`));
    const what = unknown === null ? 'edges, and so no neighbours' : `column "${unknown}"`;
    throw new InputError(
      `The data has no ${what} to take properties from.${known.length > 0 ? ` Choose one of ${known.join(', ')}.` : ''}`,
    );
  }
  if (!asked.resources) return asked;
  checkCount(new Set(asked.resources).size);
  return { ...asked, resources: asked.resources.map((name) => findNode(dataset.nodes, name, 'The resource')) };
}

function checkCount(count: number): void {
  if (count > MOST_RESOURCES)
    throw new InputError(`Chains compare up to ${MOST_RESOURCES} resources, and this would be ${count}. Choose fewer.`);
}

const toggled = <Item>(items: Item[], changed: Item[], on: boolean): Item[] =>
  on ? [...new Set([...items, ...changed])] : items.filter((item) => !changed.includes(item));

export function revised(collection: Collection, settings: ChainSettings, revision: ChainsRevision): ChainSettings {
  if (revision.type === 'recheck') return settings;
  const { resources, facets } = choicesOf(collection, settings);
  const { ids } = collection.dataset.nodes;
  // From the first change on, the suggested resources stay. Suggested columns follow them, until a chain is touched.
  const fields = facets.map(({ field }) => field);
  const settled = { ...settings, resources: resources.map((node) => ids[node]) };
  if (revision.type === 'chains')
    return { ...settled, fields, hidden: toggled(settings.hidden, revision.ids, !revision.on) };
  if (revision.type === 'field')
    return { ...settled, ...checked(collection, { fields: toggled(fields, [revision.field], revision.on) }) };
  if (revision.type === 'resources')
    return { ...settled, ...checked(collection, { resources: toggled(settled.resources, revision.ids, revision.on) }) };

  const property = propertiesAmong(resources, facets).find(({ id }) => id === revision.id);
  if (!property) throw new InputError('This chain is no longer there.');
  const holders = collection.holdersIn(property.facet).get(property.id) ?? [];
  const added = mostAlike(collection, resources, facets, holders, revision.count).map((node) => ids[node]);
  if (added.length === 0) throw new InputError(`All that have "${property.label}" are shown already.`);
  checkCount(resources.length + added.length);
  return { ...settled, fields, resources: [...settled.resources, ...added] };
}
