import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useIsChanging } from '@/app/frames/poster/use-poster';
import { Button, IconButton } from '@/app/ui/button';
import { cards } from '@/collab/document/records/card';
import type { Frame } from '@/collab/document/records/frame';
import { texts } from '@/collab/document/records/text';
import { Sentence } from './sentence';
import { TYPE_WORDS } from './type-words';

const ICON = 'size-7! text-quiet';
const LINK = 'px-1.5! text-xs text-accent-text';

/** The facts of a card, each as the data has it, whatever a person has written on the card. */
export function CardFacts({ frame, cardId }: { frame: Frame; cardId: string }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const disabled = useIsChanging(frame.id);
  const facts = cards.get(workspace.board, cardId)?.facts ?? [];
  const sentences = texts.get(workspace.board, cardId)?.generated.slice(1) ?? [];

  return (
    <ol aria-label="Facts">
      {facts.map((fact, index) => {
        const place = { cardId, index };
        const open = (type: 'fact' | 'proof'): void =>
          workspace.set({ posterDialog: { type, frameId: frame.id, place } });
        const move = (step: number): void => void jobs.revise(frame, { type: 'move-fact', ...place, to: index + step });
        return (
          <li key={index} className="border-t px-4 pt-3 pb-1.5">
            <p className="text-xs font-medium text-quiet">{TYPE_WORDS[fact.type].label}</p>
            <Sentence spans={sentences[index] ?? []} className="mt-1" />
            <div className="-mx-1.5 mt-1 flex items-center">
              <Button look="plain" size="small" className={LINK} disabled={disabled} onClick={() => open('fact')}>
                Change
              </Button>
              <Button look="plain" size="small" className={`${LINK} mr-auto`} onClick={() => open('proof')}>
                Show the proof
              </Button>
              {facts.length > 1 && (
                <>
                  <IconButton
                    label="Move up"
                    className={ICON}
                    disabled={disabled || index === 0}
                    onClick={() => move(-1)}
                  >
                    <ArrowUp />
                  </IconButton>
                  <IconButton
                    label="Move down"
                    className={ICON}
                    disabled={disabled || index === facts.length - 1}
                    onClick={() => move(1)}
                  >
                    <ArrowDown />
                  </IconButton>
                </>
              )}
              <IconButton
                label="Remove this fact"
                className={ICON}
                disabled={disabled}
                onClick={() => void jobs.revise(frame, { type: 'remove-fact', ...place })}
              >
                <Trash2 />
              </IconButton>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
