export interface Word {
  text: string;
  changed: boolean;
}

const wordsOf = (sentence: string): string[] =>
  sentence.match(/[\p{L}\p{N}]+(?:[.,'’][\p{L}\p{N}]+)*%?|[^\p{L}\p{N}]+/gu) ?? [];

/** The sentence in pieces, with those marked that are outside the longest run of words, gaps allowed, which it shares with the other. */
export function changedWords(sentence: string, other: string): Word[] {
  const [own, others] = [wordsOf(sentence), wordsOf(other)];
  const shared = Array.from({ length: own.length + 1 }, () => new Uint16Array(others.length + 1));
  for (let i = own.length - 1; i >= 0; i--) {
    for (let j = others.length - 1; j >= 0; j--) {
      shared[i][j] = own[i] === others[j] ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }

  let j = 0;
  return own.map((text, i) => {
    while (j < others.length && text !== others[j] && shared[i][j + 1] > shared[i + 1][j]) j++;
    const changed = text !== others[j];
    if (!changed) j++;
    return { text, changed };
  });
}
