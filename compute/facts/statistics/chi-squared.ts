import jStat from 'jstat';
import { mean, sum } from '@/compute/numbers';

/** Pearson's test of two or more counts against the hypothesis that they are all equal. */
export function chiSquared(counts: readonly number[]): { statistic: number; p: number } {
  const expected = mean(counts);
  const squares = sum(counts.map((count) => (count - expected) ** 2));
  if (squares === 0) return { statistic: 0, p: 1 };
  const statistic = squares / expected;
  return { statistic, p: upperTail(statistic, counts.length - 1) };
}

/** Each two degrees of freedom add one term. Taking the distribution function from 1 would round a small p away. */
function upperTail(statistic: number, freedom: number): number {
  const half = statistic / 2;
  let tail = freedom % 2 === 0 ? 0 : 2 * jStat.normal.cdf(-Math.sqrt(statistic), 0, 1);
  for (let order = (freedom % 2) / 2; order < freedom / 2; order++) {
    tail += Math.exp(order * Math.log(half) - half - jStat.gammaln(order + 1));
  }
  return Math.min(1, tail);
}
