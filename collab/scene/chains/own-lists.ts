// What a resource alone has is listed beside it, wherever no line runs. A list that finds no room is cut short.
import type { Shape } from '@/collab/scene/shapes';
import { fitText, textWidth } from '@/collab/scene/text/measure';
import { lineShape } from '@/collab/scene/text/typeset';
import { touchesStation, type Station } from '@/compute/chains/routes';
import { boxesOverlap, containsBox, grow, type Box, type Point } from '@/compute/geometry';
import { distance, lineEntersBox, nearestInBox } from '@/compute/segments';

const LIST = { font: 'sans', size: 12.5, line: 15.5, widest: 140, gap: 10 } as const;
const LENGTHS = [5, 3, 2, 1];
/** In sixteenths of a turn from the right: below and above first. */
const SIDES = [4, 12, 0, 8, 2, 6, 10, 14, 3, 5, 11, 13, 1, 7, 9, 15];

interface Ground {
  area: Box;
  stations: Station[];
  lines: Point[][];
  labels: Box[];
}

function shortened(items: string[], length: number): string[] {
  if (items.length <= length) return items;
  return length === 1
    ? [`${items.length} of its own`]
    : [...items.slice(0, length - 1), `and ${items.length - length + 1} more`];
}

function boxBeside(station: Station, side: number, width: number, height: number): Box {
  const [across, down] = [Math.cos((side * Math.PI) / 8), Math.sin((side * Math.PI) / 8)];
  for (let reach = station.radius; ; reach += 3) {
    const box = { x: station.x + reach * across - width / 2, y: station.y + reach * down - height / 2, width, height };
    if (distance(nearestInBox(box, station), station) >= station.radius + LIST.gap) return box;
  }
}

export function ownListShapes(lists: string[][], { area, stations, lines, labels }: Ground, color: string): Shape[] {
  const taken = [...labels];
  const isFree = (box: Box): boolean =>
    containsBox(area, box) &&
    !stations.some((station) => touchesStation(box, station)) &&
    !taken.some((other) => boxesOverlap(other, grow(box, 8))) &&
    !lines.some((line) => lineEntersBox(line, grow(box, 6)));
  return lists.flatMap((items, owner) => {
    for (const length of items.length > 0 ? LENGTHS : []) {
      const texts = shortened(items, length).map((text) => fitText(text, LIST.font, LIST.size, LIST.widest));
      const width = Math.max(...texts.map((text) => textWidth(text, LIST.font, LIST.size)));
      const box = SIDES.map((side) => boxBeside(stations[owner], side, width, texts.length * LIST.line)).find(isFree);
      if (!box) continue;
      taken.push(box);
      const lean = box.x > stations[owner].x ? 0 : box.x + width < stations[owner].x ? 2 : 1;
      const style = { font: LIST.font, size: LIST.size, color, anchor: (['start', 'middle', 'end'] as const)[lean] };
      return texts.map((text, row) => ({
        ...lineShape(text, { x: box.x + (lean * width) / 2, y: box.y + (row + 0.5) * LIST.line }, style, 'unshared'),
        owner,
      }));
    }
    return [];
  });
}
