import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Y from 'yjs';
import { useOpenBoard, type OpenBoard } from '@/app/board/state/context';
import { ShapesPicture } from '@/app/canvas/shapes-picture';
import { useAnswer } from '@/app/frames/use-answer';
import { QueryState } from '@/app/ui/query-state';
import { useSettled } from '@/app/ui/use-settled';
import type { Frame } from '@/collab/document/records/frame';
import { changeStyle, type Style } from '@/collab/document/records/style';
import { readFrame } from '@/collab/frames/registry';
import type { Scene } from '@/collab/scene/scene';
import { needsJob } from './apply';

const SETTLE_MS = 150;

function drawnOnCopy({ workspace }: OpenBoard, frameId: string, changes: Partial<Style>): Scene {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(workspace.board));
  changeStyle(copy, frameId, changes);
  const scene = readFrame(copy, frameId)?.draw();
  if (!scene) throw new Error('This frame is damaged, and cannot be drawn.');
  return scene;
}

/** The frame as these changes would leave it. Its parent is a size container. */
export function StylePreview({ frame, changes }: { frame: Frame; changes: Partial<Style> }): ReactNode {
  const open = useOpenBoard();
  const wanted = JSON.stringify(changes);
  const asked = useSettled(wanted, SETTLE_MS);
  const query = useAnswer(frame, ['style preview', asked], async (api, to, options) => {
    const settled = JSON.parse(asked) as Partial<Style>;
    if (asked === '{}' || !needsJob(open, frame)) return drawnOnCopy(open, frame.id, settled);
    return api.style.preview.mutate({ ...to, changes: settled }, options);
  });
  const scene = query.error ? undefined : query.data;
  if (!scene) return <QueryState query={query}>Drawing the preview…</QueryState>;

  const { width, height, shapes } = scene;
  const isBehind = query.isFetching || asked !== wanted;
  return (
    <div aria-busy={isBehind} className="relative" style={{ width: `min(100cqw, ${(100 * width) / height}cqh)` }}>
      <ShapesPicture
        label="Preview"
        shapes={shapes}
        box={{ x: 0, y: 0, width, height }}
        className="w-full! shadow-float"
      />
      {isBehind && (
        <span className="absolute top-2 right-2 rounded-full bg-panel p-1.5 shadow-float">
          <LoaderCircle className="animate-spin" />
        </span>
      )}
    </div>
  );
}
