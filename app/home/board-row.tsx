import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Copy, Ellipsis, LogOut, Pencil, RotateCcw, Trash2, Waypoints } from 'lucide-react';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { useTRPC, type Outputs } from '@/app/client/api';
import { reportAs } from '@/app/client/errors';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { DraftInput, INPUT } from '@/app/ui/field';
import { timeAgo } from '@/app/ui/format';
import { Menu, type MenuEntry } from '@/app/ui/menu';
import { LONGEST_TITLE } from '@/collab/document/records/meta';
import { isAtLeast, type Role } from '@/collab/roles';

const TITLE = 'block truncate text-[14px] font-medium';

export function BoardRow({ board }: { board: Outputs['board']['list'][number] }): ReactNode {
  const trpc = useTRPC();
  const queries = useQueryClient();
  const [renaming, setRenaming] = useState(false);
  const [deleting, setDeleting] = useState(false);
  const boardId = board.id;

  const onSuccess = (): Promise<void> => queries.invalidateQueries(trpc.board.list.pathFilter());
  const rename = useMutation(
    trpc.board.rename.mutationOptions({ onSuccess, onError: reportAs('The board was not renamed') }),
  );
  const duplicate = useMutation(
    trpc.board.duplicate.mutationOptions({ onSuccess, onError: reportAs('The board was not duplicated') }),
  );
  const trash = useMutation(
    trpc.board.trash.mutationOptions({ onSuccess, onError: reportAs('The board was not moved to the trash') }),
  );
  const restore = useMutation(
    trpc.board.restore.mutationOptions({ onSuccess, onError: reportAs('The board was not restored') }),
  );
  const erase = useMutation(
    trpc.board.delete.mutationOptions({ onSuccess, onError: reportAs('The board was not deleted') }),
  );
  const leave = useMutation(
    trpc.member.leave.mutationOptions({ onSuccess, onError: reportAs('You are still on the board') }),
  );

  const title = rename.isPending ? rename.variables.title : board.title;
  const from = (role: Role, entries: MenuEntry[]): MenuEntry[] => (isAtLeast(board.role, role) ? entries : []);
  const groups = [
    from('editor', [
      { label: 'Rename', icon: Pencil, run: () => setRenaming(true) },
      { label: 'Duplicate', icon: Copy, run: () => duplicate.mutate({ boardId }) },
    ]),
    from('owner', [{ label: 'Move to trash', icon: Trash2, run: () => trash.mutate({ boardId }) }]),
    board.role === 'owner' ? [] : [{ label: 'Leave this board', icon: LogOut, run: () => leave.mutate({ boardId }) }],
  ];

  function heading(): ReactNode {
    if (board.trashedAt) return <span className={TITLE}>{title}</span>;
    if (!renaming) {
      return (
        <Link prefetch={false} href={`/b/${boardId}`} className={`${TITLE} rounded-sm after:absolute after:inset-0`}>
          {title}
        </Link>
      );
    }
    return (
      <DraftInput
        autoFocus
        aria-label="Board title"
        className={`${INPUT} h-8 max-w-md text-[14px]`}
        maxLength={LONGEST_TITLE}
        value={title}
        onFocus={(event) => event.target.select()}
        onCommit={(text) => rename.mutate({ boardId, title: text })}
        onBlur={() => setRenaming(false)}
      />
    );
  }

  return (
    <li className="relative flex h-14 items-center gap-3 rounded-xl px-2 hover:bg-wash">
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-wash text-accent-text">
        <Waypoints />
      </span>
      <div className="min-w-0 flex-1">{heading()}</div>
      <span className="shrink-0 text-xs text-quiet">
        {board.trashedAt ? `Trashed ${timeAgo(board.trashedAt)}` : `Edited ${timeAgo(board.editedAt)}`}
      </span>
      {board.trashedAt && (
        <>
          <Button disabled={restore.isPending} onClick={() => restore.mutate({ boardId })}>
            <RotateCcw />
            Restore
          </Button>
          <Button look="plain" onClick={() => setDeleting(true)}>
            <Trash2 />
            Delete for good
          </Button>
        </>
      )}
      {deleting && (
        <Dialog
          title={`Delete “${title}” for good?`}
          description="Its frames, data, versions, comments and published page are removed from the server. This cannot be undone."
          onClose={() => setDeleting(false)}
        >
          <div className="flex justify-end gap-2">
            <Button onClick={() => setDeleting(false)}>Keep it</Button>
            <Button look="primary" disabled={erase.isPending} onClick={() => erase.mutate({ boardId })}>
              Delete for good
            </Button>
          </div>
        </Dialog>
      )}
      {!board.trashedAt && groups.flat().length > 0 && (
        <Menu groups={groups}>
          <Button look="plain" size="icon" aria-label={`Actions for ${title}`} className="relative">
            <Ellipsis />
          </Button>
        </Menu>
      )}
    </li>
  );
}
