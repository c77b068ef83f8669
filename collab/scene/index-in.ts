import { cached } from '@/compute/cached';

const indices = new WeakMap<string[], Map<string, number>>();

/** The place of each id. It is worked out once for a list, so change neither afterwards. */
export function indicesOf(ids: string[]): Map<string, number> {
  return cached(indices, ids, () => new Map(ids.map((id, index) => [id, index])));
}

/** Like `indexOf`, but quick from the second time on. Do not change `ids` afterwards. */
export const indexIn = (ids: string[], id: string): number | undefined => indicesOf(ids).get(id);
