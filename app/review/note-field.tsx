import type { ReactNode } from 'react';
import { TEXT_AREA } from '@/app/ui/field';
import { LONGEST_COMMENT } from '@/collab/review/thread';

interface NoteFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** The words that go with a request for a review, or with its answer. */
export function NoteField({ label, value, onChange }: NoteFieldProps): ReactNode {
  return (
    <textarea
      aria-label={label}
      placeholder={label}
      maxLength={LONGEST_COMMENT}
      value={value}
      className={TEXT_AREA}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
