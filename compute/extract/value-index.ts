// An inverted index of one attribute: from a text, or the words in it, to the nodes that have it.
import type { Column } from '@/compute/graph/columns';
import { firstWhere } from '@/compute/sorted';
import { exactForm, isNearSpelling, slackOf, tellingWords, wordsIn } from './words';

export type Matching = 'exact' | 'similar';

/** The distinct texts of a column. Node v has `codes[offsets[v]]` up to `codes[offsets[v + 1]]`. */
interface Items {
  items: string[];
  offsets: Uint32Array;
  codes: ArrayLike<number>;
}

function singly(items: string[], codes: ArrayLike<number>): Items {
  const offsets = new Uint32Array(codes.length + 1);
  for (let node = 0; node < codes.length; node++) offsets[node + 1] = offsets[node] + Number(codes[node] >= 0);
  return { items, offsets, codes: Int32Array.from(codes).filter((code) => code >= 0) };
}

/** Undefined for numbers and dates. */
export function itemsOf(column: Column): Items | undefined {
  if (column.type === 'list') return column;
  if (column.type === 'category') return singly(column.categories, column.codes);
  if (column.type === 'boolean') return singly(['No', 'Yes'], column.values);
  if (column.type !== 'text') return undefined;
  const known = new Map<string, number>();
  const codes = column.values.map((text) => (text ? (known.get(text) ?? known.set(text, known.size).size - 1) : -1));
  return singly([...known.keys()], codes);
}

function postings(keysOf: (item: number) => string[], count: number): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (let item = 0; item < count; item++) {
    for (const key of keysOf(item)) {
      const items = found.get(key);
      if (items) items.push(item);
      else found.set(key, [item]);
    }
  }
  return found;
}

export class ValueIndex {
  private readonly starts: Uint32Array;
  private readonly holders: Uint32Array;
  private readonly byForm: Map<string, number[]>;
  private readonly byWord: Map<string, number[]>;
  /** In order, so that those with one beginning lie together. */
  private readonly words: string[];

  constructor(private readonly values: Items) {
    const { items, offsets, codes } = values;
    this.starts = new Uint32Array(items.length + 1);
    for (let at = 0; at < codes.length; at++) this.starts[codes[at] + 1]++;
    for (let item = 0; item < items.length; item++) this.starts[item + 1] += this.starts[item];
    const next = this.starts.slice();
    this.holders = new Uint32Array(codes.length);
    for (let node = 0; node + 1 < offsets.length; node++)
      for (let at = offsets[node]; at < offsets[node + 1]; at++) this.holders[next[codes[at]]++] = node;
    const forms = items.map(exactForm);
    this.byForm = postings((item) => [forms[item]], items.length);
    this.byWord = postings((item) => wordsIn(forms[item]), items.length);
    this.words = [...this.byWord.keys()].sort();
  }

  textOf(item: number): string {
    return this.values.items[item];
  }

  itemsAt(node: number): number[] {
    const { offsets, codes } = this.values;
    return Array.from({ length: offsets[node + 1] - offsets[node] }, (_, step) => codes[offsets[node] + step]);
  }

  holdersOf(item: number): Uint32Array {
    return this.holders.subarray(this.starts[item], this.starts[item + 1]);
  }

  /** A similar item has all the words of a text of one or two, and more than half of a longer one's. */
  matching(text: string, how: Matching): number[] {
    const form = exactForm(text);
    const same = this.byForm.get(form) ?? [];
    if (how === 'exact') return same;
    const words = tellingWords(form);
    const needed = words.length <= 2 ? words.length : Math.floor(words.length / 2) + 1;
    const spellings = words.map((word) =>
      slackOf(word) === 0 ? [word] : this.beginning(word[0]).filter((other) => isNearSpelling(word, other)),
    );
    return [...new Set([...same, ...this.having(spellings, needed)])];
  }

  /** The items in which each word of a query begins some word. */
  completing(query: string): number[] {
    const words = wordsIn(exactForm(query));
    return this.having(
      words.map((word) => this.beginning(word)),
      words.length,
    );
  }

  private beginning(prefix: string): string[] {
    const { words } = this;
    const first = firstWhere(0, words.length, (at) => words[at] >= prefix);
    return words.slice(
      first,
      firstWhere(first, words.length, (at) => !words[at].startsWith(prefix)),
    );
  }

  /** The items that have a word from so many of the groups. */
  private having(groups: string[][], needed: number): number[] {
    const [counts, lastGroup] = [new Uint16Array(this.values.items.length), new Uint16Array(this.values.items.length)];
    const found: number[] = [];
    groups.forEach((words, group) => {
      for (const word of words) {
        for (const item of this.byWord.get(word) ?? []) {
          if (lastGroup[item] > group) continue;
          lastGroup[item] = group + 1;
          if (++counts[item] === needed) found.push(item);
        }
      }
    });
    return found;
  }
}
