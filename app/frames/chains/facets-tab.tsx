import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Tick } from '@/app/frames/comic/views/table-parts';
import { QueryState } from '@/app/ui/query-state';
import type { ChainsContent } from '@/collab/frames/chains';
import { ChainName } from './chain-name';
import { useChoices, type FacetChoice } from './use-chains';

const ROW = 'flex min-h-6 items-center gap-2 [&>input]:shrink-0';
const COUNT = 'ml-auto shrink-0 text-xs text-quiet tabular-nums';

function FacetRows({
  content,
  facet: { field, name, on, shared, chains },
}: {
  content: ChainsContent;
  facet: FacetChoice;
}): ReactNode {
  const { jobs } = useOpenBoard();
  const { frame, record } = content;
  return (
    <li>
      <label className={ROW}>
        <Tick
          label={name}
          checked={record.fields?.includes(field) ?? on}
          onChange={(wanted) => jobs.revise(frame, { type: 'field', field, on: wanted })}
        />
        <span className="truncate font-semibold">{name}</span>
        <span className={COUNT}>{shared > 0 ? `${shared} shared` : 'none shared'}</span>
      </label>
      <ul className="pb-2 pl-6 empty:hidden">
        {chains.map(({ id, label, holders }) => {
          const chain = record.map.chains.find((each) => each.id === id);
          return (
            <li key={id} className={ROW}>
              <Tick
                label={`Show ${label}`}
                checked={!record.hidden.includes(id)}
                onChange={(wanted) => jobs.revise(frame, { type: 'chains', ids: [id], on: wanted })}
              />
              {chain ? (
                <ChainName content={content} chain={chain} />
              ) : (
                <span className="truncate text-quiet">{label}</span>
              )}
              <span className={COUNT}>{holders}</span>
            </li>
          );
        })}
      </ul>
    </li>
  );
}

/** Shows and hides whole columns, and single chains. */
export function FacetsTab({ content }: { content: ChainsContent }): ReactNode {
  const query = useChoices(content);
  if (!query.data) return <QueryState query={query}>Reading the columns…</QueryState>;
  if (query.data.length === 0)
    return <p className="text-quiet">The data has no attributes and no edges. Add a column in the data table.</p>;
  return (
    <ul aria-label="Columns" className="grid grid-cols-1 gap-0.5">
      {query.data.map((facet) => (
        <FacetRows key={JSON.stringify(facet.field)} content={content} facet={facet} />
      ))}
    </ul>
  );
}
