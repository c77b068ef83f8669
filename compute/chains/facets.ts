// What the nodes of a dataset can share: the values of an attribute, or their neighbours.
import { cached } from '@/compute/cached';
import { isMark, isOtherSign, isTick } from '@/compute/formats/table/marks';
import { cellAt, type Column } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { neighborsOf, toSimpleGraph } from '@/compute/graph/simple-graph';
import { firstSide } from './two-mode';

export interface Property {
  /** Tells it from every other property of the dataset. */
  id: string;
  /** The name of its facet. */
  column: string;
  value: string;
  /** Reads on its own. */
  label: string;
}

export interface Facet {
  /** The attribute. Null for the neighbours. */
  field: string | null;
  name: string;
  /** Its values are amounts or dates, which things share only by chance. */
  isAmount: boolean;
  /** It is one property, which a node has or has not. */
  holdsTicks?: boolean;
  propertiesOf: (node: number) => Property[];
}

const idOf = (field: string | null, value: string): string => JSON.stringify([field, value]);
/** What the readers call a column without a header. */
export const isUnnamed = (column: string): boolean => /^column \d+$/.test(column);
/** It says little without its column. Two characters of Chinese, Japanese or Korean are a word. */
const isBare = (value: string): boolean =>
  (value.length <= 2 && !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(value)) ||
  /^(?:[-\d.,]+|yes|true|false)$/i.test(value);
/** Fewer spellings than the readers allow among numbers: "NA" may be Namibia, and "None" an answer. */
const isUnknown = (value: string): boolean => /^(?:#?n\/a|n\.a\.|null|\\n|[-–—?])$/i.test(value);

function textsAt(column: Column, node: number): string[] {
  const cell = cellAt(column, node);
  if (cell instanceof Date) return [cell.toISOString().replace(/T00:00:00\.000Z$/, '')];
  if (typeof cell === 'boolean') return [cell ? 'yes' : 'no'];
  return cell === null ? [] : [...new Set([cell].flat().map(String))];
}

const wordsIn = (column: Column): (string | null)[] | undefined =>
  column.type === 'category' ? column.categories : column.type === 'text' ? column.values : undefined;

/** A column of ticks is one property, which those without a tick do not share. Unlike ticks, as X and Y or ✓ and ×, are values. */
function holdsTicks(column: Column): boolean {
  if (column.type === 'number')
    return column.values.every((value) => Number.isNaN(value) || value === 0 || value === 1);
  const texts = wordsIn(column);
  if (!texts?.every((text) => text === null || isMark(text))) return column.type === 'boolean';
  const ticks = texts.flatMap((text) => (text !== null && isTick(text) ? text[0].toLowerCase() : []));
  return new Set(ticks).size <= 1 && !texts.some((text) => text !== null && isOtherSign(text) && !isUnknown(text));
}

function facetOf(column: Column): Facet {
  const { name } = column;
  const ticks = holdsTicks(column);
  // Beside a plus, a dash is a minus.
  const hasSigns = wordsIn(column)?.includes('+');
  function propertiesOf(node: number): Property[] {
    const texts = textsAt(column, node).filter((text) => !isUnknown(text) || (hasSigns && text === '-'));
    if (!ticks)
      return texts.map((value) => ({
        id: idOf(name, value),
        column: name,
        value,
        label: isBare(value) && !isUnnamed(name) ? `${name} ${value}` : value,
      }));
    return texts.some((text) => text === '1' || isTick(text))
      ? [{ id: idOf(name, name), column: name, value: name, label: name }]
      : [];
  }
  return {
    field: name,
    name,
    holdsTicks: ticks,
    isAmount: !ticks && (column.type === 'number' || column.type === 'date'),
    propertiesOf,
  };
}

/** In a two-mode network they are things of the second kind, which may have a name. */
function neighboursName(kinds: Column | undefined, isTwoMode: boolean): string {
  if (!isTwoMode) return 'Neighbours';
  const names = kinds?.type === 'category' ? kinds.categories : [];
  return names.length === 2 && names[1] !== 'column' ? names[1] : 'Properties';
}

export class Collection {
  readonly facets: Facet[];
  /** In a two-mode network, 1 for each node of the kind that comes first. */
  readonly firstSide: Uint8Array | undefined;
  private readonly holders = new Map<Facet, Map<string, number[]>>();

  constructor(readonly dataset: Dataset) {
    const { ids, labels, columns } = dataset.nodes;
    const graph = toSimpleGraph(dataset);
    this.firstSide = firstSide(dataset);
    // The readers give a two-mode network a column that names its kinds.
    const kinds = this.firstSide && columns.find(({ name }) => name === 'kind');
    const name = neighboursName(kinds, this.firstSide !== undefined);
    const neighbours: Facet = {
      field: null,
      name,
      isAmount: false,
      propertiesOf: (node) =>
        Array.from(neighborsOf(graph, node), (other) => ({
          id: idOf(null, ids[other]),
          column: name,
          value: ids[other],
          label: labels[other],
        })),
    };
    this.facets = [
      ...(graph.neighbors.length > 0 ? [neighbours] : []),
      ...columns.filter((column) => column !== kinds).map(facetOf),
    ];
  }

  /** Every node of the dataset that has each property of a facet, by the property's id. */
  holdersIn(facet: Facet): Map<string, number[]> {
    return cached(this.holders, facet, () => {
      const found = new Map<string, number[]>();
      for (const node of this.dataset.nodes.ids.keys())
        for (const { id } of facet.propertiesOf(node)) cached(found, id, () => []).push(node);
      return found;
    });
  }
}

const known = new WeakMap<Dataset, Collection>();

export function collectionIn(dataset: Dataset): Collection {
  return cached(known, dataset, () => new Collection(dataset));
}
