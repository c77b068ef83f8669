import { ChartColumn, GripVertical, Trash2, TriangleAlert } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { DOUBT_FLAG } from '@/app/canvas/doubts';
import { partOf } from '@/app/canvas/pictures';
import { IconButton } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { moveCard } from '@/collab/document/commands/order';
import { removeItems } from '@/collab/document/commands/remove';
import type { Item } from '@/collab/document/items';
import { texts } from '@/collab/document/records/text';
import { plainText } from '@/collab/document/rich-text';
import type { WordedCard } from '@/collab/frames/page';
import { offsetOf, useReorder } from './use-reorder';

const SHOWN_ON_HOVER =
  'size-7! text-quiet pointer-fine:opacity-0 group-focus-within:opacity-100 group-hover:opacity-100';

function CardRow({ card, index }: { card: WordedCard; index: number }): ReactNode {
  const { workspace } = useOpenBoard();
  const item: Item = { type: 'card', frameId: card.frameId, id: card.id };
  const drawn = useBoardState((state) => partOf(state.pictures, item) !== undefined);
  const doubted = Boolean(texts.get(workspace.board, card.id)?.doubts?.length);
  const [heading = '', ...sentences] = card.paragraphs.map(plainText);

  function moveByKey(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const { currentTarget: handle } = event;
    // A row that the browser moves loses the focus.
    flushSync(() => workspace.change((board) => moveCard(board, card.id, index + step)));
    handle.focus();
  }

  return (
    <>
      <button
        type="button"
        aria-label={`Move ${card.position ? `card ${index + 1}, ${heading},` : heading} with the up and down arrows`}
        className="grid h-full w-9 shrink-0 cursor-grab! touch-none place-items-center rounded-lg text-quiet *:col-start-1 *:row-start-1"
        onKeyDown={moveByKey}
      >
        <GripVertical className="invisible group-hover:visible" />
        {card.position ? (
          <span className="size-5 rounded-full bg-ink text-[11px]/5 font-semibold text-panel group-hover:invisible">
            {index + 1}
          </span>
        ) : (
          <ChartColumn className="group-hover:invisible" />
        )}
      </button>
      <button
        type="button"
        disabled={!drawn}
        className="min-w-0 flex-1 rounded-md pr-2 text-left"
        onClick={() => workspace.set({ selection: [item], hover: null })}
        onPointerEnter={() => workspace.set({ hover: { item, background: false } })}
        onPointerLeave={() => workspace.set({ hover: null })}
      >
        <span className="block truncate font-medium">{heading}</span>
        {doubted ? (
          <span className="flex items-center gap-1 text-xs text-warning">
            <TriangleAlert className="size-3.5!" />
            {DOUBT_FLAG}
          </span>
        ) : (
          <span className="block truncate text-xs text-quiet">
            {drawn ? sentences.join(' ') : 'Not drawn: the strip is full'}
          </span>
        )}
      </button>
      <IconButton
        label={`Remove ${heading}`}
        className={classes(
          SHOWN_ON_HOVER,
          'mr-1 pointer-fine:not-group-focus-within:not-group-hover:absolute pointer-fine:right-0',
        )}
        onClick={() => workspace.change((board) => removeItems(board, [item]))}
      >
        <Trash2 />
      </IconButton>
    </>
  );
}

/** Cards that are numbered together. */
export function CardList({ label, cards }: { label: string; cards: WordedCard[] }): ReactNode {
  const { workspace } = useOpenBoard();
  const [reordering, startReordering] = useReorder();
  return (
    <ol aria-label={label} className="-mx-2.5 select-none">
      {cards.map((card, index) => (
        <li
          key={card.id}
          className={classes(
            'group relative flex h-12 items-center rounded-lg',
            reordering === null && 'hover:bg-wash',
            reordering && (reordering.from === index ? 'z-10 bg-panel shadow-float' : 'transition-[translate]'),
          )}
          style={{ translate: `0 ${offsetOf(index, reordering)}px` }}
          onPointerDown={(press) =>
            startReordering(press, (to) => workspace.change((board) => moveCard(board, card.id, to)))
          }
        >
          <CardRow card={card} index={index} />
        </li>
      ))}
    </ol>
  );
}
