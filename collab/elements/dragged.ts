// What a drag does to elements. The canvas shows this while the drag lasts, and a command writes it on release.
import { idsOf, type Drag } from '@/collab/document/items';
import type { End } from '@/collab/document/records/element';
import { centreOf } from '@/compute/geometry';
import type { Figure } from './figure';
import { onBoard, placeOf, type Page } from './pages';
import { moved, type Reshaping } from './reshape';
import type { Figures } from './targets';

/** Gives what lies on a frame that frame's coordinates. */
export function settled<Changes extends Reshaping>(changes: Changes, pages: Page[]): Changes {
  const settledEnd = (end: End): End => {
    const point = end.frameId === null ? onBoard(pages, end) : undefined;
    return point ? { ...end, ...placeOf(pages, point) } : end;
  };
  const { place, size, start, end } = changes;
  return {
    ...changes,
    ...(place?.frameId === null && size && { place: placeOf(pages, place, centreOf({ ...place, ...size })) }),
    ...(start && { start: settledEnd(start) }),
    ...(end && { end: settledEnd(end) }),
  };
}

/** The changes to each element, by id. `pages` and `figures` are as they were before the drag. */
export function changesOf(drag: Drag, figures: Figures, pages: Page[]): Map<string, Reshaping> {
  const carriers = new Set(idsOf(drag.items, 'frame'));
  const isCarried = (frameId: string | null): boolean => frameId !== null && carriers.has(frameId);
  const shifted = (figure: Figure): Reshaping => {
    const changes = moved(figure, drag.dx, drag.dy, drag.items.length === 1);
    if (isCarried(figure.element.start?.frameId ?? null)) delete changes.start;
    if (isCarried(figure.element.end?.frameId ?? null)) delete changes.end;
    return changes;
  };
  const after = pages.map((page) =>
    carriers.has(page.frame.id)
      ? { frame: page.frame, scene: null, box: { ...page.box, x: page.box.x + drag.dx, y: page.box.y + drag.dy } }
      : page,
  );
  const reshaped = new Map(drag.reshaped?.map(({ id, ...changes }) => [id, changes]));
  return new Map(
    idsOf(drag.items, 'element').flatMap((id) => {
      const figure = figures.get(id);
      if (!figure || figure.element.locked || isCarried(figure.frameId)) return [];
      return [[id, settled(reshaped.get(id) ?? shifted(figure), after)]];
    }),
  );
}
