import type { Summary } from '@/app/frames/comic/use-comic';
import { castIn, type Panel } from '@/collab/document/records/panel';
import type { ComicContent } from '@/collab/frames/comic';
import { themeNamed } from '@/collab/scene/themes';
import { useViews } from './state';

export interface ViewProps {
  content: ComicContent;
  summary: Summary;
  /** The selected one, or else the first. Absent when all are deleted. */
  panel?: Panel;
}

export type PanelViewProps = Required<ViewProps>;

export const SIDE = 'flex w-60 shrink-0 flex-col gap-2 overflow-y-auto border-r p-3';
export const MOST_PATHS = 6;
const { palette } = themeNamed('paper');

/** For clusters and paths. */
export const colorAt = (index: number): string => palette[index % MOST_PATHS].fill;

export const mainOf = (panel: Panel | undefined): string[] =>
  panel ? castIn(panel).actors.flatMap(({ id, main }) => (main ? id : [])) : [];

/** The characters whose communities are traced. */
export function usePaths({ content: { frame }, panel }: ViewProps): [string[], (ids: string[]) => void] {
  const [{ paths }, change] = useViews();
  return [
    paths[frame.id] ?? mainOf(panel),
    (ids) => change({ paths: { ...paths, [frame.id]: [...new Set(ids)].slice(-MOST_PATHS) } }),
  ];
}
