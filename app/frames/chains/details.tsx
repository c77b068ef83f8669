// What everyone is told: who is on a chain, and what some resources share.
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { nodeItem } from '@/app/graph-editing/edits';
import { countOf } from '@/app/ui/format';
import { idsOf, type Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import { chainsThrough } from '@/collab/frames/chains';
import { ChainName } from './chain-name';
import { useChains } from './use-chains';

const SECTION = 'grid grid-cols-1 gap-2 border-t px-4 py-3';
const LIST = 'grid max-h-56 grid-cols-1 gap-1.5 overflow-y-auto';

export function Details({ frame, items }: { frame: Frame; items: Item[] }): ReactNode {
  const { workspace } = useOpenBoard();
  const content = useChains(frame);
  if (!content) return null;
  const { resources, chains } = content.record.map;
  const followed = items.length === 1 && items[0].type === 'chain' && chains.find(({ id }) => id === items[0].id);
  if (followed) {
    return (
      <section aria-label="On this chain" className={SECTION}>
        <h3 className="text-xs font-semibold wrap-anywhere">{`${followed.column}, shared by ${followed.members.length}`}</h3>
        <ol className={LIST}>
          {followed.members.map((member) => (
            <li key={member}>
              <button
                type="button"
                className="rounded-sm text-left wrap-anywhere hover:underline"
                onClick={() => workspace.set({ selection: [nodeItem(frame.id, resources[member].id)] })}
              >
                {resources[member].label}
              </button>
            </li>
          ))}
        </ol>
      </section>
    );
  }

  const chosen = [...resources.keys()].filter((resource) => idsOf(items, 'node').includes(resources[resource].id));
  if (chosen.length === 0) return null;
  const shared = chainsThrough(chains, chosen);
  const who = chosen.length === 1 ? 'It shares' : chosen.length === 2 ? 'The two share' : `All ${chosen.length} share`;
  return (
    <section aria-label="In common" className={SECTION}>
      <h3 className="text-xs font-semibold">{`${who} ${shared.length > 0 ? countOf(shared.length, 'property', 'properties') : 'nothing that is shown'}`}</h3>
      <ul className={`${LIST} empty:hidden`}>
        {shared.map((chain) => (
          <li key={chain.id} className="flex">
            <ChainName content={content} chain={chain} />
          </li>
        ))}
      </ul>
      {chosen.length === 1 && resources.length > 1 && (
        <p className="text-xs text-quiet">Shift-click others to list what they have in common.</p>
      )}
    </section>
  );
}
