// What a piece of work costs, and how that compares with a peer. Ratios are of processor time, user and system over all
// threads, which other work on the machine disturbs far less than it does the clock.

/** In milliseconds. */
export interface Cost {
  cpu: number;
  wall: number;
}

const median = (values: number[]) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

export const medianCost = (costs: Cost[]): Cost => ({
  cpu: median(costs.map(({ cpu }) => cpu)),
  wall: median(costs.map(({ wall }) => wall)),
});

/** The medians of several runs, and the last run's result. */
export async function costOf<Result>(runs: number, work: () => Result | Promise<Result>) {
  const costs: Cost[] = [];
  let result!: Result;
  for (let run = 0; run < runs; run++) {
    const [before, start] = [process.cpuUsage(), performance.now()];
    result = await work();
    const { user, system } = process.cpuUsage(before);
    costs.push({ cpu: (user + system) / 1000, wall: performance.now() - start });
  }
  return { ...medianCost(costs), result };
}

const figure = (value: number) => String(Number(value.toPrecision(3)));
const print = (what: string, value: number, rest: string) =>
  console.log(`  ${what.padEnd(60)} ${figure(value).padStart(8)} ${rest}`);

export function reportCost(what: string, { cpu, wall }: Cost) {
  print(what, cpu, `ms of processor time, ${figure(wall)} ms by the clock`);
}

export function reportSpeedUp(what: string, ours: Cost, peer: Cost, atLeast?: number) {
  const ratio = peer.cpu / ours.cpu;
  const verdict = atLeast === undefined ? '' : `  ${ratio >= atLeast ? 'meets' : 'MISSES'} the target of ${atLeast}`;
  print(what, ratio, `times faster, ${figure(peer.wall / ours.wall)} by the clock${verdict}`);
}

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
