// Keeps a draft that no longer fits its board: as a version in the history, or else as a file.
import type { Workspace } from '@/app/board/state/workspace';
import { messageOf } from '@/app/client/errors';
import { uploadVersion } from '@/app/client/versions';
import { notify } from '@/app/ui/notices';
import { downloadDraft, fileOf } from './draft-file';
import { deleteDraft, type Draft } from './drafts';

export function offerAsFile(draft: Draft, title: string, reason: string): void {
  const actions = [
    { label: 'Save my version as a file', run: () => downloadDraft(draft), stays: true },
    { label: 'Discard it', run: () => void deleteDraft(draft) },
  ];
  notify({ tone: 'warning', title, lines: [reason], actions });
}

export async function makeVersion(workspace: Workspace, draft: Draft): Promise<void> {
  const cause = draft.cause ?? 'late';
  try {
    const versionId = await uploadVersion(workspace.access, fileOf(draft), cause);
    await deleteDraft(draft).catch(() => {});
    if (cause !== 'late') return;
    notify({
      tone: 'warning',
      title: 'An earlier version was restored before your changes arrived',
      lines: ['They are not on the board. The board as you had it is kept in the history.'],
      actions: [{ label: 'See my version', run: () => workspace.set({ history: { versionId } }) }],
    });
  } catch (error) {
    if (cause === 'late') offerAsFile(draft, 'Your changes came too late for a restore', messageOf(error));
  }
}
