import type { Key } from '@/collab/scene/legend/keys';
import type { SceneNodes } from '@/collab/scene/shapes';
import type { Pass } from './edge-shapes';
import type { NodeLook } from './marks';

/** What a kind of frame adds to a graph, over its style and under what people chose for single nodes. */
export interface Decor {
  /** They stand out, and are always labelled. */
  foci: number[];
  /** Of the leading nodes' labels, in place of the size for print. */
  labelSize: number;
  marks: Partial<NodeLook>[];
  restyle: (pass: Pass) => Pass;
  keys: Key[];
  details: SceneNodes['details'];
}
