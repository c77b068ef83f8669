import { LayoutPanelTop, Newspaper, Route } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useGraphSummary } from '@/app/frames/graph/use-graph';
import { Button, IconButton } from '@/app/ui/button';
import { MOST_RESOURCES } from '@/collab/document/records/chains';
import { EXPLORED } from '@/collab/document/records/exploration';
import { graphIdOf, type Frame } from '@/collab/document/records/frame';
import { valuesOf } from '@/collab/scene/exploration/decor';
import { useExploration } from './use-exploration';

/** Other frames, made of the subgraph. Chains keep the whole graph behind them, to be extended from. */
export function Stories({ frame }: { frame: Frame }): ReactNode {
  const { jobs } = useOpenBoard();
  const explored = useExploration(frame);
  const hasTime = Boolean(useGraphSummary(frame)?.snapshots.length);
  if (!explored || explored.exploration.foci.length === 0) return null;
  const name = `Around ${explored.exploration.foci.map(({ id }) => explored.nameOf(id)).join(', ')}`;
  const make = (kind: string): void => void jobs.make({ type: 'part', frameId: frame.id, name }, name, kind);
  const whole = { type: 'dataset', datasetId: frame.datasetId, graphId: graphIdOf(frame) } as const;
  const { ids } = explored.view;
  const ranks = valuesOf(explored.view, EXPLORED.rank);
  const leading = [...ids.keys()]
    .sort((a, b) => Number(ranks[a]) - Number(ranks[b]))
    .slice(0, MOST_RESOURCES)
    .map((node) => ids[node]);
  return (
    <>
      <Button look="row" className="w-auto! flex-1 px-2.5!" onClick={() => make('poster')}>
        <Newspaper />
        Poster of this
      </Button>
      <IconButton
        label="Chains of this"
        className="text-quiet"
        onClick={() => jobs.make(whole, name, 'chains', { resources: leading })}
      >
        <Route />
      </IconButton>
      {hasTime && (
        <IconButton label="Comic of this" className="text-quiet" onClick={() => make('comic')}>
          <LayoutPanelTop />
        </IconButton>
      )}
    </>
  );
}
