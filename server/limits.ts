// Every limit that the server sets on what it is sent and what it keeps.
import { LARGEST_FILE_BYTES } from '@/compute/formats/limits';

export const MEGABYTE = 1024 * 1024;
const HOUR_MS = 60 * 60 * 1000;

/** The most that the readers take. */
export const LARGEST_UPLOAD_BYTES = LARGEST_FILE_BYTES;
/** A board file with only the documents; one with its datasets and images; and the same unpacked. */
export const LARGEST_BOARD_FILE_BYTES = 64 * MEGABYTE;
export const LARGEST_BUNDLE_BYTES = 512 * MEGABYTE;
export const LARGEST_UNPACKED_BYTES = 1024 * MEGABYTE;
export const LONGEST_FILE_NAME = 255;
/** How long an upload waits for an import to claim it. */
export const UNCLAIMED_UPLOAD_MS = 6 * HOUR_MS;
export const SWEEP_INTERVAL_MS = HOUR_MS;

/** A tRPC request, over HTTP or WebSocket. */
export const LARGEST_CALL_BYTES = MEGABYTE;
export const MOST_CALLS_IN_BATCH = 50;

export const LONGEST_NAME = 80;
export const LONGEST_EMAIL = 254;
export const SHORTEST_PASSWORD = 8;
export const LONGEST_PASSWORD = 1024;
/** A session that is used in the second half of its life is renewed. */
export const SESSION_DAYS = 30;
export const INVITATION_DAYS = 14;
/** How often an open socket's access is checked, besides whenever it is changed. */
export const ACCESS_CHECK_MS = 30_000;

/** How long a request may take to arrive: the largest upload, on a slow line. */
export const LONGEST_REQUEST_MS = HOUR_MS / 2;
/** How long a server that was told to stop waits for the requests under way. */
export const SHUTDOWN_GRACE_MS = 5000;

/** A message on a board's socket: an edit, or all that a tab did while it was offline. */
export const LARGEST_SYNC_MESSAGE_BYTES = 32 * MEGABYTE;
/** One person's pointer, selection and drag. */
export const LARGEST_PRESENCE_BYTES = MEGABYTE;
/** What may wait for a socket, besides the largest single message, before it counts as too slow. */
export const LARGEST_SOCKET_BACKLOG_BYTES = 8 * MEGABYTE;

/** A socket that sends more, or whose messages take more of the server's time, is read more slowly. */
export const SOCKET_ALLOWANCE = {
  messagesPerSecond: 2000,
  bytesPerSecond: 8 * MEGABYTE,
  shareOfTime: 0.2,
  /** A socket that has been quiet may use this much of its allowance at once. */
  burstMs: 4000,
};
/** On one document and one server, by one account or one link. */
export const MOST_SOCKETS_OF_GRANT = 200;
/** Of values and shared types in a document, of presence, and of a call's input. */
export const DEEPEST_NESTING = 64;

/** From when a worker takes the job. */
export const LONGEST_JOB_MS = HOUR_MS / 6;
export const MOST_JOBS_ON_BOARD = 20;
export const MOST_FILES_IN_IMPORT = 200;
/** How long `job.status` knows the outcome, at the least. */
export const JOB_OUTCOME_MS = HOUR_MS / 4;
/** The datasets that each worker keeps decoded, by their encoded size. */
export const WORKER_CACHE_BYTES = 128 * MEGABYTE;
/** A worker that has had no task for this long is replaced by one that holds no dataset. */
export const WORKER_IDLE_MS = HOUR_MS / 6;

export const MOST_THREADS_ON_BOARD = 2000;
export const MOST_COMMENTS_IN_THREAD = 200;
export const MOST_REVIEWERS = 30;
export const MOST_INBOX_ENTRIES = 50;
/** How long the inbox tells of a review that one asked for and got. */
export const ANSWER_SHOWN_MS = 7 * 24 * HOUR_MS;

export const LARGEST_LIVE_MESSAGE_BYTES = 1024;
export const LARGEST_AUDIENCE = 5000;

/** Counted over all servers. Of passwords and codes, only the wrong ones count. */
export const RATES = {
  /** For one email from one address; from one address; and for one email from anywhere. */
  signIn: { most: 10, seconds: 60 },
  signInFrom: { most: 100, seconds: 600 },
  signInAs: { most: 200, seconds: 3600 },
  /** Refused sign-ups from one address. */
  signUp: { most: 30, seconds: 600 },
  /** For one published page from one address, and from anywhere. */
  storyPassword: { most: 10, seconds: 60 },
  storyPasswordFromAll: { most: 1000, seconds: 3600 },
  /** Jobs that one account or link starts; and exports, previews and files on one board. */
  jobs: { most: 300, seconds: 60 },
  tasks: { most: 300, seconds: 60 },
};
/** Messages on one tRPC socket. One that sends more is closed. */
export const SOCKET_CALLS = { most: 1000, seconds: 10 };
