// Sentences for the node that ties two communities together.
import type { Finding } from '@/compute/facts/evaluate';
import { tiedWith, type Table } from '@/compute/facts/table';
import { sum } from '@/compute/numbers';
import { outOf, spelled } from './numbers';
import { say } from './phrase';
import { tiedNames } from './rank';
import { templates, type Voice, type Wording } from './voice';

/** The edges between the two sides of a tiesBetween table. Each is counted at both its ends. */
export function crossingsOf(table: Table): number {
  return sum(table.rows.map(({ value }) => value)) / 2;
}

export function bridge({ table, focus }: Finding, voice: Voice): Wording[] {
  const [{ node, value }] = focus;
  const name = voice.name(node);
  const sides = voice.place(table.scope);
  const total = crossingsOf(table);
  const { edge } = voice;
  if (total === 0)
    return templates('apart', ['worlds apart', say`no ${edge.one} joins ${sides}: all are tied at zero.`]);

  const tied = tiedWith(table, focus[0]);
  const names = tiedNames(table, tied, voice);
  if (total === 1) {
    return templates('thread', ['a single thread', say`${names} are tied by the one ${edge.one} that joins ${sides}.`]);
  }
  const share = `${outOf(value, total)} ${edge.many}`;
  if (tied.length > 1) {
    return templates('bridges', [
      'a shared role',
      say`${names} tie for main link between ${sides}, each with ${share}.`,
    ]);
  }

  const lead = value === total ? '' : `; no other ${voice.node.one} has more than ${spelled(table.rows[1].value)}`;
  // A sentence does not open with a numeral.
  const through =
    value >= 10 && value < total
      ? say`of the ${spelled(total)} ${edge.many} between ${sides}, ${spelled(value)} run through ${name}`
      : say`${share} between ${sides} run through ${name}`;
  return templates(
    'bridge',
    ['the go-between', say`${through}${lead}.`],
    [
      'a way across',
      say`${name} has a hand in ${share} that join ${sides}${value === total ? '' : ', the most of any member'}.`,
    ],
    ['a foot in both camps', say`${name} is the main link between ${sides}, with ${share} that cross.`],
  );
}
