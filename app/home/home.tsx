'use client';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { CannotLoad } from '@/app/board/refusals';
import { useTRPC, useTRPCClient } from '@/app/client/api';
import { reportAs } from '@/app/client/errors';
import { leaveFirstSource, type Source } from '@/app/sources/source';
import { SourcePicker } from '@/app/sources/source-picker';
import { Button } from '@/app/ui/button';
import { FileDrop } from '@/app/ui/file-drop';
import { Logo } from '@/app/ui/logo';
import { LoadingPage } from '@/app/ui/message-page';
import { Notices } from '@/app/ui/notices';
import { AccountMenu, type User } from './account-menu';
import { BoardList } from './board-list';
import { Inbox } from './inbox';
import { Welcome } from './welcome';

function Boards({ user }: { user: User }): ReactNode {
  const api = useTRPCClient();
  const router = useRouter();
  const create = useMutation({
    async mutationFn(source: Source | null) {
      const boardFile = source?.type === 'files' && source.files.find(({ name }) => name.endsWith('.edgewise'));
      if (boardFile) return router.push(`/b/${await (await import('./open-board-file')).openBoardFile(boardFile)}`);
      const { id } = await api.board.create.mutate({});
      if (source) leaveFirstSource(id, source);
      router.push(`/b/${id}`);
    },
    onError: reportAs('The board could not be created'),
  });
  const boards = useQuery(useTRPC().board.list.queryOptions({ trashed: false }));
  const leaving = create.isPending || create.isSuccess;

  return (
    <div className="mx-auto max-w-5xl px-4 pb-24 sm:px-8">
      <header className="flex h-18 items-center justify-between">
        <Logo />
        <AccountMenu user={user} />
      </header>
      <main>
        <Inbox />
        <div className="mt-5 mb-5 flex items-center justify-between gap-4">
          <h1 className="font-serif text-3xl font-bold tracking-tight">Start a story</h1>
          <Button look="primary" className="h-9" disabled={leaving} onClick={() => create.mutate(null)}>
            <Plus />
            New board
          </Button>
        </div>
        {!boards.isPending && (
          <>
            <SourcePicker disabled={leaving} brief={Boolean(boards.data?.length)} onPick={create.mutate} />
            <BoardList />
          </>
        )}
      </main>
      <div className="pointer-events-none fixed inset-x-3 bottom-4 flex flex-col items-center gap-2">
        <Notices />
      </div>
      <FileDrop onFiles={leaving ? undefined : (files) => create.mutate({ type: 'files', files })} />
    </div>
  );
}

export function Home(): ReactNode {
  const { data: user, error, refetch } = useQuery(useTRPC().auth.me.queryOptions());
  if (user) return <Boards key={user.id} user={user} />;
  if (user === null) return <Welcome onSignedIn={() => void refetch()} />;
  return error ? <CannotLoad error={error} onRetry={() => void refetch()} /> : <LoadingPage>Loading…</LoadingPage>;
}
