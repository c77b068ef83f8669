import { useQuery } from '@tanstack/react-query';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { useTRPC } from '@/app/client/api';
import { messageOf } from '@/app/client/errors';
import { BoardRow } from './board-row';

const TAB =
  '-mb-px border-b-2 border-transparent pb-2.5 text-[14px] font-semibold text-quiet hover:text-ink aria-selected:border-ink aria-selected:text-ink';

function Rows({ trashed }: { trashed: boolean }): ReactNode {
  const { data: boards, error } = useQuery(useTRPC().board.list.queryOptions({ trashed }));
  const nothing = trashed
    ? 'The trash is empty.'
    : 'No boards yet. Pick a sample above to see what a poster looks like.';
  if (!boards?.length)
    return <p className="py-12 text-center text-quiet">{error ? messageOf(error) : boards && nothing}</p>;
  return (
    <ul className="-mx-2 mt-2">
      {boards.map((board) => (
        <BoardRow key={board.id} board={board} />
      ))}
    </ul>
  );
}

export function BoardList(): ReactNode {
  return (
    <Tabs.Root defaultValue="boards" className="mt-7">
      <Tabs.List aria-label="Boards" className="flex gap-6 border-b">
        <Tabs.Trigger value="boards" className={TAB}>
          Your boards
        </Tabs.Trigger>
        <Tabs.Trigger value="trash" className={TAB}>
          Trash
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="boards" tabIndex={-1}>
        <Rows trashed={false} />
      </Tabs.Content>
      <Tabs.Content value="trash" tabIndex={-1}>
        <Rows trashed />
      </Tabs.Content>
    </Tabs.Root>
  );
}
