import type { Workspace } from '@/app/board/state/workspace';
import { nameOfItem, textOfItem } from '@/app/canvas/item-types';
import type { BoardAddress } from '@/app/client/files';
import { notify } from '@/app/ui/notices';
import { clip } from '@/collab/document/commands/clipping';
import { textContent } from '@/collab/document/commands/format';
import type { Item } from '@/collab/document/items';
import { plainText, readRichText } from '@/collab/document/rich-text';
import { toHtml } from './encoding';

const SOURCE_KEY = 'edgewise.copied-from';

export const isClippable = ({ type }: Item): boolean => type === 'frame' || type === 'element';

/** A panel is drawn from its comic's data and settings, and is nothing without them. */
export const holdsOnlyPanels = ({ state: { selection } }: Workspace): boolean =>
  selection.length > 0 && selection.every(({ type }) => type === 'panel');

export function refusePanelCopy(): void {
  notify({
    tone: 'warning',
    title: 'A panel cannot be copied by itself',
    lines: [
      'Select the whole comic to copy that. For another panel, choose a span in the summary and press “Add a panel”.',
    ],
  });
}

/** A link's token must not be on the clipboard, from where it could reach a mail. It waits in this browser. */
function rememberSource({ boardId, token }: BoardAddress): void {
  try {
    if (token === undefined) localStorage.removeItem(SOURCE_KEY);
    else localStorage.setItem(SOURCE_KEY, `${boardId} ${token}`);
  } catch {
    // Storage is turned off. Pasting on another board then says what could not go along.
  }
}

export function sourceOf(boardId: string): BoardAddress {
  try {
    const [remembered, token] = localStorage.getItem(SOURCE_KEY)?.split(' ') ?? [];
    return { boardId, token: remembered === boardId ? token : undefined };
  } catch {
    return { boardId };
  }
}

/** What the selection puts on the clipboard, by type. Of nodes and cards, that is their words. */
export function copied({ state, board, access }: Workspace): Record<string, string> {
  const wordsOf = (item: Item): string => {
    const content = textContent(board, textOfItem(state, item)?.text.textId ?? '');
    return (content && readRichText(content).map(plainText).join('\n').trim()) || nameOfItem(state, item);
  };
  const words = state.selection
    .filter(({ type }) => type !== 'panel')
    .map(wordsOf)
    .join('\n');
  if (!state.selection.some(isClippable)) return { 'text/plain': words };
  rememberSource(access);
  return {
    'text/plain': words,
    'text/html': toHtml({ boardId: access.boardId, clipping: clip(board, state.selection) }, words),
  };
}

export function writeTo(event: ClipboardEvent, contents: Record<string, string>): void {
  event.preventDefault();
  for (const [type, text] of Object.entries(contents)) event.clipboardData?.setData(type, text);
}

/** For a menu, where no key press brings a clipboard event. Pages that are served over plain HTTP have only the old way. */
export async function writeClipboard(contents: Record<string, string>): Promise<void> {
  if (isSecureContext) {
    const blobs = Object.entries(contents).map(([type, text]) => [type, new Blob([text], { type })] as const);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }
  const write = (event: ClipboardEvent): void => writeTo(event, contents);
  document.addEventListener('copy', write);
  const done = document.execCommand('copy');
  document.removeEventListener('copy', write);
  if (!done) throw new Error('This browser copies only with the keys. Press Ctrl+C.');
}
