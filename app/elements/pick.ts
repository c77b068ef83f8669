// Which elements lie under a pointer, or inside a marquee or a lasso.
import type { Item } from '@/collab/document/items';
import type { Figure } from '@/collab/elements/figure';
import { byId } from '@/collab/elements/figures';
import type { Page } from '@/collab/elements/pages';
import { closedLine, enclosure, lineTouches } from '@/collab/elements/plane';
import { hasWords } from '@/collab/elements/set-words';
import type { Figures } from '@/collab/elements/targets';
import { centreOf, containsPoint, grow, type Point } from '@/compute/geometry';
import { distance, distanceToLine } from '@/compute/segments';

const indices = new WeakMap<Figure[], Figures>();

export function figureOf(figures: Figure[], { type, id }: Item): Figure | undefined {
  if (type !== 'element') return undefined;
  if (!indices.has(figures)) indices.set(figures, byId(figures));
  return indices.get(figures)?.get(id);
}

export function figuresOf(figures: Figure[], items: Item[]): Figure[] {
  return items.flatMap((item) => figureOf(figures, item) ?? []);
}

/** The frames that lie on top of the figure's own, and so hide it. */
export function pagesAbove(pages: Page[], { frameId }: Figure): Page[] {
  return frameId === null ? [] : pages.slice(pages.findIndex(({ frame }) => frame.id === frameId) + 1);
}

function isHit(figure: Figure, point: Point, reach: number, filled: boolean): boolean {
  const { element, outline, bounds, ends, text } = figure;
  const margin = reach + element.strokeWidth / 2;
  const onLabel = ends && text && hasWords(element) && distance(centreOf(text.box), point) < text.box.height;
  if (onLabel) return true;
  if (!containsPoint(grow(bounds, margin), point)) return false;
  if (!ends && (figure.solid || filled)) return enclosure(outline, margin)(point);
  return distanceToLine(point, ends ? outline : closedLine(outline)) <= margin;
}

/** The top one. An empty shape lets a click through to what it surrounds, unless `isFilled` says otherwise. */
export function figureAt(
  figures: Figure[],
  pages: Page[],
  point: Point,
  reach: number,
  isFilled: (figure: Figure) => boolean = () => false,
): Figure | undefined {
  return figures.findLast(
    (figure) =>
      isHit(figure, point, reach, isFilled(figure)) &&
      !pagesAbove(pages, figure).some(({ box }) => containsPoint(box, point)),
  );
}

/** Those that are not locked, and whose outline the polygon touches or holds. */
export function figuresWithin(figures: Figure[], polygon: Point[]): Figure[] {
  return figures.filter(
    ({ element, outline, ends }) => !element.locked && lineTouches(ends ? outline : closedLine(outline), polygon),
  );
}
