// A board's comments and reviews, which are rows on the server. The board's news says when to ask for them again.
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import type { Api, Outputs } from '@/app/client/api';
import type { Identity } from '@/collab/presence/presence';
import { digestOf } from '@/collab/review/digest';

/** Someone who joins by an invitation is no news, and shows when the list is next opened. */
const FRESH_MS = 10_000;

type Address = { boardId: string };
type Call<Input, Output> = (api: Api, to: Address, input: Input) => Promise<Output>;

/** Returns whoever is presenting live. Use it once for a board. */
export function useNews(): Identity | null {
  const { api, access } = useOpenBoard().workspace;
  const queries = useQueryClient();
  const [presenter, setPresenter] = useState<Identity | null>(null);
  useEffect(() => {
    const onData = (news: { presenter: Identity | null }): void => {
      setPresenter(news.presenter);
      void queries.invalidateQueries({ queryKey: ['news', access.boardId] });
    };
    const subscription = api.board.news.subscribe(
      { boardId: access.boardId },
      { onData, onError: () => setPresenter(null) },
    );
    return () => subscription.unsubscribe();
  }, [api, access, queries]);
  return presenter;
}

export function useNewsQuery<Output>(name: string, enabled: boolean, ask: Call<void, Output>): UseQueryResult<Output> {
  const {
    api,
    access: { boardId },
  } = useOpenBoard().workspace;
  return useQuery({
    queryKey: ['news', boardId, name],
    queryFn: () => ask(api, { boardId }),
    enabled,
    staleTime: FRESH_MS,
  });
}

/** A change to them. It has ended once the lists show it. */
export function useNewsChange<Input = void, Output = unknown>(
  call: Call<Input, Output>,
): UseMutationResult<Output, Error, Input> {
  const {
    api,
    access: { boardId },
  } = useOpenBoard().workspace;
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (input: Input) => call(api, { boardId }, input),
    onSuccess: () => queries.invalidateQueries({ queryKey: ['news', boardId] }),
  });
}

export function useComments(): UseQueryResult<Outputs['comment']['list']> {
  return useNewsQuery('comments', useOpenBoard().workspace.canComment, (api, to) => api.comment.list.query(to));
}

export function useReviews(): UseQueryResult<Outputs['review']['list']> {
  return useNewsQuery('reviews', useOpenBoard().workspace.canComment, (api, to) => api.review.list.query(to));
}

/** Of the board as this tab has it. */
export function useDigest(): string {
  const { board } = useOpenBoard().workspace;
  // This list is made anew whenever the board changes.
  const resting = useBoardState((state) => state.resting);
  return useMemo(() => resting && digestOf(board), [board, resting]);
}
