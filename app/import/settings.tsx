// Each guess that is not about one column, as a control that shows it and changes it.
import type { ReactNode } from 'react';
import { Field } from '@/app/ui/field';
import { Select, type Option } from '@/app/ui/select';
import type { FileReading } from '@/compute/formats/interpretation';
import type { Bin, FileOptions, ReadOptions } from '@/compute/formats/options';
import {
  BINS,
  DATE_ORDERS,
  DECIMALS,
  DIRECTIONS,
  ENCODINGS,
  HEADERS,
  including,
  SEPARATORS,
  SHAPES,
  YEAR_BINS,
} from './choices';
import type { ImportPreview } from './import-draft';
import { withFileOptions, withoutColumns, withShape } from './mapping';

interface Props {
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

interface SettingProps<Value> {
  label: string;
  /** Undefined where the setting does not apply. */
  value: Value | undefined;
  choices: Option<Value>[];
  onChange: (value: Value) => void;
}

const ROW = 'flex flex-wrap gap-x-3 gap-y-2.5 empty:hidden';
const HOLDS = [
  { value: 'edges', label: 'Edges' },
  { value: 'nodes', label: 'Nodes' },
] as const;

function Setting<Value extends string>({ label, value, choices, onChange }: SettingProps<Value>): ReactNode {
  if (value === undefined) return null;
  return (
    <div className="max-w-52 min-w-28">
      <Field label={label}>
        <Select
          label={label}
          value={value}
          options={including(choices, value) as Option<Value>[]}
          onChange={onChange}
        />
      </Field>
    </div>
  );
}

export function FileSettings({
  options,
  onChange,
  file,
  reading,
  isOneOfPair,
}: Props & { file: number; reading: FileReading; isOneOfPair: boolean }): ReactNode {
  const own = options.files?.[file] ?? {};
  const { encoding, sheet, separator, header } = { ...reading, ...own };
  const recut = (changes: FileOptions): void => onChange(withFileOptions(withoutColumns(options), file, changes));
  const holds = isOneOfPair && reading.tables.length === 1 ? reading.tables[0].holds : undefined;
  function swap(chosen: 'nodes' | 'edges'): void {
    const other = withFileOptions(withoutColumns(options), 1 - file, { holds: chosen === 'nodes' ? 'edges' : 'nodes' });
    onChange(withFileOptions(other, file, { holds: chosen }));
  }
  const sheets = (reading.sheets ?? []).map((name) => ({ value: name, label: name }));
  return (
    <div className={ROW}>
      <Setting
        label="This file holds"
        value={holds === 'matrix' ? undefined : holds}
        choices={[...HOLDS]}
        onChange={swap}
      />
      <Setting
        label="Sheet"
        value={sheet}
        choices={sheets}
        onChange={(chosen) => recut({ sheet: chosen, header: undefined })}
      />
      <Setting
        label="Encoding"
        value={encoding?.toLowerCase()}
        choices={ENCODINGS}
        onChange={(chosen) => recut({ encoding: chosen })}
      />
      <Setting
        label="Separator"
        value={separator}
        choices={SEPARATORS}
        onChange={(chosen) => recut({ separator: chosen })}
      />
      <Setting
        label="Header row"
        value={header?.toString()}
        choices={HEADERS}
        onChange={(chosen) => recut({ header: Number(chosen) })}
      />
    </div>
  );
}

export function GraphSettings({
  options,
  onChange,
  preview: { interpretation, network },
}: Props & { preview: ImportPreview }): ReactNode {
  const { shape, itemSeparator, bin, mayBeYears } = interpretation;
  const isTable = interpretation.files.some(({ header }) => header !== undefined);
  const directed = options.directed ?? network?.directed;
  const cells = interpretation.files.flatMap(({ tables }) => tables.flatMap(({ rows }) => rows.flat()));
  const hasCells = (pattern: RegExp): boolean => isTable && cells.some((cell) => pattern.test(cell));
  const set = (changes: ReadOptions): void => onChange({ ...options, ...changes });
  return (
    <div className={ROW}>
      <Setting
        label="Link"
        value={options.shape ?? shape ?? (isTable ? 'edges' : undefined)}
        choices={SHAPES}
        onChange={(chosen) => onChange(withShape(options, chosen))}
      />
      <Setting
        label="Between items"
        value={options.itemSeparator ?? itemSeparator}
        choices={SEPARATORS}
        onChange={(chosen) => set({ itemSeparator: chosen })}
      />
      <Setting
        label="Direction"
        value={directed === undefined ? undefined : directed ? 'directed' : 'undirected'}
        choices={DIRECTIONS}
        onChange={(chosen) => set({ directed: chosen === 'directed' })}
      />
      <Setting<Bin | 'guess'>
        label="A snapshot each"
        value={options.bin ?? bin ?? (mayBeYears && 'guess')}
        choices={mayBeYears ? YEAR_BINS : BINS}
        onChange={(chosen) => set({ bin: chosen === 'guess' ? undefined : chosen })}
      />
      <Setting
        label="Numbers"
        value={options.decimal ?? (hasCells(/^\W*\d+[.,][\d.,]+\W*$/) ? 'guess' : undefined)}
        choices={DECIMALS}
        onChange={(chosen) => set({ decimal: chosen === 'guess' ? undefined : chosen })}
      />
      <Setting
        label="Dates"
        value={options.dateOrder ?? (hasCells(/^\d\d?[/.-]\d\d?[/.-]\d\d/) ? 'guess' : undefined)}
        choices={DATE_ORDERS}
        onChange={(chosen) => set({ dateOrder: chosen === 'guess' ? undefined : chosen })}
      />
    </div>
  );
}
