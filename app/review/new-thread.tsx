import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { SwitchRow } from '@/app/frames/style/rows';
import { TEXT_AREA } from '@/app/ui/field';
import { LONGEST_COMMENT, type Anchor } from '@/collab/review/thread';
import { wordingOf } from '@/collab/review/wording';
import { Composer } from './composer';
import { textIdAt } from './suggestion';
import { useNewsChange } from './use-review';

/** Words that were typed stay when the pin is put somewhere else. */
export function NewThread({ anchor, suggests }: { anchor: Anchor; suggests?: boolean }): ReactNode {
  const { workspace } = useOpenBoard();
  const textId = textIdAt(workspace, anchor);
  const present = wordingOf(workspace.board, textId ?? '');
  const start = present === undefined ? null : { textId, before: present, after: present };
  const [typed, setTyped] = useState(suggests ? start : null);
  const wording = typed?.textId === textId ? typed : null;
  const suggestion = wording && wording.after !== wording.before ? wording : undefined;
  const create = useNewsChange((api, to, body: string) =>
    api.comment.create.mutate({ ...to, anchor, body, suggestion }),
  );

  return (
    <section aria-label="New thread" className="grid gap-2 border-b bg-accent-wash p-3">
      <h3 className="truncate text-xs font-semibold">{anchor.name}</h3>
      {start && (
        <SwitchRow
          label="Suggest new wording"
          checked={wording !== null}
          onChange={(on) => setTyped(on ? start : null)}
        />
      )}
      {wording && (
        <textarea
          aria-label="New wording"
          autoFocus
          maxLength={LONGEST_COMMENT}
          value={wording.after}
          className={`${TEXT_AREA} bg-panel!`}
          onChange={(event) => setTyped({ ...wording, after: event.target.value })}
        />
      )}
      <Composer
        label={wording ? 'Say why' : 'Write a comment'}
        action={wording ? 'Suggest' : 'Post'}
        autoFocus={!wording}
        mayBeEmpty={suggestion !== undefined}
        onSend={async (body) => workspace.set({ thread: { id: (await create.mutateAsync(body)).threadId } })}
        onCancel={() => workspace.set({ thread: null })}
      />
    </section>
  );
}
