// Calliope-Net, section 4.1: from a fact's five fields to its focus, its values and its score.
// Every fact comes from here, so the same call makes one, edits one, and checks one against a changed graph.
import { deviation, mean, sum } from '@/compute/numbers';
import type { Analysis } from './analysis';
import type { Fact, FactType } from './fact';
import { deviationsOf, type Deviation } from './outliers';
import { chiSquared } from './statistics/chi-squared';
import { powerLawSurprise } from './statistics/power-law';
import { shapiroWilk } from './statistics/shapiro-wilk';
import { COUNTS, type Row, type Table } from './table';

/** Only an Outlier's focus can be chosen; without one it is the greatest outlier. Any other follows from the data. */
export type FactFields = Pick<Fact, 'type' | 'subgraph' | 'partition' | 'measure'> & { focus?: string[] };

/** A fact together with what it rests on. */
export interface Finding {
  fact: Fact;
  table: Table;
  /** The rows of its focus. */
  focus: Row[];
  /** For an Outlier. */
  deviation?: Deviation;
}

type Reading = Pick<Finding, 'focus' | 'deviation'> & { interestingness: number };

const RANK_LENGTH = 3;
const MOST_VARIATION_OF_EVEN = 0.25;

const READERS: Record<FactType, (table: Table, values: number[], chosen?: number) => Reading | null> = {
  extreme: (table, values) => leading(table, values, 1),
  rank: (table, values) => leading(table, values, RANK_LENGTH),
  outlier(table, _values, chosen) {
    if (table.grouping) return null;
    const found = deviationsOf(table).find(({ row }) => chosen === undefined || row.node === chosen);
    return found ? { focus: [found.row], deviation: found, interestingness: found.interestingness } : null;
  },
  proportion(table, values) {
    const addsUp = table.attribute ? !table.grouping : COUNTS.includes(table.measure);
    if (!addsUp || values[0] <= 0 || values[values.length - 1] < 0) return null;
    return { focus: [table.rows[0]], interestingness: Math.min(1, (2 * values[0]) / sum(values)) };
  },
  distribution: (_table, values) =>
    values.length < 3 ? null : { focus: [], interestingness: 1 - shapiroWilk(values).p },
  evenness(table, values) {
    if (table.attribute || !COUNTS.includes(table.measure) || values[0] <= 0) return null;
    if (deviation(values) > MOST_VARIATION_OF_EVEN * mean(values)) return null;
    return { focus: [], interestingness: chiSquared(values).p };
  },
};

/** Null when the fields describe no fact of this graph: a node or an attribute is gone, or uneven counts are not even. */
export function evaluate(analysis: Analysis, fields: FactFields): Finding | null {
  const { type, subgraph, partition, measure } = fields;
  const scope = analysis.scope(subgraph);
  const table = scope && analysis.table(scope, partition, measure);
  if (!table || table.rows.length < 2) return null;

  const chosenId = fields.focus?.at(0);
  const chosen = chosenId === undefined ? undefined : (analysis.indexOf(chosenId) ?? -1);
  const reading = READERS[type](table, valuesOf(table), chosen);
  if (!reading) return null;

  const { interestingness, ...grounds } = reading;
  const focus = reading.focus.map(({ node }) => analysis.dataset.nodes.ids[node]);
  const values = reading.focus.map(({ value }) => value);
  const score = table.scope.impact * interestingness;
  return { fact: { type, subgraph, partition, measure, focus, values, score }, table, ...grounds };
}

export function valuesOf(table: Table): number[] {
  return table.rows.map(({ value }) => value);
}

function leading(table: Table, values: number[], count: number): Reading | null {
  if (values.length < count) return null;
  return { focus: table.rows.slice(0, count), interestingness: powerLawSurprise(values, count) };
}
