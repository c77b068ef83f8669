import type { Selection } from '@/compute/formats/cells/typed-column';
import { DistinctNames } from '@/compute/formats/table/distinct-names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { NodeTable } from '@/compute/graph/dataset';
import { findColors, findPositions } from './appearance';
import { attributesOf, attributesOfLinks } from './attributes';
import { findLabels } from './labels';
import type { Building, Links } from './plan';

/** `columns` are those that have no role yet. */
export function nodeTable(
  ids: string[],
  columns: RawColumn[],
  selection: Selection,
  links: Links | undefined,
  building: Building,
): NodeTable {
  const { account, options, types } = building;
  const free = columns.filter((column) => column.values.length > 0 && !types.has(column) && account.shape !== 'rows');
  const { labels, used: forLabels } = findLabels(ids, free, selection, options.label);
  const { positions, used: forPositions } = findPositions(free, selection);
  const { colors, used: forColors } = findColors(free, selection);
  account.assign(forLabels.slice(1), 'ignored');
  account.assign(forLabels.slice(0, 1), 'label');
  account.assign(forPositions, 'position');
  account.assign(forColors, 'color');

  const used = [...forLabels, ...forPositions, ...forColors];
  const rest = columns.filter((column) => !used.includes(column));
  const own = attributesOf(rest, selection, building);
  const all = links ? [...own, ...attributesOfLinks(links, ids.length, building)] : own;
  const names = new DistinctNames(all.map(({ name }) => name));
  return {
    ids,
    labels: labels.map((label, node) => (label === ids[node] ? (links?.labels?.get(label) ?? label) : label)),
    columns: all.map((column) => ({ ...column, name: names.ids[names.add(column.name)] })),
    ...(positions && { positions }),
    ...(colors && { colors }),
  };
}
