import {
  AArrowDown,
  AArrowUp,
  AlignCenter,
  AlignLeft,
  AlignRight,
  Bold,
  ImagePlus,
  Italic,
  Replace,
  Underline,
  type LucideIcon,
} from 'lucide-react';
import { applyFormat, FONT_SIZES, formatOf, stepFrom, type TextFormat } from '@/app/elements/format';
import { handledFigures } from '@/app/elements/handles';
import { chooseImages, chooseReplacement } from '@/app/elements/insert';
import { styleElements } from '@/collab/document/commands/elements';
import { idsOf } from '@/collab/document/items';
import type { Look } from '@/collab/document/records/element';
import { elementKind } from '@/collab/elements/kinds/registry';
import type { Command } from './command';

function formatting(
  label: string,
  icon: LucideIcon,
  key: string,
  change: (now: TextFormat) => Partial<TextFormat>,
): Command {
  return {
    label,
    icon,
    keys: [key],
    edits: true,
    applies: ({ workspace }) => formatOf(workspace) !== undefined,
    run({ workspace }) {
      const now = formatOf(workspace);
      if (now) applyFormat(workspace, change(now));
    },
  };
}

function aligningText(label: string, icon: LucideIcon, align: Look['align']): Command {
  return {
    label,
    icon,
    edits: true,
    applies: ({ workspace }) =>
      handledFigures(workspace.state).some(
        ({ element, item }) => !item && elementKind(element)?.settings.includes('align'),
      ),
    run: ({ workspace }) =>
      workspace.change((board) => styleElements(board, idsOf(workspace.state.selection, 'element'), { align })),
  };
}

export const ELEMENT_COMMANDS = {
  addImage: {
    label: 'Add an image',
    icon: ImagePlus,
    keys: ['I'],
    edits: true,
    run: ({ workspace }) => chooseImages(workspace),
  },
  replaceImage: {
    label: 'Replace the image…',
    icon: Replace,
    keys: ['Enter'],
    edits: true,
    applies: ({ workspace: { state } }) =>
      state.selection.length === 1 && handledFigures(state)[0]?.element.kind === 'image',
    run: ({ workspace }) => chooseReplacement(workspace, workspace.state.selection[0].id),
  },
  bold: formatting('Bold', Bold, 'Mod+B', ({ bold }) => ({ bold: !bold })),
  italic: formatting('Italic', Italic, 'Mod+I', ({ italic }) => ({ italic: !italic })),
  underline: formatting('Underline', Underline, 'Mod+U', ({ underline }) => ({ underline: !underline })),
  larger: formatting('Larger text', AArrowUp, 'Mod+>', ({ fontSize }) => ({
    fontSize: stepFrom(fontSize, FONT_SIZES, 1),
  })),
  smaller: formatting('Smaller text', AArrowDown, 'Mod+<', ({ fontSize }) => ({
    fontSize: stepFrom(fontSize, FONT_SIZES, -1),
  })),
  textLeft: aligningText('Align text left', AlignLeft, 'start'),
  textCentre: aligningText('Centre text', AlignCenter, 'middle'),
  textRight: aligningText('Align text right', AlignRight, 'end'),
} satisfies Record<string, Command>;
