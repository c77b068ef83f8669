/** What a new frame is made from. */
export type Source =
  | { type: 'files'; files: File[] }
  | { type: 'sample'; sampleId: string; kind: string; title: string; withPicture?: boolean }
  | { type: 'dataset'; datasetId: string }
  | { type: 'empty' };

const firstSources = new Map<string, Source>();

/** Leaves a source for a new board to start with once it is open. Files cannot travel in its address. */
export function leaveFirstSource(boardId: string, source: Source): void {
  firstSources.set(boardId, source);
}

export function takeFirstSource(boardId: string): Source | undefined {
  const source = firstSources.get(boardId);
  firstSources.delete(boardId);
  return source;
}
