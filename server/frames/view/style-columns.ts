// Whoever may see a board gets its views, so a view is given the columns that its style reads, and no others.
import { DEFAULT_STYLE, type Style } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import {
  COLUMN_RULE_NAMES,
  COLUMN_RULES,
  findColumn,
  isField,
  MISSING,
  MOST_CATEGORIES,
  OTHER,
  type ColumnRule,
  type NumberColumn,
  type ViewColumn,
  type ViewColumns,
} from '@/collab/document/records/view-column';
import { formatValue } from '@/collab/scene/graph/format-value';
import type { Analysis } from '@/compute/facts/analysis';
import { tally } from '@/compute/numbers';
import { firstCharacters } from '@/compute/shortened';
import { viewEdges, type DrawnGraph } from './build-view';
import { edgeFinder, edgeValues, nodeValues, type FieldValues } from './field-values';

const QUANTILE_STEPS = 60;
/** More than any label has room for. */
const LONGEST_TEXT = 120;

type Numbers = Extract<FieldValues, { numbers: unknown }>;

const shortened = (text: string): string => firstCharacters(text, LONGEST_TEXT);

function unitOf(field: string, known: Float64Array): NumberColumn['unit'] {
  if (!known.every(Number.isInteger)) return 'amount';
  return /year|born/i.test(field) && known[0] >= 1000 && known[known.length - 1] < 3000 ? 'year' : 'count';
}

function numberColumn(field: string, { numbers, isDate, coded, remark }: Numbers, rows: number[]): ViewColumn | null {
  const known = numbers.filter(Number.isFinite).sort();
  if (known.length === 0) return null;
  const quantileAt = (step: number): number => known[Math.round((step / QUANTILE_STEPS) * (known.length - 1))];
  return {
    kind: 'number',
    field,
    coded,
    remark,
    unit: isDate ? 'date' : unitOf(field, known),
    values: Float64Array.from(rows, (row) => (Number.isFinite(numbers[row]) ? numbers[row] : NaN)),
    quantiles: Array.from({ length: QUANTILE_STEPS + 1 }, (_, step) => quantileAt(step)),
    missing: numbers.length - known.length,
  };
}

function categoryColumn(field: string, words: (string | null)[], coded: boolean, rows: number[]): ViewColumn {
  const counts = tally(words.filter((word) => word !== null));
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  const named = ranked.slice(0, MOST_CATEGORIES);
  const codes = new Map(named.map(([name], code) => [name, code]));
  const codeOf = (word: string | null): number => (word === null ? MISSING : (codes.get(word) ?? OTHER));
  return {
    kind: 'category',
    field,
    coded,
    values: Int32Array.from(rows, (row) => codeOf(words[row])),
    categories: named.map(([name, count]) => ({ name: shortened(name), count })),
    others: ranked.slice(MOST_CATEGORIES).reduce((sum, [, count]) => sum + count, 0),
    missing: words.filter((word) => word === null).length,
  };
}

/** A whole number may be an id or a code, so it keeps every digit. */
function wordsOf(values: FieldValues): (string | null)[] {
  if ('words' in values) return values.words;
  return Array.from(values.numbers, (value) => {
    if (!Number.isFinite(value)) return null;
    if (values.isDate) return formatValue(value, 'date');
    return Number.isSafeInteger(value) ? String(value) : formatValue(value);
  });
}

/** Null for a field without a single value. */
function columnOf(rule: ColumnRule, field: string, values: FieldValues, rows: number[]): ViewColumn | null {
  const wanted = field === 'file' ? 'text' : COLUMN_RULES[rule].as;
  const coded = 'numbers' in values && values.coded;
  if ('numbers' in values && wanted !== 'text' && (wanted === 'number' || !coded))
    return numberColumn(field, values, rows);

  const words = wordsOf(values);
  const missing = words.filter((word) => word === null).length;
  if (missing === words.length) return null;
  if (wanted !== 'text') return categoryColumn(field, words, coded, rows);
  return { kind: 'text', field, coded, missing, values: rows.map((row) => shortened(words[row] ?? '')) };
}

/**
 * The node and edge columns that `style` reads, for the drawn rows. Measures, ranges and categories come from the whole
 * graph. A rule whose attribute is gone gets the column of its default, which is what the scene then draws, so the style
 * itself needs no change.
 */
export function styledColumns(
  analysis: Analysis,
  style: Style,
  nodeRows: number[],
  edges: { valuesOf: typeof edgeValues; rows: number[] },
): ViewColumns {
  const sides = { columns: { valuesOf: nodeValues, rows: nodeRows }, edgeColumns: edges };
  const parts: ViewColumns = { columns: [], edgeColumns: [] };

  function provide(rule: ColumnRule, field: string): boolean {
    if (!isField(field) || findColumn(parts, rule, field)) return true;
    const { side } = COLUMN_RULES[rule];
    const values = sides[side].valuesOf(analysis, field);
    const column = values && columnOf(rule, field, values, sides[side].rows);
    if (column) parts[side].push(column);
    return Boolean(column);
  }
  for (const rule of COLUMN_RULE_NAMES) {
    if (!provide(rule, style[rule])) provide(rule, DEFAULT_STYLE[rule]);
  }
  return parts;
}

/** The same with the edges themselves, one for each pair of nodes: spread the result into the view. */
export function styledParts(
  analysis: Analysis,
  drawn: DrawnGraph,
  style: Style,
): Pick<View, 'edges' | 'columns' | 'edgeColumns'> {
  const edges = viewEdges(analysis.dataset, drawn);
  const find = edgeFinder(analysis.graph);
  const rows = Array.from(edges.source, (from, edge) => find(drawn.nodes[from], drawn.nodes[edges.target[edge]]) ?? -1);
  return { edges, ...styledColumns(analysis, style, [...drawn.nodes], { valuesOf: edgeValues, rows }) };
}
