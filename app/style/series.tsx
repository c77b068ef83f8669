// Saved styles: the board's list of them, and saving or exporting the one in hand.
import { Download, Save, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { useWorkroomCopy } from '@/app/board/state/use-workroom';
import { saveFile } from '@/app/client/files';
import { Button, IconButton } from '@/app/ui/button';
import { INPUT } from '@/app/ui/field';
import { listStyles, savedStyles, saveStyle } from '@/collab/workroom/saved-styles';
import { LONGEST_STYLE_NAME, type SavedStyle } from '@/compute/style/saved';
import { PaletteChip } from './palette-chip';

const UNNAMED = 'Untitled style';

export const named = (style: SavedStyle): SavedStyle => ({ ...style, name: style.name?.trim() || UNNAMED });

export function SavedStyles({ onChoose }: { onChoose: (style: SavedStyle) => void }): ReactNode {
  const { history } = useOpenBoard().workspace.session;
  const records = useWorkroomCopy(listStyles);
  if (records.length === 0) return null;
  return (
    <div className="flex shrink-0 items-center gap-2">
      <h3 className="shrink-0 text-xs font-medium text-quiet">Saved styles</h3>
      <ul aria-label="Saved styles" className="flex gap-1.5 overflow-x-auto p-0.5">
        {records.map(({ id, style }) => (
          <li key={id} className="flex shrink-0 items-center rounded-lg border">
            <Button look="plain" className="pr-1! pl-2! font-normal" onClick={() => onChoose(style)}>
              <PaletteChip {...style} />
              <span className="max-w-40 truncate">{style.name}</span>
            </Button>
            <IconButton
              label={`Delete ${style.name}`}
              className="w-6! text-quiet [&_svg]:size-3!"
              onClick={() => history.change((_, workroom) => savedStyles.delete(workroom, id))}
            >
              <X />
            </IconButton>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function SaveForm({ style, onName }: { style: SavedStyle; onName: (name: string) => void }): ReactNode {
  const { history } = useOpenBoard().workspace.session;
  const saved = named(style);
  const replaces = useWorkroomCopy(listStyles).some((record) => record.style.name === saved.name);
  const download = (): void =>
    saveFile(new Blob([JSON.stringify(saved, null, 2)], { type: 'application/json' }), `${saved.name}.json`);
  return (
    <div className="flex gap-2">
      <input
        aria-label="Name of the style"
        placeholder="Name this style"
        maxLength={LONGEST_STYLE_NAME}
        value={style.name ?? ''}
        className={`${INPUT} h-8 w-44!`}
        onChange={(event) => onName(event.target.value)}
      />
      <Button onClick={() => history.change((_, workroom) => saveStyle(workroom, saved, Date.now()))}>
        <Save />
        {replaces ? 'Update' : 'Save'}
      </Button>
      <Button onClick={download}>
        <Download />
        Export
      </Button>
    </div>
  );
}
