// Any frame can feed any other: with its whole graph, with what it shows, or with the nodes that are selected in it.
import { LayoutPanelTop, Newspaper, Route, Telescope, Waypoints, type LucideIcon } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { Workspace } from '@/app/board/state/workspace';
import { pictureOf } from '@/app/canvas/pictures';
import type { Settings } from '@/app/frames/frame-kind';
import { subjectOf } from '@/collab/document/appearances';
import { withMembers } from '@/collab/document/commands/move';
import { idsOf, type Item } from '@/collab/document/items';
import { graphIdOf } from '@/collab/document/records/frame';
import { onGraph } from './on-graph';

const subjectsOf = (ids: string[]): string[] => [...new Set(ids.map(subjectOf))];
const selectedIn = ({ board, state }: Workspace): string[] =>
  subjectsOf(idsOf(withMembers(board, state.selection), 'node'));

function making(label: string, icon: LucideIcon, kind: string): Command {
  return {
    label,
    icon,
    ...onGraph(({ jobs }, frame) =>
      jobs.make({ type: 'dataset', datasetId: frame.datasetId, graphId: graphIdOf(frame) }, frame.name, kind),
    ),
  };
}

/** A new frame of a copy of the selected nodes, or else of those that are drawn, with the edges among them. */
function ofPart(label: string, icon: LucideIcon, kind: string): Command {
  const action = onGraph(({ workspace, jobs }, { id: frameId, name: whole }) => {
    const selected = selectedIn(workspace);
    const drawn = pictureOf(workspace.state.pictures, frameId)?.scene?.nodes.ids ?? [];
    const name = `Part of ${whole}`;
    jobs.make({ type: 'part', frameId, name, nodes: selected.length > 1 ? selected : subjectsOf(drawn) }, name, kind);
  });
  return { label, icon, ...action };
}

/** A new frame of the same graph, about the selected nodes of any frame. */
function aboutNodes(label: string, icon: LucideIcon, kind: string, settingsFor: (ids: string[]) => Settings): Command {
  const { applies, ...action } = onGraph(({ workspace, jobs }, frame) => {
    jobs.make(
      { type: 'dataset', datasetId: frame.datasetId, graphId: graphIdOf(frame) },
      frame.name,
      kind,
      settingsFor(selectedIn(workspace)),
    );
  });
  const areNodes = (items: Item[]): boolean =>
    items.length > 0 &&
    items.every(({ type, frameId }) => ['node', 'community', 'hull'].includes(type) && frameId === items[0].frameId);
  return {
    label,
    icon,
    ...action,
    applies: (open) => areNodes(open.workspace.state.selection) && Boolean(applies?.(open)),
  };
}

export const NEW_FRAME_COMMANDS = {
  asPoster: making('New poster of this data', Newspaper, 'poster'),
  asComic: making('New comic of this data', LayoutPanelTop, 'comic'),
  asExploration: making('New exploration of this data', Telescope, 'exploration'),
  asChains: making('New chains of this data', Route, 'chains'),
  exploreFrom: aboutNodes('Start an exploration here', Telescope, 'exploration', (ids) => ({
    foci: ids.map((id) => ({ id, interests: [] })),
  })),
  chainThese: aboutNodes('Chain what they share', Route, 'chains', (resources) => ({ resources })),
  asGraph: making('New graph of this data', Waypoints, 'graph'),
  partAsPoster: ofPart('New poster of these nodes', Newspaper, 'poster'),
  partAsComic: ofPart('New comic of these nodes', LayoutPanelTop, 'comic'),
  partAsGraph: ofPart('New graph of these nodes', Waypoints, 'graph'),
} satisfies Record<string, Command>;
