import { Check, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { SwitchRow } from '@/app/frames/style/rows';
import { Avatar } from '@/app/ui/avatar';
import { Button, IconButton } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { timeAgo } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import type { Verdict } from '@/collab/review/thread';
import { AskForm } from './ask-form';
import { Changes } from './changes';
import { NoteField } from './note-field';
import { useDigest, useNewsChange, useReviews } from './use-review';
import { Standing, type Review } from './verdicts';

function OwnReview({ review, digest }: { review: Review; digest: string }): ReactNode {
  const [note, setNote] = useState('');
  const [compares, setCompares] = useState(false);
  const answer = useNewsChange(async (api, to, verdict: Verdict) => {
    await api.review.answer.mutate({ ...to, verdict, note, seen: digest });
    setNote('');
  });
  const isSettled = review.verdict === 'approved' && review.digest === digest;
  return (
    <section aria-label="Your review" className="grid grid-cols-1 gap-2 border-b p-4">
      <h3 className="font-semibold">
        {review.verdict === null ? `${review.asker.name} asks for your review` : 'Your review'}
      </h3>
      {review.message && <p className="wrap-anywhere whitespace-pre-wrap text-quiet">“{review.message}”</p>}
      <SwitchRow
        label={review.digest === null ? 'What changed since I was asked' : 'What changed since I reviewed'}
        checked={compares}
        onChange={setCompares}
      />
      {compares && <Changes versionId={review.versionId} />}
      <NoteField label="A note with your answer" value={note} onChange={setNote} />
      <div className="flex gap-2">
        <Button
          look="primary"
          className="flex-1"
          inactive={answer.isPending || (isSettled && note === '')}
          onClick={() => answer.mutate('approved')}
        >
          <Check />
          Approve
        </Button>
        <Button className="flex-1" inactive={answer.isPending} onClick={() => answer.mutate('changes')}>
          Ask for changes
        </Button>
      </div>
      <Failure error={answer.error} />
    </section>
  );
}

function ReviewRow({ review, digest }: { review: Review; digest: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const { reviewer, asker, verdict, note, askedAt, answeredAt, versionId } = review;
  const withdraw = useNewsChange((api, to) => api.review.withdraw.mutate({ ...to, reviewerId: reviewer.id }));
  return (
    <li aria-label={reviewer.name} className="grid grid-cols-1 gap-1 py-2.5 pr-2 pl-4">
      <div className="flex items-center gap-2">
        <Avatar {...reviewer} />
        <span className="grow truncate font-medium">{reviewer.name}</span>
        <Standing review={review} digest={digest} />
        {workspace.canEdit && (
          <IconButton label="Withdraw the request" className="size-6! text-quiet" onClick={() => withdraw.mutate()}>
            <X />
          </IconButton>
        )}
      </div>
      {note && <p className="pl-9 wrap-anywhere whitespace-pre-wrap">{note}</p>}
      <p className="pl-9 text-xs text-quiet">
        {verdict && answeredAt ? `Answered ${timeAgo(answeredAt)}` : `Asked by ${asker.name} ${timeAgo(askedAt)}`}
        {workspace.canEdit && (
          <button
            type="button"
            className="ml-2 text-accent-text hover:underline"
            onClick={() => workspace.set({ history: { versionId } })}
          >
            See that version
          </button>
        )}
      </p>
      <Failure error={withdraw.error} />
    </li>
  );
}

export function ReviewsTab(): ReactNode {
  const { access, canEdit } = useOpenBoard().workspace;
  const [query, digest] = [useReviews(), useDigest()];
  if (!query.data) return <QueryState query={query}>Loading the reviews…</QueryState>;
  const own = query.data.find(({ reviewer }) => reviewer.id === access.identity.id);
  return (
    <div className="overflow-y-auto">
      {own && <OwnReview review={own} digest={digest} />}
      <ul aria-label="Reviewers" className="divide-y border-b empty:hidden">
        {query.data.map((review) => (
          <ReviewRow key={review.reviewer.id} review={review} digest={digest} />
        ))}
      </ul>
      {canEdit ? (
        <AskForm />
      ) : (
        query.data.length === 0 && (
          <p className="px-6 py-8 text-center text-quiet">No editor has asked for a review yet.</p>
        )
      )}
    </div>
  );
}
