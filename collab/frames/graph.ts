import type * as Y from 'yjs';
import type { Frame } from '@/collab/document/records/frame';
import { graphs } from '@/collab/document/records/graph';
import { readPage, type PageContent } from './page';

/** The caption states counts, so it is the job's alone, and no text that a person could rewrite. */
export const CAPTION_ID = 'caption';

export function withCaption(page: PageContent, text: string): PageContent {
  return { ...page, texts: { ...page.texts, standfirst: { id: CAPTION_ID, paragraphs: [[{ text }]] } } };
}

export function readGraph(board: Y.Doc, frame: Frame, workroom?: Y.Doc): PageContent | undefined {
  const [graph, page] = [graphs.get(board, frame.id), readPage(board, frame, workroom)];
  return graph && page && withCaption(page, graph.caption);
}
