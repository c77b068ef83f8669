// A chain is told from the others by its colour, by a pattern inside its line, and by its labels.
import type { Chain } from '@/collab/document/records/chains';
import type { ChainsContent } from '@/collab/frames/chains';
import { standingOut, tint } from '@/collab/scene/colors';
import { ownPasses } from '@/collab/scene/graph/own-looks';
import type { Shape, Stroke } from '@/collab/scene/shapes';
import { lineShape } from '@/collab/scene/text/typeset';
import type { Theme } from '@/collab/scene/themes';
import { centreOf, type Box } from '@/compute/geometry';
import { TAG, tagOf } from './lettering';

export const LINE_WIDTH = 5.5;
/** A picture's nodes may be too pale for a line. */
const LEAST_CONTRAST = 1.5;
/** Their number shares no factor with a palette's, so forty chains in a row all differ. */
const PATTERNS: (Omit<Stroke, 'color'> | undefined)[] = [
  undefined,
  { width: 1.6 },
  { width: 2.6, dash: [0.01, 7] },
  { width: 1.8, dash: [9, 8] },
  { width: 2, dash: [10, 6, 0.01, 6] },
];

export interface ChainLook {
  color: string;
  /** From the bottom up. */
  strokes: { stroke: Stroke; opacity?: number }[];
  tag: ReturnType<typeof tagOf>;
}

export function lookOf({ id, slot, label }: Chain, { own }: ChainsContent, theme: Theme): ChainLook {
  const chosen = own.edge.get(id);
  const { fill } = theme.palette[slot % theme.palette.length];
  const stroke = {
    color: theme.monochrome ? theme.body : standingOut(fill, [theme.paper], LEAST_CONTRAST),
    width: LINE_WIDTH,
  };
  const passes = ownPasses({ edge: 0, layer: 0, stroke, opacity: 1 }, chosen);
  const line = passes[passes.length - 1].stroke;
  const pattern = chosen?.dash ? undefined : PATTERNS[slot % PATTERNS.length];
  const inner = pattern && { ...pattern, color: theme.paper, width: (pattern.width * line.width) / LINE_WIDTH };
  return {
    color: line.color,
    strokes: [
      ...passes.map((pass) => ({ stroke: pass.stroke, opacity: pass.opacity })),
      ...(inner ? [{ stroke: inner }] : []),
    ],
    tag: tagOf(chosen?.label ?? label),
  };
}

export function tagShapes({ color, tag }: ChainLook, box: Box, theme: Theme): Shape[] {
  const [group, fill] = ['properties', tint(color, theme.card, 0.13)];
  return [
    {
      kind: 'rect',
      group,
      ...box,
      cornerRadius: box.height / 2,
      fill,
      stroke: { color, width: 1.8 },
    },
    lineShape(
      tag.text,
      centreOf(box),
      { font: TAG.font, size: TAG.size, color: standingOut(theme.ink, [fill], 4.5), anchor: 'middle' },
      group,
    ),
  ];
}
