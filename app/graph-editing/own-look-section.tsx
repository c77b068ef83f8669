// The inspector's settings for single nodes and edges, and for any number of them at once.
import { ChevronRight, RotateCcw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SectionProps } from '@/app/board/panels/section';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { edgeIndexOf, nodeIndexOf, pictureOf } from '@/app/canvas/pictures';
import { SwitchRow } from '@/app/frames/style/rows';
import { Button } from '@/app/ui/button';
import { everywhere } from '@/collab/document/appearances';
import { withMembers } from '@/collab/document/commands/move';
import type { Item } from '@/collab/document/items';
import {
  changeOwnLook,
  clearOwnLook,
  readOwnLooks,
  type OwnLook,
  type Styled,
} from '@/collab/document/records/own-look';
import { EdgeRows, NodeRows } from './own-look-rows';

function Section({ type, items }: { type: Styled; items: Item[] }): ReactNode {
  const { workspace } = useOpenBoard();
  const [showsAll, setShowsAll] = useState(false);
  const [isShared, setIsShared] = useState(true);
  const [{ frameId, id }] = items;
  const scene = useBoardState((state) => pictureOf(state.resting, frameId)?.scene);
  const index = scene ? (type === 'node' ? nodeIndexOf : edgeIndexOf)(scene, id) : undefined;
  if (!scene || index === undefined) return null;

  const looks = readOwnLooks(workspace.board, frameId)[type];
  const keysOf = (item: Item): string[] => (isShared ? [everywhere(item.id), item.id] : [item.id]);
  const change = (changes: OwnLook<Styled>): void =>
    workspace.change((board) => {
      const unset = Object.fromEntries(Object.keys(changes).map((property) => [property, undefined]));
      for (const item of items) {
        const [key, overruling = key] = keysOf(item);
        if (overruling !== key) changeOwnLook(board, item.frameId, type, overruling, unset);
        changeOwnLook(board, item.frameId, type, key, changes);
      }
    });
  const clear = (): void =>
    workspace.change((board) =>
      items.forEach((item) => keysOf(item).forEach((key) => clearOwnLook(board, item.frameId, type, key))),
    );
  const Rows = type === 'node' ? NodeRows : EdgeRows;
  return (
    <section aria-label={type === 'node' ? 'Node style' : 'Edge style'} className="grid gap-2.5 border-t px-4 py-3">
      {scene.panels && <SwitchRow label="Style it in every panel" checked={isShared} onChange={setIsShared} />}
      <Rows
        workspace={workspace}
        look={{ ...looks.get(everywhere(id)), ...looks.get(id) }}
        size={(type === 'node' ? scene.nodes.radius : scene.edges.widths)[index]}
        arrows={scene.edges.arrows[index]}
        change={change}
        showsAll={showsAll}
      />
      <div className="-mx-2 -mb-1.5 flex justify-between">
        <Button look="plain" size="small" className="gap-1! text-xs text-quiet" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer settings' : 'More settings'}
          <ChevronRight className={showsAll ? '-rotate-90' : 'rotate-90'} />
        </Button>
        {items.some((item) => keysOf(item).some((key) => looks.has(key))) && (
          <Button look="plain" size="small" className="gap-1! text-xs text-quiet" onClick={clear}>
            <RotateCcw />
            Reset style
          </Button>
        )}
      </div>
    </section>
  );
}

export function OwnLookSection({ selection }: SectionProps): ReactNode {
  const { board, canEdit } = useOpenBoard().workspace;
  const items = canEdit
    ? withMembers(
        board,
        selection.filter(({ type }) => type !== 'hull'),
      )
    : [];
  return (['node', 'edge'] as const).map((type) => {
    const own = items.filter((item) => item.type === type);
    return own.length > 0 && <Section key={type} type={type} items={own} />;
  });
}
