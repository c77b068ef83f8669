import { CircleHelp, Signpost } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import { changeRoom } from '@/app/board/state/view';

export const HELP_COMMANDS = {
  help: { label: 'Help', icon: CircleHelp, keys: ['F1'], run: ({ workspace }) => workspace.set({ dialog: 'help' }) },
  tour: {
    label: 'Take the tour',
    icon: Signpost,
    edits: true,
    run({ workspace }) {
      workspace.set({ dialog: null });
      changeRoom(workspace, { touring: true });
    },
  },
} satisfies Record<string, Command>;
