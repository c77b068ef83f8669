import { viewsStore, type DrawerState } from '@/app/frames/views-store';
import type { Ranking } from '@/compute/extract/terrain';

export type ViewName = 'find' | 'matching' | 'history';

interface ViewsState extends DrawerState<ViewName> {
  query: string;
  ranking: Ranking;
  /** What was found is shown as a small graph. */
  drawn: boolean;
}

export const { viewsOf, useViews } = viewsStore<ViewsState>({
  view: 'find',
  height: 232,
  query: '',
  ranking: 'pagerank',
  drawn: false,
});
