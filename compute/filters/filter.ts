// Filters choose a part of a graph. Each works on what the ones before it have left.
import { z } from 'zod';

export const FILTER_MEASURES = ['degree', 'pagerank', 'eigenvector', 'betweenness', 'closeness'] as const;
const ATTRIBUTE_TESTS = ['is', 'is-not', 'contains', 'at-least', 'at-most', 'filled'] as const;
const MEASURE_TESTS = ['at-least', 'at-most', 'top'] as const;
export const MOST_FILTERS = 12;

export const graphFilterSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('attribute'),
    /** An attribute of the edges leaves out edges, and keeps every node. */
    field: z.string().regex(/^(?:weight$|nodes:|edges:)/, 'Expected nodes:NAME, edges:NAME or weight'),
    test: z.enum(ATTRIBUTE_TESTS),
    /** As it would be typed into a cell. "is" and "is-not" take several, with semicolons between. */
    value: z.string().max(1000).default(''),
  }),
  z.object({
    type: z.literal('measure'),
    measure: z.enum(FILTER_MEASURES),
    test: z.enum(MEASURE_TESTS),
    value: z.number(),
  }),
  /** A node, and all within so many steps of it, whatever the direction of the edges. */
  z.object({ type: z.literal('ego'), node: z.string(), steps: z.number().int().min(1).max(100) }),
  /** So many of the largest connected parts. */
  z.object({ type: z.literal('component'), count: z.number().int().min(1).max(1e6) }),
]);
export const graphFiltersSchema = z.array(graphFilterSchema).max(MOST_FILTERS);

export type GraphFilter = z.infer<typeof graphFilterSchema>;
export type FilterOf<Type extends GraphFilter['type']> = Extract<GraphFilter, { type: Type }>;

/** Which rows of one side a filter lets through, and the same in words. */
export interface Sieve {
  side: 'nodes' | 'edges';
  passes: (row: number) => boolean;
  words: string;
}
