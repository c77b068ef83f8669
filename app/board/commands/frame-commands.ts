// Commands for the frame that is selected, or else in view.
import { FileArchive, FileCode, FileText, Image, RefreshCw, Ruler } from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import { currentPicture } from '@/app/board/state/view';
import { reportAs } from '@/app/client/errors';
import { exportBoard, exportFrame } from '@/app/export/export-frame';
import { useExport } from '@/app/export/export-store';
import { kindOf } from '@/app/frames/registry';
import type { ExportFormat } from '@/collab/export';
import type { Command } from './command';

const isDrawn = ({ workspace }: OpenBoard): boolean => Boolean(currentPicture(workspace.state)?.scene);

function exportAs(format: ExportFormat): Pick<Command, 'applies' | 'run'> {
  return {
    applies: isDrawn,
    run({ workspace }) {
      const picture = currentPicture(workspace.state);
      if (picture) exportFrame(workspace, picture, format).catch(reportAs('The export failed'));
    },
  };
}

function regenerate({ workspace, jobs }: OpenBoard): void {
  const frame = currentPicture(workspace.state)?.frame;
  const kind = frame && kindOf(frame);
  if (kind)
    jobs.remake(frame, kind.regeneration(workspace.board, frame.id, jobs.store.getState().asked[frame.id] ?? {}));
}

export const FRAME_COMMANDS = {
  regenerate: {
    label: 'Regenerate',
    icon: RefreshCw,
    keys: ['Shift+R'],
    edits: true,
    applies({ workspace }) {
      const picture = currentPicture(workspace.state);
      return picture !== undefined && kindOf(picture.frame) !== undefined;
    },
    run: regenerate,
  },
  exportSvg: { label: 'Export SVG', icon: FileCode, ...exportAs('svg') },
  exportPng: { label: 'Export PNG', icon: Image, ...exportAs('png') },
  exportPdf: { label: 'Export PDF', icon: FileText, ...exportAs('pdf') },
  exportSized: {
    label: 'Export in another size or format…',
    icon: Ruler,
    applies: isDrawn,
    run: ({ workspace }) => useExport.setState({ frameId: currentPicture(workspace.state)?.frame.id ?? null }),
  },
  exportBoard: {
    label: 'Export the board with its data',
    icon: FileArchive,
    edits: true,
    run: ({ workspace }) => void exportBoard(workspace).catch(reportAs('The export failed')),
  },
} satisfies Record<string, Command>;
