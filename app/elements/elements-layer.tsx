import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useBoardState } from '@/app/board/state/context';
import { visibleBox } from '@/app/canvas/camera';
import { KonvaShape } from '@/app/canvas/konva';
import { paintShapes } from '@/app/canvas/paint';
import { SharpLayer } from '@/app/canvas/sharp-layer';
import { figuresAmong } from '@/collab/document/commands/clipping';
import { idsOf, type Drag } from '@/collab/document/items';
import type { Figure } from '@/collab/elements/figure';
import { pageOf, type Page } from '@/collab/elements/pages';
import { boxesOverlap, containsBox, grow, type Box } from '@/compute/geometry';
import { pagesAbove } from './pick';

type Context = CanvasRenderingContext2D;

/** What hangs over the edge of its frame is cut off in an export, and so is faint here. */
const OVERHANG_OPACITY = 0.4;

/** How far a stroke, a head or a label can reach beyond the outline. */
const reachOf = ({ element, ends, text }: Figure): number =>
  12 + 4 * element.strokeWidth + (ends && text ? text.box.width + text.box.height : 0);

function clipTo(context: Context, ...boxes: Box[]): void {
  context.beginPath();
  for (const { x, y, width, height } of boxes) context.rect(x, y, width, height);
  context.clip('evenodd');
}

function paintFigure(context: Context, figure: Figure, pages: Page[], hiddenText: string | null): void {
  const shapes = figure.shapes.filter((shape) => shape.kind !== 'text' || shape.textId !== hiddenText);
  const [page, extent] = [pageOf(pages, figure.frameId), grow(figure.bounds, reachOf(figure))];
  context.save();
  for (const { box } of pagesAbove(pages, figure)) if (boxesOverlap(box, extent)) clipTo(context, extent, box);
  if (page && !containsBox(page.box, extent)) {
    context.save();
    clipTo(context, extent);
    clipTo(context, extent, page.box);
    context.globalAlpha *= OVERHANG_OPACITY;
    paintShapes(context, shapes);
    context.restore();
    clipTo(context, page.box);
  }
  paintShapes(context, shapes);
  context.restore();
}

/** The copies that a drag with Alt is about to make. */
function paintCopies(context: Context, { items, dx, dy }: Drag, figures: Figure[], pages: Page[]): void {
  context.save();
  context.translate(dx, dy);
  for (const { box, scene } of idsOf(items, 'frame').flatMap((id) => pageOf(pages, id) ?? [])) {
    context.save();
    clipTo(context, box);
    context.translate(box.x, box.y);
    paintShapes(context, scene?.shapes ?? []);
    context.restore();
  }
  for (const { shapes } of figuresAmong(figures, items)) paintShapes(context, shapes);
  context.restore();
}

/** A layer of their own, so that dragging an element paints no frame again. */
export function ElementsLayer(): ReactNode {
  const { figures, pictures, copying, coveredText, camera, viewport } = useBoardState(
    useShallow(({ figures, pictures, copying, coveredText, camera, viewport }) => ({
      figures,
      pictures,
      copying,
      coveredText,
      camera,
      viewport,
    })),
  );
  const view = visibleBox(camera, viewport);
  return (
    <SharpLayer isEmpty={figures.length + copying.length === 0}>
      <KonvaShape
        sceneFunc={({ _context: context }) => {
          for (const figure of figures) {
            if (boxesOverlap(grow(figure.bounds, reachOf(figure)), view))
              paintFigure(context, figure, pictures, coveredText);
          }
          for (const drag of copying) paintCopies(context, drag, figures, pictures);
        }}
      />
    </SharpLayer>
  );
}
