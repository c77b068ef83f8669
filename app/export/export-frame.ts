import type { Workspace } from '@/app/board/state/workspace';
import { doubtedParts } from '@/app/canvas/doubts';
import type { Picture } from '@/app/canvas/pictures';
import { download, downloadFrame, warningsIn } from '@/app/client/files';
import { countOf } from '@/app/ui/format';
import { notify } from '@/app/ui/notices';
import { BOARD_FILE_EXTENSION } from '@/collab/document/documents';
import type { ExportFormat, ExportSize } from '@/collab/export';

function warnOfDoubts({ board, canEdit }: Workspace, { frame, scene }: Picture): void {
  const names = canEdit ? doubtedParts(board, scene).map(({ name }) => name) : [];
  if (names.length === 0) return;
  notify({
    tone: 'warning',
    title: `“${frame.name}” was exported with ${countOf(names.length, 'text')} that may no longer be true`,
    lines: [`The data changed after this was written: ${names.join(', ')}. The export does not show the flags.`],
  });
}

/** The server makes the file, so it must have every edit first. */
export async function whileExporting<Result>(workspace: Workspace, work: () => Promise<Result>): Promise<Result> {
  workspace.set({ exporting: true });
  try {
    await workspace.whenSaved();
    return await work();
  } finally {
    workspace.set({ exporting: false });
  }
}

export async function exportFrame(
  workspace: Workspace,
  picture: Picture,
  format: ExportFormat,
  size: ExportSize = {},
): Promise<void> {
  const { frame } = picture;
  const lines = await whileExporting(workspace, () => downloadFrame(workspace.access, frame, format, size));
  if (lines.length > 0) notify({ tone: 'warning', title: `Some letters of “${frame.name}” may be missing`, lines });
  warnOfDoubts(workspace, picture);
}

export async function exportBoard(workspace: Workspace): Promise<void> {
  await whileExporting(workspace, () => download(workspace.access, `board.${BOARD_FILE_EXTENSION}`));
}

/** The whole presentation, or the steps of one frame. */
export async function exportStory(workspace: Workspace, format: 'pdf' | 'html', frameId?: string): Promise<void> {
  const path = `story.${format}${frameId ? `?frame=${encodeURIComponent(frameId)}` : ''}`;
  const lines = warningsIn(await whileExporting(workspace, () => download(workspace.access, path)));
  if (lines.length > 0) notify({ tone: 'warning', title: 'Some letters of the presentation may be missing', lines });
}
