// The node attribute table and the main character table, as one. DG Comics, section 5.4.
import { Crosshair } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { Outputs } from '@/app/client/api';
import { ClassField } from '@/app/frames/comic/classes';
import { useAnswer } from '@/app/frames/use-answer';
import { IconButton } from '@/app/ui/button';
import { formatNumber } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import { Select } from '@/app/ui/select';
import { useSettled } from '@/app/ui/use-settled';
import { attributeField, measureField } from '@/collab/document/records/style';
import { isTakenOut } from '@/collab/frames/comic-deletions';
import { Sparkline } from './sparkline';
import { useViews } from './state';
import { Heading, NUMBER, Pager, SearchField, SortHeading, TABLE, Tick, type Sorting } from './table-parts';
import { mainOf, SIDE, usePaths, type ViewProps } from './view';

const PAGE = 30;
const TYPING_PAUSE_MS = 150;
const MEASURES = [
  { value: measureField('degree'), label: 'Connections', description: 'Degree' },
  { value: measureField('pagerank'), label: 'PageRank' },
  { value: measureField('eigenvector'), label: 'Well-connected friends', description: 'Eigenvector centrality' },
  { value: measureField('betweenness'), label: 'Go-between', description: 'Betweenness centrality' },
  { value: measureField('closeness'), label: 'Closeness', description: 'Closeness centrality' },
];
const STATISTICS = [
  ['least', 'Minimum'],
  ['greatest', 'Maximum'],
  ['mean', 'Mean'],
  ['present', 'Snapshots'],
] as const;

function CharacterRow({
  row,
  ...props
}: ViewProps & { row: Outputs['comic']['characters']['rows'][number] }): ReactNode {
  const { content, summary, panel } = props;
  const { frame, comic } = content;
  const { id, label } = row;
  const { jobs } = useOpenBoard();
  const [paths, setPaths] = usePaths(props);
  const isFollowed = comic.character === id;
  return (
    <tr>
      <td className="w-px">
        <Tick
          label={`${label} is a main character`}
          disabled={!panel}
          checked={panel !== undefined && mainOf(panel).includes(id) && !isTakenOut(content, panel.id, id)}
          onChange={(on) => panel && jobs.revise(frame, { type: 'lead', panelId: panel.id, node: id, on })}
        />
      </td>
      <td className="max-w-56 truncate font-medium">{label}</td>
      <td className="w-px">
        <IconButton
          label={isFollowed ? `Stop following ${label}` : `Follow ${label}`}
          className={isFollowed ? 'bg-accent-wash text-accent-text' : 'text-quiet'}
          onClick={() => jobs.remake(frame, { character: isFollowed ? null : id })}
        >
          <Crosshair />
        </IconButton>
      </td>
      <td className="w-px">
        <Sparkline row={row} snapshots={summary.snapshots} />
      </td>
      {STATISTICS.map(([name]) => (
        <td key={name} className={NUMBER}>
          {row[name] === null ? '–' : formatNumber(row[name])}
        </td>
      ))}
      <td className="w-px">
        <Tick
          label={`Trace the community of ${label}`}
          checked={paths.includes(id)}
          onChange={(on) => setPaths(on ? [...paths, id] : paths.filter((each) => each !== id))}
        />
      </td>
      <td className="w-px">
        <ClassField
          content={content}
          nodeId={id}
          label={`Class of ${label}`}
          className="h-7 w-28 rounded-md px-1.5 placeholder:text-quiet hover:bg-wash"
        />
      </td>
      {row.attributes.map((text, column) => (
        <td key={column} title={text} className="max-w-56 truncate">
          {text}
        </td>
      ))}
    </tr>
  );
}

export function CharactersView(props: ViewProps): ReactNode {
  const { content, summary, panel } = props;
  const [{ search: typed }, change] = useViews();
  const search = useSettled(typed, TYPING_PAUSE_MS);
  const [field, setField] = useState(MEASURES[0].value);
  // Until someone sorts, the panel's main characters come first.
  const [sorted, setSorted] = useState<Sorting | null>(null);
  const sorting = sorted ?? { sort: 'greatest', descending: true };
  const asked = { field, search, ...sorting, first: sorted ? [] : mainOf(panel), limit: PAGE };
  const [page, setPage] = useState({ of: '', offset: 0 });
  const offset = page.of === JSON.stringify(asked) ? page.offset : 0;
  const query = useAnswer(
    content.frame,
    ['comic characters', asked, offset, content.comic.level, content.comic.by],
    (api, address, options) => api.comic.characters.query({ ...address, ...asked, offset }, options),
  );
  const fields = [
    ...MEASURES,
    ...summary.attributes.numeric.map((name) => ({
      value: attributeField(name),
      label: name,
      description: 'An attribute',
    })),
  ];
  const sortable = { sorting, onSort: setSorted };

  return (
    <>
      <div className={SIDE}>
        <SearchField value={typed} onChange={(text) => change({ search: text })} />
        <Select label="Value over time" value={field} options={fields} onChange={setField} />
        <p className="text-xs text-quiet">
          A line is dashed where the character is absent. The strip under it is darker where their circle changed more.
        </p>
        <Pager
          offset={offset}
          size={PAGE}
          total={query.data?.total ?? 0}
          onChange={(next) => setPage({ of: JSON.stringify(asked), offset: next })}
        />
      </div>
      <div aria-busy={query.isPlaceholderData} className="min-w-0 flex-1 overflow-auto aria-busy:opacity-60">
        {query.data ? (
          <table aria-label="Characters" className={TABLE}>
            <thead>
              <tr>
                <Heading>Main</Heading>
                <SortHeading label="Name" name="name" {...sortable} />
                <Heading>Follow</Heading>
                <Heading>
                  {summary.snapshots[0]} to {summary.snapshots.at(-1)}
                </Heading>
                {STATISTICS.map(([name, label]) => (
                  <SortHeading key={name} label={label} name={name} numeric {...sortable} />
                ))}
                <Heading>Path</Heading>
                <Heading>Class</Heading>
                {summary.attributes.all.map((name) => (
                  <SortHeading key={name} label={name} name={attributeField(name)} {...sortable} />
                ))}
              </tr>
            </thead>
            <tbody>
              {query.data.rows.map((row) => (
                <CharacterRow key={row.id} row={row} {...props} />
              ))}
            </tbody>
          </table>
        ) : (
          <QueryState query={query}>Measuring each snapshot…</QueryState>
        )}
        {query.data?.total === 0 && <p className="p-6 text-center text-quiet">No node has such a name.</p>}
      </div>
    </>
  );
}
