// What the inspector offers for one node or edge of an exploration.
import type { ReactNode } from 'react';
import { useBoardState } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import { useAnswer } from '@/app/frames/use-answer';
import { formatNumber } from '@/app/ui/format';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import { Cells } from './cells';
import { ExpandForm } from './expand-form';
import { FocusButtons } from './focus-buttons';
import { useExploration, useNode, type Explored } from './use-exploration';
import { Why } from './why';

const SECTION = 'grid grid-cols-1 gap-2 border-t px-4 py-3';

function NodePanel(props: { explored: Explored; node: string }): ReactNode {
  const cells = useNode(props.explored.frame, props.node).data?.cells ?? [];
  return (
    <>
      <section aria-label="Why is it here?" className={SECTION}>
        <h3 className="text-xs font-semibold">Why is it here?</h3>
        <Why {...props} />
        <FocusButtons {...props} />
      </section>
      <section aria-label="Expand" className={SECTION}>
        <ExpandForm {...props} />
      </section>
      {cells.some(({ values }) => values.length > 0) && (
        <section aria-label="Attributes" className={SECTION}>
          <Cells cells={cells} />
        </section>
      )}
    </>
  );
}

function EdgePanel({ frame, ends }: { frame: Frame; ends: [string, string] }): ReactNode {
  const { data } = useAnswer(frame, ['exploration edge', ends], (api, address, options) =>
    api.exploration.edge.query({ ...address, ends }, options),
  );
  if (!data) return null;
  return (
    <div role="group" aria-label="Records" className="max-h-64 overflow-y-auto">
      {data.records.map(({ from, to, weight, cells }, index) => {
        const own = { from: [from], to: [to], weight: weight === null ? [] : [formatNumber(weight)] };
        return (
          <div key={index} className={SECTION}>
            {data.total > 1 && (
              <h3 className="text-xs font-semibold">{`Record ${index + 1} of ${formatNumber(data.total)}`}</h3>
            )}
            <Cells cells={[...Object.entries(own).map(([attribute, values]) => ({ attribute, values })), ...cells]} />
          </div>
        );
      })}
    </div>
  );
}

export function ItemPanel({ frame, item }: { frame: Frame; item: Item }): ReactNode {
  const explored = useExploration(frame);
  const scene = useBoardState(({ resting }) => pictureOf(resting, frame.id)?.scene);
  if (!explored || !scene) return null;
  if (item.type === 'node') return <NodePanel explored={explored} node={item.id} />;
  const { edges, nodes } = scene;
  const edge = item.type === 'edge' ? edges.ids.indexOf(item.id) : -1;
  return edge >= 0 && <EdgePanel frame={frame} ends={[nodes.ids[edges.source[edge]], nodes.ids[edges.target[edge]]]} />;
}
