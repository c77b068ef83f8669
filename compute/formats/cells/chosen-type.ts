// A column of the type that the user asks for. A cell that does not fit is an error, so that no value is lost.
import type { InputError } from '@/compute/errors';
import { quote } from '@/compute/formats/messages';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Column, ColumnType } from '@/compute/graph/columns';
import { takeNumbers } from '@/compute/graph/take-rows';
import { parseDates } from './dates';
import { splitCells } from './lists';
import { firstNonNumber, meansMissing, readAll } from './numbers';
import { askDateOrder } from './questions';
import { asBoolean, asCategory, asList, codesOf, numbersOf, readBoolean, type Selection } from './typed-column';

export function columnOfType(type: ColumnType, column: RawColumn, selection: Selection): Column {
  const { name, values } = column;
  const { table, rows, options } = selection;
  const codes = codesOf(column, rows);
  const textOf = (row: number): string | undefined => (codes[row] < 0 ? undefined : values[codes[row]]);
  const firstNot = (fits: (text: string) => boolean): number =>
    values.findIndex((value) => !meansMissing(value) && !fits(value));
  const misfit = (code: number): InputError =>
    table.errorAt(
      column.firstRowOf(Math.max(0, code)),
      `${quote(values[Math.max(0, code)])} in the column ${quote(name)} cannot be read as a ${type} like the rest. ` +
        'Correct it, or choose another type (--type).',
    );

  switch (type) {
    case 'text':
      return { type, name, values: Array.from(codes, (_, row) => textOf(row) ?? null) };
    case 'category':
      return asCategory(name, textOf, codes.length);
    case 'list':
      return asList(name, splitCells(column).lists, codes);
    case 'number': {
      const numbers = numbersOf(column, selection);
      if (!numbers) throw misfit(firstNonNumber(values));
      return { type, name, values: numbers };
    }
    case 'boolean': {
      const flags = readAll(values, (text) => readBoolean(text, true));
      if (!flags) throw misfit(firstNot((text) => !Number.isNaN(readBoolean(text, true))));
      return asBoolean(name, takeNumbers(flags, codes));
    }
    case 'date': {
      const dates = parseDates(values, options?.dateOrder);
      if (!dates) throw misfit(firstNot((text) => parseDates([text]) !== undefined));
      if (dates.unclear !== undefined) throw askDateOrder(table, column, dates.unclear);
      return { type, name, values: takeNumbers(dates.times, codes) };
    }
  }
}
