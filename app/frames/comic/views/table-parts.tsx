import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { INPUT } from '@/app/ui/field';
import { formatNumber } from '@/app/ui/format';

export const TABLE =
  'w-full border-separate border-spacing-0 whitespace-nowrap [&_td]:border-b [&_td]:px-2.5 [&_tr]:hover:bg-wash';
export const NUMBER = 'text-right tabular-nums';
const HEAD = 'sticky top-0 z-10 h-8 border-b bg-panel px-2.5 text-left text-xs font-medium text-quiet';

export interface Sorting {
  sort: string;
  descending: boolean;
}

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return <th className={HEAD}>{children}</th>;
}

interface SortHeadingProps {
  label: string;
  name: string;
  numeric?: boolean;
  sorting: Sorting;
  onSort: (sorting: Sorting) => void;
}

/** Numbers are sorted from the greatest first, and words from A. */
export function SortHeading({
  label,
  name,
  numeric = false,
  sorting: { sort, descending },
  onSort,
}: SortHeadingProps): ReactNode {
  const [isSorted, Arrow] = [sort === name, descending ? ArrowDown : ArrowUp];
  return (
    <th aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined} className={HEAD}>
      <button
        type="button"
        className={classes('flex items-center gap-1 hover:text-ink', numeric && 'ml-auto', isSorted && 'text-ink')}
        onClick={() => onSort({ sort: name, descending: isSorted ? !descending : numeric })}
      >
        {label}
        {isSorted && <Arrow className="size-3!" />}
      </button>
    </th>
  );
}

interface SearchFieldProps {
  label?: string;
  value: string;
  onChange: (value: string) => void;
}

export function SearchField({ label = 'Search by name', value, onChange }: SearchFieldProps): ReactNode {
  return (
    <div className="relative shrink-0">
      <Search className="absolute top-2 left-2.5 text-quiet" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        className={`${INPUT} h-8 pl-8!`}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}

interface TickProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  /** Where it takes a job, the box shows the wish until that has ended. */
  onChange: (checked: boolean) => Promise<void> | void;
}

export function Tick({ label, checked, disabled, onChange }: TickProps): ReactNode {
  const [wish, setWish] = useState<boolean | null>(null);
  function change(wanted: boolean): void {
    const job = onChange(wanted);
    if (!job) return;
    setWish(wanted);
    void job.finally(() => setWish(null));
  }
  return (
    <input
      type="checkbox"
      aria-label={label}
      disabled={disabled}
      className="block size-4 accent-accent"
      checked={wish ?? checked}
      onChange={({ target }) => change(target.checked)}
    />
  );
}

interface PagerProps {
  offset: number;
  size: number;
  total: number;
  onChange: (offset: number) => void;
}

export function Pager({ offset, size, total, onChange }: PagerProps): ReactNode {
  if (total <= size && offset === 0) return null;
  return (
    <div className="mt-auto flex items-center text-xs text-quiet tabular-nums">
      <span className="mr-auto">
        {formatNumber(offset + 1)}–{formatNumber(Math.min(offset + size, total))} of {formatNumber(total)}
      </span>
      <IconButton
        label="Previous page"
        disabled={offset === 0}
        className="size-7!"
        onClick={() => onChange(Math.max(offset - size, 0))}
      >
        <ChevronLeft />
      </IconButton>
      <IconButton
        label="Next page"
        disabled={offset + size >= total}
        className="size-7!"
        onClick={() => onChange(offset + size)}
      >
        <ChevronRight />
      </IconButton>
    </div>
  );
}
