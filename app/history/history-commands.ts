import { FileDown, History } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import { fetchedAhead, tellOfMissingCode } from '@/app/ui/deferred';
import { statesOf } from '@/collab/document/documents';

const loadDraftFile = fetchedAhead(() => import('@/app/offline/draft-file'));

export const HISTORY_COMMANDS = {
  history: {
    label: 'Version history',
    icon: History,
    keys: ['Mod+Alt+H'],
    edits: true,
    run: ({ workspace }) => workspace.set({ history: { versionId: null }, editing: null }),
  },
  saveAsFile: {
    label: 'Save the board without its data',
    icon: FileDown,
    edits: true,
    run({ workspace: { session, state } }) {
      const content = { states: statesOf(session), title: state.title };
      loadDraftFile().then(({ downloadDraft }) => downloadDraft(content), tellOfMissingCode);
    },
  },
} satisfies Record<string, Command>;
