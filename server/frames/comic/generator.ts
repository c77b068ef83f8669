import type { FrameGenerator } from '@/server/frames/generator';
import { commitComic } from './commit';
import { makeComic } from './make-comic';
import { prepareComic } from './prepare';
import type { ComicInput, ComicResult } from './types';

export const comicGenerator: FrameGenerator<ComicInput, ComicResult> = {
  prepare: prepareComic,
  run: makeComic,
  commit: commitComic,
};
