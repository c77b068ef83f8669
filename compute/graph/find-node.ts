import { distance } from 'fastest-levenshtein';
import { InputError } from '@/compute/errors';
import type { NodeTable } from '@/compute/graph/dataset';
import { closeness, fold, foldedTexts } from '@/compute/match';

const MOST_SUGGESTED = 5;
const LONGEST_COMPARED = 200;

/** Those whose name holds the text, and then those whose name or id is spelled most like it. */
function nearMatches({ ids, labels }: NodeTable, text: string): number[] {
  const [sought, names] = [fold(text).slice(0, LONGEST_COMPARED), foldedTexts(labels)];
  const slack = Math.max(1, Math.floor(sought.length / 3));
  const gapTo = (other: string): number =>
    Math.abs(other.length - sought.length) > slack ? Infinity : distance(sought, other);
  const gaps = ids.map((id, node) =>
    Math.min((closeness(names[node], sought) ?? Infinity) / 4, gapTo(names[node]), gapTo(id.toLowerCase())),
  );
  return [...ids.keys()]
    .filter((node) => gaps[node] <= slack)
    .sort((a, b) => gaps[a] - gaps[b])
    .slice(0, MOST_SUGGESTED);
}

/** The id of the node with this id, or else with a label that no other node has. `place` starts the message. */
export function findNode(nodes: NodeTable, name: string, place: string): string {
  const { ids, labels } = nodes;
  if (ids.includes(name)) return name;
  const named = [...ids.keys()].filter((node) => labels[node] === name);
  if (named.length === 1) return ids[named[0]];
  const near = named.length > 0 ? named.slice(0, MOST_SUGGESTED) : nearMatches(nodes, name);
  const list = near.map((node) => `"${ids[node]}"${labels[node] === ids[node] ? '' : ` (${labels[node]})`}`).join(', ');
  if (named.length > 0)
    throw new InputError(`${place}: ${named.length} nodes have the label "${name}". Give an id: ${list}.`);
  const remedy = near.length > 0 ? `Near matches: ${list}.` : `Give an id, such as "${ids[0]}".`;
  throw new InputError(`${place}: No node has the id or label "${name}". ${remedy}`);
}
