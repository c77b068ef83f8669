import type { ReactNode } from 'react';
import type { Cell } from './use-exploration';

/** A node's or an edge's attributes, without those that it lacks. */
export function Cells({ cells }: { cells: Pick<Cell, 'attribute' | 'values'>[] }): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-1.5">
      {cells.map(
        ({ attribute, values }, index) =>
          values.length > 0 && (
            <div key={index} className="flex justify-between gap-4">
              <dt className="max-w-[45%] shrink-0 wrap-anywhere text-quiet">{attribute}</dt>
              <dd className="max-h-28 overflow-y-auto text-right wrap-anywhere select-text">{values.join('; ')}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
