import { cached } from '@/compute/cached';
import { cellText } from '@/compute/edits/cell-text';
import { cellAt, type Column } from '@/compute/graph/columns';
import { rowsWhere } from '@/compute/graph/take-rows';

const collator = new Intl.Collator('en', { numeric: true });
/** Collating is the slow part of sorting, and most edits leave most columns as they were. */
const ranked = new WeakMap<object, Float64Array>();

/** Equal texts have equal ranks, and an empty one has NaN. */
function rank(texts: (string | null)[]): Float64Array {
  const filled = [...rowsWhere(texts.length, (row) => Boolean(texts[row]))];
  filled.sort((a, b) => collator.compare(texts[a] ?? '', texts[b] ?? ''));
  const ranks = new Float64Array(texts.length).fill(NaN);
  filled.forEach((row, place) => {
    const isRepeat = place > 0 && texts[row] === texts[filled[place - 1]];
    ranks[row] = isRepeat ? ranks[filled[place - 1]] : place;
  });
  return ranks;
}

const ranksOf = (texts: (string | null)[]): Float64Array => cached(ranked, texts, () => rank(texts));

function sortKeys(column: Column): Float64Array {
  switch (column.type) {
    case 'number':
    case 'date':
      return column.values;
    case 'boolean':
      return new Float64Array(column.values).map((value) => (value < 0 ? NaN : value));
    case 'text':
      return ranksOf(column.values);
    case 'category': {
      const ranks = ranksOf(column.categories);
      return new Float64Array(column.codes).map((code) => (code < 0 ? NaN : ranks[code]));
    }
    case 'list':
      return ranksOf(Array.from({ length: column.offsets.length - 1 }, (_, row) => cellText(cellAt(column, row))));
  }
}

/** Text goes in natural order, "2" before "10". Either way round, empty cells come last and ties keep their order. */
export function sortRows(rows: Int32Array, column: Column, descending: boolean): Int32Array {
  const keys = sortKeys(column);
  const filled = [...rows.filter((row) => !Number.isNaN(keys[row]))];
  filled.sort(descending ? (a, b) => keys[b] - keys[a] : (a, b) => keys[a] - keys[b]);
  const sorted = new Int32Array(rows.length);
  sorted.set(filled);
  sorted.set(
    rows.filter((row) => Number.isNaN(keys[row])),
    filled.length,
  );
  return sorted;
}
