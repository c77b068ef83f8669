// The pictures of the benchmarks' sets GD-30 to GD-120.
import type { LocalFeatures } from '@/compute/style/reading';
import { Dice } from './pictures/dice';
import { paperScene, type PaperSet } from './pictures/paper';
import { render } from './pictures/render';
import { truthOf } from './pictures/truth';

export { PAPER_SETS, type PaperSet } from './pictures/paper';

/** Keeps these pictures' seeds clear of the small ones that training uses. */
const FIRST_SEED = 1_000_000;

export interface PaperPicture {
  png: Uint8Array;
  truth: LocalFeatures & { background: string; edgeColor: string };
  nodes: { x: number; y: number; r: number; color: string }[];
  /** Pairs of places in `nodes`. */
  edges: [number, number][];
  /** For each node, counted from 0. */
  communities: number[];
}

/** A picture of 1,000 by 1,000 pixels with up to `set` nodes. Even seeds have dark backgrounds, odd ones light. */
export async function paperPicture(seed: number, set: PaperSet): Promise<PaperPicture> {
  const { scene, links, communities } = paperScene(set, seed % 2 === 0, new Dice(FIRST_SEED * set + seed));
  return {
    png: await (await render(scene)).png({ compressionLevel: 1 }).toBuffer(),
    truth: { ...truthOf(scene), background: scene.background, edgeColor: scene.edges[0].color },
    nodes: scene.nodes.map(({ x, y, r, color }) => ({ x, y, r, color })),
    edges: links,
    communities,
  };
}
