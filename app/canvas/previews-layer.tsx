import { useEffect, useState, type ReactNode } from 'react';
import type { Settling } from '@/app/board/jobs/job-state';
import { useBoardState, useJobs, useOpenBoard } from '@/app/board/state/context';
import { previewShapes } from '@/collab/scene/preview';
import type { Shape } from '@/collab/scene/shapes';
import { fitText } from '@/collab/scene/text/measure';
import { lineShape } from '@/collab/scene/text/typeset';
import { themeNamed } from '@/collab/scene/themes';
import type { Size } from '@/compute/geometry';
import { Group } from './konva';
import { Lifted } from './lifted';
import { PageShape } from './page-shape';
import { pictureOf } from './pictures';
import { SharpLayer } from './sharp-layer';

/** A stall is not skipped over, so that a busy machine still shows the layout move. */
const LONGEST_STEP_SECONDS = 0.1;

/** What stands on a page that has no layout yet: its name, and a sketch of the lines to come. */
function waitingShapes({ width }: Size, name: string): Shape[] {
  const { quiet, rule } = themeNamed('');
  const margin = width / 28;
  const style = { font: 'serif-bold', size: width / 32, color: quiet } as const;
  const lines = [0.5, 0.32].flatMap((share, line) => {
    const y = margin * (2.3 + line / 2);
    return [margin * 1.1, y, width * share, y];
  });
  return [
    lineShape(fitText(name, style.font, style.size, width - 2 * margin), { x: margin, y: margin * 1.4 }, style, 'page'),
    { kind: 'lines', group: 'page', coordinates: lines, stroke: { color: rule, width: margin / 5 }, opacity: 0.6 },
  ];
}

function SettlingPage({ settling }: { settling: Settling }): ReactNode {
  const { jobs } = useOpenBoard();
  const { playback, frameId } = settling;
  const box = useBoardState((state) => pictureOf(state.pictures, frameId)?.box) ?? settling.box;
  const [{ preview, opacity }, show] = useState({ preview: playback.preview, opacity: playback.opacity });

  useEffect(() => {
    let last = performance.now();
    let request = requestAnimationFrame(function step() {
      const now = performance.now();
      playback.advance(Math.min((now - last) / 1000, LONGEST_STEP_SECONDS));
      last = now;
      if (playback.isOver) return jobs.clearPlayback(playback);
      const next = { preview: playback.preview, opacity: playback.opacity };
      show((shown) => (shown.preview === next.preview && shown.opacity === next.opacity ? shown : next));
      request = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(request);
  }, [jobs, playback]);

  return (
    <Group opacity={opacity}>
      <PageShape
        box={box}
        shapes={[...previewShapes(box, preview), ...(preview ? [] : waitingShapes(box, settling.name))]}
      />
    </Group>
  );
}

/** What moves over the frames: nodes that are being dragged, and the layouts that jobs are settling. */
export function PreviewsLayer(): ReactNode {
  const all = useJobs((state) => state.settling);
  const isLifting = useBoardState(({ pictures }) => pictures.some(({ scene }) => scene?.lifted));
  return (
    <SharpLayer isEmpty={!isLifting && all.length === 0}>
      <Lifted />
      {all.map((settling) => (
        <SettlingPage key={settling.jobId} settling={settling} />
      ))}
    </SharpLayer>
  );
}
