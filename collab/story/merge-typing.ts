import { simpleDiffString } from 'lib0/diff';

/** What two people made of one text at the same time. Nothing that either typed is lost, and what either removed goes. */
export function mergeTyping(before: string, mine: string, theirs: string): string {
  if (mine === theirs) return mine;
  const [first, second] = [theirs, mine]
    .map((text) => simpleDiffString(before, text))
    .sort((a, b) => a.index - b.index);
  const firstEnd = first.index + first.remove;
  return [
    before.slice(0, first.index),
    first.insert,
    before.slice(firstEnd, second.index),
    second.insert,
    before.slice(Math.max(firstEnd, second.index + second.remove)),
  ].join('');
}
