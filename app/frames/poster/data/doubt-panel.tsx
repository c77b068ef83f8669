import { TriangleAlert } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { startEditing } from '@/app/board/state/selection';
import { Button } from '@/app/ui/button';
import { removeItems } from '@/collab/document/commands/remove';
import { confirmText, resetText } from '@/collab/document/commands/wording';
import type { Item } from '@/collab/document/items';
import { cards } from '@/collab/document/records/card';
import { texts } from '@/collab/document/records/text';
import { changedWords } from '@/collab/document/changed-words';

function Compared({ sentence, other }: { sentence: string; other: string | null }): ReactNode {
  return changedWords(sentence, other ?? sentence).map(({ text, changed }, index) =>
    changed ? (
      <mark key={index} className="bg-doubt/35 font-semibold text-ink">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

/** How the facts behind a person's words have changed, and what they can do about it. */
export function DoubtPanel({ item }: { item: Item }): ReactNode {
  const { workspace } = useOpenBoard();
  const doubts = texts.get(workspace.board, item.id)?.doubts ?? [];
  if (doubts.length === 0) return null;
  const isGroundless =
    item.type === 'card' &&
    doubts.every(({ now }) => now === null) &&
    (cards.get(workspace.board, item.id)?.facts.length ?? 0) === 0;

  return (
    <section aria-label="What changed" className="grid grid-cols-1 gap-3 border-t bg-doubt/10 p-4">
      <p className="flex gap-2 font-medium">
        <TriangleAlert className="mt-0.5 text-warning" />
        The data changed after this was written
      </p>
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2.5 gap-y-1.5 text-xs wrap-anywhere">
        {doubts.map(({ was, now }, index) => (
          <Fragment key={index}>
            <dt className="text-quiet not-first:mt-2">Was</dt>
            <dd className="text-quiet not-nth-2:mt-2">
              <Compared sentence={was} other={now} />
            </dd>
            <dt className="text-quiet">Now</dt>
            <dd>{now === null ? 'The data no longer has such a fact.' : <Compared sentence={now} other={was} />}</dd>
          </Fragment>
        ))}
      </dl>
      <div className="grid grid-cols-[auto_1fr] gap-1.5">
        <Button
          look="primary"
          className="col-span-2"
          onClick={() =>
            workspace.change((board) => (isGroundless ? removeItems(board, [item]) : resetText(board, item.id)))
          }
        >
          {isGroundless ? 'Remove the card' : 'Use the new wording'}
        </Button>
        <Button onClick={() => startEditing(workspace, item)}>Edit</Button>
        <Button onClick={() => workspace.change((board) => confirmText(board, item.id))}>Mine is still right</Button>
      </div>
    </section>
  );
}
