import { useEffect, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { texts } from '@/collab/document/records/text';
import { plainText } from '@/collab/document/rich-text';
import { ReplaceDialog } from './data/replace-dialog';
import { FactDialog } from './facts/fact-dialog';
import { ProofDialog } from './facts/proof-dialog';
import type { PosterDialog } from './requests';
import { StoriesDialog } from './story/stories-dialog';
import { usePoster } from './use-poster';

export function PosterDialogs({ request }: { request: PosterDialog }): ReactNode {
  const { workspace } = useOpenBoard();
  const content = usePoster(request.frameId);
  const onClose = (): void => workspace.set({ posterDialog: null });
  useEffect(() => {
    // A colleague has deleted the poster.
    if (!content) workspace.set({ posterDialog: null });
  }, [workspace, content]);
  if (!content) return null;

  switch (request.type) {
    case 'stories':
      return <StoriesDialog frame={content.frame} onClose={onClose} />;
    case 'fact':
      return <FactDialog content={content} place={request.place} onClose={onClose} />;
    case 'proof': {
      const { cardId, index } = request.place;
      const fact = content.cards.find(({ id }) => id === cardId)?.facts.at(index);
      const sentence = plainText(texts.get(workspace.board, cardId)?.generated[index + 1] ?? []);
      return fact && <ProofDialog frame={content.frame} fact={fact} sentence={sentence} onClose={onClose} />;
    }
    case 'replace':
      return <ReplaceDialog frame={content.frame} onClose={onClose} />;
  }
}
