import { useState, type ReactNode } from 'react';
import { CommandIcon } from '@/app/board/commands/command-button';
import { TOOL_COMMANDS } from '@/app/board/commands/tool-commands';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { INPUT } from '@/app/ui/field';
import { QueryState } from '@/app/ui/query-state';
import { Select } from '@/app/ui/select';
import type { Thread } from '@/collab/review/thread';
import { NewThread } from './new-thread';
import { OpenThread, ThreadSummary } from './thread-card';
import { useComments } from './use-review';

const FILTERS: Record<string, { label: string; keeps: (thread: Thread, me: string) => boolean }> = {
  open: { label: 'Open', keeps: ({ resolvedBy }) => resolvedBy === null },
  unread: { label: 'Unread', keeps: ({ unread }) => unread > 0 },
  mine: {
    label: 'With me',
    keeps: ({ comments }, me) =>
      comments.some(({ author, mentions }) => [author, ...mentions].some(({ id }) => id === me)),
  },
  suggestions: { label: 'Suggestions', keeps: ({ suggestion }) => suggestion !== null },
  resolved: { label: 'Resolved', keeps: ({ resolvedBy }) => resolvedBy !== null },
  all: { label: 'All', keeps: () => true },
};

const wordsOf = ({ anchor, comments, suggestion }: Thread): string =>
  [anchor.name, suggestion?.after, ...comments.flatMap(({ author, body }) => [author.name, body])]
    .join('\n')
    .toLowerCase();

export function CommentsTab(): ReactNode {
  const me = useOpenBoard().workspace.access.identity.id;
  const current = useBoardState((state) => state.thread);
  const [filter, setFilter] = useState('open');
  const [sought, setSought] = useState('');
  const query = useComments();
  if (!query.data) return <QueryState query={query}>Loading the comments…</QueryState>;

  const { threads } = query.data;
  const openId = current && 'id' in current ? current.id : undefined;
  const shown = threads.filter(
    (thread) =>
      thread.id === openId ||
      (FILTERS[filter].keeps(thread, me) && wordsOf(thread).includes(sought.trim().toLowerCase())),
  );
  return (
    <>
      <div className="grid shrink-0 grid-cols-[7.5rem_minmax(0,1fr)_auto] gap-1.5 border-b p-2">
        <Select
          label="Show"
          value={filter}
          options={Object.entries(FILTERS).map(([value, { label }]) => ({ value, label }))}
          onChange={setFilter}
        />
        <input
          type="search"
          aria-label="Search the comments"
          placeholder="Search"
          value={sought}
          className={`${INPUT} h-8`}
          onChange={(event) => setSought(event.target.value)}
        />
        <CommandIcon command={TOOL_COMMANDS.comment} />
      </div>
      <div className="overflow-y-auto">
        {current && 'anchor' in current && <NewThread key={String(current.suggests)} {...current} />}
        <ul aria-label="Threads" className="divide-y">
          {shown.map((thread) => (
            <li key={thread.id}>
              {thread.id === openId ? <OpenThread thread={thread} /> : <ThreadSummary thread={thread} />}
            </li>
          ))}
        </ul>
        {shown.length === 0 && !current && (
          <p className="px-6 py-8 text-center text-quiet">
            {threads.length > 0
              ? 'No thread matches. Show “All” to see the rest.'
              : 'No comments yet. Take the comment tool (C), and pick a node, a card or any spot.'}
          </p>
        )}
      </div>
    </>
  );
}
