import { useMemo } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import { useAnswer } from '@/app/frames/use-answer';
import type { Outputs } from '@/app/client/api';
import type { UseQueryResult } from '@tanstack/react-query';
import type { Frame } from '@/collab/document/records/frame';
import { readComic, type ComicContent } from '@/collab/frames/comic';

export type Summary = Outputs['comic']['summary'];

/** Read again whenever the frame is drawn again, which it is for any change to its records. */
export function useComic(frame: Frame): ComicContent | undefined {
  const { board } = useOpenBoard().workspace;
  const scene = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene);
  return useMemo(() => (scene ? readComic(board, frame) : undefined), [board, frame, scene]);
}

export function useSummary({ frame, comic: { character, by, level } }: ComicContent): UseQueryResult<Summary> {
  return useAnswer(frame, ['comic summary', character, by, level], (api, address, options) =>
    api.comic.summary.query(address, options),
  );
}
