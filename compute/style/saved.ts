// A style as JSON: what the `style` command prints, what a board saves and exports, and what `--style` takes.
import { z } from 'zod';
import { InputError } from '@/compute/errors';
import { MASK_KINDS, packedSaliencySchema, packSaliency } from './mask';
import type { Reading } from './reading';

export const ASPECTS = ['background', 'palette', 'layout', 'nodes', 'edges', 'labels'] as const;
export type Aspect = (typeof ASPECTS)[number];

export const MOST_COLORS = 12;
export const LONGEST_STYLE_NAME = 80;
export const LARGEST = { radius: 500, width: 100 };

export const hexSchema = z
  .string()
  .regex(/^#[0-9a-f]{6}$/i, 'Expected a colour such as #1d4ed8')
  .toLowerCase();
export const paletteSchema = z.array(hexSchema).min(1).max(MOST_COLORS);

export function rangeSchema(most: number): z.ZodType<[number, number]> {
  const end = z.number().min(0).max(most);
  return z.tuple([end, end]).refine(([least, greatest]) => least <= greatest, 'Expected the least, then the greatest');
}

/** The first ten keys are the fixed interface of the `style` command, and enough for a style. */
export const savedStyleSchema = z.object({
  background: hexSchema,
  palette: paletteSchema,
  labels: z.boolean(),
  curved: z.boolean(),
  hollow: z.boolean(),
  radiusVariable: z.boolean(),
  widthVariable: z.boolean(),
  radius: rangeSchema(LARGEST.radius),
  width: rangeSchema(LARGEST.width),
  sparsity: z.number().min(0).max(1),
  kind: z.enum(MASK_KINDS).default('network'),
  edgeColor: hexSchema.nullable().default(null),
  outlineColor: hexSchema.nullable().default(null),
  nodes: z.number().min(0).default(0),
  saliency: packedSaliencySchema.nullable().default(null),
  name: z.string().trim().max(LONGEST_STYLE_NAME).optional(),
  /** Those that are taken. Left out, all are. */
  aspects: z.array(z.enum(ASPECTS)).optional(),
});
export type SavedStyle = z.infer<typeof savedStyleSchema>;

export function styleJson({ saliency, ...features }: Reading): SavedStyle {
  return { ...features, saliency: packSaliency(saliency) };
}

export const takes = ({ aspects }: SavedStyle, aspect: Aspect): boolean => aspects?.includes(aspect) ?? true;

/** `name` is the file's, for the message. */
export function parseSavedStyle(text: string, name: string): SavedStyle {
  const remedy = 'Export a style from a board, or make one with "edgewise style PICTURE".';
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`${name} is not valid JSON (${(error as Error).message}). ${remedy}`);
  }
  const parsed = savedStyleSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${name} is not a saved style. ${path.join('.') || 'The whole'}: ${message}. ${remedy}`);
}
