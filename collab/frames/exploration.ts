import type * as Y from 'yjs';
import { explorations } from '@/collab/document/records/exploration';
import type { Frame } from '@/collab/document/records/frame';
import { decorOf } from '@/collab/scene/exploration/decor';
import { withCaption } from './graph';
import { readPage, type PageContent } from './page';

export function readExploration(board: Y.Doc, frame: Frame, workroom?: Y.Doc): PageContent | undefined {
  const [exploration, page] = [explorations.get(board, frame.id), readPage(board, frame, workroom)];
  return exploration && page && { ...withCaption(page, exploration.caption), decor: decorOf(page, exploration) };
}
