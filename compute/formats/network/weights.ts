import { firstNonNumber, meansMissing } from '@/compute/formats/cells/numbers';
import { askDecimal } from '@/compute/formats/cells/questions';
import { codesOf, numbersIn, warnOfValue, type Selection } from '@/compute/formats/cells/typed-column';
import { quote } from '@/compute/formats/messages';
import { chosenColumn } from '@/compute/formats/table/chosen-column';
import { AMOUNT_NAMES, columnsNamed, fold, WEIGHT_NAMES } from '@/compute/formats/table/names';
import type { RawColumn } from '@/compute/formats/table/raw-column';
import { takeNumbers } from '@/compute/graph/take-rows';

interface Weights {
  weight?: Float64Array;
  used: RawColumn[];
}

/** A weight that is off by a factor of 1,000 changes every result, so an unclear one is asked about. */
export function weightsIn(column: RawColumn, selection: Selection): Float64Array | undefined {
  const parsed = numbersIn(column, selection);
  if (parsed?.unclear !== undefined) throw askDecimal(selection.table, column, parsed.unclear);
  return parsed && takeNumbers(parsed.numbers, codesOf(column, selection.rows));
}

function chosenWeights(name: string, selection: Selection): Weights {
  const column = chosenColumn(selection.table, name, 'weight');
  const weight = weightsIn(column, selection);
  if (weight || column.values.every(meansMissing)) return { weight, used: [column] };
  const code = firstNonNumber(column.values);
  throw selection.table.errorAt(
    column.firstRowOf(code),
    `the weight ${quote(column.values[code])} is not a number. Correct it, or take the weight from another column.`,
  );
}

/** `chosen` is the user's column, or null for none, and `placed` the one that the format's reader found. */
export function findWeights(
  columns: RawColumn[],
  selection: Selection,
  chosen?: string | null,
  placed?: RawColumn,
): Weights {
  if (chosen !== undefined) return chosen === null ? { used: [] } : chosenWeights(chosen, selection);
  for (const column of placed ? [placed] : columnsNamed(columns, [...WEIGHT_NAMES, ...AMOUNT_NAMES])) {
    const weight = weightsIn(column, selection);
    if (weight) return { weight, used: [column] };
    if (WEIGHT_NAMES.includes(fold(column.name)) && !column.values.every(meansMissing)) {
      const problem = 'is not a number, so the column is not used as the weight. Correct it to get weights.';
      warnOfValue(column, firstNonNumber(column.values), selection, problem);
    }
  }
  return { used: [] };
}
