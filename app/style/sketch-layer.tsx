// Sketching on the frame itself. After each stroke the nodes flow into the drawing, for every editor to see.
import { useMemo, useState, type ReactNode, type WheelEvent as ReactWheelEvent } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { toScreen } from '@/app/canvas/camera';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import type { Frame } from '@/collab/document/records/frame';
import { styleOf } from '@/collab/document/records/style';
import { graphRoom } from '@/collab/scene/poster/page';
import { EMPTY_SKETCH, packSaliency } from '@/compute/style/mask';
import type { Saliency } from '@/compute/style/reading';
import { isBlank, sketchOf } from '@/compute/style/sketch';
import { STYLE_COMMANDS } from './commands';
import { SaliencyPad } from './saliency-pad';
import { FIRST_BRUSH, SketchTools } from './sketch-tools';

const HINT = 'The nodes follow each stroke. Rest the brush to gather more of them there.';

/** The pad covers the canvas, whose camera should still follow the wheel. */
function passWheel({ nativeEvent }: ReactWheelEvent): void {
  document.querySelector('[data-camera]')?.dispatchEvent(new WheelEvent('wheel', nativeEvent));
}

export default function SketchLayer({ frame }: { frame: Frame }): ReactNode {
  const open = useOpenBoard();
  const camera = useBoardState((state) => state.camera);
  const isPanning = useBoardState((state) => state.spaceHeld);
  const [brush, setBrush] = useState(FIRST_BRUSH);
  /** What is drawn here but not in the document: a stroke that a job is working on, or a cleared pad. */
  const [ahead, setAhead] = useState<Saliency | null>(null);
  const room = useMemo(() => graphRoom(frame), [frame]);
  // A frame is read anew whenever any of its records changes.
  const stored = useMemo(() => sketchOf(styleOf(open.workspace.board, frame.id).mask, room), [open, frame, room]);
  const saliency = ahead ?? stored;

  async function draw(drawn: Saliency): Promise<void> {
    setAhead(drawn);
    if (isBlank(drawn)) return;
    const mask = { ...packSaliency(drawn), kind: 'sketch' } as const;
    await open.jobs.revise(frame, { type: 'style', changes: { mask, sparsity: 1, hulls: false } });
    setAhead((latest) => (latest === drawn ? null : latest));
  }

  const corner = toScreen(camera, { x: frame.position.x + room.x, y: frame.position.y + room.y });
  return (
    <>
      <SaliencyPad
        saliency={saliency}
        brush={brush}
        opacity={0.3}
        className={classes(
          'absolute rounded-sm outline-2 outline-accent-text outline-dashed',
          isPanning && 'pointer-events-none',
        )}
        style={{ left: corner.x, top: corner.y, width: room.width * camera.zoom, height: room.height * camera.zoom }}
        onStroke={(drawn) => void draw(drawn)}
        onWheel={passWheel}
      />
      <section
        aria-label="Sketch"
        className="absolute top-3 left-1/2 z-10 grid w-max max-w-[calc(100%-1.5rem)] -translate-x-1/2 animate-appear gap-1 floating p-1.5"
      >
        <div className="flex items-center gap-1.5">
          <SketchTools brush={brush} onBrush={setBrush} room={room} onReplace={(drawn) => void draw(drawn)} />
          <Button look="primary" onClick={() => STYLE_COMMANDS.endSketch.run(open)}>
            Done
          </Button>
        </div>
        <p role="status" className="px-2 text-center text-xs text-quiet">
          {isBlank(saliency) ? EMPTY_SKETCH : HINT}
        </p>
      </section>
    </>
  );
}
