import type Konva from 'konva';
import { memo, useEffect, useMemo, useReducer, useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { Shape } from '@/collab/scene/shapes';
import { lineShape } from '@/collab/scene/text/typeset';
import type { Box, Size } from '@/compute/geometry';
import { useChrome } from './chrome';
import { KonvaShape } from './konva';
import { clipToPage } from './page-shape';
import { paintShapes } from './paint';
import { PagePainter, type Circumstances } from './sheets/page-painter';

/** In pixels of the screen. The page covers the inner half. */
const EDGE_WIDTH = 2;

function apology({ width, height }: Size, color: string, fill: string): Shape[] {
  const style = { font: 'sans', size: width / 56, color, anchor: 'middle' } as const;
  const text = 'This frame cannot be drawn. Undo the last change, or regenerate or delete it.';
  return [
    { kind: 'rect', group: 'page', x: 0, y: 0, width, height, fill },
    lineShape(text, { x: width / 2, y: height / 2 }, style, 'page'),
  ];
}

/** Counts this frame among those that the board is waiting for. */
function useAwaited(isAwaited: boolean): void {
  const { workspace } = useOpenBoard();
  useEffect(() => {
    if (!isAwaited) return;
    const count = (by: number): void => workspace.set({ awaitingPaint: workspace.state.awaitingPaint + by });
    count(1);
    return () => count(-1);
  }, [workspace, isAwaited]);
}

interface FramePictureProps extends Box, Circumstances {
  shapes?: Shape[];
  hiddenText: string | null;
}

/** Its props stay the same while a drag lifts something off it, so the layer is not painted again. */
export const FramePicture = memo(function FramePicture(props: FramePictureProps): ReactNode {
  const { shapes, hiddenText, x, y, width, height } = props;
  const { name, blank, edge } = useChrome();
  const [, repaint] = useReducer((sheets: number) => sheets + 1, 0);
  const [painter] = useState(() => new PagePainter(repaint));
  const [isPainted, setIsPainted] = useState(true);
  useEffect(() => () => painter.release(), [painter]);
  useAwaited(!isPainted);

  const shown = useMemo(() => {
    if (!shapes) return apology({ width, height }, name, blank);
    const isHidden = (shape: Shape): boolean => shape.kind === 'text' && shape.textId === hiddenText;
    return shapes.some(isHidden) ? shapes.filter((shape) => !isHidden(shape)) : shapes;
  }, [shapes, hiddenText, width, height, name, blank]);

  function paint({ _context: context }: Konva.Context, shape: Konva.Shape): void {
    const stroke = { color: edge, width: EDGE_WIDTH / shape.getAbsoluteScale().x };
    paintShapes(context, [{ kind: 'rect', group: 'page', x: 0, y: 0, width, height, stroke }]);
    clipToPage(context, props);
    setIsPainted(painter.paint(context, shown, props, props));
  }

  return <KonvaShape x={x} y={y} sceneFunc={paint} />;
});
