export interface Subscriber<Message> {
  onMessage: (message: Message) => void;
  /** Messages may have been missed: the subscription has just begun, or begun again. */
  onGap?: () => void;
}

/**
 * Carries messages to the other processes of a cluster, never back to their sender. It may lose any of them, so
 * whatever must be known is in the database first.
 */
export interface Bus {
  /** Names this process. */
  readonly id: string;
  /** A message holds only what the structured clone algorithm takes. */
  publish(channel: string, message: unknown): void;
  /** Returns the function that stops listening. */
  subscribe<Message>(channel: string, subscriber: Subscriber<Message>): () => void;
}

/** For a server on its own. */
export const LONE_BUS: Bus = { id: 'alone', publish: () => {}, subscribe: () => () => {} };
