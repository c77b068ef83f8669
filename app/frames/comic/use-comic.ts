import { useAnswer } from '@/app/frames/use-answer';
import { useContent } from '@/app/frames/use-content';
import type { Outputs } from '@/app/client/api';
import type { UseQueryResult } from '@tanstack/react-query';
import type { Frame } from '@/collab/document/records/frame';
import { readComic, type ComicContent } from '@/collab/frames/comic';

export type Summary = Outputs['comic']['summary'];

export const useComic = (frame: Frame): ComicContent | undefined => useContent(frame, readComic);

export function useSummary({ frame, comic: { character, by, level } }: ComicContent): UseQueryResult<Summary> {
  return useAnswer(frame, ['comic summary', character, by, level], (api, address, options) =>
    api.comic.summary.query(address, options),
  );
}
