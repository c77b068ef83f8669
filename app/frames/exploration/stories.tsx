import { LayoutPanelTop, Newspaper } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useGraphSummary } from '@/app/frames/graph/use-graph';
import { Button, IconButton } from '@/app/ui/button';
import type { Frame } from '@/collab/document/records/frame';
import { useExploration } from './use-exploration';

/** Other frames, made of the subgraph alone. */
export function Stories({ frame }: { frame: Frame }): ReactNode {
  const { jobs } = useOpenBoard();
  const explored = useExploration(frame);
  const hasTime = Boolean(useGraphSummary(frame)?.snapshots.length);
  if (!explored || explored.exploration.foci.length === 0) return null;
  const name = `Around ${explored.exploration.foci.map(({ id }) => explored.nameOf(id)).join(', ')}`;
  const make = (kind: string): void => jobs.make({ type: 'part', frameId: frame.id, name }, name, kind);
  return (
    <>
      <Button look="row" className="w-auto! flex-1 px-2.5!" onClick={() => make('poster')}>
        <Newspaper />
        Poster of this
      </Button>
      {hasTime && (
        <IconButton label="Comic of this" className="text-quiet" onClick={() => make('comic')}>
          <LayoutPanelTop />
        </IconButton>
      )}
    </>
  );
}
