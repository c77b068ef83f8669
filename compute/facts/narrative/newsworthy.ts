// Every evaluated fact is true. These tests keep out those that are trivial, or that a sample cannot support.
import type { Finding } from '@/compute/facts/evaluate';
import { tiedWith, type Table } from '@/compute/facts/table';
import { areTied, mean } from '@/compute/numbers';

/** No superlative in a subgraph of fewer nodes. */
export const LEAST_SUBGRAPH = 6;
const LEAST_GRAPH = 4;
const LEAST_COMMUNITY = 3;

/** A sampled leader must be this far ahead to be called one. */
const SAFE_SAMPLED_LEAD = 1.5;

export function isNewsworthy(finding: Finding): boolean {
  const { fact, table, focus } = finding;
  const { rows, scope, grouping } = table;
  if (scope.nodes.length < (scope.selections.length > 0 ? LEAST_SUBGRAPH : LEAST_GRAPH)) return false;
  if (table.estimated && (fact.type !== 'extreme' || rows[0].value < SAFE_SAMPLED_LEAD * rows[1].value)) return false;
  if (grouping && focus.some(({ index }) => grouping.parts[index].length < LEAST_COMMUNITY)) return false;
  if (!grouping && rows.length < LEAST_GRAPH) return false;

  if (!table.attribute && saysLittle(table)) return false;

  switch (fact.type) {
    case 'extreme':
      return hasClearLeader(table);
    case 'rank':
      return rows.length >= (grouping ? 4 : 8) && stands(table, 2) && tiedWith(table, rows[2]).length <= 3;
    case 'proportion':
      return tiedWith(table, rows[0]).length <= (table.measure === 'size' ? 6 : 1);
    default:
      return true;
  }
}

/** A leader whose value belies the words that would be used of it. */
function saysLittle({ measure, rows, grouping }: Table): boolean {
  if (measure === 'betweenness') return rows[0].value < 0.05;
  if (measure === 'separability') return rows[0].value < 1.5 || grouping?.partition.spec.method === 'components';
  // In a sparse or broken graph, the eigenvector falls on one dense knot, and tells nothing of the rest.
  if (measure === 'eigenvector') return rows[0].value > 20 * mean(rows.map(({ value }) => value));
  return false;
}

function hasClearLeader(table: Table): boolean {
  const leaders = tiedWith(table, table.rows[0]).length;
  const top = table.rows[0].value;
  if (table.measure === 'tiesBetween') return top === 1 ? leaders === 2 : top > 1 && leaders <= 2;
  if (table.measure === 'degree' && top < 3) return false;
  const isPlain = !['pagerank', 'weightedPagerank', 'eigenvector', 'closeness'].includes(table.measure);
  const mayShare = isPlain && table.scope.selections.length === 0 && !table.grouping;
  // A lead of under 1% would print as two equal numbers.
  const visible = leaders > 1 || top - table.rows[1].value >= 0.01 * Math.abs(top);
  return stands(table, 0) && visible && leaders <= (mayShare ? 3 : 1);
}

/** Whether the row's value is something, and more than the last one's. */
function stands({ rows, attribute }: Table, place: number): boolean {
  return (attribute || rows[place].value > 0) && !areTied(rows[place].value, rows[rows.length - 1].value);
}
