// What a picture says about its style (GVVST, section 4). Lengths are pixels of the picture scaled to 1,000 on its
// longer side, and colours are #rrggbb.

export const PICTURE_SIDE = 1000;
/** Cells along the longer side of a saliency map. */
export const SALIENCY_SIDE = 128;

/** Where the graph's mass is, row by row, from 0 to 255. It has the picture's proportions. */
export interface Saliency {
  width: number;
  height: number;
  values: Uint8Array;
}

/** The paper's ten local features. */
export interface LocalFeatures {
  labels: boolean;
  curved: boolean;
  hollow: boolean;
  radiusVariable: boolean;
  widthVariable: boolean;
  radius: [number, number];
  width: [number, number];
  /** From 0, where nodes touch their nearest neighbours, to 1, where they are spread evenly over the picture. */
  sparsity: number;
}

export interface Reading extends LocalFeatures {
  /** `picture` is a photograph or a silhouette: it has colours and a shape, and its local features are defaults. */
  kind: 'network' | 'picture';
  background: string;
  /** The nodes' colours (a hollow node's is its outline's), the most used first. At least one, at most 12. */
  palette: string[];
  /** As it appears on the background. Null where edges take the colours of their nodes, or there are none. */
  edgeColor: string | null;
  /** The rim around filled nodes. Null where they have none. */
  outlineColor: string | null;
  /** About how many nodes the picture shows; 0 for a photograph. */
  nodes: number;
  saliency: Saliency;
}
