// The band under the picture: the legend, its note on the grouping, and the summary charts.
import type { PageContent } from '@/collab/frames/page';
import { LEGEND, type Key } from '@/collab/scene/legend/keys';
import { setKeys, type Manner } from '@/collab/scene/legend/set-keys';
import type { Shape } from '@/collab/scene/shapes';
import { drawSummary } from './cards';
import type { Ink } from './ink';
import { divideStrip, limitsOf, regionsOf } from './page';
import { drawText, heightOf, type Drawn } from './texts';

const NOTE = { gap: 5, mostHeight: 33 };
const RULE_ABOVE = 14;

/** From the most to the least legible. */
const MANNERS: Manner[] = [
  { as: 'columns', nameWidth: 220 },
  { as: 'lines', nameWidth: 220 },
  { as: 'columns', nameWidth: 150 },
  { as: 'lines', nameWidth: 150 },
  { as: 'packed', nameWidth: 150 },
  { as: 'packed', nameWidth: 105 },
];
const LAST_RESORTS = [80, 60, 45, 30, 18].map((nameWidth): Manner => ({ as: 'packed', nameWidth }));

/** A picture cannot be read without its legend, so a crowded legend takes the room of the summary charts. */
export function drawStrip(
  { frame, texts, cards }: Pick<PageContent, 'frame' | 'texts' | 'cards'>,
  keys: Key[],
  ink: Ink,
): Drawn[] {
  const { strip } = regionsOf(frame);
  const summaries = cards.filter((card) => !card.position).slice(0, limitsOf(frame).summaries);
  const y = strip.y - RULE_ABOVE;
  const stroke = { color: ink.theme.ink, width: 1 };
  const rule: Shape = { kind: 'lines', group: LEGEND, coordinates: [strip.x, y, strip.x + strip.width, y], stroke };

  const divisions = [
    divideStrip(frame, summaries.length),
    divideStrip(frame, summaries.length, true),
    ...summaries.map((_, dropped) => divideStrip(frame, summaries.length - dropped - 1, true)),
  ];
  for (const { legend, charts } of divisions) {
    const noteHeight = heightOf('note', texts.note, { ...legend, height: NOTE.mostHeight }, ink);
    const room = { ...legend, height: legend.height - (noteHeight && noteHeight + NOTE.gap) };
    for (const manner of charts.length > 0 ? MANNERS : [...MANNERS, ...LAST_RESORTS]) {
      const set = setKeys(keys, room, manner, ink.theme);
      if (!set) continue;
      const note = { ...legend, y: legend.y + set.height + NOTE.gap, height: NOTE.mostHeight };
      return [
        { shapes: [rule, ...set.shapes], parts: [] },
        drawText(frame.id, 'note', texts.note, note, ink),
        ...charts.map((box, index) => drawSummary(summaries[index], index + 1, box, ink)),
      ];
    }
  }
  return [{ shapes: [rule], parts: [] }];
}
