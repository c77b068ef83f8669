import { RELEVANCE, type Style } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import { MISSING, readRule, type ViewColumn } from '@/collab/document/records/view-column';
import { categoryClasses } from '@/collab/scene/scales/classes';
import type { Box } from '@/compute/geometry';
import { nodeRadii } from '@/compute/layout/poster/sizes';
import { pictureRadii, shrunkInto } from '@/compute/style/sizes';
import { formatValue } from './format-value';

/** The amounts that the commonest categories stand for, and last all the others. The rare ones stand out. */
const CATEGORY_AMOUNTS = [0.4, 2, 5, 10];

type Sized = Pick<View, 'ids' | 'columns'>;

export interface NodeSizes {
  radius: Float32Array;
  column?: ViewColumn;
  /** For the legend, at the size at which they are drawn. */
  examples: { name: string; radius: number }[];
  isMissing(node: number): boolean;
}

function amountsOf(column: ViewColumn | undefined): { of(node: number): number; examples: [string, number][] } {
  if (!column || column.kind === 'text') return { of: () => 1, examples: [] };
  if (column.kind === 'category') {
    const { classes, codeOf } = categoryClasses(column, CATEGORY_AMOUNTS.length - 1);
    const amountOf = (code: number): number => (code === MISSING ? NaN : CATEGORY_AMOUNTS[code < 0 ? 3 : code]);
    const known = classes.filter(({ code }) => code !== MISSING);
    return { of: (node) => amountOf(codeOf(node)), examples: known.map(({ name, code }) => [name, amountOf(code)]) };
  }
  const ends = new Set([column.quantiles[0], column.quantiles[column.quantiles.length - 1]]);
  if (column.field === RELEVANCE)
    return {
      of: (node) => column.values[node],
      examples: [...ends].map((value, end) => [end > 0 ? 'Most' : 'Least', value]),
    };
  // A date has no zero, so its sizes start at the earliest.
  const zero = column.unit === 'date' || column.unit === 'year' ? column.quantiles[0] : 0;
  return {
    of: (node) => column.values[node] - zero,
    examples: [...ends].map((value) => [formatValue(value, column.unit), value - zero]),
  };
}

/** The usual radii, shrunk if a mask has no room for them. */
function fitted(radii: Float32Array, { mask }: Style, room: Box): Float32Array {
  return mask ? shrunkInto(radii, mask, room) : radii;
}

export function nodeSizes({ ids, columns }: Sized, style: Style, area: Box, room = area): NodeSizes {
  const { column } = readRule({ columns, edgeColumns: [] }, style, 'nodeSize');
  const { of, examples } = amountsOf(column);
  const amounts = [...ids.map((_, node) => of(node)), ...examples.map(([, amount]) => amount)];
  const radii = style.radii
    ? pictureRadii(amounts, style.radii, style.mask, room)
    : fitted(nodeRadii(amounts, area), style, room);
  return {
    radius: radii.slice(0, ids.length),
    column,
    examples: examples.map(([name], index) => ({ name, radius: radii[ids.length + index] })),
    isMissing: (node) => Number.isNaN(of(node)),
  };
}

/**
 * The radius at which each node is drawn, which the layout must be given. `area` is that of `regionsOf(page)`, and
 * `room` that of `graphRoom`.
 */
export function radiiOf(view: Sized, style: Style, area: Box, room = area): Float32Array {
  return nodeSizes(view, style, area, room).radius;
}
