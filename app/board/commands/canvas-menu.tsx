import type { ReactElement, ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { ContextMenu } from '@/app/ui/menu';
import type { Item } from '@/collab/document/items';
import { menuEntry, type Command } from './command';
import { COMMANDS, useAvailable } from './commands';

const named = (...groups: (keyof typeof COMMANDS)[][]): Command[][] =>
  groups.map((names) => names.map((name) => COMMANDS[name]));

const FOR_PART = named(
  ['commentOn', 'suggest'],
  ['editText', 'resetWording', 'recommend', 'tellStory', 'earlier', 'later', 'unpin'],
  ['renameNode', 'connect', 'merge', 'hull', 'selectEdges', 'table'],
  ['exploreFrom', 'chainThese', 'partAsPoster'],
  ['toFront', 'forward', 'backward', 'toBack', 'rotate'],
  ['addFact', 'regenerate'],
  ['copy', 'paste', 'remove'],
);
const FOR_FRAME = named(
  ['commentOn'],
  ['addFact', 'regenerate', 'replaceData', 'unpinAll'],
  ['pictureStyle', 'sketch'],
  ['table', 'asPoster', 'asComic', 'asExploration', 'asChains', 'asGraph'],
  ['exportSvg', 'exportPng', 'exportPdf', 'exportSized', 'downloadCsv'],
  ['copy', 'paste', 'duplicate'],
  ['toFront', 'toBack', 'lock', 'unlock'],
  ['remove'],
);
const FOR_ELEMENT = named(
  ['editText', 'replaceImage', 'imageStyle'],
  ['commentOn', 'suggest'],
  ['cut', 'copy', 'paste', 'duplicate'],
  ['toFront', 'forward', 'backward', 'toBack'],
  ['rotate', 'lock', 'unlock'],
  ['remove'],
);
const FOR_BOARD = named(
  ['add', 'addImage', 'paste'],
  ['undo', 'redo', 'history'],
  ['selectAll', 'search', 'fit', 'callEveryone', 'keys'],
);

function groupsFor([first]: Item[]): Command[][] {
  if (!first) return FOR_BOARD;
  return first.type === 'element' ? FOR_ELEMENT : first.type === 'frame' ? FOR_FRAME : FOR_PART;
}

export function CanvasMenu({ children }: { children: ReactElement }): ReactNode {
  const open = useOpenBoard();
  const groups = useBoardState((state) => groupsFor(state.selection));
  const available = useAvailable(groups.flat());
  const entries = groups.map((group) =>
    group.filter((command) => available.includes(command)).map((command) => menuEntry(command, open)),
  );
  return <ContextMenu groups={entries}>{children}</ContextMenu>;
}
