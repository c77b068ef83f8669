// Cells that hold several items.
import type { RawColumn } from '@/compute/formats/table/raw-column';

const SEPARATORS = [';', '|', ','];
const SAMPLE_VALUES = 5000;
const LONGEST_MEAN_ITEM = 100;
/** Commas also occur in names and sentences, so they must make short items that recur often. */
const LONGEST_MEAN_COMMA_ITEM = 30;

export const splitAt = (value: string, separator: string): string[] =>
  value
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

/** How a reader stores a list that its file marks as one. */
export const listCell = (items: string[]): string => (items.length === 0 ? '' : JSON.stringify(items));

function itemsOfArray(value: string): string[] | undefined {
  if (!value.startsWith('[')) return undefined;
  try {
    const items = JSON.parse(value) as unknown[];
    return items.every((item) => typeof item !== 'object') ? items.map(String) : undefined;
  } catch {
    return undefined;
  }
}

function separates(values: string[], separator: string): boolean {
  const lists = values.map((value) => splitAt(value, separator));
  if (lists.filter((list) => list.length > 1).length < values.length / 10) return false;
  const items = lists.flat();
  const meanLength = items.reduce((sum, item) => sum + item.length, 0) / items.length;
  const distinct = new Set(items).size;
  if (separator !== ',') return meanLength <= LONGEST_MEAN_ITEM && distinct < items.length;
  // "Portland, OR" and "Smith, John" have two parts each. Lists vary in length, and run longer.
  const lengths = new Set(lists.map((list) => list.length));
  const varied = lengths.size > 1 && [...lengths].some((length) => length > 2);
  return varied && meanLength <= LONGEST_MEAN_COMMA_ITEM && distinct <= items.length / 2;
}

const holdsArrays = ({ values, declared }: RawColumn): boolean => declared === 'list' || values.every(itemsOfArray);

/** The separator that the cells bear out, if they are lists. */
function evidentSeparator({ values }: RawColumn): string | undefined {
  const sample = values.slice(0, SAMPLE_VALUES);
  return SEPARATORS.find((candidate) => separates(sample, candidate));
}

/** Lists in a table that is too small to bear them out as `evidentSeparator` asks: short items that different cells share. */
export function sharesItems({ values }: RawColumn): boolean {
  const sample = values.slice(0, SAMPLE_VALUES);
  const separator = SEPARATORS.find((candidate) => sample.some((value) => value.includes(candidate)));
  const lists = separator ? sample.map((value) => splitAt(value, separator)) : [];
  const items = lists.flat();
  if (values.some((value) => value.startsWith('[')) || new Set(items).size === items.length) return false;
  if (separator !== ',') return lists.filter((list) => list.length > 1).length >= sample.length / 10;
  const isNamelike =
    items.join('').length <= LONGEST_MEAN_COMMA_ITEM * items.length &&
    !items.every((item) => /^[-$€£]?[\d.]+$/.test(item));
  return isNamelike && lists.filter((list) => list.length > 2).length >= sample.length / 4;
}

/** The items of each of the column's values, if it holds lists. */
export function parseLists(column: RawColumn): string[][] | undefined {
  const separator = evidentSeparator(column);
  return separator !== undefined || holdsArrays(column) ? splitCells(column).lists : undefined;
}

/** The items of each value of a column that is known to hold lists. Arrays have no separator. */
export function splitCells(column: RawColumn, chosen?: string): { lists: string[][]; separator?: string } {
  const { values } = column;
  if (chosen === undefined && holdsArrays(column)) {
    return { lists: values.map((value) => itemsOfArray(value) ?? [value]) };
  }
  const occurs = (candidate: string): boolean => values.some((value) => value.includes(candidate));
  // "Smith, J.; Lee, B." has more commas than semicolons, so the order decides and not the count.
  const separator = chosen ?? evidentSeparator(column) ?? [';', '|', '\n', ','].find(occurs);
  return { lists: values.map((value) => (separator === undefined ? [value] : splitAt(value, separator))), separator };
}
