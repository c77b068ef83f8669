import { Download, Layers, SquarePlus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { ContextMenu, type MenuEntry, type Submenu } from '@/app/ui/menu';
import type { Item } from '@/collab/document/items';
import { menuEntry } from './command';
import { COMMANDS, useAvailable } from './commands';

type Name = keyof typeof COMMANDS;
type Branch = Omit<Submenu, 'groups'> & { groups: Name[][] };
type Plan = (Name | Branch)[][];

const OF_NODES: Name[] = ['partAsPoster', 'partAsComic', 'partAsExploration', 'partAsChains', 'partAsGraph'];
const NEW_FRAME = { label: 'New frame', icon: SquarePlus };
const ARRANGE: Branch = {
  label: 'Arrange',
  icon: Layers,
  groups: [
    ['toFront', 'forward', 'backward', 'toBack'],
    ['rotate', 'lock', 'unlock'],
  ],
};
const EXPORT: Branch = {
  label: 'Export',
  icon: Download,
  groups: [['exportSvg', 'exportPng', 'exportPdf', 'exportSized'], ['downloadCsv']],
};

const FOR_PART: Plan = [
  ['commentOn', 'suggest'],
  ['editText', 'resetWording', 'recommend', 'tellStory', 'earlier', 'later', 'unpin'],
  ['renameNode', 'connect', 'merge', 'hull', 'selectEdges', 'table'],
  ['exploreFrom', 'chainThese', { ...NEW_FRAME, groups: [OF_NODES] }],
  ['toFront', 'forward', 'backward', 'toBack', 'rotate'],
  ['addFact', 'regenerate'],
  ['copy', 'paste', 'remove'],
];
const FOR_FRAME: Plan = [
  ['commentOn'],
  ['addFact', 'regenerate', 'replaceData', 'unpinAll'],
  ['pictureStyle', 'sketch'],
  [
    'table',
    { ...NEW_FRAME, groups: [['asPoster', 'asComic', 'asExploration', 'asChains', 'asGraph'], OF_NODES] },
    EXPORT,
  ],
  ['copy', 'paste', 'duplicate', ARRANGE],
  ['remove'],
];
const FOR_ELEMENT: Plan = [
  ['editText', 'replaceImage', 'imageStyle'],
  ['commentOn', 'suggest'],
  ['cut', 'copy', 'paste', 'duplicate'],
  ['toFront', 'forward', 'backward', 'toBack'],
  ['rotate', 'lock', 'unlock'],
  ['remove'],
];
const FOR_BOARD: Plan = [
  ['add', 'addImage', 'paste'],
  ['undo', 'redo', 'history'],
  ['selectAll', 'search', 'fit', 'callEveryone', 'keys'],
];

function planFor([first]: Item[]): Plan {
  if (!first) return FOR_BOARD;
  return first.type === 'element' ? FOR_ELEMENT : first.type === 'frame' ? FOR_FRAME : FOR_PART;
}

export function CanvasMenu({ children }: { children: ReactElement }): ReactNode {
  const open = useOpenBoard();
  const plan = useBoardState((state) => planFor(state.selection));
  const names = plan.flat().flatMap((each) => (typeof each === 'string' ? each : each.groups.flat()));
  const available = useAvailable(names.map((name) => COMMANDS[name]));
  const offered = (name: Name): MenuEntry[] =>
    available.includes(COMMANDS[name]) ? [menuEntry(COMMANDS[name], open)] : [];
  const entriesOf = (each: Name | Branch): (MenuEntry | Submenu)[] =>
    typeof each === 'string'
      ? offered(each)
      : [{ ...each, groups: each.groups.map((group) => group.flatMap(offered)) }];
  return <ContextMenu groups={plan.map((group) => group.flatMap(entriesOf))}>{children}</ContextMenu>;
}
