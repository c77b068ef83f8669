import { AppWindow, FileCode2, Presentation, Globe, ListOrdered, Play, Radio } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { OpenBoard } from '@/app/board/state/context';
import { currentPicture } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { reportAs } from '@/app/client/errors';
import { exportStory } from '@/app/export/export-frame';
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

const hasFrames = ({ workspace }: OpenBoard): boolean => workspace.state.pictures.length > 0;
const exportAs = (format: 'pdf' | 'html'): Pick<Command, 'applies' | 'run'> => ({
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
  storyPdf: { label: 'Presentation as PDF', icon: Presentation, ...exportAs('pdf') },
  storyHtml: { label: 'Presentation as a web page', icon: FileCode2, ...exportAs('html') },
  exportHtml: {
    label: 'Export this frame as a web page',
    icon: AppWindow,
    applies: hasFrames,
    run: ({ workspace }) =>
      void exportStory(workspace, 'html', currentPicture(workspace.state)?.frame.id).catch(
        reportAs('The export failed'),
      ),
  },
} satisfies Record<string, Command>;
