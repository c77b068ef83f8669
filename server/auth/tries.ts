/** Counts recent tries by a key, to slow down guessing. */
export class Tries {
  private readonly times = new Map<string, number[]>();

  constructor(private readonly limit: { most: number; withinMs: number }) {}

  /** Counts one, and says whether it may go ahead. It is counted first, so that tries made at once all count. */
  take(key: string): boolean {
    const now = Date.now();
    for (const [other, times] of this.times) {
      if (now - times[times.length - 1] < this.limit.withinMs) break;
      this.times.delete(other);
    }
    const recent = (this.times.get(key) ?? []).filter((time) => now - time < this.limit.withinMs);
    if (recent.length >= this.limit.most) return false;
    this.times.delete(key);
    this.times.set(key, [...recent, now]);
    return true;
  }

  /** A try that was right does not count. */
  giveBack(key: string): void {
    this.times.get(key)?.shift();
  }
}
