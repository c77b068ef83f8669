// Guesses a column's type. A type is chosen only if every cell fits it, so no value is lost.
import { quote, type Warnings } from '@/compute/formats/messages';
import type { ReadOptions } from '@/compute/formats/options';
import { isIdName, wordsOf } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import type { Table } from '@/compute/formats/table/table';
import { TextIndex } from '@/compute/formats/table/text-index';
import type { CategoryColumn, Column, ListColumn } from '@/compute/graph/columns';
import { takeNumbers } from '@/compute/graph/take-rows';
import { parseDates } from './dates';
import { parseLists } from './lists';
import { firstNonNumber, isPlainNumber, looksNumeric, parseNumbers, readAll, type Numbers } from './numbers';

const GROUP_WORDS = /^(?:group|class|community|cluster|type|category|kind|partition|modularity|faction|team|club)$/;
const LARGEST_GROUP_CODE = 9999;
/** With up to this many values, one repeat makes a category. With more, each must be used twice on average. */
const FEW_CATEGORIES = 12;
/** Leading zeros, or more digits than a number keeps. */
const DIGIT_CODE = /^(?:0\d+|\d{16,})$/;

/** The rows of a table that became nodes or edges. A node that only an edge names has row -1. */
export interface Selection {
  table: Table;
  rows: Int32Array;
  warnings: Warnings;
  options?: Pick<ReadOptions, 'decimal' | 'dateOrder'>;
}

export function codesOf(column: RawColumn, rows: Int32Array): Int32Array {
  return rows.map((row) => (row < 0 ? -1 : column.codeAt(row)));
}

export function warnOfValue(column: RawColumn, code: number, { table, warnings }: Selection, problem: string): void {
  const value = `${quote(column.values[code])} in the column ${quote(column.name)}`;
  warnings.add(table.file, table.placeOf(column.firstRowOf(code)), `${value} ${problem}`);
}

/** A number for each of the column's values, by the conventions of its file and its user. */
export function numbersIn({ values, declared }: RawColumn, { table, options }: Selection): Numbers | undefined {
  const isFixed = declared === 'number' || (!table.hasLocalNumbers && values.every(isPlainNumber));
  return parseNumbers(values, table.suggestsDecimalComma, isFixed ? 'point' : options?.decimal);
}

/** The column as numbers, if it holds nothing else. */
export function numbersOf(column: RawColumn, selection: Selection): Float64Array | undefined {
  const parsed = numbersIn(column, selection);
  if (!parsed) return undefined;
  if (parsed.unclear !== undefined) {
    const remedy = 'If that is wrong, choose the decimal mark (--decimal).';
    const problem = `can be read in two ways, and was read as ${parsed.numbers[parsed.unclear]}. ${remedy}`;
    warnOfValue(column, parsed.unclear, selection, problem);
  }
  return takeNumbers(parsed.numbers, codesOf(column, selection.rows));
}

export function readBoolean(text: string, digitsToo = false): number {
  if (/^(?:true|yes|wahr|vrai)$/i.test(text) || (digitsToo && text === '1')) return 1;
  return /^(?:false|no|falsch|faux)$/i.test(text) || (digitsToo && text === '0') ? 0 : NaN;
}

export function asCategory(name: string, textOf: (row: number) => string | undefined, length: number): CategoryColumn {
  const index = new TextIndex();
  const codes = new Int32Array(length).map((_, row) => {
    const text = textOf(row);
    return text === undefined ? -1 : index.add(text);
  });
  return { type: 'category', name, categories: index.texts, codes };
}

export function asList(name: string, lists: string[][], cells: Int32Array): ListColumn {
  const index = new TextIndex();
  const offsets = new Uint32Array(cells.length + 1);
  const codes: number[] = [];
  cells.forEach((cell, row) => {
    if (cell >= 0) for (const item of new Set(lists[cell])) codes.push(index.add(item));
    offsets[row + 1] = codes.length;
  });
  return { type: 'list', name, items: index.texts, offsets, codes: Uint32Array.from(codes) };
}

export function asBoolean(name: string, flags: Float64Array): Column {
  return { type: 'boolean', name, values: Int8Array.from(flags, (flag) => (Number.isNaN(flag) ? -1 : flag)) };
}

function namesGroup(name: string): boolean {
  const words = wordsOf(name).filter((word) => !/^(?:id|no|nr|number|code)$/.test(word));
  return GROUP_WORDS.test(words.at(-1) ?? '');
}

function asNumbers(column: RawColumn, selection: Selection): Column | undefined {
  const { name, declared } = column;
  if (declared !== 'number' && column.values.some((value) => DIGIT_CODE.test(value))) return undefined;
  const values = numbersOf(column, selection);
  if (!values) return undefined;
  const isCode = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= LARGEST_GROUP_CODE;
  if (!namesGroup(name) || !values.every((value) => Number.isNaN(value) || isCode(value))) {
    return { type: 'number', name, values };
  }
  return asCategory(name, (row) => (Number.isNaN(values[row]) ? undefined : String(values[row])), values.length);
}

function warnOfStrayText(column: RawColumn, selection: Selection): void {
  const sample = column.values.slice(0, 100);
  if (sample.filter(looksNumeric).length < 0.8 * sample.length || sample.some((value) => DIGIT_CODE.test(value)))
    return;
  warnOfValue(column, firstNonNumber(column.values), selection, 'is not a number like the rest, so all stay text.');
}

function asQuantity(column: RawColumn, codes: Int32Array, selection: Selection): Column | undefined {
  const { name, values, declared } = column;
  const booleans = readAll(values, (text) => readBoolean(text, declared === 'boolean'));
  if (booleans) return asBoolean(name, takeNumbers(booleans, codes));
  if (declared !== 'text') {
    const numbers = asNumbers(column, selection);
    if (numbers) return numbers;
    warnOfStrayText(column, selection);
  }
  const dates = parseDates(values, selection.options?.dateOrder);
  if (dates?.unclear === undefined) return dates && { type: 'date', name, values: takeNumbers(dates.times, codes) };
  const problem = 'could have the day or the month first, so the column stays text. Choose the order (--date-order).';
  warnOfValue(column, dates.unclear, selection, problem);
  return undefined;
}

export function typedColumn(column: RawColumn, selection: Selection): Column {
  const { name, values, declared } = column;
  const codes = codesOf(column, selection.rows);
  const textOf = (row: number): string | undefined => (codes[row] < 0 ? undefined : values[codes[row]]);
  const asText = (): Column => ({ type: 'text', name, values: Array.from(codes, (_, row) => textOf(row) ?? null) });
  if (isIdName(name) && !namesGroup(name) && declared !== 'list') return asText();

  const quantity = declared === 'list' ? undefined : asQuantity(column, codes, selection);
  if (quantity) return quantity;
  const lists = parseLists(column);
  if (lists) return asList(name, lists, codes);

  const filled = column.filledCount();
  const repeats = values.length <= FEW_CATEGORIES ? values.length < filled : values.length <= filled / 2;
  return repeats || namesGroup(name) ? asCategory(name, textOf, codes.length) : asText();
}
