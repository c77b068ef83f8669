import { cached } from './cached';

const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  '’': "'",
};

/** Lower case and without accents, so that "thenardier" finds "Thénardier". */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return bare.replace(/[ßæœøłđðþı’]/g, (letter) => PLAIN_LETTERS[letter]).trim();
}

const folded = new WeakMap<object, string[]>();

/** Kept for as long as `texts` is. */
export function foldedTexts(texts: (string | null)[]): string[] {
  return cached(folded, texts, () => texts.map((text) => fold(text ?? '')));
}

/** 0 for the whole name, 1 for its start, 2 for the start of a word, 3 for every word somewhere. Both come folded. */
export function closeness(name: string, query: string): number | undefined {
  if (query === '' || !query.split(/\s+/).every((word) => name.includes(word))) return undefined;
  if (name.startsWith(query)) return name === query ? 0 : 1;
  return name.split(/[^\p{L}\p{N}]+/u).some((word) => word.startsWith(query)) ? 2 : 3;
}
