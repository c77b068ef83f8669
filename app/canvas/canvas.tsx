import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { isBusy } from '@/app/board/jobs/job-state';
import type { BoardState } from '@/app/board/state/board-state';
import { useBoardState, useJobs, useOpenBoard } from '@/app/board/state/context';
import { changeRoom, followResizes, showFirst } from '@/app/board/state/view';
import { ElementsLayer } from '@/app/elements/elements-layer';
import { NameField } from '@/app/graph-editing/name-field';
import { Carets } from '@/app/presence/carets';
import { Cursors } from './cursors';
import { FramesLayer } from './frames-layer';
import { CanvasInput } from './input';
import { Stage } from './konva';
import { MarksLayer } from './marks-layer';
import { NodeTooltip } from './node-tooltip';
import { PreviewsLayer } from './previews-layer';
import { LazyTextEditor } from './text/lazy-text-editor';
import { TOOLS } from './tools/registry';

function cursorOf({ panning, drag, tool, spaceHeld, handleCursor }: BoardState): string {
  if (panning || (drag && !drag.sketch && !drag.reshaped)) return 'grabbing';
  return spaceHeld ? 'grab' : (handleCursor ?? TOOLS[tool].cursor);
}

/** The stage moves by whole pixels of the screen, so that a pan can copy what is painted and stay sharp. */
const onPixel = (offset: number): number => Math.round(offset * devicePixelRatio) / devicePixelRatio;

/** The props go to the outer element, for a menu that wraps it. */
export function Canvas(props: ComponentProps<'div'>): ReactNode {
  const open = useOpenBoard();
  const { workspace } = open;
  const surface = useRef<HTMLDivElement>(null);
  const { x, y, zoom } = useBoardState((state) => state.camera);
  const viewport = useBoardState((state) => state.viewport);
  const cursor = useBoardState(cursorOf);
  const busy = useJobs(isBusy);
  const isPainted = useBoardState((state) => state.awaitingPaint === 0);

  useLayoutEffect(() => {
    const element = surface.current;
    if (!element) return;
    const measure = (): void =>
      changeRoom(workspace, { viewport: { width: element.clientWidth, height: element.clientHeight } });
    measure();
    showFirst(workspace);
    const resizes = new ResizeObserver(measure);
    resizes.observe(element);
    const input = new CanvasInput(element, open);
    const stopFitting = workspace.store.subscribe((now, before) => {
      const hasArrived = before.pictures.length === 0 && now.pictures.length > 0 && now.figures.length === 0;
      if (hasArrived) showFirst(workspace);
      else if (now.resting !== before.resting) followResizes(workspace, before);
    });
    return () => {
      stopFitting();
      resizes.disconnect();
      input.destroy();
    };
  }, [open, workspace]);

  return (
    <div {...props} className="absolute inset-0">
      <div
        ref={surface}
        role="application"
        aria-label="Canvas"
        aria-busy={busy || !isPainted}
        tabIndex={-1}
        data-camera={`${x} ${y} ${zoom}`}
        className="relative size-full touch-none overflow-clip outline-none select-none"
        style={{ cursor }}
      >
        {viewport.width > 0 && viewport.height > 0 && (
          <Stage
            {...viewport}
            x={onPixel(x)}
            y={onPixel(y)}
            scaleX={zoom}
            scaleY={zoom}
            listening={false}
            className="pointer-events-none"
          >
            <FramesLayer />
            <PreviewsLayer />
            <ElementsLayer />
            <MarksLayer />
          </Stage>
        )}
        <LazyTextEditor />
        <NameField />
        <NodeTooltip />
        <Carets />
        <Cursors />
      </div>
    </div>
  );
}
