// Any frame can feed any other: with its whole graph, with what it shows, or with the nodes that are selected in it.
import { LayoutPanelTop, Newspaper, Route, Telescope, Waypoints, type LucideIcon } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { Workspace } from '@/app/board/state/workspace';
import type { Settings } from '@/app/frames/frame-kind';
import { countOf } from '@/app/ui/format';
import { notify } from '@/app/ui/notices';
import type { Item } from '@/collab/document/items';
import { graphIdOf } from '@/collab/document/records/frame';
import { MOST_FOCI } from '@/compute/extract/request';
import { areNodes, bySize, chosenNodes } from './chosen-nodes';
import { onGraph, type Action } from './on-graph';

/** One node is no network. */
const isPart = (selection: Item[]): boolean =>
  areNodes(selection)
    ? selection.length > 1 || selection[0].type !== 'node'
    : selection.every(({ type }) => type === 'frame');

const when = (fits: (selection: Item[]) => boolean, action: Action): Action => ({
  ...action,
  applies: (open) => fits(open.workspace.state.selection) && Boolean(action.applies?.(open)),
});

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
    const name = `Part of ${whole}`;
    jobs.make({ type: 'part', frameId, name, nodes: chosenNodes(workspace, frameId) }, name, kind);
  });
  return { label, icon, ...when(isPart, action) };
}

/** A new frame of the same graph, about the selected nodes of any frame. */
function aboutNodes(
  label: string,
  icon: LucideIcon,
  kind: string,
  settingsFor: (workspace: Workspace, frameId: string) => Settings,
): Command {
  const action = onGraph(({ workspace, jobs }, frame) => {
    jobs.make(
      { type: 'dataset', datasetId: frame.datasetId, graphId: graphIdOf(frame) },
      frame.name,
      kind,
      settingsFor(workspace, frame.id),
    );
  });
  return { label, icon, ...when(areNodes, action) };
}

function asFoci(workspace: Workspace, frameId: string): Settings {
  const chosen = chosenNodes(workspace, frameId);
  const ids = chosen.length > MOST_FOCI ? bySize(workspace, frameId, chosen).slice(0, MOST_FOCI) : chosen;
  if (ids.length < chosen.length)
    notify({
      tone: 'warning',
      title: `An exploration has at most ${MOST_FOCI} foci`,
      lines: [`Of the ${countOf(chosen.length, 'node')}, it starts from those that are drawn largest.`],
    });
  return { foci: ids.map((id) => ({ id, interests: [] })) };
}

export const NEW_FRAME_COMMANDS = {
  asPoster: making('New poster of this data', Newspaper, 'poster'),
  asComic: making('New comic of this data', LayoutPanelTop, 'comic'),
  asExploration: making('New exploration of this data', Telescope, 'exploration'),
  asChains: making('New chains of this data', Route, 'chains'),
  exploreFrom: aboutNodes('Start an exploration here', Telescope, 'exploration', asFoci),
  chainThese: aboutNodes('Chain what they share', Route, 'chains', (workspace, frameId) => ({
    resources: chosenNodes(workspace, frameId),
  })),
  asGraph: making('New graph of this data', Waypoints, 'graph'),
  partAsPoster: ofPart('New poster of these nodes', Newspaper, 'poster'),
  partAsComic: ofPart('New comic of these nodes', LayoutPanelTop, 'comic'),
  partAsExploration: ofPart('New exploration of these nodes', Telescope, 'exploration'),
  partAsChains: ofPart('New chains of these nodes', Route, 'chains'),
  partAsGraph: ofPart('New graph of these nodes', Waypoints, 'graph'),
} satisfies Record<string, Command>;
