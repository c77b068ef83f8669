import { List, Plus, Waypoints } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Choices, type Choice } from '@/app/elements/panels/controls';
import { Heading, NUMBER, SearchField, TABLE } from '@/app/frames/comic/views/table-parts';
import { Cells } from '@/app/frames/exploration/cells';
import { FocusButtons } from '@/app/frames/exploration/focus-buttons';
import { useNode, type Explored } from '@/app/frames/exploration/use-exploration';
import { Row } from '@/app/frames/style/rows';
import { useAnswer } from '@/app/frames/use-answer';
import { Button } from '@/app/ui/button';
import { countOf, formatNumber } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import { Select, type Option } from '@/app/ui/select';
import { useSettled } from '@/app/ui/use-settled';
import type { Ranking } from '@/compute/extract/terrain';
import { FoundGraph, type FoundProps } from './found-graph';
import { useViews } from './state';

const TYPING_MS = 120;
const RANKINGS: Option<Ranking>[] = [
  { value: 'pagerank', label: 'Influence', description: 'Where paths lead (PageRank)' },
  { value: 'degree', label: 'Connections', description: 'How many neighbours it has (degree)' },
  { value: 'betweenness', label: 'Brokerage', description: 'On the routes between others (betweenness)' },
  { value: 'closeness', label: 'Closeness', description: 'Few steps from all the rest' },
];

function FoundList({ explored, found, chosen, onChoose, measure }: FoundProps & { measure: string }): ReactNode {
  const hasNamesake = (id: string, label: string): boolean =>
    found.rows.some((row) => row.label === label && row.id !== id);
  return (
    <table aria-label="Found" className={TABLE}>
      <thead>
        <tr>
          <Heading>Name</Heading>
          <Heading>
            <p className="text-right">{found.estimated ? `${measure}, estimated` : measure}</p>
          </Heading>
          <Heading>
            <span className="sr-only">Focus</span>
          </Heading>
        </tr>
      </thead>
      <tbody>
        {found.rows.map(({ id, label, value, reason }) => (
          <tr key={id} className={id === chosen ? 'bg-accent-wash' : undefined} onClick={() => onChoose(id)}>
            <td className="h-8 w-full max-w-0 truncate">
              <button type="button" className="font-medium">
                {label}
              </button>
              {hasNamesake(id, label) && <span className="ml-2 text-xs text-quiet">{`id ${id}`}</span>}
              {reason && <span className="ml-2 text-xs text-quiet">{`${reason.attribute}: ${reason.text}`}</span>}
            </td>
            <td className={NUMBER}>{formatNumber(value)}</td>
            <td className="text-right">
              {explored.isFocus(id) ? (
                <span className="px-2 text-xs text-quiet">A focus</span>
              ) : (
                <Button
                  look="plain"
                  size="small"
                  aria-label={`Focus on ${label}`}
                  className="text-accent-text"
                  onClick={() => void explored.revise({ type: 'focus', node: id })}
                >
                  <Plus />
                  Focus
                </Button>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Preview({ explored, id }: { explored: Explored; id: string }): ReactNode {
  const query = useNode(explored.frame, id);
  if (!query.data) return <QueryState query={query}>Looking it up…</QueryState>;
  const { label, degree, cells } = query.data;
  return (
    <>
      <h3 className="font-semibold wrap-anywhere">
        {label} <span className="text-xs font-normal text-quiet">· {countOf(degree, 'neighbour')}</span>
      </h3>
      <FocusButtons explored={explored} node={query.data.id} />
      <Cells cells={cells} />
    </>
  );
}

export function FindView(explored: Explored): ReactNode {
  const [{ query: typed, ranking, drawn }, change] = useViews();
  const query = useSettled(typed.trim(), TYPING_MS);
  const [clicked, setClicked] = useState<string>();
  const answer = useAnswer(explored.frame, ['exploration search', query, ranking, drawn], (api, address, options) =>
    api.exploration.search.query({ ...address, query, ranking, drawn }, options),
  );
  const found = answer.error ? undefined : answer.data;
  const chosen = (found?.rows.find(({ id }) => id === clicked) ?? found?.rows.at(0))?.id;
  const shown = (label: string, picture: ReactNode, isDrawn: boolean): Choice => ({
    label,
    picture,
    pressed: drawn === isDrawn,
    choose: (): void => change({ drawn: isDrawn }),
  });

  function results(): ReactNode {
    if (!found) return <QueryState query={answer}>Ranking the nodes…</QueryState>;
    if (chosen === undefined)
      return (
        <p className="p-8 text-center wrap-anywhere text-quiet">
          {query ? `No name or attribute has “${query}”.` : 'This network has no nodes.'}
        </p>
      );
    const props = { explored, found, chosen, onChoose: setClicked };
    if (drawn && found.rows[0].x !== undefined) return <FoundGraph {...props} />;
    return <FoundList {...props} measure={RANKINGS.find(({ value }) => value === ranking)?.label ?? ''} />;
  }

  return (
    <>
      <div className="flex w-64 shrink-0 flex-col gap-2 overflow-y-auto border-r p-3">
        <SearchField label="Name or attribute" value={typed} onChange={(text) => change({ query: text })} />
        <Row label="Rank by">
          <Select label="Rank by" value={ranking} options={RANKINGS} onChange={(by) => change({ ranking: by })} />
        </Row>
        <Choices
          label="Show as"
          choices={[shown('A list', <List />, false), shown('A small graph', <Waypoints />, true)]}
        />
        {found && (
          <p role="status" className="mt-auto text-xs text-quiet">
            {found.total > found.rows.length && `The top ${found.rows.length} of `}
            {query ? countOf(found.total, 'match', 'matches') : countOf(found.total, 'node')}
          </p>
        )}
      </div>
      <div aria-busy={answer.isPlaceholderData} className="min-w-0 flex-1 overflow-y-auto aria-busy:opacity-60">
        {results()}
      </div>
      {chosen !== undefined && (
        <section
          aria-label="Preview"
          className="grid w-72 shrink-0 grid-cols-1 content-start gap-2 overflow-y-auto border-l p-3 max-lg:hidden"
        >
          <Preview explored={explored} id={chosen} />
        </section>
      )}
    </>
  );
}
