import { Shapes, type LucideIcon } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import { keysOf, menuEntry } from '@/app/board/commands/command';
import { CommandButton, CommandIcon } from '@/app/board/commands/command-button';
import { COMMANDS, useAvailable } from '@/app/board/commands/commands';
import { TOOL_COMMANDS } from '@/app/board/commands/tool-commands';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { TOOLS, type ToolEntry } from '@/app/canvas/tools/registry';
import { useTableState } from '@/app/table/table-state';
import { Button, IconButton } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { Menu } from '@/app/ui/menu';
import { Tooltip } from '@/app/ui/tooltip';

const GROUP = 'flex items-center gap-0.5 px-1.5';
const TOOL = 'aria-pressed:bg-accent-wash! aria-pressed:text-accent-text';

function ZoomLevel(): ReactNode {
  const open = useOpenBoard();
  const percent = useBoardState((state) => Math.round(state.camera.zoom * 100));
  const { naturalSize } = COMMANDS;
  return (
    <Tooltip text={naturalSize.label} keys={keysOf(naturalSize)}>
      <Button
        look="plain"
        size="small"
        aria-label={`${percent}%: ${naturalSize.label}`}
        className="h-9 w-12 text-xs tabular-nums"
        onClick={() => naturalSize.run(open)}
      >
        {percent}%
      </Button>
    </Tooltip>
  );
}

const toolsIn = (group: ToolEntry['group']): string[] =>
  Object.keys(TOOLS).filter((name) => TOOLS[name].group === group);

function ToolButtons({ group }: { group: ToolEntry['group'] }): ReactNode {
  const tool = useBoardState((state) => state.tool);
  const available = useAvailable(Object.values(TOOL_COMMANDS));
  return toolsIn(group)
    .filter((name) => available.includes(TOOL_COMMANDS[name]))
    .map((name) => (
      <CommandIcon key={name} command={TOOL_COMMANDS[name]} size="tool" aria-pressed={tool === name} className={TOOL} />
    ));
}

/** One button for several tools. It has the icon of the one in use. */
function ToolMenu({
  label,
  names,
  icon,
  className,
}: {
  label: string;
  names: string[];
  icon: LucideIcon;
  className?: string;
}): ReactNode {
  const open = useOpenBoard();
  const chosen = useBoardState((state) => names.find((name) => name === state.tool));
  const commands = useAvailable(names.map((name) => TOOL_COMMANDS[name]));
  return (
    <Menu groups={[commands.map((command) => menuEntry(command, open))]}>
      <IconButton label={label} size="tool" aria-pressed={chosen !== undefined} className={classes(TOOL, className)}>
        {createElement(chosen ? TOOLS[chosen].icon : icon)}
      </IconButton>
    </Menu>
  );
}

function TableButton(): ReactNode {
  const isOpen = useTableState((state) => state.frameId !== null);
  return <CommandIcon command={COMMANDS.table} size="tool" aria-pressed={isOpen} className={`${TOOL} max-sm:hidden`} />;
}

export function Toolbar(): ReactNode {
  const { canEdit, canComment } = useOpenBoard().workspace;
  const minimapOpen = useBoardState((state) => state.minimapOpen);
  const uploading = useBoardState((state) => state.uploadingImages > 0);
  return (
    <div role="group" aria-label="Tools" className="pointer-events-auto flex divide-x floating py-1.5">
      {canEdit && (
        <div className={`${GROUP} max-lg:hidden`}>
          <ToolButtons group="pointer" />
        </div>
      )}
      {canEdit && (
        <div className={GROUP}>
          <CommandIcon command={COMMANDS.add} size="tool" />
          <span className="contents max-lg:hidden">
            <ToolButtons group="making" />
            <ToolMenu label="Shapes" names={toolsIn('shape')} icon={Shapes} />
          </span>
          <ToolMenu label="All tools" names={Object.keys(TOOLS)} icon={Shapes} className="lg:hidden" />
          <CommandIcon
            command={COMMANDS.addImage}
            size="tool"
            aria-busy={uploading}
            className="aria-busy:animate-pulse"
          />
          <TableButton />
        </div>
      )}
      {canComment && (
        <div className={classes(GROUP, canEdit && 'max-lg:hidden')}>
          <ToolButtons group="review" />
        </div>
      )}
      {canEdit && (
        <div className={GROUP}>
          <CommandIcon command={COMMANDS.undo} size="tool" />
          <CommandIcon command={COMMANDS.redo} size="tool" />
        </div>
      )}
      <div className={GROUP}>
        <span className={canEdit ? 'contents max-sm:hidden' : 'contents'}>
          <CommandIcon command={COMMANDS.zoomOut} size="tool" />
          <ZoomLevel />
          <CommandIcon command={COMMANDS.zoomIn} size="tool" />
        </span>
        <CommandIcon command={COMMANDS.fit} size="tool" />
        <CommandIcon
          command={COMMANDS.minimap}
          size="tool"
          aria-pressed={minimapOpen}
          className={`${TOOL} max-sm:hidden`}
        />
        <CommandButton
          command={COMMANDS.regenerate}
          look="primary"
          className="ml-1.5 h-9 max-sm:gap-0 max-sm:text-[0px]"
        />
      </div>
    </div>
  );
}
