// The values that a style's rules read, for each drawn node or edge. Ranges and counts are those of the whole graph.
import { z } from 'zod';
import { attributeIn, DEFAULT_STYLE, measureIn, RELEVANCE, type Style } from './style';

/** The categories that a column names. No picture tells more apart. */
export const MOST_CATEGORIES = 8;
export const MISSING = -1;
export const OTHER = -2;

const count = z.number().int().min(0);
const common = {
  field: z.string(),
  /** How many have no value. */
  missing: count,
  /** Numbers that name kinds, such as groups 1 to 5: categories to colour and shape, amounts to size and width. */
  coded: z.boolean(),
};

const numberColumnSchema = z.object({
  ...common,
  kind: z.literal('number'),
  /** NaN where missing. */
  values: z.custom<Float64Array>((value) => value instanceof Float64Array),
  /** The values at equal steps of rank, from the least to the greatest. */
  quantiles: z.array(z.number()).min(2),
  unit: z.enum(['count', 'amount', 'year', 'date']),
  /** How the values came about, where that is not plain. */
  remark: z.enum(['estimated', 'mean']).optional(),
});

const categoryColumnSchema = z.object({
  ...common,
  kind: z.literal('category'),
  /** Indices into `categories`, or MISSING, or OTHER. */
  values: z.custom<Int32Array>((value) => value instanceof Int32Array),
  /** The commonest first. */
  categories: z.array(z.object({ name: z.string(), count })).max(MOST_CATEGORIES),
  others: count,
});

/** Labels, and the file's own colours. Empty where missing. */
const textColumnSchema = z.object({ ...common, kind: z.literal('text'), values: z.array(z.string()) });

export const viewColumnSchema = z.discriminatedUnion('kind', [
  numberColumnSchema,
  categoryColumnSchema,
  textColumnSchema,
]);
export type ViewColumn = z.infer<typeof viewColumnSchema>;
export type NumberColumn = z.infer<typeof numberColumnSchema>;
export type CategoryColumn = z.infer<typeof categoryColumnSchema>;

export interface ViewColumns {
  columns: ViewColumn[];
  edgeColumns: ViewColumn[];
}

/** The rules that can read a column: of which side of the view, and as what. */
export const COLUMN_RULES = {
  nodeColor: { side: 'columns', as: 'category' },
  nodeSize: { side: 'columns', as: 'number' },
  nodeShape: { side: 'columns', as: 'category' },
  nodeLabel: { side: 'columns', as: 'text' },
  edgeColor: { side: 'edgeColumns', as: 'category' },
  edgeWidth: { side: 'edgeColumns', as: 'number' },
  edgeShape: { side: 'edgeColumns', as: 'category' },
  edgeLabel: { side: 'edgeColumns', as: 'text' },
} as const;
export type ColumnRule = keyof typeof COLUMN_RULES;
export const COLUMN_RULE_NAMES = Object.keys(COLUMN_RULES) as ColumnRule[];

export function isField(setting: string): boolean {
  return ['file', 'weight', RELEVANCE].includes(setting) || (measureIn(setting) ?? attributeIn(setting)) !== undefined;
}

/** The column with which this rule can read this field, if the view has it. */
export function findColumn(view: ViewColumns, rule: ColumnRule, field: string): ViewColumn | undefined {
  const { side, as } = COLUMN_RULES[rule];
  const serves = ({ kind, coded }: ViewColumn): boolean =>
    as === 'text' || field === 'file' ? kind === 'text' : kind === as || (kind !== 'text' && !coded);
  return view[side].find((column) => column.field === field && serves(column));
}

/** What a rule comes to. One whose column is gone falls back to its default. */
export function readRule(view: ViewColumns, style: Style, rule: ColumnRule): { setting: string; column?: ViewColumn } {
  for (const setting of [style[rule], DEFAULT_STYLE[rule]]) {
    const column = findColumn(view, rule, setting);
    if (column || !isField(setting)) return { setting, column };
  }
  return { setting: 'none' };
}

/** Whether these changes have to wait for a job to bring a column. */
export function needsColumn(view: ViewColumns, changes: Partial<Style>): boolean {
  return COLUMN_RULE_NAMES.some((rule) => {
    const setting = changes[rule];
    return setting !== undefined && isField(setting) && !findColumn(view, rule, setting);
  });
}
