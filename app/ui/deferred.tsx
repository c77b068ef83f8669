// Parts of the interface whose code is no part of a board's first load.
import { createElement, useEffect, type ComponentType, type ReactNode } from 'react';
import { create } from 'zustand';
import { UNREACHABLE } from '@/app/client/errors';
import { notify } from './notices';

/** A person takes longer than this to reach for anything. */
const PAUSE_MS = 250;

const fetches: (() => Promise<unknown>)[] = [];

/** Has `fetchDeferred` call it too. */
export function fetchedAhead<Code>(load: () => Promise<Code>): () => Promise<Code> {
  fetches.push(load);
  return load;
}

export function tellOfMissingCode(): void {
  notify({ tone: 'error', topic: 'deferred', title: 'A part of this page could not be loaded', lines: [UNREACHABLE] });
}

/**
 * Nothing until its code has come. React's `lazy` would hold it back for 300 ms, even if the code had been fetched
 * ahead. A fetch that failed is tried again the next time that the part is shown.
 */
export function deferred<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const useLoaded = create<{ Part?: ComponentType<Props> }>(() => ({}));
  const fetchPart = fetchedAhead(async () => useLoaded.setState({ Part: await load() }));

  return function Deferred(props: Props): ReactNode {
    const Part = useLoaded((state) => state.Part);
    useEffect(() => {
      if (Part) return;
      fetchPart().catch(tellOfMissingCode);
    }, [Part]);
    return Part && createElement(Part, props);
  };
}

/** Settles a moment after the page has been painted with its fonts. */
export async function whenPainted(): Promise<void> {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  await document.fonts.ready;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
}

/** Fetches every deferred part ahead, so that it opens at once, and is there if the server goes away. */
export async function fetchDeferred(): Promise<void> {
  await Promise.allSettled(fetches.map((fetchPart) => fetchPart()));
}
