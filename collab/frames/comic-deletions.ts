// What people have taken out of a comic.
import { appearanceId } from '@/collab/document/appearances';
import { partKey } from '@/collab/document/records/placement';
import type { ComicContent } from './comic';

export function hasDeletions({ placements, own }: ComicContent): boolean {
  const looks = [...own.node.values(), ...own.edge.values()];
  return [...placements.values()].some(({ removed }) => removed) || looks.some(({ hidden }) => hidden);
}

export const isTakenOut = ({ own }: ComicContent, panelId: string, nodeId: string): boolean =>
  own.node.get(appearanceId(panelId, nodeId))?.hidden === true;

/** Those whom a panel's caption names, though they were taken out of its picture: their names, by id. */
export function namedButTakenOut(content: ComicContent, panelId: string): Map<string, string> {
  const spans = content.texts.get(partKey(panelId, 'caption'))?.paragraphs.flat() ?? [];
  return new Map(
    spans.flatMap(({ node, text }) => (node !== undefined && isTakenOut(content, panelId, node) ? [[node, text]] : [])),
  );
}
