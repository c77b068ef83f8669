// The pipeline of a frame of chains: choose, order, place, and make a page that is large enough.
import { MOST_LINKS, type ChainMap, type ChainSettings } from '@/collab/document/records/chains';
import type { Style } from '@/collab/document/records/style';
import type { ChainsRevision } from '@/collab/frames/chains-revision';
import { slotsFor } from '@/collab/scene/chains/slots';
import { candidatesIn, linkCount, propertiesAmong, usualFacets, type Shared } from '@/compute/chains/choose';
import { collectionIn, isUnnamed, type Collection } from '@/compute/chains/facets';
import { orderChains } from '@/compute/chains/order';
import { InputError } from '@/compute/errors';
import type { Noun } from '@/compute/facts/story';
import { figure } from '@/compute/facts/words/numbers';
import type { Dataset } from '@/compute/graph/dataset';
import type { FrameResult, Watchers } from '@/server/frames/generator';
import { checked, choicesOf, revised, type Choices } from './choices';
import { layOut } from './lay-out';
import { wordsFor } from './words';

const MOST_OWN = 40;

export interface ChainsInput {
  /** Before the changes and the revision. */
  settings: ChainSettings;
  changes: Partial<ChainSettings>;
  revision?: ChainsRevision;
  styleChanges: Partial<Style>;
  /** Of the chains so far, by id. */
  slots: Map<string, number>;
  noun: Noun;
  credit: string;
}

export interface ChainsResult extends FrameResult, Pick<ChainsInput, 'settings' | 'styleChanges' | 'noun' | 'credit'> {
  map: ChainMap;
  headline: string;
}

/** Two with one name are told apart by their ids. */
function namesOf({ dataset: { nodes } }: Collection, resources: number[]): string[] {
  const labels = resources.map((node) => nodes.labels[node]);
  return resources.map((node, place) => {
    const [label, id] = [labels[place], nodes.ids[node]];
    if (labels.indexOf(label) === labels.lastIndexOf(label)) return label;
    return id.startsWith(label) ? id : `${label} (${id})`;
  });
}

/** One value in two columns, such as a director who also acts, is told apart by the columns' names. */
function toldApart(properties: Shared[]): Shared[] {
  const columnOf = new Map(properties.map(({ label, column }) => [label, column]));
  const repeated = new Set(
    properties.filter(({ label, column }) => columnOf.get(label) !== column).map(({ label }) => label),
  );
  return properties.map((property) => {
    const { label, column } = property;
    return repeated.has(label) && label !== column && !isUnnamed(column)
      ? { ...property, label: `${column}: ${label}` }
      : property;
  });
}

/** For columns that nobody chose: names the usual ones that the suggestion passed over, though something is shared in them. */
function leftOutNotes(collection: Collection, { resources, facets }: Choices): string[] {
  const leftOut = usualFacets(collection).filter(
    (facet) => !facets.includes(facet) && linkCount(propertiesAmong(resources, [facet])) > 0,
  );
  if (leftOut.length === 0) return [];
  const names = leftOut.map(({ name }) => `"${name}"`).join(', ');
  return [`To keep it readable, what they share in ${names} is left out. Choose the columns to see it.`];
}

export function makeChains(dataset: Dataset, input: ChainsInput, { onProgress }: Watchers): ChainsResult {
  onProgress?.({ stage: 'Finding what is shared', fraction: 0 });
  const { revision, styleChanges, noun, credit } = input;
  const collection = collectionIn(dataset);
  const changed = { ...input.settings, ...checked(collection, input.changes) };
  const settings = revision ? revised(collection, changed, revision) : changed;
  const { resources, facets } = choicesOf(collection, settings);
  const all = toldApart(propertiesAmong(resources, facets));
  const shared = all.filter(({ holders }) => holders.length > 1);
  const properties = shared.filter(({ id }) => !settings.hidden.includes(id));
  if (linkCount(properties) > MOST_LINKS)
    throw new InputError(
      `These chains would have ${figure(linkCount(properties))} links, and a picture holds ${MOST_LINKS}. Choose fewer resources or columns.`,
    );

  onProgress?.({ stage: 'Laying out the chains', fraction: 0.3 });
  const names = namesOf(collection, resources);
  const chains = orderChains(
    resources.length,
    properties.map(({ holders }) => holders),
  );
  const { page, places, ordinary } = layOut(names, properties, chains, settings.seed);
  const slots = slotsFor(
    chains,
    properties.map(({ id }) => input.slots.get(id)),
  );
  function ownOf(place: number): string[] {
    const own = all.filter(({ holders }) => holders.length === 1 && holders[0] === place).map(({ label }) => label);
    return own.length > MOST_OWN ? [...own.slice(0, MOST_OWN), '…'] : own;
  }
  const map = {
    resources: resources.map((node, place) => ({
      id: dataset.nodes.ids[node],
      label: names[place],
      own: ownOf(place),
      place: places[place],
      ordinary: ordinary[place],
    })),
    chains: properties.map(({ id, column, value, label }, chain) => ({
      id,
      column,
      value,
      label,
      members: chains[chain],
      slot: slots[chain],
      ordinary: ordinary[resources.length + chain],
    })),
  };
  const among = candidatesIn(collection).length;
  const { headline, caption } = wordsFor(map, {
    noun,
    among,
    columns: facets.every(({ field, holdsTicks }) => field !== null && !holdsTicks && !isUnnamed(field))
      ? facets.map(({ name }) => name)
      : [],
    hidden: shared.length - properties.length,
    byNeighbours: !collection.firstSide && facets.length === 1 && facets[0].field === null,
  });
  const notes = settings.fields || revision ? [] : leftOutNotes(collection, { resources, facets });
  return { page, map: { ...map, caption }, headline, settings, styleChanges, noun, credit, notes };
}
