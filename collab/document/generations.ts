// A new story never edits the texts and cards that a frame shows: it adds a new generation of them. A frame shows its current
// generation, and whatever a person has rewritten or pinned of any other. So an edit that crosses a job's result on the
// wire, or arrives later from a tab that was offline, is not lost.
import type * as Y from 'yjs';
import { cards, type Card } from './records/card';
import type { Frame } from './records/frame';
import { isRewritten, texts, type TextBlock } from './records/text';

/** How many past generations wait for late edits before they are deleted. */
const RETAINED_GENERATIONS = 5;

export interface ShownCard {
  card: Card;
  text: TextBlock;
  /** A person picked, rewrote or pinned it, so it outlives a new generation. */
  kept: boolean;
}

/** Later generations sort later. */
export function nextGeneration(board: Y.Doc, frameId: string, unique: string): string {
  const latest = Math.max(0, ...texts.inFrame(board, frameId).map((text) => parseInt(text.generation, 10) || 0));
  return `${String(latest + 1).padStart(8, '0')}-${unique}`;
}

/** Whether a person has changed it since a job wrote it. */
export function isTouched(board: Y.Doc, text: TextBlock): boolean {
  return isRewritten(text) || Boolean(cards.get(board, text.id)?.pin);
}

function isKept(board: Y.Doc, text: TextBlock): boolean {
  return isTouched(board, text) || Boolean(cards.get(board, text.id)?.chosen);
}

/** In reading order. */
export function shownCards(board: Y.Doc, frame: Frame): ShownCard[] {
  const all = cards.inFrame(board, frame.id).flatMap((card) => {
    const text = texts.get(board, card.id);
    return text ? { card, text, kept: isKept(board, text) } : [];
  });
  return all
    .filter(({ card, kept }) => kept || card.generation === frame.generation)
    .sort((a, b) => a.card.rank - b.card.rank);
}

/** For each role, the latest text that a person wrote, else the generated one. */
export function shownTexts(board: Y.Doc, frame: Frame): Map<string, TextBlock> {
  const all = texts.inFrame(board, frame.id).filter(({ role }) => role !== 'card');
  all.sort((a, b) => Number(a.generation < b.generation) - Number(a.generation > b.generation));
  const ranked = [...all.filter(isRewritten), ...all.filter((text) => text.generation === frame.generation)];
  return new Map(ranked.reverse().map((text) => [text.role, text]));
}

export function pruneGenerations(board: Y.Doc, frame: Frame): void {
  const past = texts
    .inFrame(board, frame.id)
    .filter((text) => (cards.get(board, text.id) ?? text).generation !== frame.generation);
  const retained = [...new Set(past.map((text) => text.generation))].sort().slice(-RETAINED_GENERATIONS);
  for (const text of past) {
    if (retained.includes(text.generation) || isKept(board, text)) continue;
    texts.delete(board, text.id);
    cards.delete(board, text.id);
  }
}
