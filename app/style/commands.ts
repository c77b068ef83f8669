import { Brush, Check, Palette, Pipette } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { OpenBoard } from '@/app/board/state/context';
import { currentPicture, showBoxes } from '@/app/board/state/view';
import { frameItem } from '@/app/canvas/pictures';
import { reportAs } from '@/app/client/errors';
import { fetchRoute } from '@/app/client/files';
import { handledFigures } from '@/app/elements/handles';
import type { Frame } from '@/collab/document/records/frame';
import { needsJob } from './apply';

function frameOf({ workspace: { state } }: OpenBoard): Frame | undefined {
  const picture = currentPicture(state) ?? currentPicture({ ...state, selection: [] });
  return picture?.scene ? picture.frame : undefined;
}

function selectedImage({ workspace: { state } }: OpenBoard): string | undefined {
  const element = state.selection.length === 1 ? handledFigures(state)[0]?.element : undefined;
  return (element?.kind === 'image' && element.imageId) || undefined;
}

function openStyling(open: OpenBoard, picture?: File): void {
  const frame = frameOf(open);
  if (frame) open.workspace.set({ styling: { frameId: frame.id, picture }, sketching: null });
}

async function styleFromImage(open: OpenBoard): Promise<void> {
  const response = await fetchRoute(open.workspace.access, `images/${selectedImage(open)}`);
  openStyling(open, new File([await response.blob()], 'Image on the board'));
}

function startSketch({ workspace }: OpenBoard): void {
  const picture = currentPicture(workspace.state);
  if (!picture) return;
  workspace.set({ sketching: picture.frame.id, selection: [], editing: null });
  showBoxes(workspace, [picture.box]);
}

export const STYLE_COMMANDS = {
  endSketch: {
    label: 'Finish the sketch',
    icon: Check,
    keys: ['Escape'],
    edits: true,
    applies: ({ workspace }) => workspace.state.sketching !== null,
    run: ({ workspace }) => workspace.set({ sketching: null, selection: [frameItem(workspace.state.sketching ?? '')] }),
  },
  pictureStyle: {
    label: 'Style from a picture…',
    icon: Palette,
    edits: true,
    applies: (open) => frameOf(open) !== undefined,
    run: (open) => openStyling(open),
  },
  imageStyle: {
    label: 'Take this image’s style…',
    icon: Pipette,
    edits: true,
    applies: (open) => selectedImage(open) !== undefined && frameOf(open) !== undefined,
    run: (open) => void styleFromImage(open).catch(reportAs('The image was not read')),
  },
  sketch: {
    label: 'Sketch the layout',
    icon: Brush,
    edits: true,
    applies(open) {
      const frame = currentPicture(open.workspace.state)?.frame;
      return frame !== undefined && needsJob(open, frame);
    },
    run: startSketch,
  },
} satisfies Record<string, Command>;
