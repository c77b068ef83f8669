import type * as Y from 'yjs';
import { z } from 'zod';
import { RecordKind } from '@/collab/document/record-kind';
import { maskSchema } from '@/compute/style/mask';
import { hexSchema, LARGEST, paletteSchema, rangeSchema } from '@/compute/style/saved';

export const STYLE_MEASURES = [
  'degree',
  'inDegree',
  'outDegree',
  'pagerank',
  'eigenvector',
  'betweenness',
  'closeness',
] as const;
export type StyleMeasure = (typeof STYLE_MEASURES)[number];

/** The field of an exploration's nodes, by rank of their scores. */
export const RELEVANCE = 'relevance';

export const LABEL_AMOUNTS = ['none', 'few', 'many'] as const;

// A field says where values come from. Its prefix keeps an attribute named "degree" or "none" apart from ours.
export const measureField = (measure: StyleMeasure): string => `measure:${measure}`;
export const attributeField = (name: string): string => `attribute:${name}`;
export const measureIn = (field: string): StyleMeasure | undefined =>
  STYLE_MEASURES.find((measure) => measureField(measure) === field);
export const attributeIn = (field: string): string | undefined => /^attribute:(.*)$/su.exec(field)?.[1];

function ruleOf(words: string[]): z.ZodType<string> {
  const isValid = (rule: string): boolean => words.includes(rule) || attributeIn(rule) !== undefined;
  return z.string().refine(isValid, `Expected one of ${words.join(', ')}, or attribute:NAME`);
}

const nodeRule = (...words: string[]): z.ZodType<string> => ruleOf([...words, ...STYLE_MEASURES.map(measureField)]);
const edgeRule = (...words: string[]): z.ZodType<string> => ruleOf([...words, 'weight']);

/**
 * Rules for how a frame looks, under the frame's id. The picture and its legend both derive from them. They are flat,
 * so that two people who change different rules both keep their change. "none" makes all nodes, or all edges, alike.
 */
export const styleSchema = z.object({
  theme: z.string(),
  /** "file" is the colours that the file brings. */
  nodeColor: nodeRule('community', 'none', 'file'),
  nodeSize: nodeRule('none', RELEVANCE),
  nodeShape: nodeRule('none'),
  nodeLabel: nodeRule('name'),
  /** How many nodes are labelled, besides those that a card points at. */
  labels: z.enum(LABEL_AMOUNTS),
  /** "community" gives an edge inside a community the colour of that community, where it has one. */
  edgeColor: edgeRule('community', 'none'),
  edgeWidth: edgeRule('none'),
  /** Solid, dashed or dotted. */
  edgeShape: edgeRule('none'),
  edgeLabel: edgeRule('none'),
  arrows: z.boolean(),
  curved: z.boolean(),
  hulls: z.boolean(),
  // What a picture or a sketch gave. Null leaves it to the theme, and to the frame's own sizes and layout.
  background: hexSchema.nullable(),
  palette: paletteSchema.nullable(),
  /** Of an edge whose colour stands for nothing. */
  lineColor: hexSchema.nullable(),
  outlineColor: hexSchema.nullable(),
  hollow: z.boolean(),
  /** The least and the greatest, in pixels of the picture. */
  radii: rangeSchema(LARGEST.radius).nullable(),
  widths: rangeSchema(LARGEST.width).nullable(),
  mask: maskSchema.nullable(),
  /** How loosely the nodes fill the mask. */
  sparsity: z.number().min(0).max(1),
});

export type Style = z.infer<typeof styleSchema>;
export const styles = new RecordKind('styles', styleSchema);

/** What goes with choosing a theme. */
export const THEME_COLORS = { background: null, palette: null, lineColor: null, outlineColor: null };

export const DEFAULT_STYLE: Style = {
  theme: 'paper',
  nodeColor: 'community',
  nodeSize: measureField('degree'),
  nodeShape: 'none',
  nodeLabel: 'name',
  labels: 'many',
  edgeColor: 'community',
  edgeWidth: 'weight',
  edgeShape: 'none',
  edgeLabel: 'none',
  arrows: true,
  curved: false,
  hulls: true,
  ...THEME_COLORS,
  hollow: false,
  radii: null,
  widths: null,
  mask: null,
  sparsity: 1,
};

/** A rule that is missing or invalid reads as its default, and spoils no other. */
export function styleOf(board: Y.Doc, frameId: string): Style {
  const entry = styles.entry(board, frameId);
  const valid = Object.entries(styleSchema.shape).flatMap(([rule, schema]) => {
    const parsed = schema.safeParse(entry?.get(rule));
    return parsed.success ? [[rule, parsed.data]] : [];
  });
  return { ...DEFAULT_STYLE, ...(Object.fromEntries(valid) as Partial<Style>) };
}

/** Writes only the rules that differ. */
export function changeStyle(board: Y.Doc, frameId: string, changes: Partial<Style>): void {
  if (!styles.entry(board, frameId)) styles.create(board, frameId, DEFAULT_STYLE);
  styles.update(board, frameId, changes);
}
