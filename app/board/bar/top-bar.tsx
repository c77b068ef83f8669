import { Download, Link as LinkIcon, LoaderCircle } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { keysOf, menuEntry, type Command } from '@/app/board/commands/command';
import { CommandIcon } from '@/app/board/commands/command-button';
import { COMMANDS, useAvailable } from '@/app/board/commands/commands';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { currentPicture } from '@/app/board/state/view';
import { PresentButton } from '@/app/present/present-button';
import { ReviewButton } from '@/app/review/review-button';
import { Button, buttonClasses } from '@/app/ui/button';
import { DraftInput } from '@/app/ui/field';
import { LogoMark } from '@/app/ui/logo';
import { Menu } from '@/app/ui/menu';
import { Tooltip } from '@/app/ui/tooltip';
import { LONGEST_TITLE, setTitle } from '@/collab/document/records/meta';
import { People } from './people';
import { SaveState } from './save-state';

function Title(): ReactNode {
  const { workspace } = useOpenBoard();
  const title = useBoardState((state) => state.title);
  if (!workspace.canEdit) return <h1 className="truncate px-2 text-[14px] font-semibold">{title}</h1>;
  return (
    <DraftInput
      aria-label="Board title"
      className="field-sizing-content h-8 max-w-md min-w-12 truncate rounded-lg px-2 text-[14px] font-semibold hover:bg-wash"
      maxLength={LONGEST_TITLE}
      value={title}
      onCommit={(text) => workspace.change((board) => setTitle(board, text))}
    />
  );
}

const EXPORTS: Command[][] = [
  [COMMANDS.exportSvg, COMMANDS.exportPng, COMMANDS.exportPdf, COMMANDS.exportHtml, COMMANDS.exportSized],
  [COMMANDS.storyPdf, COMMANDS.storyHtml],
  [COMMANDS.exportBoard, COMMANDS.saveAsFile],
];

function ExportMenu(): ReactNode {
  const open = useOpenBoard();
  const commands = useAvailable(EXPORTS.flat());
  const groups = EXPORTS.map((group) =>
    group.filter((command) => commands.includes(command)).map((command) => menuEntry(command, open)),
  );
  const name = useBoardState((state) => currentPicture(state)?.frame.name);
  const exporting = useBoardState((state) => state.exporting);
  return (
    <Menu heading={name} groups={groups}>
      <Button disabled={commands.length === 0}>
        {exporting ? <LoaderCircle className="animate-spin" /> : <Download />}
        <span className="max-sm:sr-only">Export</span>
      </Button>
    </Menu>
  );
}

function SearchButton(): ReactNode {
  const open = useOpenBoard();
  const { search } = COMMANDS;
  return (
    <Button
      look="plain"
      aria-label={search.label}
      className="ml-1 font-normal! text-quiet max-lg:px-2 lg:bg-wash"
      onClick={() => search.run(open)}
    >
      <search.icon />
      <span className="max-lg:hidden">{search.label}</span>
      <kbd
        data-keys={keysOf(search)}
        className="ml-4 font-sans text-xs before:content-[attr(data-keys)] max-lg:hidden"
      />
    </Button>
  );
}

export function TopBar(): ReactNode {
  const { workspace } = useOpenBoard();
  const drawerOpen = useBoardState((state) => state.drawerOpen);
  return (
    <header className="flex h-12 shrink-0 items-center gap-1 border-b bg-panel pr-3 pl-2 max-sm:gap-0 max-sm:pr-2 max-sm:pl-1 max-sm:[&>button]:px-2">
      <Tooltip text="Back to boards">
        <Link
          href="/"
          prefetch={false}
          aria-label="Back to boards"
          className={buttonClasses({ look: 'plain', size: 'tool' })}
        >
          <LogoMark />
        </Link>
      </Tooltip>
      <CommandIcon command={COMMANDS.drawer} aria-expanded={drawerOpen} />
      <Title />
      <SaveState />
      <span className="flex-1" />
      <People />
      <SearchButton />
      {workspace.canComment && <ReviewButton />}
      {workspace.canEdit && <CommandIcon command={COMMANDS.history} className="text-quiet max-sm:hidden" />}
      <CommandIcon command={COMMANDS.help} className="mr-1 text-quiet max-md:hidden" />
      <PresentButton />
      <ExportMenu />
      {workspace.canEdit && (
        <Button look="primary" className="ml-1" onClick={() => workspace.set({ dialog: 'share' })}>
          <LinkIcon />
          <span className="max-sm:sr-only">Share</span>
        </Button>
      )}
    </header>
  );
}
