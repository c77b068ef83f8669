import { Check, X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import type { Workspace } from '@/app/board/state/workspace';
import { textOfItem } from '@/app/canvas/item-types';
import { Button } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { changedWords } from '@/collab/document/changed-words';
import type { Anchor, Outcome, Suggestion, Thread } from '@/collab/review/thread';
import { takeWording, wordingOf } from '@/collab/review/wording';
import { targetOf } from './anchors';
import { useNewsChange } from './use-review';

/** Undefined where the anchor is on no text. */
export function textIdAt({ state }: Workspace, anchor: Anchor): string | undefined {
  const target = targetOf(state, anchor);
  return target && textOfItem(state, target)?.text.textId;
}

/** The old wording with what goes struck out, and the new with what comes marked. */
export function WordingChange({ before, after }: Suggestion): ReactNode {
  const side = (text: string, other: string, Tag: 'del' | 'ins', look: string): ReactNode =>
    changedWords(text, other).map((word, index) =>
      word.changed ? (
        <Tag key={index} className={look}>
          {word.text}
        </Tag>
      ) : (
        <Fragment key={index}>{word.text}</Fragment>
      ),
    );
  return (
    <div className="grid gap-1.5 rounded-lg bg-wash p-2.5 wrap-anywhere whitespace-pre-wrap">
      {before && <p className="text-quiet">{side(before, after, 'del', 'text-danger')}</p>}
      {after && <p>{side(after, before, 'ins', 'bg-accent-wash font-medium text-accent-text no-underline')}</p>}
    </div>
  );
}

export function SuggestionBox({ thread, suggestion }: { thread: Thread; suggestion: Suggestion }): ReactNode {
  const { workspace } = useOpenBoard();
  const present = useBoardState(() => wordingOf(workspace.board, textIdAt(workspace, thread.anchor) ?? ''));
  const settle = useNewsChange(async (api, to, outcome: Outcome) => {
    await api.comment.settle.mutate({ ...to, threadId: thread.id, outcome });
    const textId = textIdAt(workspace, thread.anchor);
    if (outcome === 'accepted' && textId) workspace.change((board) => takeWording(board, textId, suggestion.after));
  });
  const isOpen = thread.outcome === null;
  const isOvertaken = isOpen && present !== undefined && present !== suggestion.before;
  return (
    <div className="grid gap-2">
      <WordingChange before={isOvertaken ? present : suggestion.before} after={suggestion.after} />
      {isOvertaken && (
        <p className="text-xs text-warning">
          The text has changed since this was suggested. Accepting replaces it as shown.
        </p>
      )}
      {isOpen && present === undefined && (
        <p className="text-xs text-warning">The text is gone or locked, so this cannot be accepted.</p>
      )}
      {thread.outcome === 'accepted' && present === suggestion.before && !settle.isPending && (
        <p className="text-xs text-warning">This was accepted, but the text has its old wording again.</p>
      )}
      {isOpen && workspace.canEdit && (
        <div className="flex gap-2">
          <Button
            look="primary"
            size="small"
            className="flex-1"
            inactive={present === undefined || settle.isPending}
            onClick={() => settle.mutate('accepted')}
          >
            <Check />
            Accept
          </Button>
          <Button size="small" className="flex-1" inactive={settle.isPending} onClick={() => settle.mutate('declined')}>
            <X />
            Decline
          </Button>
        </div>
      )}
      <Failure error={settle.error} />
    </div>
  );
}
