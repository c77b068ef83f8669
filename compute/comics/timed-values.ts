// From the times that a file gives to the snapshots that they fall in.
import type { Column } from '@/compute/graph/columns';
import { spellOffsets, type Snapshot, type Spells, type TimedColumn } from '@/compute/graph/timeline';
import { firstWhere } from '@/compute/sorted';

/** Visits each snapshot that a spell of this row touches, once for each spell. False for a row without spells. */
export type SpellVisitor = (row: number, visit: (snapshot: number, spell: number) => void) => boolean;

export function spellVisitor(spells: Spells, rowCount: number, snapshots: Snapshot[]): SpellVisitor {
  const offsets = spellOffsets(spells, rowCount);
  return (row, visit) => {
    for (let spell = offsets[row]; spell < offsets[row + 1]; spell++) {
      let snapshot = firstWhere(0, snapshots.length, (index) => snapshots[index].end >= spells.start[spell]);
      while (snapshot < snapshots.length && snapshots[snapshot].start <= spells.end[spell]) visit(snapshot++, spell);
    }
    return offsets[row + 1] > offsets[row];
  };
}

export const numbersOf = (column: Column | undefined): Float64Array | undefined =>
  column?.type === 'number' ? column.values : undefined;

export interface NumberSource {
  plain: Float64Array | undefined;
  timed: TimedColumn | undefined;
  rowCount: number;
  /** What several values in one snapshot come to. */
  several: 'sum' | 'mean';
}

/** Gives a row's value in each snapshot, NaN where it has none. */
export function numberReader(
  { plain, timed, rowCount, several }: NumberSource,
  snapshots: Snapshot[],
): (row: number) => (snapshot: number) => number {
  const values = numbersOf(timed?.column);
  const visitSpells = timed && values && spellVisitor(timed.spells, rowCount, snapshots);
  return (row) => {
    const found = visitSpells && new Map<number, { sum: number; count: number }>();
    const changes = visitSpells?.(row, (snapshot, spell) => {
      const { sum, count } = found?.get(snapshot) ?? { sum: 0, count: 0 };
      if (values && !Number.isNaN(values[spell])) found?.set(snapshot, { sum: sum + values[spell], count: count + 1 });
    });
    if (!changes) return () => plain?.[row] ?? NaN;
    return (snapshot) => {
      const { sum = NaN, count = 1 } = found?.get(snapshot) ?? {};
      return several === 'sum' ? sum : sum / count;
    };
  };
}
