import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useWorkroom } from '@/app/board/state/use-workroom';
import { TEXT_AREA } from '@/app/ui/field';
import { speakerNotes, writeNote } from '@/collab/story/steps';

const PAUSE_MS = 600;

export function useNote(stepId: string): string {
  return useWorkroom((workroom) => speakerNotes.get(workroom, stepId)?.text ?? '');
}

/** It is written at each pause in the typing, and on leaving. */
export function StepNote({ stepId }: { stepId: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const stored = useNote(stepId);
  const [typed, setTyped] = useState<string | null>(null);
  function write(): void {
    if (typed !== null) workspace.change((_, workroom) => writeNote(workroom, stepId, typed));
    setTyped(null);
  }
  const writeLater = useEffectEvent(write);
  useEffect(() => {
    const timer = setTimeout(writeLater, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <textarea
      aria-label="Speaker’s notes"
      placeholder="Speaker’s notes. Only editors see them."
      value={typed ?? stored}
      className={TEXT_AREA}
      onChange={(event) => setTyped(event.target.value)}
      onBlur={write}
    />
  );
}
