// A balloon or an arrow belongs to the panel that it lies on. It keeps that panel in the comic, and goes where it goes.
// One that lay on a deleted panel waits where it is, whatever comes to lie under it, until that panel is back.
import type * as Y from 'yjs';
import { panelOf } from '@/collab/document/appearances';
import { elements, type Element, type Place } from '@/collab/document/records/element';
import { panelKey, panels, readPanels, type Panel, type Rider } from '@/collab/document/records/panel';
import { pointIn, shareIn } from '@/collab/elements/plane';
import type { ComicContent } from '@/collab/frames/comic';
import { arrangeComic } from '@/collab/scene/comic/arrange';
import { containsPoint, type Point } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';

interface Anchor {
  element: Element;
  key: Rider['key'];
  place: Place;
  /** The middle of a box, or the end of a line. */
  point: Point;
  panelId: string;
  share: Point;
}

const deletedPanels = (board: Y.Doc, { frame, placements }: ComicContent): Panel[] =>
  readPanels(board, frame.id).filter(({ id, parent }) => parent === null && placements.get(id)?.removed);

export function anchorsOn(board: Y.Doc, content: ComicContent): Anchor[] {
  const deleted = deletedPanels(board, content);
  const waiting = deleted.flatMap(({ id, riders = [] }) => riders.map((rider) => ({ ...rider, panelId: id })));
  // Until the next layout, a deleted panel's gap is still its own.
  const gaps = deleted.filter(({ riders }) => !riders);
  const grounds = [content.panels, gaps].flatMap((some) =>
    arrangeComic({ ...content, panels: some }, content.placements)
      .filter(({ within }) => !within)
      .sort((a, b) => b.layer - a.layer),
  );
  return elements.all(board).flatMap((element) =>
    (['place', 'start', 'end'] as const).flatMap((key) => {
      const place = element[key];
      if (place?.frameId !== content.frame.id) return [];
      const { width = 0, height = 0 } = (key === 'place' && element.size) || {};
      const point = { x: place.x + width / 2, y: place.y + height / 2 };
      const rider = waiting.find(
        ({ elementId, key: its, left }) =>
          elementId === element.id && its === key && left.x === place.x && left.y === place.y,
      );
      if (rider) return { element, key, place, point, panelId: rider.panelId, share: rider.share };
      const panel = grounds.find(({ box }) => containsPoint(box, point));
      return panel ? { element, key, place, point, panelId: panel.key, share: shareIn(panel, point) } : [];
    }),
  );
}

export function panelsUnderElements(board: Y.Doc, content: ComicContent): Set<string | undefined> {
  return new Set(
    anchorsOn(board, content).flatMap(({ element, key, panelId }) => [
      panelId,
      key === 'place' ? undefined : panelOf(element[key]?.target?.id ?? ''),
    ]),
  );
}

/** `anchors` are those from before the layout that gave `after`. */
export function carryElements(board: Y.Doc, anchors: Anchor[], after: ComicContent): void {
  const placed = arrangeComic(after, after.placements);
  for (const { element, key, place, point, panelId, share } of anchors) {
    const panel = placed.find((each) => each.key === panelId);
    const to = panel ? pointIn(panel, share) : point;
    const [dx, dy] = [hundredths(to.x - point.x), hundredths(to.y - point.y)];
    if (dx === 0 && dy === 0) continue;
    elements.update(board, element.id, {
      [key]: { ...place, x: hundredths(place.x + dx), y: hundredths(place.y + dy) },
    });
  }
  for (const { id } of deletedPanels(board, after)) {
    const riders = anchors
      .filter(({ panelId }) => panelId === id)
      .map(({ element, key, place: { x, y }, share }) => ({ elementId: element.id, key, left: { x, y }, share }));
    panels.update(board, panelKey(after.frame.id, id), { riders });
  }
  for (const { id, riders } of after.panels)
    if (riders) panels.entry(board, panelKey(after.frame.id, id))?.delete('riders');
}
