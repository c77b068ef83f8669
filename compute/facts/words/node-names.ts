// What the text calls each node: short enough for a card, and unlike every other node's name.
import type { Noun } from '@/compute/facts/story';
import type { NodeTable } from '@/compute/graph/dataset';
import { tally } from '@/compute/numbers';
import { capitalise } from './phrase';

const LONGEST_NAME = 34;
const LITTLE_WORDS = /(^| )(the|a|an|of|and|for|in|on|to|is|with)( |$)/i;
const QUOTES = /^["“«]/;

export interface NodeName {
  /** Without quotation marks, for a chart. */
  bare: string;
  /** For a sentence. */
  text: string;
  /** Whether it reads well with ’s: "Valjean’s circle", but "the jquery circle". */
  owns: boolean;
}

export function nameNodes(nodes: NodeTable, noun: Noun): (node: number) => NodeName {
  const labels = nodes.labels.map((label, node) => tidy(label) || tidy(nodes.ids[node]) || String(node + 1));
  const titles = labels.filter((label) => LITTLE_WORDS.test(label) && label.includes(' ')).length >= labels.length / 4;
  const numbered = (label: string): string => (/^\d+$/.test(label) ? `${capitalise(noun.one)} ${label}` : label);

  const names = labels.map((label) => numbered(shorten(label)));
  const apart: ((node: number) => string)[] = [
    (node) => numbered(keepBothEnds(labels[node])),
    (node) => `${numbered(shorten(labels[node]))} (id ${shorten(tidy(nodes.ids[node]), 12)})`,
    (node) => `${numbered(shorten(labels[node]))} (no. ${node + 1})`,
  ];
  for (const rename of apart) {
    const uses = tally(names);
    names.forEach((name, node) => (names[node] = uses.get(name) === 1 ? name : rename(node)));
  }

  return (node) => {
    const bare = names[node];
    const runsOn = /[,;:!?…]/.test(bare) || bare.split(' ').length > 5;
    const quoted = (titles || runsOn) && !QUOTES.test(bare);
    const owns =
      !quoted && /^\p{Lu}(.*[\p{L}\d])?$/u.test(bare) && bare.split(' ').length <= (bare.endsWith('s') ? 2 : 3);
    return { bare, text: quoted ? `“${bare}”` : bare, owns };
  };
}

export function tidy(label: string): string {
  return label.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** Cuts at the end of a word where it can, and never leaves "of the…" dangling. */
export function shorten(label: string, longest = LONGEST_NAME): string {
  if (label.length <= longest) return label;
  const start = withoutBrokenEnds(label.slice(0, longest));
  const wordEnd = start.lastIndexOf(' ');
  const cut = wordEnd >= longest / 2 ? start.slice(0, wordEnd) : withoutBrokenEnds(start.slice(0, -1));
  const kept = cut.replace(/( (the|a|an|of|and|for|in|on|to|with|de)|[ ,;:(&–—-])+$/i, '');
  return `${kept || cut}…`;
}

function keepBothEnds(label: string): string {
  if (label.length <= LONGEST_NAME) return label;
  const end = withoutBrokenEnds(label.slice(-14)).replace(/^\S* /, '');
  return `${shorten(label, LONGEST_NAME - 14)} ${end}`;
}

/** A cut may fall inside a character that takes two code units. */
function withoutBrokenEnds(text: string): string {
  return text.replace(/\p{Cs}/gu, '');
}
