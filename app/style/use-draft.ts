// The style that the dialog is working on, and the ways that one gets there from a file.
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { fetchRoute, type BoardAddress } from '@/app/client/files';
import { imageTooLarge, LARGEST_IMAGE_BYTES } from '@/collab/images';
import { LONGEST_STYLE_NAME, parseSavedStyle, savedStyleSchema, type SavedStyle } from '@/compute/style/saved';
import { withinLength } from '@/compute/shortened';

export interface Draft {
  style: SavedStyle;
  /** The address of the picture that it was read from. */
  source?: string;
}

interface Drafting extends Draft {
  isReading: boolean;
  /** Why the last file could not be used. The draft is then as it was. */
  error: unknown;
  change: (changes: Partial<SavedStyle>) => void;
  replace: (style: SavedStyle) => void;
  read: (file: File) => void;
}

async function readFile(board: BoardAddress, file: File): Promise<Draft> {
  if (file.size > LARGEST_IMAGE_BYTES) throw new Error(imageTooLarge(file.name));
  const name = withinLength(file.name.replace(/\.\w+$/, ''), LONGEST_STYLE_NAME);
  if (/\.json$/i.test(file.name)) return { style: { name, ...parseSavedStyle(await file.text(), file.name) } };
  const response = await fetchRoute(board, `style?name=${encodeURIComponent(file.name)}`, file);
  return { style: { ...savedStyleSchema.parse(await response.json()), name }, source: URL.createObjectURL(file) };
}

/** While it is in use, it takes the files that are dropped or pasted, ahead of the board. */
export function useDraft(first: () => SavedStyle, picture?: File): Drafting {
  const { access } = useOpenBoard().workspace;
  const [draft, setDraft] = useState<Draft>(() => ({ style: first() }));
  const [{ isReading, error }, setStatus] = useState<Pick<Drafting, 'isReading' | 'error'>>({
    isReading: false,
    error: null,
  });
  const latest = useRef<File>(null);

  function read(file: File): void {
    latest.current = file;
    setStatus({ isReading: true, error: null });
    const settle = (failure: unknown, result?: Draft): void => {
      if (latest.current !== file) return;
      if (result) setDraft(result);
      setStatus({ isReading: false, error: failure });
    };
    readFile(access, file).then((result) => settle(null, result), settle);
  }

  const readGiven = useEffectEvent(read);
  useEffect(() => {
    function take(event: DragEvent | ClipboardEvent): void {
      const data = event instanceof DragEvent ? event.dataTransfer : event.clipboardData;
      if (!data?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      if (data.files.length > 0 && (event.type === 'drop' || event.type === 'paste')) readGiven(data.files[0]);
    }
    const listening = new AbortController();
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop', 'paste'] as const)
      window.addEventListener(type, take, { capture: true, signal: listening.signal });
    if (picture) queueMicrotask(() => readGiven(picture));
    return () => listening.abort();
  }, [picture]);

  const { source } = draft;
  useEffect(() => () => URL.revokeObjectURL(source ?? ''), [source]);

  return {
    ...draft,
    isReading,
    error,
    read,
    change: (changes) => setDraft((before) => ({ ...before, style: { ...before.style, ...changes } })),
    replace: (style) => setDraft({ style }),
  };
}
