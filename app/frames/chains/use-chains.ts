import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import type { Outputs } from '@/app/client/api';
import { useAnswer } from '@/app/frames/use-answer';
import type { Frame } from '@/collab/document/records/frame';
import { readChains, type ChainsContent } from '@/collab/frames/chains';

export type FacetChoice = Outputs['chains']['choices'][number];

/** Read again whenever the frame is drawn again, which it is for any change to its records. */
export function useChains(frame: Frame): ChainsContent | undefined {
  const { board } = useOpenBoard().workspace;
  const scene = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene);
  return useMemo(() => (scene ? readChains(board, frame) : undefined), [board, frame, scene]);
}

export function useChoices({
  frame,
  record: { resources, fields, hidden },
}: ChainsContent): UseQueryResult<FacetChoice[]> {
  return useAnswer(frame, ['chain choices', resources, fields, hidden], (api, address, options) =>
    api.chains.choices.query(address, options),
  );
}
