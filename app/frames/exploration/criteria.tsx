// Choosing which of a node's attributes count: for what a focus favours, and for what a halo marks.
import type { ReactNode } from 'react';
import { Tick } from '@/app/frames/comic/views/table-parts';
import { useAsked } from '@/app/frames/style/use-asked';
import { DraftInput, INPUT } from '@/app/ui/field';
import { notify } from '@/app/ui/notices';
import { QueryState } from '@/app/ui/query-state';
import { Select, type Option } from '@/app/ui/select';
import type { Frame } from '@/collab/document/records/frame';
import type { Criterion } from '@/compute/extract/request';
import { boundOf, withBound, type Bound, type Range } from './range';
import { useNode, type Cell } from './use-exploration';

const BOUNDS: Option<Bound>[] = [
  { value: 'least', label: 'At least' },
  { value: 'greatest', label: 'At most' },
  { value: 'both', label: 'Between' },
];

interface DetailProps {
  cell: Cell;
  criterion: Criterion;
  onChange: (criterion: Criterion) => void;
}

function RangeDetail({ cell, criterion, onChange }: DetailProps): ReactNode {
  const { attribute, type, amount } = cell;
  const range = criterion.range ?? { least: amount, greatest: null };
  const bound = boundOf(range);
  function change(next: Range): void {
    const isReversed = next.least !== null && next.greatest !== null && next.least > next.greatest;
    onChange({ attribute, range: isReversed ? { least: next.greatest, greatest: next.least } : next });
  }
  function commit(end: keyof Range, text: string): void {
    const typed = type === 'date' ? Date.parse(text) : Number(text);
    if (Number.isFinite(typed)) change({ ...range, [end]: typed });
    else notify({ tone: 'warning', title: `“${text}” is no number. Write one like 1200 or 0.5.`, lines: [] });
  }
  const field = (end: keyof Range, value = range[end]): ReactNode =>
    value !== null && (
      <DraftInput
        aria-label={`${end === 'least' ? 'Least' : 'Greatest'} ${attribute}`}
        type={type === 'date' ? 'date' : 'text'}
        className={`${INPUT} h-8 flex-1 ${type === 'date' ? 'basis-32' : 'basis-12 px-2!'}`}
        value={type === 'date' ? new Date(value).toISOString().slice(0, 10) : String(value)}
        onCommit={(text) => commit(end, text)}
      />
    );
  return (
    <div className="flex flex-wrap gap-1">
      <div className={bound === 'both' ? 'w-full' : 'w-26'}>
        <Select
          label={`How ${attribute} is compared`}
          value={bound}
          options={BOUNDS}
          onChange={(to) => change(withBound(range, to, cell))}
        />
      </div>
      {field('least')}
      {field('greatest')}
    </div>
  );
}

function ValuesDetail({ cell: { attribute, values: own }, criterion, onChange }: DetailProps): ReactNode {
  const chosen = criterion.values ?? own;
  const toggle = (value: string): void =>
    onChange({
      attribute,
      values: chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value],
    });
  return (
    <div className="flex max-h-32 flex-wrap gap-1 overflow-y-auto">
      {[...new Set([...own, ...chosen])].map((value) => (
        <button
          key={value}
          type="button"
          aria-pressed={chosen.includes(value)}
          className="max-w-full truncate rounded-md border px-1.5 py-0.5 text-xs text-quiet aria-pressed:border-transparent aria-pressed:bg-accent-wash aria-pressed:text-accent-text"
          onClick={() => toggle(value)}
        >
          {value}
        </button>
      ))}
    </div>
  );
}

interface CriteriaProps {
  frame: Frame;
  node: string;
  chosen: Criterion[];
  onChange: (criterion: Criterion, on: boolean) => Promise<void>;
}

function CriterionRow({
  cell,
  chosen,
  onChange,
}: Pick<CriteriaProps, 'chosen' | 'onChange'> & { cell: Cell }): ReactNode {
  const { attribute, type, values } = cell;
  const [asked, track] = useAsked<{ criterion: Criterion | null }>();
  const { criterion = chosen.find((each) => each.attribute === attribute) } = asked;
  function change(wanted: Criterion, isOn = true): void {
    const on = isOn && wanted.values?.length !== 0;
    track({ criterion: on ? wanted : null }, onChange(wanted, on));
  }
  const Detail = type === 'number' || type === 'date' ? RangeDetail : values.length > 1 && ValuesDetail;
  return (
    <li className="grid grid-cols-1 content-start gap-1">
      <label className="flex min-h-6 items-center gap-2 [&>input]:shrink-0">
        <Tick
          label={attribute}
          checked={Boolean(criterion)}
          disabled={!criterion && values.length === 0}
          onChange={(on) => change({ attribute }, on)}
        />
        <span className="max-w-[60%] shrink-0 truncate">{attribute}</span>
        <span title={values.join('; ')} className="ml-auto truncate text-xs text-quiet">
          {values.join('; ') || 'no value'}
        </span>
      </label>
      {criterion && Detail && (
        <div className="pb-1 pl-6">
          <Detail cell={cell} criterion={criterion} onChange={change} />
        </div>
      )}
    </li>
  );
}

export function Criteria({ frame, node, ...props }: CriteriaProps): ReactNode {
  const query = useNode(frame, node);
  if (!query.data) return <QueryState query={query}>Reading its attributes…</QueryState>;
  if (query.data.cells.length === 0)
    return <p className="text-xs text-quiet">The nodes have no attributes. Add a column in the data table.</p>;
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,15rem),1fr))] gap-x-8 gap-y-0.5">
      {query.data.cells.map((cell) => (
        <CriterionRow key={cell.attribute} cell={cell} {...props} />
      ))}
    </ul>
  );
}
