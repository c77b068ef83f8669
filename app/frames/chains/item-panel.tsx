// What the inspector offers an editor for one chain.
import { ListPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Swatches } from '@/app/elements/panels/controls';
import { SWATCHES } from '@/app/graph-editing/own-look-rows';
import { Button } from '@/app/ui/button';
import { formatNumber } from '@/app/ui/format';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import { changeOwnLook } from '@/collab/document/records/own-look';
import type { ChainsContent } from '@/collab/frames/chains';
import { useChains, useChoices } from './use-chains';

const AT_ONCE = 3;
const AUTO = SWATCHES['By the rules'];

function ChainPanel({ content, id }: { content: ChainsContent; id: string }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const { frame, own } = content;
  const more = useChoices(content)
    .data?.flatMap(({ chains }) => chains)
    .find((chain) => chain.id === id)?.more;
  const paint = (color: string): void =>
    workspace.change((board) =>
      changeOwnLook(board, frame.id, 'edge', id, { color: color === AUTO ? undefined : color }),
    );
  return (
    <section aria-label="Chain" className="grid grid-cols-1 gap-2 border-t px-4 py-3">
      <Button
        size="small"
        disabled={!more}
        onClick={() => void jobs.revise(frame, { type: 'more', id, count: AT_ONCE })}
      >
        <ListPlus />
        Add more like this
      </Button>
      {more !== undefined && (
        <p className="text-xs text-quiet">
          {more > 0
            ? `The data has ${formatNumber(more)} more. The most alike come first.`
            : 'All that have it are shown.'}
        </p>
      )}
      <Swatches label="Colour" value={own.edge.get(id)?.color ?? AUTO} colors={SWATCHES} onChange={paint} />
    </section>
  );
}

export function ItemPanel({ frame, item }: { frame: Frame; item: Item }): ReactNode {
  const content = useChains(frame);
  return content && item.type === 'chain' && <ChainPanel content={content} id={item.id} />;
}
