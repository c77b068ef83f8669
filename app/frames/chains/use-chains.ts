import type { UseQueryResult } from '@tanstack/react-query';
import type { Outputs } from '@/app/client/api';
import { useAnswer } from '@/app/frames/use-answer';
import { useContent } from '@/app/frames/use-content';
import type { Frame } from '@/collab/document/records/frame';
import { readChains, type ChainsContent } from '@/collab/frames/chains';

export type FacetChoice = Outputs['chains']['choices'][number];

export const useChains = (frame: Frame): ChainsContent | undefined => useContent(frame, readChains);

export function useChoices({
  frame,
  record: { resources, fields, hidden },
}: ChainsContent): UseQueryResult<FacetChoice[]> {
  return useAnswer(frame, ['chain choices', resources, fields, hidden], (api, address, options) =>
    api.chains.choices.query(address, options),
  );
}
