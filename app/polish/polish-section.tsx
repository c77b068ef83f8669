// Offers a language model's wording for a caption or a card. Nothing changes until someone takes it.
import { useMutation, useQuery } from '@tanstack/react-query';
import { LoaderCircle, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { partOf } from '@/app/canvas/pictures';
import { useTRPC } from '@/app/client/api';
import { messageOf } from '@/app/client/errors';
import { Button } from '@/app/ui/button';
import type { Item } from '@/collab/document/items';
import { texts } from '@/collab/document/records/text';
import { plainText, readRichText, replaceRichText, type Paragraph } from '@/collab/document/rich-text';

const wordsOf = (paragraphs: Paragraph[]): string => paragraphs.map(plainText).join('\n');

export function PolishSection({ item }: { item: Item }): ReactNode {
  const { workspace } = useOpenBoard();
  const { boardId } = workspace.access;
  const isOffered = useQuery(useTRPC().text.canPolish.queryOptions({ boardId }, { staleTime: Infinity })).data;
  const part = useBoardState(({ resting }) => partOf(resting, item));
  const text = part && texts.get(workspace.board, part.text.textId);
  const polish = useMutation({
    mutationFn: (textId: string) =>
      workspace.whenSaved().then(() => workspace.api.text.polish.mutate({ boardId, textId })),
  });
  if (!isOffered || !text) return null;

  const { original, proposal } = polish.data ?? {};
  const isOutdated = original && wordsOf(original) !== wordsOf(readRichText(text.content));
  function take(paragraphs: Paragraph[]): void {
    if (text) workspace.change(() => replaceRichText(text.content, paragraphs));
    polish.reset();
  }
  return (
    <section aria-label="Polish" className="grid gap-2 border-t px-4 py-3">
      {proposal && !isOutdated ? (
        <>
          <blockquote className="rounded-lg bg-accent-wash p-2.5 wrap-anywhere whitespace-pre-line">
            {wordsOf(proposal)}
          </blockquote>
          <p className="text-xs text-quiet">
            A language model wrote this. Its names and numbers are the same; check that its meaning is.
          </p>
          <div className="grid grid-cols-2 gap-1.5">
            <Button look="primary" onClick={() => take(proposal)}>
              Use it
            </Button>
            <Button onClick={() => polish.reset()}>Discard</Button>
          </div>
        </>
      ) : (
        <Button size="small" disabled={polish.isPending} onClick={() => polish.mutate(text.id)}>
          {polish.isPending ? <LoaderCircle className="animate-spin" /> : <Sparkles />}
          Polish this text
        </Button>
      )}
      {(polish.error || isOutdated) && (
        <p role="alert" className="text-xs text-danger">
          {polish.error
            ? `${messageOf(polish.error)} The text is as it was.`
            : 'The text changed meanwhile, so the proposal was dropped.'}
        </p>
      )}
    </section>
  );
}
