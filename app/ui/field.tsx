import { useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';

export const INPUT =
  'w-full min-w-0 rounded-lg border bg-transparent px-2.5 placeholder:text-quiet focus-visible:-outline-offset-1';

export const TEXT_AREA = `${INPUT} field-sizing-content max-h-56 min-h-15 resize-none py-1.5`;

export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="grid min-w-0 gap-1.5">
      <span className="text-xs font-medium text-quiet">{label}</span>
      {children}
    </label>
  );
}

interface DraftInputProps extends Omit<ComponentProps<'input'>, 'value'> {
  value: string;
  /** Gets the trimmed text on Enter or on leaving, unless it is empty or as it was. */
  onCommit: (value: string) => void;
}

/** Follows `value`, which a colleague may change, until someone types in it. Escape gives the typing up. */
export function DraftInput({ value, onCommit, onBlur, ...props }: DraftInputProps): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') event.currentTarget.value = value;
    if (event.key === 'Escape' || event.key === 'Enter') event.currentTarget.blur();
  }

  return (
    <input
      {...props}
      value={draft ?? value}
      spellCheck={false}
      onChange={(event) => setDraft(event.target.value)}
      onKeyDown={onKeyDown}
      onBlur={(event) => {
        const text = event.target.value.trim();
        if (draft !== null && text !== '' && text !== value) onCommit(text);
        setDraft(null);
        onBlur?.(event);
      }}
    />
  );
}
