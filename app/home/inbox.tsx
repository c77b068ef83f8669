import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { useTRPC, type Outputs } from '@/app/client/api';
import { Avatar } from '@/app/ui/avatar';
import { Button } from '@/app/ui/button';
import { timeAgo } from '@/app/ui/format';

const REFRESH_MS = 30_000;
const FIRST_SHOWN = 4;
const DEEDS: Record<Outputs['comment']['inbox'][number]['type'], string> = {
  mention: 'mentioned you on',
  comment: 'commented on',
  suggestion: 'suggested new wording on',
  request: 'asks you to review',
  approved: 'approved',
  changes: 'asks for changes to',
};

/** What waits on all of one's boards. It is not there while nothing does. */
export function Inbox(): ReactNode {
  const { data: entries = [] } = useQuery({ ...useTRPC().comment.inbox.queryOptions(), refetchInterval: REFRESH_MS });
  const [showsAll, setShowsAll] = useState(false);
  if (entries.length === 0) return null;
  return (
    <section aria-label="Inbox" className="mt-2 mb-10 rounded-xl border bg-panel p-2">
      <h2 className="px-2 py-1.5 text-[14px] font-semibold">Inbox</h2>
      <ul>
        {entries
          .slice(0, showsAll ? undefined : FIRST_SHOWN)
          .map(({ type, boardId, boardTitle, threadId, by, text, time }) => (
            <li key={threadId ?? `${boardId} ${type} ${by.id}`}>
              <Link
                href={`/b/${boardId}?${threadId ? `thread=${threadId}` : 'reviews'}`}
                className="flex items-center gap-3 rounded-lg p-2 hover:bg-wash"
              >
                <Avatar {...by} />
                <span className="min-w-0 flex-1">
                  <span className="block truncate">
                    <b className="font-semibold">{by.name}</b> {DEEDS[type]}{' '}
                    <b className="font-semibold">{boardTitle}</b>
                  </span>
                  <span className="block truncate text-quiet">{text}</span>
                </span>
                <span className="shrink-0 text-xs text-quiet">{timeAgo(time)}</span>
              </Link>
            </li>
          ))}
      </ul>
      {!showsAll && entries.length > FIRST_SHOWN && (
        <Button look="plain" size="small" className="text-accent-text" onClick={() => setShowsAll(true)}>
          Show all {entries.length}
        </Button>
      )}
    </section>
  );
}
