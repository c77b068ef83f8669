// What the player is told, besides the pictures. It is bundled on its own, so this file imports only types.
import type { Box, Point } from '@/compute/geometry';

/** A node, for its details on hover. On the board. */
export interface Hotspot extends Point {
  radius: number;
  color: string;
  name: string;
  lines: string[];
}

export interface ScriptStep {
  id: string;
  title: string;
  view: Box;
  closeUp?: Box;
  /** Its paragraphs. */
  words: string[];
}

export interface Script {
  steps: ScriptStep[];
  hotspots: Hotspot[];
}

/** How this copy of the story is shown. */
export interface Venue {
  /** The path of the socket that a presenter is followed on. A file has none. */
  live?: string;
  /** By step. Given to those who may present, and to nobody else. */
  notes?: Record<string, string>;
}

/** Where a presenter is. */
export interface Cue {
  stepId: string;
  /** Given while they have moved away from the step's own view. */
  view?: Box;
  pointer?: Point;
}

/** From the server. A null cue says that nobody is presenting. */
export interface LiveMessage {
  cue: Cue | null;
  /** To a presenter: someone else has taken over. */
  replaced?: boolean;
}

/** A published page's socket is closed with these when there is a newer version, and when access has ended. */
export const CLOSED = { republished: 4001, refused: 4003 };
