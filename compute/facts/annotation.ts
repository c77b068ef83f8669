// What a poster says about its facts, ready to be typeset.
import { z } from 'zod';
import { factSchema } from './fact';

export const spanSchema = z.object({
  text: z.string(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  /** Marks a name, of this node or of its community. It is drawn bold, in the community's colour. */
  node: z.string().optional(),
});
export type Span = z.infer<typeof spanSchema>;

/** Where a leader line ends: at a node, or at the community that holds it. */
export const targetSchema = z.object({ level: z.enum(['node', 'community']), node: z.string() });
export type Target = z.infer<typeof targetSchema>;

const barSchema = z.object({
  label: z.string(),
  value: z.number(),
  /** The value as it is printed. */
  text: z.string(),
  /** The bar takes the colour of this node's community. */
  node: z.string().optional(),
});

const chartSchema = z.discriminatedUnion('kind', [
  /** Rank: a labelled bar for each focus. */
  z.object({ kind: z.literal('bars'), bars: z.array(barSchema) }),
  /** Proportion: the focus's share of the whole, from 0 to 1. */
  z.object({ kind: z.literal('share'), share: z.number(), text: z.string(), node: z.string() }),
  /** Distribution and Evenness: upright columns, with a word under each end of the axis and under its middle. */
  z.object({
    kind: z.literal('columns'),
    columns: z.array(z.object({ value: z.number(), node: z.string().optional() })),
    axis: z.object({ from: z.string(), to: z.string(), title: z.string() }),
  }),
]);
export type Chart = z.infer<typeof chartSchema>;

export const annotationSchema = z.object({
  facts: z.array(factSchema),
  /** A few words that say what the focus is: "The go-between". */
  heading: z.array(spanSchema),
  /** One sentence for each fact. */
  sentences: z.array(z.array(spanSchema)),
  /** The template of each sentence, so that it keeps its wording when its figures change. */
  templates: z.array(z.string()),
  /** Empty for a fact without a focus, which stands in the summary strip. */
  targets: z.array(targetSchema),
  chart: chartSchema.nullable(),
});
export type Annotation = z.infer<typeof annotationSchema>;
