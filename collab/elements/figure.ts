import type { Item } from '@/collab/document/items';
import type { Look, Sketch } from '@/collab/document/records/element';
import type { Paragraph } from '@/collab/document/rich-text';
import type { EditableText } from '@/collab/scene/scene';
import type { Shape, Stroke } from '@/collab/scene/shapes';
import { channelsOf, tint } from '@/collab/scene/colors';
import type { Box, Point } from '@/compute/geometry';
import type { TurnedBox } from './plane';

/** An element as plain data. */
export interface ElementContent extends Sketch {
  id: string;
  order: string;
  locked: boolean;
  paragraphs: Paragraph[];
}

/** An element as it is drawn, in the board's coordinates. */
export interface Figure extends TurnedBox {
  element: ElementContent;
  /** Given where it only stands in for this part of a frame, to lend it handles. */
  item?: Item;
  /** The frame that it belongs to. */
  frameId: string | null;
  /** The upright box around all of it. */
  bounds: Box;
  /** Its edge; for a line, its course. */
  outline: Point[];
  /** It is picked on its inside too, and not only on its outline and its words. */
  solid: boolean;
  shapes: Shape[];
  /** Its box is turned with the figure. */
  text?: EditableText;
  /** A line's ends before they are cut back from their targets. An end is lost while its target is gone. */
  ends?: Record<'start' | 'end', Point & { lost: boolean }>;
}

const INKS = { dark: '#1b1b1f', light: '#f4f3f0' };

export function inkOn(ground: string): string {
  const [red, green, blue] = channelsOf(ground);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? INKS.dark : INKS.light;
}

export interface Paints {
  fill?: string;
  stroke?: Stroke;
  /** Of its words. */
  color: string;
}

/** The colours that a look gives on this ground. */
export function paintsOf(look: Look, ground: string): Paints {
  const fill = look.fill === 'none' ? undefined : look.fill === 'auto' ? tint(inkOn(ground), ground, 0.08) : look.fill;
  const width = look.strokeWidth;
  const dash = { solid: undefined, dashed: [3 * width + 2, 2.5 * width + 2], dotted: [0.01, 2 * width + 1.5] }[
    look.dash
  ];
  const color = look.stroke === 'auto' ? inkOn(ground) : look.stroke;
  return {
    fill,
    stroke: color === 'none' ? undefined : { color, width, dash },
    color: look.color.startsWith('#') ? look.color : inkOn(fill ?? ground),
  };
}
