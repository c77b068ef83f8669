import type * as Y from 'yjs';
import { panelOf } from './appearances';
import { readHulls } from './records/hull';
import { readOwnLooks } from './records/own-look';
import { readPins } from './records/pin';
import { panelOfPart, readPlacements } from './records/placement';
import { isRewritten, texts } from './records/text';

/** The ids of a comic's panels that a person has changed. They outlive the generation that made them. */
export function touchedPanels(board: Y.Doc, frameId: string): Set<string> {
  const { node, edge } = readOwnLooks(board, frameId);
  const members = readHulls(board, frameId).flatMap((hull) => hull.members);
  const appearances = [...readPins(board, frameId).keys(), ...node.keys(), ...edge.keys(), ...members];
  const rewritten = texts.inFrame(board, frameId).filter(isRewritten);
  const parts = [...readPlacements(board, frameId).keys(), ...rewritten.map(({ role }) => role)];
  return new Set([...appearances.flatMap((id) => panelOf(id) ?? []), ...parts.map(panelOfPart)]);
}
