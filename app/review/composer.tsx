import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Avatar } from '@/app/ui/avatar';
import { Button } from '@/app/ui/button';
import { Failure } from '@/app/ui/failure';
import { TEXT_AREA } from '@/app/ui/field';
import { LONGEST_COMMENT } from '@/collab/review/thread';
import { useComments } from './use-review';

const MOST_OFFERED = 5;

interface ComposerProps {
  label: string;
  action: string;
  first?: string;
  autoFocus?: boolean;
  /** There is something to send even without words. */
  mayBeEmpty?: boolean;
  /** If it rejects, the words stay. */
  onSend: (body: string) => Promise<unknown>;
  onCancel?: () => void;
}

/** Enter sends, and "@" offers the people on the board. */
export function Composer({
  label,
  action,
  first = '',
  autoFocus,
  mayBeEmpty,
  onSend,
  onCancel,
}: ComposerProps): ReactNode {
  const [field, listId] = [useRef<HTMLTextAreaElement>(null), useId()];
  const [{ text, caret }, setTyped] = useState({ text: first, caret: 0 });
  const [chosen, setChosen] = useState(0);
  const [{ isSending, error }, setStatus] = useState<{ isSending: boolean; error?: unknown }>({ isSending: false });
  const people = useComments().data?.people ?? [];
  const sought = /(?:^|\s)@([^@\n]{0,40})$/.exec(text.slice(0, caret))?.[1];
  const offered = people
    .filter(({ name }) => sought !== undefined && ` ${name.toLowerCase()}`.includes(` ${sought.toLowerCase()}`))
    .slice(0, MOST_OFFERED);
  const canSend = !isSending && (mayBeEmpty || text.trim() !== '');

  function mention(name: string): void {
    const head = `${text.slice(0, caret - (sought?.length ?? 0))}${name} `;
    setTyped({ text: head + text.slice(caret), caret: 0 });
    requestAnimationFrame(() => text.length > caret && field.current?.setSelectionRange(head.length, head.length));
  }

  async function send(): Promise<void> {
    setStatus({ isSending: true });
    try {
      await onSend(text);
      setTyped({ text: '', caret: 0 });
      setStatus({ isSending: false });
    } catch (failure) {
      setStatus({ isSending: false, error: failure });
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, nativeEvent } = event;
    if (nativeEvent.isComposing || shiftKey) return;
    if (offered.length > 0 && (key === 'ArrowDown' || key === 'ArrowUp'))
      setChosen((chosen + (key === 'ArrowDown' ? 1 : offered.length - 1)) % offered.length);
    else if (offered.length > 0 && (key === 'Enter' || key === 'Tab')) mention(offered[chosen].name);
    else if (offered.length > 0 && key === 'Escape') setTyped({ text, caret: 0 });
    else if (key === 'Escape' && text === first) onCancel?.();
    else if (key !== 'Enter') return;
    else if (canSend) void send();
    event.preventDefault();
  }

  return (
    <div className="grid gap-2">
      <textarea
        ref={field}
        aria-label={label}
        aria-controls={offered.length > 0 ? listId : undefined}
        aria-activedescendant={offered.length > 0 ? `${listId}-${chosen}` : undefined}
        placeholder={`${label}, or @ to mention`}
        autoFocus={autoFocus}
        readOnly={isSending}
        maxLength={LONGEST_COMMENT}
        value={text}
        className={TEXT_AREA}
        onChange={({ target }) => {
          setTyped({ text: target.value, caret: target.selectionStart });
          setChosen(0);
        }}
        onKeyDown={onKeyDown}
      />
      {offered.length > 0 && (
        <ul id={listId} role="listbox" aria-label="People" className="rounded-lg border p-1">
          {offered.map((person, index) => (
            <li
              key={person.id}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === chosen}
              className="flex cursor-pointer items-center gap-2 rounded-md p-1 hover:bg-wash aria-selected:bg-wash"
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => mention(person.name)}
            >
              <Avatar {...person} />
              <span className="truncate">{person.name}</span>
            </li>
          ))}
        </ul>
      )}
      <Failure error={error} />
      <div className="flex justify-end gap-2">
        {onCancel && (
          <Button look="plain" size="small" onClick={onCancel}>
            Cancel
          </Button>
        )}
        <Button look="primary" size="small" inactive={!canSend} onClick={() => void send()}>
          {action}
        </Button>
      </div>
    </div>
  );
}
