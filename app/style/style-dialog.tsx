import { useMemo, useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { Failure } from '@/app/ui/failure';
import type { Frame } from '@/collab/document/records/frame';
import { styleOf } from '@/collab/document/records/style';
import { graphRoom } from '@/collab/scene/poster/page';
import { styleOfFrame } from '@/collab/style/frame-style';
import { hasView, rulesForFrame } from '@/collab/style/picture-rules';
import { EMPTY_SKETCH, unpackSaliency } from '@/compute/style/mask';
import { ASPECTS, takes } from '@/compute/style/saved';
import { isBlank } from '@/compute/style/sketch';
import { restyle, restyleAll } from './apply';
import { Aspects } from './aspects';
import { MapEditor } from './map-editor';
import { Reference } from './reference';
import { named, SavedStyles, SaveForm } from './series';
import { StylePreview } from './style-preview';
import { useDraft } from './use-draft';

const NOTE = 'pb-2 text-xs text-quiet';

export default function StyleDialog({ frame, picture }: { frame: Frame; picture?: File }): ReactNode {
  const open = useOpenBoard();
  const { workspace } = open;
  const [present] = useState(() => styleOfFrame(styleOf(workspace.board, frame.id)));
  const draft = useDraft(() => present, picture);
  const { style, change } = draft;
  const [editsMap, setEditsMap] = useState(false);
  const [isApplying, setIsApplying] = useState(false);
  const frameCount = useBoardState((state) => state.resting.length);
  const saliency = useMemo(() => (style.saliency ? unpackSaliency(style.saliency) : undefined), [style.saliency]);

  const isPage = hasView(workspace.board, frame.id);
  const isEmpty = saliency !== undefined && takes(style, 'layout') && isBlank(saliency);
  const isReady = !isEmpty && !draft.isReading && !isApplying;
  const changes = style === present ? {} : rulesForFrame(workspace.board, frame.id, style);
  const close = (): void => workspace.set({ styling: null });

  function apply(): void {
    void restyle(open, frame, changes);
    close();
  }

  function applyToAll(): void {
    setIsApplying(true);
    void restyleAll(open, named(style)).finally(close);
  }

  return (
    <Dialog
      title="Style from a picture"
      description={`Give “${frame.name}” the look of a network that you admire, or the colours and shape of a photograph.`}
      size="huge"
      onClose={close}
    >
      <div className="flex min-h-0 flex-1 gap-5 max-md:flex-col">
        <div className="-m-1 min-h-0 shrink-0 overflow-y-auto p-1 pr-3 max-md:flex-1 md:w-80">
          <Reference
            source={draft.source}
            saliency={saliency}
            isReading={draft.isReading}
            onFile={draft.read}
            onEditMap={() => setEditsMap(true)}
          />
          <Failure error={draft.error} className="pb-2" />
          {style.kind === 'picture' && (
            <p className={NOTE}>This shows no network, so it gives its colours and its shape.</p>
          )}
          {!isPage && <p className={NOTE}>This kind of frame keeps its own layout and sizes.</p>}
          <Aspects
            offered={ASPECTS.filter((aspect) => aspect !== 'layout' || saliency)}
            style={style}
            change={change}
          />
        </div>
        <div className="flex min-h-0 min-w-0 flex-1 flex-col gap-3">
          {editsMap && saliency ? (
            <MapEditor saliency={saliency} room={graphRoom(frame)} change={change} onDone={() => setEditsMap(false)} />
          ) : (
            <div className="grid min-h-0 flex-1 place-items-center rounded-lg bg-ground p-3 [container-type:size]">
              {isEmpty ? <p role="alert">{EMPTY_SKETCH}</p> : <StylePreview frame={frame} changes={changes} />}
            </div>
          )}
          <SavedStyles onChoose={draft.replace} />
        </div>
      </div>
      <div className="mt-4 flex shrink-0 flex-wrap gap-2">
        <SaveForm style={style} onName={(name) => change({ name })} />
        <span className="grow" />
        <Button look="plain" onClick={close}>
          Cancel
        </Button>
        {frameCount > 1 && (
          <Button inactive={!isReady} onClick={applyToAll}>
            {isApplying ? 'Applying…' : `Apply to all ${frameCount} frames`}
          </Button>
        )}
        <Button look="primary" inactive={!isReady || Object.keys(changes).length === 0} onClick={apply}>
          Apply
        </Button>
      </div>
    </Dialog>
  );
}
