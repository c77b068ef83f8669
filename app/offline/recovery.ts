// Gets drafts to the server: into the board where they still fit, and otherwise into its history.
import type { Workspace } from '@/app/board/state/workspace';
import { fetchedAhead } from '@/app/ui/deferred';
import { newId } from '@/collab/document/ids';
import type { Replaced } from '@/collab/sync/board-session';
import type { DraftOwner } from './draft-keeper';
import { deleteDraft, findDrafts, saveDraft } from './drafts';

const loadRescue = fetchedAhead(() => import('./rescue'));

/** It is a draft until the server has it, so that closing the tab in between loses nothing. */
export async function keepReplaced(workspace: Workspace, owner: DraftOwner, replaced: Replaced): Promise<void> {
  const draft = { ...owner, ...replaced, key: newId(), revision: newId(), title: workspace.state.title };
  await saveDraft(draft).catch(() => {});
  await (await loadRescue()).makeVersion(workspace, draft);
}

/** Call it once the board has loaded. */
export async function recoverDrafts(workspace: Workspace, { boardId, personId }: DraftOwner): Promise<void> {
  const { session } = workspace;
  for (const draft of await findDrafts((each) => each.boardId === boardId && each.personId === personId)) {
    if (!workspace.canEdit) {
      const { offerAsFile } = await loadRescue();
      offerAsFile(draft, 'Some of your changes were not saved', 'You may no longer edit this board.');
    } else if (draft.cause || !session.takeIn(draft.states)) {
      await (await loadRescue()).makeVersion(workspace, draft);
    } else {
      await session.whenSaved();
      await deleteDraft(draft);
    }
  }
}
