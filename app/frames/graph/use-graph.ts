// A frame's graph as it is now, with the team's edits. For editors only.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { useWorkroom } from '@/app/board/state/use-workroom';
import type { Outputs } from '@/app/client/api';
import { graphIdOf, NO_DATASET, type Frame } from '@/collab/document/records/frame';
import { stampedEdits, type StampedEdits } from '@/collab/workroom/stamp';

export type GraphSummary = Outputs['dataset']['describe'];

export function useEdits(graphId: string): StampedEdits {
  return useWorkroom((workroom) => stampedEdits(workroom, graphId));
}

/** Changes whenever the server's answers about the frame's graph may. Null while it cannot be asked. */
export function useGraphVersion(frame: Frame): string | null {
  const { stamp } = useEdits(graphIdOf(frame));
  const online = useBoardState((state) => state.sync.connection === 'online');
  return online && frame.datasetId !== NO_DATASET ? `${frame.datasetId} ${stamp}` : null;
}

/** Its size and attributes. Undefined until the server has said. */
export function useGraphSummary(frame: Frame): GraphSummary | undefined {
  const { workspace } = useOpenBoard();
  const version = useGraphVersion(frame);
  const address = { boardId: workspace.access.boardId, frameId: frame.id };
  return useQuery({
    queryKey: ['graph summary', address, version],
    queryFn: () => workspace.whenSaved().then(() => workspace.api.dataset.describe.query(address)),
    enabled: version !== null,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  }).data;
}
