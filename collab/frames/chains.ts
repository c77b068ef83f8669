import type * as Y from 'yjs';
import { chainFrames, type Chain, type ChainFrame } from '@/collab/document/records/chains';
import type { Frame } from '@/collab/document/records/frame';
import { readHulls } from '@/collab/document/records/hull';
import { readOwnLooks } from '@/collab/document/records/own-look';
import { readPins } from '@/collab/document/records/pin';
import { styleOf } from '@/collab/document/records/style';
import { CAPTION_ID } from './graph';
import { pageTexts, type PageContent } from './page';

export interface ChainsContent extends Pick<PageContent, 'frame' | 'style' | 'pins' | 'own' | 'hulls' | 'texts'> {
  record: ChainFrame;
}

export function readChains(board: Y.Doc, frame: Frame): ChainsContent | undefined {
  const record = chainFrames.get(board, frame.id);
  if (!record) return undefined;
  const standfirst = { id: CAPTION_ID, paragraphs: [[{ text: record.map.caption }]] };
  return {
    frame,
    record,
    style: styleOf(board, frame.id),
    pins: readPins(board, frame.id),
    own: readOwnLooks(board, frame.id),
    hulls: readHulls(board, frame.id),
    texts: { ...pageTexts(board, frame), standfirst },
  };
}

/** The chains that pass through all of these resources. */
export const chainsThrough = <Each extends Pick<Chain, 'members'>>(chains: Each[], resources: number[]): Each[] =>
  chains.filter(({ members }) => resources.every((resource) => members.includes(resource)));

/** All the pairs that share as much as any does. None where nothing is shared. */
export function closestPairs({ resources, chains }: { resources: unknown[]; chains: Pick<Chain, 'members'>[] }): {
  pairs: [number, number][];
  shared: number;
} {
  const pairs = [...resources.keys()].flatMap((one) =>
    [...resources.keys()].slice(one + 1).map((other): [number, number] => [one, other]),
  );
  const counts = pairs.map((pair) => chainsThrough(chains, pair).length);
  const shared = Math.max(0, ...counts);
  return { pairs: pairs.filter((_, pair) => shared > 0 && counts[pair] === shared), shared };
}
