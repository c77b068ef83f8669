import { cached } from '@/compute/cached';
import type { Cell, Column, ColumnType } from '@/compute/graph/columns';
import { dropUnused, takeColumn } from '@/compute/graph/take-rows';

export function emptyColumn(type: ColumnType, name: string, length: number): Column {
  const [numbers, codes] = [new Float64Array(0), new Int32Array(0)];
  const blank: Record<ColumnType, Column> = {
    number: { type: 'number', name, values: numbers },
    date: { type: 'date', name, values: numbers },
    boolean: { type: 'boolean', name, values: new Int8Array(0) },
    text: { type: 'text', name, values: [] },
    category: { type: 'category', name, categories: [], codes },
    list: { type: 'list', name, items: [], offsets: new Uint32Array(1), codes: new Uint32Array(0) },
  };
  return takeColumn(blank[type], new Int32Array(length).fill(-1));
}

/** Gives each word its code, and new words the next ones. */
function coder(known: string[]): { words: string[]; codeOf: (word: string) => number } {
  const words = [...known];
  const codes = new Map(words.map((word, code) => [word, code]));
  function codeOf(word: string): number {
    return cached(codes, word, () => words.push(word) - 1);
  }
  return { words, codeOf };
}

/** A copy of the column with these cells, by row. They must be of its type. */
export function withCells(column: Column, cells: Map<number, Cell>): Column {
  function written<Value, Values extends Record<number, Value>>(
    values: Values,
    valueOf: (cell: Cell) => Values[number],
  ): Values {
    for (const [row, cell] of cells) values[row] = valueOf(cell);
    return values;
  }
  switch (column.type) {
    case 'number':
    case 'date':
      return { ...column, values: written(column.values.slice(), (cell) => Number(cell ?? NaN)) };
    case 'boolean':
      return { ...column, values: written(column.values.slice(), (cell) => Number(cell ?? -1)) };
    case 'text':
      return { ...column, values: written(column.values.slice(), (cell) => cell as string | null) };
    case 'category': {
      const { words, codeOf } = coder(column.categories);
      const codes = written(column.codes.slice(), (cell) => (cell === null ? -1 : codeOf(cell as string)));
      return { ...column, codes, categories: dropUnused(words, codes) };
    }
    case 'list': {
      const { words, codeOf } = coder(column.items);
      const offsets = new Uint32Array(column.offsets.length);
      const all: number[] = [];
      for (let row = 0; row + 1 < offsets.length; row++) {
        const own = cells.has(row)
          ? ((cells.get(row) as string[] | null) ?? []).map(codeOf)
          : column.codes.subarray(column.offsets[row], column.offsets[row + 1]);
        for (const code of own) all.push(code);
        offsets[row + 1] = all.length;
      }
      const codes = Uint32Array.from(all);
      return { ...column, offsets, codes, items: dropUnused(words, codes) };
    }
  }
}
