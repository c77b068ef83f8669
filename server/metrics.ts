import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const PREFIX = 'edgewise_';

/** What one process tells Prometheus. No label names a board or a person. */
export class Metrics {
  readonly registry = new Registry();
  readonly saveSeconds = new Histogram({
    ...this.named('edit_save_seconds', 'From the arrival of an edit to its commit'),
    buckets: [0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 1, 5],
  });
  readonly failedCommits = new Counter(this.named('commit_failures_total', 'Commits of edits that failed or stalled'));
  readonly requests = new Counter({
    ...this.named('http_requests_total', 'HTTP requests, by the status of the answer'),
    labelNames: ['status'],
  });
  readonly jobSeconds = new Histogram({
    ...this.named('job_seconds', 'Jobs, by how they ended'),
    labelNames: ['outcome'],
    buckets: [0.25, 1, 5, 30, 120, 600],
  });
  readonly limited = new Counter({
    ...this.named('rate_limited_total', 'Attempts that a rate limit refused'),
    labelNames: ['limit'],
  });

  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ ...this.named(name, help), collect: () => gauge.set(read()) });
  }

  /** Adds memory, CPU time and the lag of the event loop. */
  watchProcess(): this {
    // Sampling the lag at the default of every 10 ms would be most of an idle server's work.
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
    return this;
  }

  private named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: PREFIX + name, help, registers: [this.registry] };
  }
}
