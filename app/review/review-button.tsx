import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { IconButton } from '@/app/ui/button';
import type { Thread } from '@/collab/review/thread';
import { jumpTo, REVIEW_COMMANDS, showSidebar } from './commands';
import { useComments, useReviews } from './use-review';

/** Opens the sidebar, and counts what waits in it. An address from the inbox opens it at once. */
export function ReviewButton(): ReactNode {
  const { workspace } = useOpenBoard();
  const isOpen = useBoardState((state) => state.sidebar === 'comments' || state.sidebar === 'reviews');
  const threads = useComments().data?.threads;
  const isAsked = useReviews().data?.some(
    ({ reviewer, verdict }) => reviewer.id === workspace.access.identity.id && verdict === null,
  );
  const concerns = ({ resolvedBy, comments }: Thread): boolean =>
    resolvedBy === null ||
    comments.some(({ mentions }) => mentions.some(({ id }) => id === workspace.access.identity.id));
  const unread = threads?.filter((thread) => thread.unread > 0 && concerns(thread)).length ?? 0;
  const waiting = unread + Number(Boolean(isAsked));

  const followAddress = useEffectEvent(() => {
    const asked = new URLSearchParams(location.search);
    const thread = threads?.find(({ id }) => id === asked.get('thread'));
    if (asked.has('reviews')) showSidebar(workspace, 'reviews');
    if (thread) jumpTo(workspace, thread);
  });
  const isLoaded = threads !== undefined;
  useEffect(() => {
    if (isLoaded) followAddress();
  }, [isLoaded]);

  const { icon: Icon } = REVIEW_COMMANDS.comments;
  return (
    <IconButton
      label={`Comments and reviews${waiting > 0 ? `, ${waiting} waiting` : ''}`}
      aria-expanded={isOpen}
      className="relative text-quiet"
      onClick={() => showSidebar(workspace, isOpen ? null : isAsked && unread === 0 ? 'reviews' : 'comments')}
    >
      <Icon />
      {waiting > 0 && (
        <span className="absolute -top-0.5 -right-1 min-w-4 rounded-full bg-accent px-1 text-[11px] leading-4 text-white">
          {waiting}
        </span>
      )}
    </IconButton>
  );
}
