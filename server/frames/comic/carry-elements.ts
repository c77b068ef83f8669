// A balloon or an arrow belongs to the panel that it lies on. It keeps that panel in the comic, and goes where it goes.
import type * as Y from 'yjs';
import { panelOf } from '@/collab/document/appearances';
import { elements, type Element, type Place } from '@/collab/document/records/element';
import { hundredths, pointIn, shareIn } from '@/collab/elements/plane';
import type { ComicContent } from '@/collab/frames/comic';
import { arrangeComic, type PlacedPanel } from '@/collab/scene/comic/arrange';
import { containsPoint, type Point } from '@/compute/geometry';

interface Anchor {
  element: Element;
  key: 'place' | 'start' | 'end';
  place: Place;
  /** The middle of a box, or the end of a line. */
  point: Point;
  panel: PlacedPanel;
}

function anchorsOn(board: Y.Doc, content: ComicContent): Anchor[] {
  const panels = arrangeComic(content, content.placements).filter(({ within }) => !within);
  panels.sort((a, b) => b.layer - a.layer);
  return elements.all(board).flatMap((element) =>
    (['place', 'start', 'end'] as const).flatMap((key) => {
      const place = element[key];
      if (place?.frameId !== content.frame.id) return [];
      const { width = 0, height = 0 } = (key === 'place' && element.size) || {};
      const point = { x: place.x + width / 2, y: place.y + height / 2 };
      const panel = panels.find(({ box }) => containsPoint(box, point));
      return panel ? { element, key, place, point, panel } : [];
    }),
  );
}

export function panelsUnderElements(board: Y.Doc, content: ComicContent): Set<string | undefined> {
  return new Set(
    anchorsOn(board, content).flatMap(({ element, key, panel }) => [
      panel.key,
      key === 'place' ? undefined : panelOf(element[key]?.target?.id ?? ''),
    ]),
  );
}

export function carryElements(board: Y.Doc, before: ComicContent, after: ComicContent): void {
  const panels = arrangeComic(after, after.placements);
  for (const { element, key, place, point, panel } of anchorsOn(board, before)) {
    const moved = panels.find((each) => each.key === panel.key);
    if (!moved || JSON.stringify(moved.box) === JSON.stringify(panel.box)) continue;
    const to = pointIn(moved, shareIn(panel, point));
    elements.update(board, element.id, {
      [key]: { ...place, x: hundredths(place.x + to.x - point.x), y: hundredths(place.y + to.y - point.y) },
    });
  }
}
