import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { BoardState } from '@/app/board/state/board-state';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { SELECTION_COLOR } from '@/app/canvas/chrome';
import { KonvaShape } from '@/app/canvas/konva';
import { paintShapes } from '@/app/canvas/paint';
import type { Figure } from '@/collab/elements/figure';
import { cornersOf } from '@/collab/elements/plane';
import { hullOf } from '@/collab/elements/reshape';
import { hasWords } from '@/collab/elements/set-words';
import type { Shape, Stroke } from '@/collab/scene/shapes';
import { boxAround, grow } from '@/compute/geometry';
import { boxKindOf, handledFigures, handlesOf } from './handles';
import { figuresOf } from './pick';

const group = 'marks';
const GUIDE_COLOR = '#f0446c';
const EMPTY_COLOR = '#8a8a92';
/** In pixels of the screen. */
const HANDLE_RADIUS = 4.5;

const MARKED = [
  'figures',
  'pictures',
  'selection',
  'peers',
  'hover',
  'guides',
  'lasso',
  'editing',
  'drag',
  'tool',
  'marquee',
] as const;
type Marked = Pick<BoardState, (typeof MARKED)[number]>;

function edgeShape({ box, rotation, outline, ends }: Figure, stroke: Stroke, gap = 0): Shape {
  return { kind: 'path', group, points: ends ? outline : cornersOf(grow(box, gap), rotation), closed: !ends, stroke };
}

function handleShapes(figures: Figure[], zoom: number): Shape[] {
  const stroke = { color: SELECTION_COLOR, width: 1.5 / zoom };
  const { box, rotation } = hullOf(figures);
  const radius = HANDLE_RADIUS / zoom;
  const hull: Shape[] = figures.length > 1 ? [{ kind: 'rect', group, ...box, stroke }] : [];
  const knobs = handlesOf(figures, zoom).flatMap(({ type, at }): Shape[] => {
    if (type === 'side') return [];
    const turn = { ...at, degrees: rotation };
    if (type === 'corner')
      return [
        { kind: 'rect', group, ...boxAround(at, radius), cornerRadius: radius / 3, fill: '#ffffff', stroke, turn },
      ];
    const holds =
      (type === 'start' || type === 'end') && figures[0].element[type]?.target && !figures[0].ends?.[type].lost;
    const coordinates = [at.x, at.y, radius * (type === 'bend' ? 0.8 : 1.1)];
    return [{ kind: 'circles', group, coordinates, fill: holds ? SELECTION_COLOR : '#ffffff', stroke }];
  });
  return [...hull, ...knobs];
}

function marksOf(state: Marked, zoom: number, canEdit: boolean): Shape[] {
  const { figures, selection, peers, hover, guides, lasso, editing, drag, tool, marquee } = state;
  const pen = (color: string, width: number, dashed = false): Stroke => ({
    color,
    width: width / zoom,
    dash: dashed ? [4 / zoom, 4 / zoom] : undefined,
  });
  const empty = canEdit ? figures.filter((figure) => boxKindOf(figure)?.bare && !hasWords(figure.element)) : [];
  const idle = canEdit && tool === 'select' && !editing && !marquee && !lasso && (!drag || drag.reshaped);
  const handled = idle ? handledFigures(state) : [];
  return [
    ...empty.map((figure) => edgeShape(figure, pen(EMPTY_COLOR, 1, true))),
    ...peers.flatMap((peer) =>
      figuresOf(figures, peer.selection).map((figure) => edgeShape(figure, pen(peer.user.color, 1.5), 3 / zoom)),
    ),
    ...figuresOf(figures, hover ? [hover.item] : []).map(({ outline, ends }): Shape => ({
      kind: 'path',
      group,
      points: outline,
      closed: !ends,
      stroke: pen(`${SELECTION_COLOR}99`, 1.5),
    })),
    ...figuresOf(figures, selection).map((figure) =>
      edgeShape(figure, pen(SELECTION_COLOR, figure.ends ? 1 : 1.5, figure.element.locked)),
    ),
    ...(handled.length > 0 ? handleShapes(handled, zoom) : []),
    ...guides.map((points): Shape => ({ kind: 'path', group, points, stroke: pen(GUIDE_COLOR, 1) })),
    ...(lasso
      ? [
          {
            kind: 'path',
            group,
            points: lasso,
            closed: true,
            fill: `${SELECTION_COLOR}14`,
            stroke: pen(SELECTION_COLOR, 1, true),
          } as const,
        ]
      : []),
  ];
}

/** Everyone's selected elements, the handles, the guides of a snap, and the lasso. */
export function ElementMarks(): ReactNode {
  const { canEdit } = useOpenBoard().workspace;
  const zoom = useBoardState((state) => state.camera.zoom);
  const marked = useBoardState(
    useShallow((state) => Object.fromEntries(MARKED.map((key) => [key, state[key]])) as Marked),
  );
  const shapes = marksOf(marked, zoom, canEdit);
  return <KonvaShape sceneFunc={({ _context: context }) => paintShapes(context, shapes)} />;
}
