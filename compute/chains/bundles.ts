/** The chains that run side by side between two resources. */
export interface Bundle {
  ends: [number, number];
  chains: number[];
}

export function bundlesOf(chains: number[][]): Bundle[] {
  const bundles = new Map<string, Bundle>();
  chains.forEach((members, chain) => {
    for (let step = 1; step < members.length; step++) {
      const ends: Bundle['ends'] = [
        Math.min(members[step - 1], members[step]),
        Math.max(members[step - 1], members[step]),
      ];
      const bundle = bundles.get(ends.join()) ?? { ends, chains: [] };
      bundle.chains.push(chain);
      bundles.set(ends.join(), bundle);
    }
  });
  return [...bundles.values()];
}
