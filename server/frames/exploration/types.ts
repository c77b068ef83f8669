import type { Exploration, ExplorationState } from '@/collab/document/records/exploration';
import type { Style } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import type { ExplorationRevision } from '@/collab/frames/exploration-revision';
import type { Step } from '@/collab/workroom/steps';
import type { Point, Size } from '@/compute/geometry';
import type { FrameResult } from '@/server/frames/generator';

export interface ExplorationInput {
  page: Size;
  /** Before the revision. */
  state: ExplorationState;
  /** Those of its settings that were asked for just now. */
  changes: Partial<ExplorationState>;
  revision?: ExplorationRevision;
  style: Style;
  styleChanges: Partial<Style>;
  pins: Map<string, Point>;
  previous?: Pick<View, 'ids' | 'positions' | 'membership'>;
  /** As it stands. Empty for a new frame. */
  caption: string;
  credit: string;
  things: string;
}

export interface ExplorationResult extends FrameResult, Pick<ExplorationInput, 'styleChanges'> {
  view: View;
  record: Omit<Exploration, 'id'>;
  headline: string;
  /** Absent where the history has nothing to add. */
  step?: Omit<Step, 'time' | 'by'>;
}
