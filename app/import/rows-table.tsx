import type { ReactNode } from 'react';
import { classes } from '@/app/ui/classes';
import { countOf } from '@/app/ui/format';
import { Select } from '@/app/ui/select';
import type { ColumnReading } from '@/compute/formats/interpretation';
import type { ReadOptions } from '@/compute/formats/options';
import { ROLE_WORDS, TYPES } from './choices';
import { rolesOffered, withRole, withType, type Mapping } from './mapping';

interface Props {
  mapping: Mapping;
  onChange: (options: ReadOptions) => void;
}

const HOLDS = { nodes: 'Nodes', edges: 'Edges', matrix: 'Matrix' };
const NAMES_ROWS = { label: 'Name', description: 'What each row is called' };

function toneOf({ role }: ColumnReading): string | false {
  if (role === 'ignored') return 'text-quiet/70';
  return role !== 'attribute' && 'bg-accent-wash';
}

function ColumnHead({ mapping, column, onChange }: Props & { column: ColumnReading }): ReactNode {
  const { name, role, type } = column;
  const roles = rolesOffered(mapping, column).map((value) => ({
    value,
    ...(mapping.shape === 'rows' && value === 'source' ? NAMES_ROWS : ROLE_WORDS[value]),
  }));
  const isMatrix = mapping.table.holds === 'matrix';
  return (
    <th
      scope="col"
      className={classes(
        'border-r border-b p-2 text-left align-top font-normal last:border-r-0',
        !isMatrix && toneOf(column),
      )}
    >
      <div className={classes('grid grid-cols-1 gap-1.5', !isMatrix && 'w-34')}>
        <span className="max-w-34 truncate px-0.5 font-semibold" title={name}>
          {name}
        </span>
        {!isMatrix && (
          <Select
            label={`Role of ${name}`}
            value={role}
            options={roles}
            onChange={(chosen) => onChange(withRole(mapping, column, chosen))}
          />
        )}
        {type && role !== 'ignored' && (
          <Select
            label={`Type of ${name}`}
            value={type}
            options={TYPES}
            onChange={(chosen) => onChange(withType(mapping, name, chosen))}
          />
        )}
      </div>
    </th>
  );
}

/** A table's first rows as the file spells them, under the role and type that each column is given. */
export function RowsTable({ mapping, onChange }: Props): ReactNode {
  const { holds, rows, rowCount } = mapping.table;
  const title = mapping.shape === 'rows' ? HOLDS.nodes : HOLDS[holds];
  // Templates such as NodeXL's have dozens of empty columns, which would push the rest out of sight.
  const isEmpty = ([index, { role }]: [number, ColumnReading]): number =>
    Number(role === 'ignored' && rows.every((cells) => !cells[index]));
  const columns = [...mapping.table.columns.entries()].sort((a, b) => isEmpty(a) - isEmpty(b));
  return (
    <section aria-label={title} className="min-w-0">
      <p className="mb-1.5 text-xs text-quiet">
        <span className="font-medium text-ink">{title}</span> · {countOf(rowCount, 'row')}
        {rows.length < rowCount && `, of which these are the first ${rows.length}`}
      </p>
      <div
        tabIndex={0}
        role="group"
        aria-label="First rows"
        className="w-fit max-w-full overflow-x-auto rounded-lg border"
      >
        <table className="border-separate border-spacing-0 text-xs">
          <thead>
            <tr>
              {columns.map(([index, column]) => (
                <ColumnHead key={index} mapping={mapping} column={column} onChange={onChange} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row} className="even:bg-wash">
                {columns.map(([index, column]) => (
                  <td
                    key={index}
                    title={cells[index]}
                    className={classes(
                      'h-6.5 max-w-38 truncate border-r px-2.5 select-text last:border-r-0',
                      holds !== 'matrix' && toneOf(column),
                    )}
                  >
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
