import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Button } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { NoteField } from './note-field';
import { useComments, useNewsChange } from './use-review';

export function AskForm(): ReactNode {
  const { workspace } = useOpenBoard();
  const people = useComments().data?.people.filter(({ id }) => id !== workspace.access.identity.id) ?? [];
  const [reviewerIds, setReviewerIds] = useState<string[]>([]);
  const [message, setMessage] = useState('');
  const ask = useNewsChange(async (api, to) => {
    await workspace.whenSaved();
    await api.review.ask.mutate({ ...to, reviewerIds, message });
    setReviewerIds([]);
    setMessage('');
  });
  const choose = (id: string, on: boolean): void =>
    setReviewerIds(on ? [...reviewerIds, id] : reviewerIds.filter((other) => other !== id));

  return (
    <section aria-label="Ask for a review" className="grid grid-cols-1 gap-2 p-4">
      <h3 className="font-semibold">Ask for a review</h3>
      {people.length === 0 ? (
        <>
          <p className="text-quiet">You can ask a member who may comment, and a guest once they have commented.</p>
          <Button onClick={() => workspace.set({ dialog: 'share' })}>Add someone</Button>
        </>
      ) : (
        <>
          {people.map(({ id, name }) => (
            <label key={id} className="flex items-center gap-2">
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-accent"
                checked={reviewerIds.includes(id)}
                onChange={(event) => choose(id, event.target.checked)}
              />
              <span className="truncate">{name}</span>
            </label>
          ))}
          <NoteField label="What should they look at?" value={message} onChange={setMessage} />
          <Button look="primary" inactive={reviewerIds.length === 0 || ask.isPending} onClick={() => ask.mutate()}>
            Send this version
          </Button>
          <Failure error={ask.error} />
        </>
      )}
    </section>
  );
}
