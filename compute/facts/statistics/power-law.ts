// How far the leading values stand above a power law fitted to those that follow (Calliope-Net, table 2).
import jStat from 'jstat';
import { mean, sum } from '@/compute/numbers';

/** A few values fit any curve closely, and first place is an extrapolation: this share of it is always uncertain. */
const LEAST_NOISE = 0.2;

/** 1 − p of the mean residual of the first `leaders` of the descending values. 0 where nothing stands out. */
export function powerLawSurprise(descending: readonly number[], leaders: number): number {
  const least = descending[descending.length - 1];
  if (descending.length <= leaders || descending[0] === least) return 0;

  const values = descending.map((value) => value - Math.min(0, least));
  const followers = values.map((value, index) => ({ rank: index + 1, value })).slice(leaders);
  const positive = followers.filter(({ value }) => value > 0);
  if (positive.length === 0) return 1;

  const predict = fitPowerLaw(positive);
  const noise = Math.sqrt(mean(followers.map(({ rank, value }) => (value - predict(rank)) ** 2)));
  const excess = mean(values.slice(0, leaders).map((value, index) => value - predict(index + 1)));
  return jStat.normal.cdf(excess / Math.max(noise, LEAST_NOISE * predict(1)), 0, 1);
}

/**
 * Least squares on logarithmic axes, weighted by the squared value so that errors count as on linear ones. Unweighted,
 * the many smallest values bend the curve until it predicts more for first place than even a runaway leader has.
 */
function fitPowerLaw(ranking: { rank: number; value: number }[]): (rank: number) => number {
  const points = ranking.map(({ rank, value }) => ({
    x: Math.log(rank),
    y: Math.log(value),
    weight: (value / ranking[0].value) ** 2,
  }));
  const total = (term: (x: number, y: number) => number): number =>
    sum(points.map(({ x, y, weight }) => weight * term(x, y)));
  const weights = total(() => 1);
  const [meanX, meanY] = [total((x) => x) / weights, total((_, y) => y) / weights];
  const spread = total((x) => (x - meanX) ** 2);
  const slope = spread < 1e-6 ? 0 : total((x, y) => (x - meanX) * (y - meanY)) / spread;
  return (rank) => Math.exp(meanY + slope * (Math.log(rank) - meanX));
}
