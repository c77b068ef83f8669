// Turns a choice in the dialog into reading options.
import type { ColumnReading, ColumnRole, TableReading } from '@/compute/formats/interpretation';
import type { FileOptions, ReadOptions, Shape } from '@/compute/formats/options';
import type { ColumnType } from '@/compute/graph/columns';

/** One table of one file, and how the files are read now. */
export interface Mapping {
  options: ReadOptions;
  file: number;
  table: TableReading;
  /** Undefined for a format that says itself which nodes an edge links. */
  shape: Shape | undefined;
}

/** The roles that one column has at most, under the name of their option. */
const SINGLE = ['source', 'target', 'together', 'id', 'weight', 'time', 'label'] as const;
/** The roles that a column has by its name alone. Giving it a type makes it an attribute. */
const BY_NAME = ['position', 'color', 'direction'] as const;
const OPTIONAL = ['weight', 'time', 'label'] as const;

const isAmong = <Role extends ColumnRole>(roles: readonly Role[], role: ColumnRole): role is Role =>
  roles.includes(role as Role);

export function withFileOptions(options: ReadOptions, file: number, changes: FileOptions): ReadOptions {
  const length = Math.max(file + 1, options.files?.length ?? 0);
  const files = Array.from({ length }, (_, index) => ({ ...options.files?.[index], ...(index === file && changes) }));
  return { ...options, files };
}

/** After a change to the sheet, the separator or the header, the columns are others, and what was said of them is void. */
export function withoutColumns(options: ReadOptions): ReadOptions {
  const { source, target, together, carry, id, label, weight, time, bin, itemSeparator, types, ...rest } = options;
  return { ...rest, files: options.files?.map((own) => ({ ...own, types: undefined })) };
}

export function withShape(options: ReadOptions, shape: Shape): ReadOptions {
  return { ...withoutColumns(options), shape };
}

export function withAnswer(options: ReadOptions, { files = [], ...answer }: ReadOptions): ReadOptions {
  return files.reduce<ReadOptions>((all, own, file) => withFileOptions(all, file, own), { ...options, ...answer });
}

export function withType(
  { options, file }: Pick<Mapping, 'options' | 'file'>,
  column: string,
  type?: ColumnType | 'ignore',
): ReadOptions {
  const others = options.files?.[file]?.types?.filter((each) => each.column !== column) ?? [];
  return withFileOptions(options, file, { types: type ? [...others, { column, type }] : others });
}

/** A graph cannot do without an end or an id, so such a column loses its role only to another column. */
export function rolesOffered({ table, shape }: Mapping, { role }: ColumnReading): ColumnRole[] {
  const isTable = shape !== undefined;
  const ends: ColumnRole[] = !isTable
    ? []
    : shape === 'together'
      ? ['together']
      : shape === 'rows'
        ? ['source']
        : ['source', 'target'];
  if (table.holds === 'matrix') return [role];
  if (isAmong(BY_NAME, role)) return [role, 'attribute', 'ignored'];
  if (isAmong(SINGLE, role) && !isAmong(OPTIONAL, role)) return [...new Set([...(role === 'id' ? [] : ends), role])];
  const ofNodes: ColumnRole[] = isTable ? ['id', 'label'] : ['label'];
  const ofEdges: ColumnRole[] =
    shape === 'rows' ? ends : [...ends, 'weight', 'time', ...(shape === 'together' ? (['carried'] as const) : [])];
  return [...new Set<ColumnRole>([...(table.holds === 'nodes' ? ofNodes : ofEdges), role, 'attribute', 'ignored'])];
}

export function withRole(mapping: Mapping, column: ColumnReading, role: ColumnRole): ReadOptions {
  const { name, role: former } = column;
  const named = (wanted: ColumnRole): string[] =>
    mapping.table.columns.filter((each) => each.role === wanted).map((each) => each.name);
  const ownType = former === 'position' ? 'number' : former === 'ignored' ? 'text' : 'category';
  const wasLeftOutByGuess =
    former === 'ignored' && !mapping.options.files?.[mapping.file]?.types?.some((each) => each.column === name);
  const needsType = role === 'attribute' && (isAmong(BY_NAME, former) || wasLeftOutByGuess);
  const type = role === 'ignored' ? 'ignore' : needsType ? ownType : undefined;
  const options = withType(mapping, name, type);

  if (isAmong(OPTIONAL, former)) options[former] = null;
  if (former === 'time' || role === 'time') options.bin = undefined;
  if (former === 'carried' || role === 'carried')
    options.carry = [...named('carried').filter((other) => other !== name), ...(role === 'carried' ? [name] : [])];
  if (role === 'source' || role === 'target') {
    // The other end stays where it is, or swaps places with this one.
    const other = role === 'source' ? 'target' : 'source';
    options[other] = former === other ? named(role)[0] : (named(other)[0] ?? options[other]);
  }
  if (isAmong(SINGLE, role)) options[role] = name;
  return options;
}

/** A reading that stopped early gave no roles, but those that the person has chosen so far must show. */
export function withChosenRoles(table: TableReading, options: ReadOptions): TableReading {
  const roles = SINGLE.filter((role) => (role === 'id' || role === 'label') === (table.holds === 'nodes'));
  const columns = table.columns.map((column) => {
    const role = roles.find((each) => options[each] === column.name);
    return role && table.holds !== 'matrix' ? { name: column.name, role } : column;
  });
  return { ...table, columns };
}
