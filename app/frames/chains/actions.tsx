import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { showTable } from '@/app/table/table-state';
import { Button } from '@/app/ui/button';
import type { Frame } from '@/collab/document/records/frame';

/** Its data may have no edges, and so nothing to make a poster of. */
export function Actions({ frame }: { frame: Frame }): ReactNode {
  const { workspace } = useOpenBoard();
  return (
    <Button look="row" className="w-auto! flex-1 px-2.5!" onClick={() => showTable(workspace, frame.id)}>
      <Table2 />
      Open the data
    </Button>
  );
}
