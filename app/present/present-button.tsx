import { Play, Radio } from 'lucide-react';
import type { ReactNode } from 'react';
import { menuEntry } from '@/app/board/commands/command';
import { useAvailable } from '@/app/board/commands/commands';
import { useOpenBoard } from '@/app/board/state/context';
import { useNews } from '@/app/review/use-review';
import { Button } from '@/app/ui/button';
import { Menu } from '@/app/ui/menu';
import { openPresentation, PRESENT_COMMANDS } from './commands';

const { present, presentLive, steps, publish } = PRESENT_COMMANDS;

/** While a colleague presents, it joins them. */
export function PresentButton(): ReactNode {
  const open = useOpenBoard();
  const presenter = useNews();
  const commands = useAvailable([present, presentLive, steps, publish]);
  const face = (
    <>
      <Play />
      <span className="max-lg:sr-only">Present</span>
    </>
  );
  return (
    <>
      {presenter && presenter.id !== open.workspace.access.identity.id && (
        <Button className="mr-1 border-danger! text-danger" onClick={() => openPresentation(open.workspace)}>
          <Radio />
          <span className="max-w-48 truncate max-md:sr-only">Watch {presenter.name} live</span>
        </Button>
      )}
      {open.workspace.canEdit ? (
        <Menu groups={[commands.map((command) => menuEntry(command, open))]}>
          <Button className="mr-1">{face}</Button>
        </Menu>
      ) : (
        <Button className="mr-1" disabled={commands.length === 0} onClick={() => present.run(open)}>
          {face}
        </Button>
      )}
    </>
  );
}
