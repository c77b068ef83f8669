'use client';
// Finds out who may do what on a board before it is opened.
import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useTRPCClient } from '@/app/client/api';
import { codeOf } from '@/app/client/errors';
import { Welcome } from '@/app/home/welcome';
import { LoadingPage } from '@/app/ui/message-page';
import { GuestName } from './guest-name';
import { CannotLoad, NoAccess } from './refusals';

/** The weights of the bar and the panels. If they came with the board, it would be laid out twice. */
const INTERFACE_FONTS = ['500 1px Inter', '600 1px Inter'];

/** The test lets the server's bundle do without the board. */
const fetchBoard =
  typeof window === 'undefined' ? skipToken : () => import(/* webpackChunkName: 'board' */ './live-board');

// These come while the page starts up and the server is asked about access. A failure is met again, and told, in `Gate`.
if (fetchBoard !== skipToken)
  void Promise.allSettled([fetchBoard(), ...INTERFACE_FONTS.map((font) => document.fonts.load(font))]);

const BOARD_CODE = queryOptions({
  queryKey: ['board code'],
  queryFn: fetchBoard,
  staleTime: Infinity,
  structuralSharing: false,
});

const REFUSALS = ['NOT_FOUND', 'FORBIDDEN', 'BAD_REQUEST'];

function Gate({ findBoard, token }: { findBoard: () => Promise<string> | string; token?: string }): ReactNode {
  const api = useTRPCClient();
  const [isNameless, setIsNameless] = useState(false);
  const code = useQuery(BOARD_CODE);
  // Asked again only when the board's own socket has been closed, which is how a change of role shows.
  const { data, error, refetch } = useQuery({
    queryKey: ['access'],
    staleTime: Infinity,
    refetchOnWindowFocus: false,
    async queryFn() {
      const boardId = await findBoard();
      const { title, isNamed, role, identity, isGuest, isMember } = await api.board.get.query({ boardId });
      return { title, isNamed, access: { boardId, token, role, identity, isGuest, isMember } };
    },
  });

  if (data && !data.isNamed && !isNameless) {
    const onSkip = data.access.role === 'viewer' ? () => setIsNameless(true) : undefined;
    return <GuestName title={data.title} onNamed={refetch} onSkip={onSkip} />;
  }
  const LiveBoard = code.data?.default;
  if (data && LiveBoard)
    return <LiveBoard key={JSON.stringify(data.access)} access={data.access} onReconnect={refetch} />;
  if (data && code.error) return <CannotLoad error={code.error} onRetry={() => void code.refetch()} />;
  if (data || !error) return <LoadingPage>Opening the board…</LoadingPage>;
  if (codeOf(error) === 'UNAUTHORIZED') return <Welcome forBoard onSignedIn={() => void refetch()} />;
  if (REFUSALS.includes(codeOf(error) ?? '')) return <NoAccess byLink={token !== undefined} />;
  return <CannotLoad error={error} onRetry={() => void refetch()} />;
}

export function BoardGate({ boardId }: { boardId: string }): ReactNode {
  return <Gate findBoard={() => boardId} />;
}

export function LinkGate({ token }: { token: string }): ReactNode {
  const api = useTRPCClient();
  return <Gate token={token} findBoard={async () => (await api.share.open.mutate({ token })).boardId} />;
}
