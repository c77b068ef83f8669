import { Check, RotateCcw } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { nameOfItem } from '@/app/canvas/item-types';
import { Button } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { capitalised, countOf, timeAgo } from '@/app/ui/format';
import type { Thread } from '@/collab/review/thread';
import { targetOf } from './anchors';
import { jumpTo } from './commands';
import { Body, CommentRow } from './comment-row';
import { Composer } from './composer';
import { SuggestionBox } from './suggestion';
import { useNewsChange } from './use-review';

function useTargetName({ anchor }: Thread): string {
  return useBoardState((state) => {
    const target = targetOf(state, anchor);
    return target ? nameOfItem(state, target) : anchor.item ? `${anchor.name} (no longer there)` : anchor.name;
  });
}

const statusOf = ({ outcome, resolvedBy }: Thread): string =>
  capitalised([outcome ?? (resolvedBy && 'resolved'), resolvedBy && `by ${resolvedBy}`].filter(Boolean).join(' '));

export function ThreadSummary({ thread }: { thread: Thread }): ReactNode {
  const { workspace } = useOpenBoard();
  const {
    comments: [first, ...replies],
    suggestion,
    unread,
  } = thread;
  const facts = [
    timeAgo((replies.at(-1) ?? first).createdAt),
    replies.length > 0 && countOf(replies.length, 'reply', 'replies'),
    statusOf(thread),
  ];
  return (
    <button
      type="button"
      className="grid w-full grid-cols-1 gap-0.5 px-4 py-3 text-left hover:bg-wash"
      onClick={() => jumpTo(workspace, thread)}
    >
      <span className="flex items-center gap-2 text-xs text-quiet">
        <span className="grow truncate">{useTargetName(thread)}</span>
        {unread > 0 && (
          <span className="rounded-full bg-accent px-1.5 font-medium whitespace-nowrap text-white">
            {unread} unread
          </span>
        )}
      </span>
      <span className="line-clamp-3 wrap-anywhere">
        <b className="font-semibold">{first.author.name}</b>{' '}
        {suggestion ? `suggests “${suggestion.after}”` : <Body {...first} />}
      </span>
      <span className="text-xs text-quiet">{facts.filter(Boolean).join(' · ')}</span>
    </button>
  );
}

export function OpenThread({ thread }: { thread: Thread }): ReactNode {
  const { workspace } = useOpenBoard();
  const { id: threadId, comments, suggestion, resolvedBy, unread } = thread;
  const card = useRef<HTMLElement>(null);
  const reply = useNewsChange((api, to, body: string) => api.comment.reply.mutate({ ...to, threadId, body }));
  const resolve = useNewsChange((api, to, resolved: boolean) =>
    api.comment.resolve.mutate({ ...to, threadId, resolved }),
  );
  const { mutate: markRead } = useNewsChange((api, to, upTo: number) =>
    api.comment.markRead.mutate({ ...to, threadId, upTo }),
  );
  const name = useTargetName(thread);

  const latest = comments[comments.length - 1].number;
  useEffect(() => {
    if (unread > 0) markRead(latest);
  }, [markRead, latest, unread]);
  useEffect(() => void card.current?.scrollIntoView({ block: 'nearest' }), []);

  return (
    <article
      ref={card}
      aria-label={`Thread on ${name}`}
      className="grid grid-cols-1 gap-3 border-l-2 border-accent-text py-3 pr-3 pl-3.5"
    >
      <div className="flex items-center gap-2">
        <button
          type="button"
          className="grow truncate text-left text-xs font-semibold hover:underline"
          onClick={() => jumpTo(workspace, thread)}
        >
          {name}
        </button>
        <Button size="small" inactive={resolve.isPending} onClick={() => resolve.mutate(resolvedBy === null)}>
          {resolvedBy === null ? <Check /> : <RotateCcw />}
          {resolvedBy === null ? 'Resolve' : 'Reopen'}
        </Button>
      </div>
      <Failure error={resolve.error} />
      <ul className="grid grid-cols-1 gap-3">
        {comments.map((comment, index) => (
          <CommentRow key={comment.id} comment={comment}>
            {index === 0 && suggestion && <SuggestionBox thread={thread} suggestion={suggestion} />}
          </CommentRow>
        ))}
      </ul>
      <p role="status" className="text-xs font-medium text-quiet empty:hidden">
        {statusOf(thread)}
      </p>
      <Composer label="Reply" action="Reply" onSend={reply.mutateAsync} />
    </article>
  );
}
