import { LayoutPanelTop, Newspaper, Route, Telescope, Waypoints, type LucideIcon } from 'lucide-react';
import type { Jobs } from '@/app/board/jobs/jobs';
import type { DatasetEntry } from '@/app/board/panels/use-datasets';
import type { MenuEntry } from '@/app/ui/menu';

const MAKERS: { kind: string; label: string; icon: LucideIcon; needsTime?: boolean }[] = [
  { kind: 'poster', label: 'Make a poster', icon: Newspaper },
  { kind: 'exploration', label: 'Explore from a few nodes', icon: Telescope },
  { kind: 'comic', label: 'Make a comic', icon: LayoutPanelTop, needsTime: true },
  { kind: 'chains', label: 'Make chains', icon: Route },
  { kind: 'graph', label: 'Draw as a plain graph', icon: Waypoints },
];

/** The frames that can be made of one of the board's datasets. */
export function makersOf(jobs: Jobs, { id: datasetId, name, snapshots }: DatasetEntry): MenuEntry[] {
  return MAKERS.filter(({ needsTime }) => !needsTime || snapshots.length > 1).map(({ kind, label, icon }) => ({
    label,
    icon,
    run: () => jobs.make({ type: 'dataset', datasetId }, name, kind),
  }));
}
