import { Scan } from 'lucide-react';
import { useMemo, useState, type DragEvent, type ReactNode } from 'react';
import { CommandButton } from '@/app/board/commands/command-button';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { boxInSight, showBoxes } from '@/app/board/state/view';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { addStep, listSteps, moveStep } from '@/collab/story/steps';
import { PRESENT_COMMANDS } from './commands';
import { STEP_TYPE, StepRow } from './step-row';

export function StepsTab(): ReactNode {
  const { workspace } = useOpenBoard();
  const pages = useBoardState((state) => state.resting);
  const steps = useMemo(() => listSteps(workspace.board, pages), [workspace, pages]);
  const [openId, setOpenId] = useState<string | null>(null);
  const [over, setOver] = useState<string | null>(null);
  const move = (id: string, to: number): void => workspace.change((board) => moveStep(board, steps, id, to));

  function add(): void {
    const after = steps.findIndex(({ id }) => id === openId);
    workspace.change((board) =>
      setOpenId(addStep(board, pages, boxInSight(workspace), after < 0 ? steps.length : after + 1)),
    );
  }

  function hover(event: DragEvent, id: string): void {
    if (!event.dataTransfer.types.includes(STEP_TYPE)) return;
    event.preventDefault();
    setOver(id);
  }

  return (
    <>
      <ol aria-label="Steps" className="divide-y overflow-y-auto" onDragEnd={() => setOver(null)}>
        {steps.map((step, index) => (
          <li
            key={step.id}
            aria-label={step.title}
            className={classes((step.id === over || step.id === openId) && 'bg-accent-wash')}
            onDragOver={(event) => hover(event, step.id)}
            onDrop={(event) => step.id === over && move(event.dataTransfer.getData(STEP_TYPE), index)}
          >
            <StepRow
              step={step}
              number={steps.slice(0, index + 1).filter(({ skipped }) => !skipped).length}
              isOpen={step.id === openId}
              onOpen={() => {
                setOpenId(step.id === openId ? null : step.id);
                showBoxes(workspace, [step.view]);
              }}
              onEarlier={index > 0 ? () => move(step.id, index - 1) : undefined}
              onLater={index < steps.length - 1 ? () => move(step.id, index + 1) : undefined}
            />
          </li>
        ))}
      </ol>
      {steps.length === 0 && (
        <p className="px-6 py-8 text-center text-quiet">Each frame that you add brings its steps.</p>
      )}
      <div className="flex shrink-0 gap-2 border-t p-2">
        <Button className="flex-1" onClick={add}>
          <Scan />
          Add this view
        </Button>
        <CommandButton command={PRESENT_COMMANDS.present} look="primary" className="flex-1" />
      </div>
    </>
  );
}
