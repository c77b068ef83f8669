// Which colour and pattern each chain gets. A slot stands for both, and runs through the hues and the patterns at once.

const HUES = 8;
/** After so many, colour and pattern repeat together. */
const DISTINCT = 40;

/** A chain keeps the slot that it has. The others get theirs from the longest on, so that chains that meet differ in hue. */
export function slotsFor(chains: number[][], before: (number | undefined)[]): number[] {
  const slots = [...before];
  for (const chain of [...chains.keys()].sort((a, b) => chains[b].length - chains[a].length)) {
    if (slots[chain] !== undefined) continue;
    const clashes = Array<number>(HUES).fill(0);
    for (const [other, slot] of slots.entries())
      if (slot !== undefined)
        clashes[slot % HUES] += 0.5 + chains[other].filter((member) => chains[chain].includes(member)).length ** 2;
    const cost = (slot: number): number => clashes[slot % HUES] + 1000 * slots.filter((taken) => taken === slot).length;
    const costs = Array.from({ length: DISTINCT }, (_, slot) => cost(slot));
    slots[chain] = costs.indexOf(Math.min(...costs));
  }
  return slots.map((slot) => slot ?? 0);
}
