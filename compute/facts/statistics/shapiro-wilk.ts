// The Shapiro-Wilk test of normality, by Royston's approximations (Applied Statistics algorithm R94, 1995).
import jStat from 'jstat';
import { mean, sum } from '@/compute/numbers';

/** Royston's fit of the p-value holds up to this size. Longer samples are thinned to evenly spaced quantiles. */
const LARGEST_SAMPLE = 5000;

/** Needs three values or more. Equal values give no evidence against normality: w and p are 1. */
export function shapiroWilk(values: readonly number[]): { w: number; p: number } {
  const sorted = thin(values.toSorted((a, b) => a - b));
  if (sorted[0] === sorted[sorted.length - 1]) return { w: 1, p: 1 };

  const centre = mean(sorted);
  const spread = sum(sorted.map((value) => (value - centre) ** 2));
  const slope = sum(weights(sorted.length).map((weight, i) => weight * (sorted[sorted.length - 1 - i] - sorted[i])));
  const w = Math.min(1, slope ** 2 / spread);
  return { w, p: w === 1 ? 1 : significance(w, sorted.length) };
}

function thin(sorted: number[]): number[] {
  if (sorted.length <= LARGEST_SAMPLE) return sorted;
  const step = (sorted.length - 1) / (LARGEST_SAMPLE - 1);
  return Array.from({ length: LARGEST_SAMPLE }, (_, i) => sorted[Math.round(i * step)]);
}

function polynomial(coefficients: number[], x: number): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

/** The weights of the upper half of the sample, from the outside in. The lower half mirrors them. */
function weights(n: number): number[] {
  if (n === 3) return [Math.SQRT1_2];
  const scores = Array.from({ length: n >> 1 }, (_, i) => -jStat.normal.inv((i + 0.625) / (n + 0.25), 0, 1));
  const squares = (half: number[]): number => 2 * sum(half.map((value) => value ** 2));
  const length = Math.sqrt(squares(scores));

  const corrections = [
    [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
    [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
  ].slice(0, n > 5 ? 2 : 1);
  const outer = corrections.map((terms, i) => scores[i] / length + polynomial(terms, 1 / Math.sqrt(n)));
  const inner = scores.slice(outer.length);
  const scale = Math.sqrt(squares(inner) / (1 - squares(outer)));
  return [...outer, ...inner.map((score) => score / scale)];
}

function significance(w: number, n: number): number {
  if (n === 3) return Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
  const shortfall = Math.log(1 - w);
  if (n > 11) {
    const centre = polynomial([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(n));
    const spread = Math.exp(polynomial([-0.4803, -0.082676, 0.0030302], Math.log(n)));
    return jStat.normal.cdf((centre - shortfall) / spread, 0, 1);
  }
  const bound = polynomial([-2.273, 0.459], n);
  if (shortfall >= bound) return 0;
  const centre = polynomial([0.544, -0.39978, 0.025054, -0.0006714], n);
  const spread = Math.exp(polynomial([1.3822, -0.77857, 0.062767, -0.0020322], n));
  return jStat.normal.cdf((centre + Math.log(bound - shortfall)) / spread, 0, 1);
}
