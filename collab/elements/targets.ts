// What the end of an arrow holds on to.
import type { Item } from '@/collab/document/items';
import type { End } from '@/collab/document/records/element';
import { boxAround, centreOf, pointAt, shifted, type Box, type Point } from '@/compute/geometry';
import { distance } from '@/compute/segments';
import type { Figure } from './figure';
import { onBoard, pageOf, type Page } from './pages';
import { boundsOfPoints, cornersOf, ellipseIn } from './plane';

/** The boxed elements that are drawn, by id. */
export type Figures = Map<string, Figure>;

export interface Target {
  box: Box;
  outline: Point[];
  /** The frame that it lies on. */
  frameId: string | null;
}

/** Where an item is on the board. Undefined when it is not drawn. A chain is at its label that is nearest to `near`. */
export function targetOf(pages: Page[], figures: Figures, item: Item, role?: string, near?: Point): Target | undefined {
  if (item.type === 'element') return figures.get(item.id);
  const page = pageOf(pages, item.frameId);
  if (page && item.type === 'frame') return { box: page.box, outline: cornersOf(page.box), frameId: null };
  if (!page?.scene) return undefined;

  const { nodes, parts, communities, panels = [] } = page.scene;
  const toBoard = <Inner extends Point>(inner: Inner): Inner => shifted(inner, page.box);
  if (item.type === 'node' || item.type === 'community') {
    const node = nodes.ids.indexOf(item.id);
    if (node < 0) return undefined;
    const box = toBoard(boxAround(pointAt(nodes.positions, node), nodes.radius[node]));
    const outline =
      item.type === 'node' ? ellipseIn(box) : (communities[nodes.membership[node]]?.hull.map(toBoard) ?? []);
    return outline.length > 0 ? { box: boundsOfPoints(outline), outline, frameId: item.frameId } : undefined;
  }
  if (item.type === 'chain') {
    const labels = page.scene.chains?.find(({ id }) => id === item.id)?.labels.map(toBoard) ?? [];
    const gapTo = (label: Box): number => (near ? distance(centreOf(label), near) : 0);
    const box = labels.sort((a, b) => gapTo(a) - gapTo(b)).at(0);
    return box && { box, outline: cornersOf(box), frameId: item.frameId };
  }
  const part =
    [...parts, ...panels].find((each) => each.item.id === item.id) ?? parts.find((each) => role && each.role === role);
  return (
    part && { box: toBoard(part.box), outline: cornersOf(toBoard(part.box), part.rotation), frameId: item.frameId }
  );
}

export interface FoundEnd extends Point {
  /** The line is cut back to this. */
  outline?: Point[];
  lost: boolean;
  frameId: string | null;
}

/**
 * An attached end aims at its target's centre. One on a frame's edge stays at its spot there. Undefined when both its
 * target and the frame of its place are gone.
 */
export function findEnd(pages: Page[], figures: Figures, end: End): FoundEnd | undefined {
  const onEdge = end.target?.type === 'frame';
  const target =
    end.target && !onEdge ? targetOf(pages, figures, end.target, end.role, onBoard(pages, end)) : undefined;
  if (target) return { ...centreOf(target.box), outline: target.outline, lost: false, frameId: target.frameId };
  const point = onBoard(pages, end);
  return point && { ...point, lost: Boolean(end.target) && !onEdge, frameId: onEdge ? null : end.frameId };
}
