import { ArrowDown, ArrowUp, Eye, EyeOff, GripVertical, Play, StickyNote, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { IconButton } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { DraftInput, INPUT } from '@/app/ui/field';
import { wordingOf } from '@/collab/review/wording';
import { changeStep, LONGEST_STEP_TITLE, removeStep, type ListedStep } from '@/collab/story/steps';
import { openPresentation } from './commands';
import { StepNote, useNote } from './step-note';

export const STEP_TYPE = 'application/x-edgewise-step';

interface StepRowProps {
  step: ListedStep;
  /** Among those that are shown, from 1. */
  number: number;
  isOpen: boolean;
  onOpen: () => void;
  /** Undefined at that end of the list. */
  onEarlier?: () => void;
  onLater?: () => void;
}

export function StepRow({ step, number, isOpen, onOpen, onEarlier, onLater }: StepRowProps): ReactNode {
  const { workspace } = useOpenBoard();
  const { id, title, skipped, isAdded, texts } = step;
  const hasNote = useNote(id) !== '';
  const words = texts
    .map((textId) => wordingOf(workspace.board, textId)?.split('\n')[0])
    .find((line) => line && line !== title);
  const action = (label: string, icon: ReactNode, run?: () => void): ReactNode => (
    <IconButton label={label} inactive={!run} className="size-7! text-quiet" onClick={run}>
      {icon}
    </IconButton>
  );
  return (
    <>
      <div
        draggable
        className="flex items-center gap-1 pr-2 pl-1"
        onDragStart={(event) => event.dataTransfer.setData(STEP_TYPE, id)}
      >
        <GripVertical className="cursor-grab text-quiet/60" />
        <button
          type="button"
          aria-expanded={isOpen}
          className={classes(
            'flex min-w-0 grow items-center gap-2 py-2 text-left',
            skipped && 'text-quiet line-through',
          )}
          onClick={onOpen}
        >
          <span className="w-4 shrink-0 text-right text-xs text-quiet tabular-nums">{skipped ? '' : number}</span>
          <span className="truncate">
            <span className="font-medium">{title}</span> <span className="text-quiet">{words}</span>
          </span>
          {hasNote && <StickyNote role="img" aria-label="Has notes" className="ml-auto size-3.5! text-quiet" />}
        </button>
        {action(`${skipped ? 'Show' : 'Skip'} ${title}`, skipped ? <EyeOff /> : <Eye />, () =>
          workspace.change((board) => changeStep(board, id, { skipped: !skipped })),
        )}
      </div>
      {isOpen && (
        <div className="grid gap-1.5 px-3 pb-2">
          <DraftInput
            aria-label="Title of the step"
            maxLength={LONGEST_STEP_TITLE}
            value={title}
            className={`${INPUT} h-8`}
            onCommit={(text) => workspace.change((board) => changeStep(board, id, { title: text }))}
          />
          <StepNote stepId={id} />
          <div className="flex">
            {action('Move earlier', <ArrowUp />, onEarlier)}
            {action('Move later', <ArrowDown />, onLater)}
            {action(
              'Present from here',
              <Play />,
              skipped ? undefined : () => openPresentation(workspace, `step=${number}`),
            )}
            <span className="grow" />
            {isAdded && action('Delete the step', <Trash2 />, () => workspace.change((board) => removeStep(board, id)))}
          </div>
        </div>
      )}
    </>
  );
}
