// What an exploration says of itself.
import type { ExplorationState } from '@/collab/document/records/exploration';
import type { Terrain } from '@/compute/extract/terrain';
import { figure } from '@/compute/facts/words/numbers';
import { listOf, textOf } from '@/compute/facts/words/phrase';
import type { Shown } from './shown';

const MOST_NAMED = 3;

/** A note also serves the command line, and names a flag in brackets. */
export const withoutFlag = (note: string): string => note.replace(/ \(--[^)]*\)/, '');

/** `names` are those of the foci. */
export function headlineOf(names: string[]): string {
  if (names.length === 0) return 'Exploration';
  const named = names.length > MOST_NAMED ? names.slice(0, MOST_NAMED - 1) : names;
  const rest = names.length - named.length;
  return `Around ${textOf(listOf(rest > 0 ? [...named, `${rest} others`] : named))}`;
}

export function captionOf(
  { graph }: Terrain,
  state: ExplorationState,
  { extraction, nodes }: Shown,
  names: string[],
  things: string,
): string {
  if (names.length === 0) return graph.nodeCount > 0 ? 'Choose a focus to explore from.' : 'The network has no nodes.';
  const attributes = new Set(extraction.semantic.flatMap(({ attribute }) => attribute ?? []));
  const keywords = extraction.semantic.filter(({ attribute }) => attribute === null).map(({ text }) => `“${text}”`);
  const criteria = textOf(listOf(['their ties', ...attributes, ...keywords]));
  const added = nodes.size - extraction.nodes.length;
  return [
    `Of ${figure(graph.nodeCount)} ${things}, the ${figure(extraction.nodes.length)} most relevant by ${criteria}`,
    added > 0 ? `, and ${figure(added)} more ${added === 1 ? 'neighbour' : 'neighbours'}.` : '.',
    state.suggested ? ` ${names[0]} has the most influence (PageRank).` : '',
    ...extraction.notes.map((note) => ` ${withoutFlag(note)}`),
  ].join('');
}

/** For the legend. `texts` are the values that meet the condition. */
export function conditionName(
  terrain: Terrain,
  { node, attribute }: ExplorationState['conditions'][number],
  texts: string[],
): string {
  if (texts.length <= MOST_NAMED) return `${attribute}: ${texts.join(' or ') || 'no value'}`;
  return `${attribute}: like ${terrain.dataset.nodes.labels[terrain.nodeOf(node) ?? -1] ?? texts[0]}`;
}
