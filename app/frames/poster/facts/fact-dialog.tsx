import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { FactPlace } from '@/app/frames/poster/requests';
import { useAnswer } from '@/app/frames/use-answer';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { Dialog } from '@/app/ui/dialog';
import { QueryState } from '@/app/ui/query-state';
import type { PosterContent } from '@/collab/frames/poster';
import { CardPreview } from './card-preview';
import { FactForm } from './fact-form';
import { fieldsOf, firstFields } from './fields';

interface FactDialogProps {
  content: PosterContent;
  /** Without it, a fact is added. */
  place?: FactPlace;
  onClose: () => void;
}

export function FactDialog({ content, place, onClose }: FactDialogProps): ReactNode {
  const { jobs } = useOpenBoard();
  const { frame, cards } = content;
  const card = cards.find(({ id }) => id === place?.cardId);
  const [edited] = useState(() => place && card?.facts[place.index] && fieldsOf(card.facts[place.index]));
  const [fields, setFields] = useState(edited ?? firstFields(cards.flatMap(({ facts }) => facts)));
  const template = place && card?.templates[place.index];

  const choices = useAnswer(frame, ['choices', edited], (api, to, options) =>
    api.fact.choices.query({ ...to, edited }, options),
  );
  const preview = useAnswer(frame, ['preview', fields], (api, to, options) =>
    api.fact.preview.query({ ...to, fields, template }, options),
  );
  const offer = preview.data && 'annotation' in preview.data ? preview.data : undefined;
  const host = place ? card : cards.find(({ id }) => id === offer?.joins);
  const onPage = cards.filter(({ position }) => position);
  const ready = offer && !offer.isOnPoster && !preview.isFetching && !preview.error;

  function save(): void {
    void jobs.revise(
      frame,
      place ? { type: 'edit-fact', ...place, fields } : { type: 'add-fact', fields, cardId: offer?.joins },
    );
    onClose();
  }

  return (
    <Dialog
      title={place ? 'Change the fact' : 'Add a fact'}
      description="Choose what to look at. The figures always come from the data."
      size="wide"
      onClose={onClose}
    >
      {choices.data ? (
        <div className="grid gap-5 sm:grid-cols-[15rem_minmax(0,1fr)]">
          <FactForm
            frameId={frame.id}
            fields={fields}
            choices={choices.data}
            focus={offer?.focus.join(', ') ?? ''}
            onChange={setFields}
          />
          <section
            aria-label="Preview"
            aria-busy={preview.isFetching}
            className={classes(
              'grid min-h-64 place-content-center justify-items-center gap-3 rounded-xl bg-ground p-4 text-center',
              preview.isFetching && 'opacity-70',
            )}
          >
            {!preview.data || preview.error ? (
              <QueryState query={preview}>Counting…</QueryState>
            ) : 'problem' in preview.data ? (
              <p role="status" className="max-w-64 text-quiet">
                {preview.data.problem}
              </p>
            ) : (
              <CardPreview
                content={content}
                annotation={preview.data.annotation}
                number={(host ? onPage.indexOf(host) : onPage.length) + 1}
              />
            )}
            {offer?.isOnPoster && <p className="text-xs text-quiet">The poster has this fact already.</p>}
            {ready && host && !place && (
              <p className="text-xs text-quiet">
                It will join card {onPage.indexOf(host) + 1}, which has the same focus.
              </p>
            )}
          </section>
        </div>
      ) : (
        <QueryState query={choices}>Reading the network…</QueryState>
      )}
      <div className="mt-5 flex justify-end gap-2">
        <Button onClick={onClose}>Cancel</Button>
        <Button look="primary" disabled={!ready} onClick={save}>
          {place ? 'Change the fact' : 'Add to the poster'}
        </Button>
      </div>
    </Dialog>
  );
}
