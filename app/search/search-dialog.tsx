import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { keysOf, type Command } from '@/app/board/commands/command';
import { ALL_COMMANDS, COMMANDS, useAvailable } from '@/app/board/commands/commands';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { currentPicture, showUpClose } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { itemBox, pictureOf } from '@/app/canvas/pictures';
import { kindOf } from '@/app/frames/registry';
import { useSuggestions, type Suggestion } from '@/app/ui/suggestions';
import type { Item } from '@/collab/document/items';
import type { NodeMatch } from './drawn-matches';
import { closeness, fold } from '@/compute/match';
import { MatchRow, MatchStatus } from './match-row';
import { useNodeMatches } from './use-node-matches';

function goTo(workspace: Workspace, { frameId, id, label }: NodeMatch): void {
  const item: Item = { type: 'node', frameId, id };
  const box = itemBox(workspace.state.pictures, item);
  const frame = pictureOf(workspace.state.pictures, frameId)?.frame;
  if (!box) return frame && kindOf(frame)?.showUndrawn(workspace, item, label);
  workspace.set({ selection: [item], editing: null });
  showUpClose(workspace, box);
}

function commandsFor(commands: Command[], query: string): Command[] {
  const wanted = fold(query);
  const rankOf = ({ label }: Command): number => (wanted === '' ? 0 : (closeness(fold(label), wanted) ?? Infinity));
  return commands
    .filter((command) => command !== COMMANDS.search && rankOf(command) < Infinity)
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const open = useOpenBoard();
  const [query, setQuery] = useState('');
  const pictures = useBoardState((state) => state.pictures);
  const nearest = useBoardState((state) => currentPicture(state)?.frame.id);
  const frameIds = pictures.map(({ frame }) => frame.id).sort((a, b) => Number(b === nearest) - Number(a === nearest));
  const found = useNodeMatches(frameIds, query);
  const commands = commandsFor(useAvailable(ALL_COMMANDS), query);

  const closing = (action: () => void) => (): void => {
    onClose();
    action();
  };
  const suggestions = [
    ...found.matches.map((match): Suggestion => {
      const frameName = pictures.length > 1 ? pictureOf(pictures, match.frameId)?.frame.name : undefined;
      const content = <MatchRow match={match} frameName={frameName} />;
      return { key: `${match.frameId}/${match.id}`, content, choose: closing(() => goTo(open.workspace, match)) };
    }),
    ...commands.map((command): Suggestion => {
      const content = (
        <>
          <command.icon className="text-quiet" />
          {command.label}
          <span className="ml-auto text-xs text-quiet">{keysOf(command)}</span>
        </>
      );
      return { key: command.label, content, choose: closing(() => command.run(open)) };
    }),
  ];
  const { inputProps, list } = useSuggestions(COMMANDS.search.label, suggestions);

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-x-3 top-18 z-40 mx-auto max-w-lg animate-appear floating shadow-2xl ring-1 ring-line outline-none"
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Dialog.Title className="sr-only">Search</Dialog.Title>
          <div className="flex items-center gap-2.5 px-3.5">
            <Search className="text-quiet" />
            <input
              {...inputProps}
              className="h-12 min-w-0 flex-1 text-[15px] outline-none! placeholder:text-quiet"
              placeholder="Find a node or a command"
              value={query}
              onChange={(event) => setQuery(event.target.value)}
            />
          </div>
          <div className="border-t p-1 *:max-h-[min(26rem,60dvh)] *:overflow-y-auto">
            {list}
            {commands.length === 0 && <MatchStatus {...found} />}
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
