// The supporting character table: the neighbours of a panel's main characters. DG Comics, section 5.4.
import { useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { includesItem, toggleItem } from '@/app/board/state/selection';
import { nodeIndexOf, pictureOf } from '@/app/canvas/pictures';
import type { Outputs } from '@/app/client/api';
import { useAnswer } from '@/app/frames/use-answer';
import { nodeItem } from '@/app/graph-editing/edits';
import { countOf, formatNumber } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import { appearanceId } from '@/collab/document/appearances';
import { removeItems } from '@/collab/document/commands/remove';
import { CHANGE_WORDS } from '@/collab/scene/comic/looks';
import { closeness, fold } from '@/compute/match';
import { Heading, NUMBER, Pager, SearchField, SortHeading, TABLE, Tick, type Sorting } from './table-parts';
import { mainOf, SIDE, usePaths, type PanelViewProps } from './view';

const PAGE = 100;

type Row = Outputs['comic']['supporters']['rows'][number];

function compare(a: Row, b: Row, sort: string): number {
  if (sort === 'weight' || sort === 'total') return a[sort] - b[sort];
  return sort === 'change' ? a.change.localeCompare(b.change) : a.label.localeCompare(b.label);
}

function SupporterRow({
  row: { id, label, weight, total, change },
  ...props
}: PanelViewProps & { row: Row }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const { frame } = props.content;
  const item = nodeItem(frame.id, appearanceId(props.panel.id, id));
  const isDrawn = useBoardState(({ resting }) => {
    const scene = pictureOf(resting, frame.id)?.scene;
    return Boolean(scene && nodeIndexOf(scene, item.id) !== undefined);
  });
  const isSelected = useBoardState(({ selection }) => includesItem(selection, item));
  const [paths, setPaths] = usePaths(props);
  const show = (on: boolean): Promise<void> | void =>
    on
      ? jobs.revise(frame, { type: 'invite', panelId: props.panel.id, node: id })
      : workspace.change((board) => removeItems(board, [item]));
  const select = (): void =>
    workspace.set({
      selection: toggleItem(
        workspace.state.selection.filter(({ type }) => type === 'node'),
        item,
      ),
    });
  return (
    <tr className={isSelected ? 'bg-accent-wash' : undefined}>
      <td className="h-8 w-px">
        <Tick label={`${label} is in the panel`} checked={isDrawn} onChange={show} />
      </td>
      <td className="max-w-72 truncate">
        <button
          type="button"
          disabled={!isDrawn}
          aria-pressed={isSelected}
          className="font-medium enabled:hover:underline disabled:font-normal disabled:text-quiet"
          onClick={select}
        >
          {label}
        </button>
      </td>
      <td className={NUMBER}>{formatNumber(weight)}</td>
      <td className={NUMBER}>{formatNumber(total)}</td>
      <td>{CHANGE_WORDS[change]}</td>
      <td className="w-px">
        <Tick
          label={`Trace the community of ${label}`}
          checked={paths.includes(id)}
          onChange={(on) => setPaths(on ? [...paths, id] : paths.filter((each) => each !== id))}
        />
      </td>
    </tr>
  );
}

export function SupportersView(props: PanelViewProps): ReactNode {
  const { content, panel } = props;
  const [search, setSearch] = useState('');
  const [sorting, setSorting] = useState<Sorting>({ sort: 'weight', descending: true });
  const [wanted, setOffset] = useState(0);
  const query = useAnswer(
    content.frame,
    ['comic supporters', panel.id, mainOf(panel), content.comic.level],
    (api, address, options) => api.comic.supporters.query({ ...address, panelId: panel.id }, options),
  );
  if (!query.data)
    return (
      <div className="m-auto">
        <QueryState query={query}>Finding the neighbours…</QueryState>
      </div>
    );

  const { rows: all, total } = query.data;
  const rows = all
    .filter(({ label }) => fold(search) === '' || closeness(fold(label), fold(search)) !== undefined)
    .sort((a, b) => compare(a, b, sorting.sort) * (sorting.descending ? -1 : 1));
  const offset = wanted < rows.length ? wanted : 0;
  const sortable = { sorting, onSort: setSorting };
  const { noun } = content.comic;
  return (
    <>
      <div className={SIDE}>
        <SearchField value={search} onChange={setSearch} />
        <p className="text-xs text-quiet">
          {countOf(total, noun.one, noun.many)} in this panel’s time
          {total > all.length && `, of which the strongest ${formatNumber(all.length)} are listed`}. Tick to draw one.
          Click names to select and style them together.
        </p>
        <Pager offset={offset} size={PAGE} total={rows.length} onChange={setOffset} />
      </div>
      <div className="min-w-0 flex-1 overflow-auto">
        <table aria-label="Supporting cast" className={`${TABLE} max-w-3xl`}>
          <thead>
            <tr>
              <Heading>Drawn</Heading>
              <SortHeading label="Name" name="name" {...sortable} />
              <SortHeading label="Mean weight" name="weight" numeric {...sortable} />
              <SortHeading label="Total weight" name="total" numeric {...sortable} />
              <SortHeading label="In this panel" name="change" {...sortable} />
              <Heading>Path</Heading>
            </tr>
          </thead>
          <tbody>
            {rows.slice(offset, offset + PAGE).map((row) => (
              <SupporterRow key={row.id} row={row} {...props} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
