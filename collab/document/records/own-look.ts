// How a person styled single nodes and edges of a view, over its rules. Each property of each is one key, so that two
// people who style one node at once both keep their change.
import type * as Y from 'yjs';
import { z } from 'zod';
import { collectionOf } from '@/collab/document/epoch';
import { colorSchema } from '@/collab/document/marks';
import { imageIdSchema } from '@/collab/images';

export const NODE_RADIUS = { least: 1, greatest: 120 };
export const LINE_WIDTH = { least: 0.25, greatest: 24 };
export const LONGEST_LABEL = 200;

const lineWidth = z.number().min(LINE_WIDTH.least).max(LINE_WIDTH.greatest);
const common = {
  color: colorSchema,
  opacity: z.number().min(0.05).max(1),
  highlight: z.boolean(),
  /** Shown in place of what the rules give. */
  label: z.string().max(LONGEST_LABEL),
  /** Taken out of a comic's panel. */
  hidden: z.boolean(),
};

const SCHEMAS = {
  node: z
    .object({
      ...common,
      radius: z.number().min(NODE_RADIUS.least).max(NODE_RADIUS.greatest),
      stroke: colorSchema,
      strokeWidth: lineWidth,
      /** Whether it is always labelled, or never. */
      labelled: z.boolean(),
      imageId: imageIdSchema,
      /** In a comic, the style class that it takes the rest from. */
      className: z.string().max(LONGEST_LABEL),
    })
    .partial(),
  edge: z
    .object({
      ...common,
      width: lineWidth,
      dash: z.enum(['solid', 'dashed', 'dotted']),
      heads: z.enum(['none', 'end', 'start', 'both']),
    })
    .partial(),
};

export type Styled = keyof typeof SCHEMAS;
export type OwnLook<Type extends Styled> = z.infer<(typeof SCHEMAS)[Type]>;
/** By id. */
export type OwnLooks = { [Type in Styled]: Map<string, OwnLook<Type>> };

const looksOf = (board: Y.Doc): Y.Map<unknown> => collectionOf(board, 'looks');
const keyOf = (viewId: string, type: Styled, property: string, id: string): string =>
  `${viewId}/${type}/${property}/${id}`;

export function readOwnLooks(board: Y.Doc, viewId: string): OwnLooks {
  const looks: OwnLooks = { node: new Map(), edge: new Map() };
  for (const [key, value] of looksOf(board).entries()) {
    const [owner, type, property, ...rest] = key.split('/');
    if (owner !== viewId || (type !== 'node' && type !== 'edge')) continue;
    const [id, valid] = [rest.join('/'), SCHEMAS[type].safeParse({ [property]: value }).data];
    if (valid) looks[type].set(id, { ...looks[type].get(id), ...valid });
  }
  return looks;
}

/** A property that is given as undefined goes back to the rules. */
export function changeOwnLook<Type extends Styled>(
  board: Y.Doc,
  viewId: string,
  type: Type,
  id: string,
  changes: OwnLook<Type>,
): void {
  for (const [property, value] of Object.entries<unknown>(changes)) {
    const key = keyOf(viewId, type, property, id);
    if (value === undefined) looksOf(board).delete(key);
    else if (looksOf(board).get(key) !== value) looksOf(board).set(key, value);
  }
}

export function clearOwnLook(board: Y.Doc, viewId: string, type: Styled, id: string): void {
  for (const property of Object.keys(SCHEMAS[type].shape)) looksOf(board).delete(keyOf(viewId, type, property, id));
}
