// Sentences for the top three, and for a first place that is shared.
import type { Finding } from '@/compute/facts/evaluate';
import { tiedWith, type Row, type Table } from '@/compute/facts/table';
import { areTied } from '@/compute/numbers';
import { fieldOf } from './community-extreme';
import { measureWords } from './measure-words';
import { routesOf } from './node-extreme';
import { spelled } from './numbers';
import { listOf, say, type Phrase } from './phrase';
import { templates, type Voice, type Wording } from './voice';

export function rank(finding: Finding, voice: Voice): Wording[] {
  const { table, focus } = finding;
  const { heading, quantity, most, print, unit } = measureWords(table, voice);
  const field = fieldOf(finding, voice);
  const names = focus.map((row) => voice.subject(table, row));
  const all = table.grouping
    ? voice.communities(
        table.grouping.partition,
        focus.map(({ node }) => node),
      )
    : listOf(names);
  const figures = focus.map(({ value }) => print(value));
  const scored = listOf(names.map((name, place) => say`${name} (${figures[place]}${place === 0 ? unit : ''})`));
  const ties = tiesOf(finding, voice);

  if (table.measure === 'degree' && table.scope.selections.some(({ around }) => around !== null)) {
    const sentence = say`counting only ${voice.edge.many}${field}, the leaders are ${scored}${ties}.`;
    return templates('inner ring', ['the inner ring', sentence]);
  }
  if (table.measure === 'betweenness' && !table.grouping) {
    const routes = routesOf(table, listOf(figures), voice);
    return templates(
      'junctions',
      ['the busiest junctions', say`${all} carry the most through traffic, lying on ${routes}${ties}.`],
      ['on the way', say`on ${routes} stand ${all}${ties}.`],
    );
  }
  return templates(
    'rank',
    [heading, say`${all} have ${most}${field}: ${listOf(figures)}${unit}${ties}.`],
    [heading, say`by ${quantity}, the top three${field} are ${scored}${ties}.`],
  );
}

function tiesOf({ table, focus }: Finding, voice: Voice): Phrase {
  const [first, second, third] = focus.map(({ value }) => value);
  const beyond = tiedWith(table, focus[2]).filter((row) => !focus.includes(row));
  const others = beyond.length === 1 ? voice.subject(table, beyond[0]) : `${spelled(beyond.length)} others`;
  const including = beyond.length === 0 ? [] : say` that includes ${others}`;
  if (areTied(first, third)) return say`, a tie for first place${including}`;
  if (areTied(second, third)) return say`, with a tie for second${including}`;
  const top = areTied(first, second) ? say`, with a tie for first` : [];
  return beyond.length === 0
    ? top
    : say`${top}; ${others} ${beyond.length === 1 ? 'is' : 'are'} tied with ${voice.subject(table, focus[2])}`;
}

/** "A and B", or "A and 12 others". */
export function tiedNames(table: Table, tied: Row[], voice: Voice): Phrase {
  if (tied.length <= 3) return listOf(tied.map((row) => voice.subject(table, row)));
  return say`${voice.subject(table, tied[0])} and ${spelled(tied.length - 1)} others`;
}

export function sharedLead(finding: Finding, voice: Voice): Wording[] {
  const { table, focus } = finding;
  const { most, print, unit } = measureWords(table, voice);
  const names = tiedNames(table, tiedWith(table, focus[0]), voice);
  const field = fieldOf(finding, voice);
  const amount = `${print(focus[0].value)}${unit}`;
  return templates(
    'tie',
    ['level at the top', say`${names} tie for ${most}${field}, at ${amount} each.`],
    ['a dead heat', say`at ${amount} apiece, ${names} are tied for ${most}${field}.`],
  );
}
