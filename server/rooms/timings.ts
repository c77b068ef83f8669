/** In milliseconds. */
export interface Timings {
  /** How long a room collects changes before it broadcasts them as one. */
  broadcast: number;
  /** The least from one broadcast to the next. In a busy room, sending costs more than all else. */
  broadcastGap: number;
  /** How long updates are collected for one commit. */
  commit: number;
  /** The least from the start of one commit to the start of the next. */
  commitGap: number;
  /** How long a commit may take before its edits are shown as not saved. */
  stall: number;
  /** Between looks at a shared database, for what the bus did not bring. */
  poll: number;
  /** The pause after a failed commit. */
  retry: number;
  /** Between pings. y-websocket gives up on a server that it has not heard for 30 seconds. */
  heartbeat: number;
  /** How long a room that nobody uses stays in memory. */
  idle: number;
  /** The pause in the work after which a version is saved, and the longest that work goes on without one. */
  versionPause: number;
  versionLimit: number;
  /** How long edits to a graph are collected before its frames are brought up to date. */
  refresh: number;
}

export const TIMINGS: Timings = {
  broadcast: 4,
  broadcastGap: 24,
  commit: 4,
  commitGap: 60,
  stall: 3000,
  poll: 2000,
  retry: 1000,
  heartbeat: 10_000,
  idle: 30_000,
  versionPause: 60_000,
  versionLimit: 300_000,
  refresh: 40,
};
