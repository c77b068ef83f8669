import { ChevronLeft, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton, CommandIcon } from '@/app/board/commands/command-button';
import { COMMANDS, useAvailable } from '@/app/board/commands/commands';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { ITEM_BEHAVIOUR, nameOfItem, type Sight } from '@/app/canvas/item-types';
import { frameItem, pictureOf } from '@/app/canvas/pictures';
import { ArrangeSection } from '@/app/elements/panels/arrange-section';
import { LookSection } from '@/app/elements/panels/look-section';
import { kindOf } from '@/app/frames/registry';
import { HullSection } from '@/app/graph-editing/hull-section';
import { OwnLookSection } from '@/app/graph-editing/own-look-section';
import { PolishSection } from '@/app/polish/polish-section';
import { IconButton } from '@/app/ui/button';
import { DraftInput } from '@/app/ui/field';
import { countOf } from '@/app/ui/format';
import { renameFrame } from '@/collab/document/commands/wording';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import { LONGEST_TITLE } from '@/collab/document/records/meta';
import { CommunityDetails, detailedFrame, KindDetails, NodeDetails } from './details';
import type { SectionProps } from './section';

const {
  editText,
  resetWording,
  recommend,
  tellStory,
  renameNode,
  connect,
  merge,
  hull,
  unpin,
  unpinAll,
  replaceData,
  unlock,
  remove,
  deselect,
} = COMMANDS;
const ACTIONS = [
  COMMANDS.commentOn,
  editText,
  resetWording,
  recommend,
  tellStory,
  renameNode,
  connect,
  merge,
  hull,
  unpin,
  unpinAll,
  remove,
];

function titleOf(sight: Sight, selection: Item[]): string {
  const [item] = selection;
  if (selection.length === 1) return nameOfItem(sight, item);
  return countOf(
    selection.length,
    '',
    selection.every(({ type }) => type === item.type) ? ITEM_BEHAVIOUR[item.type].plural : 'items',
  );
}

function FrameName({ frame }: { frame: Frame }): ReactNode {
  const { workspace } = useOpenBoard();
  return (
    <h2 className="-ml-2 min-w-0 flex-1">
      <DraftInput
        aria-label="Name of the frame"
        className="h-8 w-full truncate rounded-lg px-2 font-semibold hover:bg-wash"
        maxLength={LONGEST_TITLE}
        value={frame.name}
        onCommit={(name) => workspace.change((board) => renameFrame(board, frame.id, name))}
      />
    </h2>
  );
}

function FrameBody({ frame }: { frame: Frame }): ReactNode {
  const kind = kindOf(frame);
  const [main = COMMANDS.table] = useAvailable([replaceData, COMMANDS.asPoster]);
  const icons = useAvailable([unpinAll, unlock, remove]);
  return (
    <>
      {kind && <kind.Panel key={frame.id} frame={frame} />}
      <div className="flex shrink-0 justify-end border-t p-1.5">
        {kind?.Actions ? (
          <kind.Actions frame={frame} />
        ) : (
          <CommandButton command={main} look="row" className="w-auto! flex-1 px-2.5!" />
        )}
        {icons.map((command) => (
          <CommandIcon key={command.label} command={command} className="text-quiet" />
        ))}
      </div>
    </>
  );
}

function ItemsBody({ selection, only, frame }: SectionProps): ReactNode {
  const { canEdit } = useOpenBoard().workspace;
  const editing = useBoardState((state) => state.editing !== null);
  const actions = useAvailable(canEdit ? ACTIONS : [COMMANDS.commentOn, COMMANDS.suggest]).filter(
    (command) => !editing || command !== editText,
  );
  const kept = actions.includes(unpin) || actions.includes(resetWording);
  const kind = frame && kindOf(frame);
  return (
    <div className="overflow-y-auto">
      <KindDetails selection={selection} />
      {only && frame && canEdit && kind?.ItemPanel && <kind.ItemPanel key={only.id} frame={frame} item={only} />}
      {only?.type === 'node' && <NodeDetails item={only} />}
      {only?.type === 'community' && <CommunityDetails item={only} />}
      {canEdit && (only?.type === 'card' || only?.type === 'text') && (
        <PolishSection key={`polish ${only.id}`} item={only} />
      )}
      <HullSection selection={selection} only={only} />
      <OwnLookSection selection={selection} />
      <LookSection selection={selection} />
      <ArrangeSection />
      {editing && (
        <p className="border-t p-4 text-xs text-quiet">
          Everyone sees your words as you type. Press Esc when you are done.
        </p>
      )}
      {kept && (
        <p className="flex gap-2.5 border-t px-4 py-3 text-xs text-quiet">
          <Pin />
          {actions.includes(unpin) ? 'Pinned.' : 'Rewritten.'} Regenerate keeps it.
        </p>
      )}
      {actions.length > 0 && (
        <div className="border-t p-1.5">
          {actions.map((command) => (
            <CommandButton key={command.label} command={command} look="row" className="px-2.5!" />
          ))}
        </div>
      )}
    </div>
  );
}

function SelectionPanel({ selection }: { selection: Item[] }): ReactNode {
  const { workspace } = useOpenBoard();
  const pictures = useBoardState((state) => state.resting);
  const figures = useBoardState((state) => state.figures);
  const only = selection.length === 1 ? selection[0] : undefined;
  const frame = only && pictureOf(pictures, only.frameId)?.frame;
  const isTold = only?.type === 'node' || only?.type === 'community' || detailedFrame(pictures, selection);
  if (!workspace.canEdit && !isTold && !(workspace.canComment && only && only.type !== 'frame')) return null;

  return (
    <aside
      aria-label="Inspector"
      className="pointer-events-auto ml-auto flex max-h-full w-68 shrink-0 animate-appear flex-col overflow-clip floating max-sm:max-h-[45%] max-sm:w-full max-sm:self-end"
    >
      <div className="flex shrink-0 items-start gap-1 py-2 pr-2 pl-4">
        {workspace.canEdit && frame && only.type !== 'frame' && (
          <IconButton
            label={`Back to ${frame.name}`}
            className="-ml-2.5 w-7! text-quiet"
            onClick={() => workspace.set({ selection: [frameItem(frame.id)], editing: null })}
          >
            <ChevronLeft />
          </IconButton>
        )}
        {frame && only.type === 'frame' && !frame.locked ? (
          <FrameName frame={frame} />
        ) : (
          <h2 className="my-1.5 line-clamp-3 flex-1 font-semibold wrap-anywhere">
            {titleOf({ pictures, figures }, selection)}
          </h2>
        )}
        <CommandIcon command={deselect} className="text-quiet" />
      </div>
      {frame && only.type === 'frame' ? (
        <FrameBody frame={frame} />
      ) : (
        <ItemsBody selection={selection} only={only} frame={frame} />
      )}
    </aside>
  );
}

/** Shows what the selection is and can do, and nothing while there is none. */
export function Inspector(): ReactNode {
  const selection = useBoardState((state) => state.selection);
  const choosing = useBoardState((state) => state.marquee !== null || state.lasso !== null);
  return selection.length > 0 && !choosing && <SelectionPanel selection={selection} />;
}
