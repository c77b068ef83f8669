// Cells as a person reads and types them. What `cellText` writes, `parseCell` reads back.
import { InputError } from '@/compute/errors';
import { parseDates } from '@/compute/formats/cells/dates';
import { splitAt } from '@/compute/formats/cells/lists';
import { isPlainNumber } from '@/compute/formats/cells/numbers';
import type { Cell, ColumnType } from '@/compute/graph/columns';
import { withEllipsis } from '@/compute/shortened';
import { LONGEST_CELL, type CellValue } from './edit';

const LONGEST_QUOTE = 40;

const dateText = (date: Date): string => date.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, '');

export function cellText(cell: Cell): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '' : dateText(cell);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return Array.isArray(cell) ? cell.join('; ') : String(cell ?? '');
}

function refuse(text: string, problem: string): never {
  throw new InputError(`“${withEllipsis(text, LONGEST_QUOTE)}” ${problem}`);
}

const PARSERS: Record<ColumnType, (text: string) => CellValue> = {
  text: (text) => text,
  category: (text) => text,
  list(text) {
    const items = [...new Set(splitAt(text, ';'))];
    return items.length > 0 ? items : null;
  },
  number(text) {
    if (isPlainNumber(text) && Number.isFinite(Number(text))) return Number(text);
    return refuse(text, 'is not a number. Write digits with a point for decimals, such as 1200 or -0.5.');
  },
  boolean(text) {
    if (/^(?:yes|y|true|1)$/i.test(text)) return true;
    return /^(?:no|n|false|0)$/i.test(text) ? false : refuse(text, 'is neither yes nor no.');
  },
  date(text) {
    const dates = parseDates([text]);
    if (dates && dates.unclear === undefined) return dateText(new Date(dates.times[0]));
    return refuse(
      text,
      `${dates ? 'could be two different days' : 'is not a date'}. Write the year first, as in 2024-03-31.`,
    );
  },
};

/** Throws an InputError that says what the column takes. No text is an empty cell. */
export function parseCell(type: ColumnType, typed: string): CellValue {
  const text = typed.trim();
  if (text.length > LONGEST_CELL)
    refuse(text, `is longer than ${LONGEST_CELL.toLocaleString('en')} characters, the most that a cell takes.`);
  return text === '' ? null : PARSERS[type](text);
}

/** An edit's value in a column, whose type a corrected file may have changed. Undefined if it does not fit. */
export function fitCell(type: ColumnType, value: CellValue): Cell | undefined {
  if (type === 'list' && Array.isArray(value)) return value.length > 0 ? [...new Set(value)] : null;
  try {
    const parsed = parseCell(type, cellText(value));
    return type === 'date' && typeof parsed === 'string' ? new Date(parsed) : parsed;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
