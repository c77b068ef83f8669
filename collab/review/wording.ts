// Suggestions are plain text, and the texts that they are for have marks.
import type * as Y from 'yjs';
import { changedWords } from '@/collab/document/changed-words';
import { textContent } from '@/collab/document/commands/format';
import { normalise, plainText, readRichText, replaceRichText, type Paragraph } from '@/collab/document/rich-text';

export function wordingOf(board: Y.Doc, textId: string): string | undefined {
  const content = textContent(board, textId);
  return content && readRichText(content).map(plainText).join('\n');
}

type Span = Paragraph[number];

/** Words that stay keep their marks, as does a name that moves. A new word takes those that lie on both sides of it, but never a node's name. */
export function withWording(paragraphs: Paragraph[], wording: string): Paragraph[] {
  const letters = paragraphs.flatMap((paragraph, index): Span[] => [
    ...(index > 0 ? [{ text: '\n' }] : []),
    ...paragraph.flatMap((span) => span.text.split('').map((text) => ({ ...span, text }))),
  ]);
  const before = letters.map(({ text }) => text).join('');
  let read = 0;
  const staying = changedWords(before, wording).flatMap(({ text, changed }) => {
    read += text.length;
    return changed ? [] : { text, spans: letters.slice(read - text.length, read) };
  });

  let next = 0;
  const spans = changedWords(wording, before).flatMap(({ text }): Span[] => {
    if (staying[next]?.text === text) return staying[next++].spans;
    const name = paragraphs.flat().find((span) => span.node !== undefined && span.text === text);
    if (name) return [name];
    const sides = [staying[next - 1]?.spans.at(-1), staying[next]?.spans[0]].filter((side) => side !== undefined);
    const { node, ...first } = sides[0] ?? letters[0] ?? { text };
    const shared = Object.entries(first).filter(([mark, value]) =>
      sides.every((side) => side[mark as keyof Span] === value),
    );
    return text.split('').map((letter) => ({ ...Object.fromEntries(shared), text: letter }));
  });
  const lines: Paragraph[] = [[]];
  for (const span of spans) {
    if (span.text === '\n') lines.push([]);
    else lines[lines.length - 1].push(span);
  }
  return lines.map(normalise);
}

export function takeWording(board: Y.Doc, textId: string, wording: string): void {
  const content = textContent(board, textId);
  if (content) replaceRichText(content, withWording(readRichText(content), wording));
}
