// What every kind of frame that draws one graph on a page has.
import type * as Y from 'yjs';
import { shownTexts } from '@/collab/document/generations';
import type { Card } from '@/collab/document/records/card';
import { graphIdOf, NO_DATASET, type Frame } from '@/collab/document/records/frame';
import { readHulls, type Hull } from '@/collab/document/records/hull';
import { readOwnLooks, type OwnLooks } from '@/collab/document/records/own-look';
import { readPins } from '@/collab/document/records/pin';
import { styleOf, type Style } from '@/collab/document/records/style';
import type { TextBlock } from '@/collab/document/records/text';
import { readView, type View } from '@/collab/document/records/view';
import { readRichText, type Paragraph } from '@/collab/document/rich-text';
import type { Decor } from '@/collab/scene/graph/decor';
import { withPendingEdits } from '@/collab/workroom/pending';
import { isUpToDate, stampedEdits } from '@/collab/workroom/stamp';
import type { PartitionSpec } from '@/compute/communities/partition';
import { DEFAULT_VOCABULARY, type Vocabulary } from '@/compute/facts/story';
import type { Point } from '@/compute/geometry';

/** The texts that a page has besides its cards. The note explains the grouping, in the legend. */
export const PAGE_TEXTS = ['headline', 'standfirst', 'note', 'source'] as const;
export type PageText = (typeof PAGE_TEXTS)[number];

export interface Words {
  id: string;
  paragraphs: Paragraph[];
}

export type WordedCard = Card & Words;

/** Everything that a page draws, as plain data. */
export interface PageContent {
  frame: Frame;
  words: Vocabulary;
  /** How its communities were found, where facts rest on that. */
  partition?: PartitionSpec;
  style: Style;
  view: View;
  pins: Map<string, Point>;
  own: OwnLooks;
  hulls: Hull[];
  texts: Partial<Record<PageText, Words>>;
  /** In reading order. */
  cards: WordedCard[];
  decor?: Decor;
}

export const wordsOf = (text: TextBlock): Words => ({ id: text.id, paragraphs: readRichText(text.content) });

export function pageTexts(board: Y.Doc, frame: Frame): PageContent['texts'] {
  const texts: PageContent['texts'] = {};
  const shown = shownTexts(board, frame);
  for (const role of PAGE_TEXTS) {
    const text = shown.get(role);
    if (text) texts[role] = wordsOf(text);
  }
  return texts;
}

/** The graph was edited, and the server has yet to draw the frame again. */
export function isBehind(frame: Frame, workroom: Y.Doc): boolean {
  return frame.datasetId !== NO_DATASET && !isUpToDate(workroom, frame);
}

/** With the workroom, it shows the edits that the frame has yet to catch up with. */
export function readPage(board: Y.Doc, frame: Frame, workroom?: Y.Doc): PageContent | undefined {
  const stored = readView(board, frame.id);
  if (!stored) return undefined;
  const pins = readPins(board, frame.id);
  const pending = workroom && isBehind(frame, workroom) && stampedEdits(workroom, graphIdOf(frame)).edits;
  return {
    frame,
    words: DEFAULT_VOCABULARY,
    style: styleOf(board, frame.id),
    view: pending ? withPendingEdits(stored, pending, pins) : stored,
    pins,
    own: readOwnLooks(board, frame.id),
    hulls: readHulls(board, frame.id),
    texts: pageTexts(board, frame),
    cards: [],
  };
}
