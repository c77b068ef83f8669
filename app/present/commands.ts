import { FileCode2, FileText, Globe, ListOrdered, Play, Radio } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { OpenBoard } from '@/app/board/state/context';
import type { Workspace } from '@/app/board/state/workspace';
import { reportAs } from '@/app/client/errors';
import { download } from '@/app/client/files';
import { toggleSidebar } from '@/app/review/commands';

/** In a tab of its own, so that the board stays open beside it. The tab must open in the click, before the wait. */
export function openPresentation(workspace: Workspace, start = ''): void {
  const { boardId, token } = workspace.access;
  const address = `${location.origin}/api/boards/${boardId}/present${token ? `?token=${encodeURIComponent(token)}` : ''}#${start}`;
  const tab = window.open('', '_blank');
  workspace.whenSaved().then(
    () => (tab ?? window).location.assign(address),
    (error: unknown) => {
      tab?.close();
      reportAs('The presentation was not opened')(error);
    },
  );
}

async function exportStory(workspace: Workspace, format: string): Promise<void> {
  workspace.set({ exporting: true });
  try {
    await workspace.whenSaved();
    await download(workspace.access, `story.${format}`);
  } finally {
    workspace.set({ exporting: false });
  }
}

const hasFrames = ({ workspace }: OpenBoard): boolean => workspace.state.pictures.length > 0;
const exportAs = (format: string): Pick<Command, 'applies' | 'run'> => ({
  applies: hasFrames,
  run: ({ workspace }) => void exportStory(workspace, format).catch(reportAs('The export failed')),
});

export const PRESENT_COMMANDS = {
  present: {
    label: 'Present',
    icon: Play,
    keys: ['Shift+P'],
    applies: hasFrames,
    run: ({ workspace }) => openPresentation(workspace),
  },
  presentLive: {
    label: 'Present live',
    icon: Radio,
    edits: true,
    applies: hasFrames,
    run: ({ workspace }) => openPresentation(workspace, 'live'),
  },
  steps: {
    label: 'Edit the steps and notes',
    icon: ListOrdered,
    edits: true,
    run: ({ workspace }) => toggleSidebar(workspace, 'steps'),
  },
  publish: {
    label: 'Publish…',
    icon: Globe,
    edits: true,
    run: ({ workspace }) => workspace.set({ dialog: 'publish' }),
  },
  storyPdf: { label: 'Presentation as PDF', icon: FileText, ...exportAs('pdf') },
  storyHtml: { label: 'Presentation as a web page', icon: FileCode2, ...exportAs('html') },
} satisfies Record<string, Command>;
