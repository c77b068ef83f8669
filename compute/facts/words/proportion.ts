// Sentences for the leader's share of a total.
import { valuesOf, type Finding } from '@/compute/facts/evaluate';
import { tiedWith } from '@/compute/facts/table';
import { sum } from '@/compute/numbers';
import { groupNoun } from './community-names';
import { measureWords } from './measure-words';
import { counted, figure, outOf, percent, spelled } from './numbers';
import { say, type Phrase } from './phrase';
import { templates, type Voice, type Wording } from './voice';

export function shareOf({ table, focus }: Finding): number {
  return focus[0].value / sum(valuesOf(table));
}

export function proportion(finding: Finding, voice: Voice): Wording[] {
  const { table } = finding;
  const [row] = finding.focus;
  const name = voice.subject(table, row);
  const where = voice.within(table.scope);
  const total = sum(valuesOf(table));
  const share = percent(shareOf(finding));
  const tie = tieOf(finding, voice);
  if (!table.grouping) {
    const { quantity } = measureWords(table, voice);
    return templates('share', [
      'the biggest share',
      say`by ${quantity}${where}, ${name} accounts for ${share} of the total${tie}.`,
    ]);
  }

  const group = groupNoun(table.grouping.partition.spec);
  const part = outOf(row.value, total);
  if (table.measure === 'insideEdges') {
    return templates('inside', [
      'where the action is',
      say`${name} holds ${share} of the ${figure(total)} ${voice.edge.many}${where} that stay inside ${group.many}${tie.length > 0 ? tie : ', the largest share'}.`,
    ]);
  }
  // Nodes that lack the attribute are in no group, and so not in the total.
  const nodes = total < table.scope.nodes.length ? `${voice.node.many} with a ${group.one}` : voice.node.many;
  if (table.scope.selections.length > 0) {
    const span = say`${voice.place(table.scope)} span ${counted(table.rows.length, group)}`;
    const sentence = table.scope.selections.every(({ around }) => around !== null)
      ? say`${span}; ${name} has the most, ${part}${tie}.`
      : say`${name} has ${part} ${nodes}${where}, or ${share}${tie}.`;
    return templates('share within', ['the biggest contingent', sentence]);
  }
  const largest = table.rows.length === 2 ? 'larger' : 'largest';
  const sentence =
    tie.length > 0
      ? say`${name} has ${part} ${nodes}, or ${share}${tie}.`
      : say`${name} is the ${largest}, with ${part} ${nodes}, or ${share}.`;
  return templates('share of nodes', [`the ${tie.length > 0 ? 'joint ' : ''}${largest} ${group.one}`, sentence]);
}

function tieOf({ table, focus }: Finding, voice: Voice): Phrase {
  const others = tiedWith(table, focus[0]).slice(1);
  if (others.length === 0) return [];
  return say`, tied with ${others.length === 1 ? voice.subject(table, others[0]) : `${spelled(others.length)} others`}`;
}
