import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '@/app/ui/classes';
import { NUMBER_WIDTH, ROW_HEIGHT, widthOf } from './grid-metrics';
import type { Sheet } from './sheet';
import { changeQuery, useTableState } from './table-state';

/** A click sorts upwards, a second downwards, and a third brings the file's order back. */
export function GridHeader({ sheet }: { sheet: Sheet }): ReactNode {
  const sort = useTableState((state) => state.query.sort);
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="sticky top-0 z-20 flex border-b bg-panel text-xs font-medium text-quiet"
      style={{ height: ROW_HEIGHT }}
    >
      <div role="columnheader" className="sticky left-0 shrink-0 border-r bg-panel" style={{ width: NUMBER_WIDTH }}>
        <span className="sr-only">Row</span>
      </div>
      {sheet.page.columns.map((column) => {
        const { key, name, type } = column;
        const own = sort?.key === key ? sort : undefined;
        const next = own?.descending ? null : { key, descending: own !== undefined };
        return (
          <div
            key={key}
            role="columnheader"
            aria-sort={own && (own.descending ? 'descending' : 'ascending')}
            className="shrink-0 border-r"
            style={{ width: widthOf(column) }}
          >
            <button
              type="button"
              title={`Sort by ${name}`}
              className={classes(
                'flex size-full items-center gap-1 px-2.5 hover:bg-wash focus-visible:-outline-offset-2',
                own && 'text-ink',
                type === 'number' && 'flex-row-reverse',
              )}
              onClick={() => changeQuery(sheet.store, { sort: next })}
            >
              <span className="truncate">{name}</span>
              {own && (own.descending ? <ArrowDown className="size-3.5!" /> : <ArrowUp className="size-3.5!" />)}
            </button>
          </div>
        );
      })}
    </div>
  );
}
