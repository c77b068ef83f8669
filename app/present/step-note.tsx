import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useWorkroom } from '@/app/board/state/use-workroom';
import { TEXT_AREA } from '@/app/ui/field';
import { mergeTyping } from '@/collab/story/merge-typing';
import { speakerNotes, writeNote } from '@/collab/story/steps';

const PAUSE_MS = 600;

export function useNote(stepId: string): string {
  return useWorkroom((workroom) => speakerNotes.get(workroom, stepId)?.text ?? '');
}

/** It is written at each pause in the typing, and on leaving, together with what a colleague has written meanwhile. */
export function StepNote({ stepId }: { stepId: string }): ReactNode {
  const { workspace } = useOpenBoard();
  const stored = useNote(stepId);
  const [typed, setTyped] = useState<{ text: string; over: string } | null>(null);
  function write(): void {
    if (typed)
      workspace.change((_, workroom) => writeNote(workroom, stepId, mergeTyping(typed.over, typed.text, stored)));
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
      value={typed?.text ?? stored}
      className={TEXT_AREA}
      onChange={(event) => setTyped({ text: event.target.value, over: typed?.over ?? stored })}
      onBlur={write}
    />
  );
}
