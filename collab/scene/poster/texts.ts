// The free-standing texts of a poster: headline, standfirst, note and source line.
import { plainText, type Paragraph } from '@/collab/document/rich-text';
import type { PageContent, PageText, Words } from '@/collab/frames/page';
import type { ParagraphStyle, Part } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { columnShapes, typeset, type TextColumn } from '@/collab/scene/text/typeset';
import type { Box } from '@/compute/geometry';
import type { Ink } from './ink';
import { regionsOf } from './page';

interface Look {
  name: string;
  /** The first of these at which the text fits its box is used. Past the last, it ends in an ellipsis. */
  sizes: number[];
  leading: number;
  color: 'ink' | 'body' | 'quiet';
}

const LOOKS: Record<PageText, Look> = {
  headline: {
    name: 'Headline',
    sizes: [60, 56, 52, 48, 45, 42, 38, 34, 30, 26, 22, 17, 13, 11],
    leading: 1.13,
    color: 'ink',
  },
  standfirst: { name: 'Standfirst', sizes: [19, 18, 17, 15, 12.5, 11], leading: 1.36, color: 'body' },
  note: { name: 'Legend note', sizes: [12, 11], leading: 1.35, color: 'quiet' },
  source: { name: 'Source line', sizes: [12, 11], leading: 1.35, color: 'quiet' },
};
/** The sans-serif face looks larger than the serif at one size. */
const SANS_HEADLINE = 0.92;
/** A larger headline is for a narrow page, where it has two lines or three to fill. */
const LARGEST_ON_ONE_LINE = 52;
const LEAST_SIZE = 11;
const HEADLINE_GAP = 6;
/** What a headline that outgrows its own box still leaves free above the cards. */
const BREATH = 8;

export interface Drawn {
  shapes: Shape[];
  parts: Part[];
}

export function nameColorsOf(paragraphs: Paragraph[], ink: Ink): Map<string, string> {
  const named = paragraphs.flat().flatMap((span) => span.node ?? []);
  return new Map(
    named.flatMap((node) => {
      const color = ink.colorOf(node);
      return color ? [[node, color.text]] : [];
    }),
  );
}

function setText(role: PageText, words: Words, room: Box, ink: Ink): TextColumn & { style: ParagraphStyle } {
  const { sizes, leading, color } = LOOKS[role];
  const font = role === 'headline' ? (`${ink.theme.face}-bold` as const) : 'sans';
  const setAt = (nominal: number, height?: number): ReturnType<typeof setText> => {
    const size = font === 'sans-bold' ? Math.max(Math.round(nominal * SANS_HEADLINE), LEAST_SIZE) : nominal;
    const style: ParagraphStyle = { font, size, lineHeight: size * leading, color: ink.theme[color], spaceBefore: 0 };
    const setting = {
      width: room.width,
      height,
      styles: [style],
      nameColor: (node: string) => ink.colorOf(node)?.text,
    };
    return { ...typeset(words.paragraphs, setting), style };
  };
  for (const size of sizes.filter((each) => each <= LARGEST_ON_ONE_LINE || room.height > 2 * leading * each)) {
    const column = setAt(size);
    if (column.height <= room.height + 0.01) return column;
  }
  return setAt(LEAST_SIZE, room.height);
}

/** 0 for a text that is absent or empty. */
export function heightOf(role: PageText, words: Words | undefined, room: Box, ink: Ink): number {
  return words?.paragraphs.some((paragraph) => plainText(paragraph) !== '')
    ? setText(role, words, room, ink).height
    : 0;
}

export function drawText(frameId: string, role: PageText, words: Words | undefined, room: Box, ink: Ink): Drawn {
  if (!words) return { shapes: [], parts: [] };
  const column = setText(role, words, room, ink);
  const box = { ...room, height: Math.max(column.height, column.style.lineHeight) };
  const nameColors = nameColorsOf(words.paragraphs, ink);
  const text = { textId: words.id, box, styles: [column.style], indent: 0, nameColors };
  return {
    shapes: columnShapes(column, box, role, words.id),
    parts: [{ item: { type: 'text', frameId, id: words.id }, name: LOOKS[role].name, role, box, movable: false, text }],
  };
}

/** The two share their room: the headline has what the standfirst can spare, and the standfirst follows it closely. */
export function drawHeader({ frame, texts }: Pick<PageContent, 'frame' | 'texts'>, ink: Ink): Drawn[] {
  const { headline, standfirst } = regionsOf(frame);
  const bottom = standfirst.y + standfirst.height;
  const height = bottom - headline.y - HEADLINE_GAP - heightOf('standfirst', texts.standfirst, standfirst, ink);
  const drawn = drawText(
    frame.id,
    'headline',
    texts.headline,
    { ...headline, height: Math.max(height - BREATH, headline.height - 2) },
    ink,
  );
  const y = headline.y + (drawn.parts[0]?.box.height ?? 0) + HEADLINE_GAP;
  const room = { ...standfirst, y, height: bottom - y };
  return [drawn, drawText(frame.id, 'standfirst', texts.standfirst, room, ink)];
}
