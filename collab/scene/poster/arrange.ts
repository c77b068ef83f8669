// Where everything on a poster stands, pins and drags included. The picture and the `poster` command's JSON read this.
import type { Drag, Item } from '@/collab/document/items';
import type { PageContent, WordedCard } from '@/collab/frames/page';
import { ownRadii } from '@/collab/scene/graph/own-looks';
import { movedOnPage, offsetsOf, placeNodes } from '@/collab/scene/graph/place-nodes';
import { radiiOf } from '@/collab/scene/graph/radii';
import { indicesOf } from '@/collab/scene/index-in';
import { pointAt, type Box, type Point } from '@/compute/geometry';
import { routeLeaders } from '@/compute/layout/poster/leaders';
import type { Drawing, LeaderTarget } from '@/compute/layout/poster/types';
import { cardSize } from './cards';
import { graphRoom, regionsOf } from './page';

export interface PlacedCard {
  card: WordedCard;
  box: Box;
  /** Those of its targets that are drawn. */
  targets: LeaderTarget[];
  /** Those of them that have a leader, and the leaders. */
  led: LeaderTarget[];
  leaders: Point[][];
}

export interface Arrangement {
  drawing: Drawing;
  indexOf: Map<string, number>;
  /** In reading order, without the cards of the summary strip. */
  cards: PlacedCard[];
}

export function arrangePoster({ frame, style, view, pins, own, cards }: PageContent, drags: Drag[]): Arrangement {
  const radius = ownRadii(radiiOf(view, style, regionsOf(frame).area, graphRoom(frame)), view.ids, own);
  const positions = placeNodes(view, radius, pins, offsetsOf(drags, frame.id, 'node'), frame);
  const drawing = { positions, radius, membership: view.membership };
  const indexOf = indicesOf(view.ids);

  const offsets = offsetsOf(drags, frame.id, 'card');
  const placed = cards.flatMap((card) => {
    if (!card.position) return [];
    const box = movedOnPage(
      { ...(card.pin ?? card.position), ...cardSize(card.paragraphs, card.chart, frame) },
      offsets.get(card.id),
      frame,
    );
    const targets = card.targets.flatMap(({ level, node: id }) => {
      const node = indexOf.get(id);
      return node === undefined ? [] : { level, node };
    });
    const led = targets.filter((_, index) => !card.unled.includes(index));
    return { card, box, targets, led, leaders: routeLeaders(drawing, box, led) };
  });
  return { drawing, indexOf, cards: placed };
}

export function placesAfter(content: PageContent, drag: Drag): (item: Item) => Point | undefined {
  const { drawing, indexOf, cards } = arrangePoster(content, [drag]);
  return ({ type, id }) => {
    const node = type === 'node' ? indexOf.get(id) : undefined;
    if (node !== undefined) return pointAt(drawing.positions, node);
    return type === 'card' ? cards.find(({ card }) => card.id === id)?.box : undefined;
  };
}
