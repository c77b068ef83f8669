// Yjs trusts the updates that it is given. These functions do not.
import * as Y from 'yjs';
import { DEEPEST_NESTING } from '@/server/limits';
import { checkNesting, tooDeep } from '@/server/nesting';

type Struct = ReturnType<typeof Y.decodeUpdate>['structs'][number];

function valuesOf({ content }: Y.Item): unknown[] {
  if (content instanceof Y.ContentAny || content instanceof Y.ContentJSON) return content.arr;
  if (content instanceof Y.ContentEmbed) return [content.embed];
  return content instanceof Y.ContentFormat ? [content.value] : [];
}

/** Finds a struct in the document, or else in the update. */
function finderIn({ store }: Y.Doc, structs: Struct[]): (id: Y.ID) => Struct | undefined {
  const byClient = new Map<number, Y.Item[]>();
  for (const struct of structs) {
    const own = byClient.get(struct.id.client) ?? [];
    if (own.length === 0) byClient.set(struct.id.client, own);
    const last = own.at(-1);
    if (last && last.id.clock + last.length !== struct.id.clock) throw new Error('The update has a client twice.');
    own.push(struct as Y.Item);
  }
  return (id) => {
    if (id.clock < Y.getState(store, id.client)) return Y.getItem(store, id);
    const own = byClient.get(id.client) ?? [];
    const last = own.at(-1);
    if (!last || id.clock < own[0].id.clock || id.clock >= last.id.clock + last.length) return undefined;
    return own.length === 1 ? last : own[Y.findIndexSS(own, id.clock)];
  };
}

/** An item in an update names its parent, or else a neighbour that has the same one. */
function checkTypeDepth(doc: Y.Doc, structs: Struct[], types: Y.Item[]): void {
  const find = finderIn(doc, structs);
  const depths = new Map<Y.Item, number>();
  for (const type of types) {
    const path: { item: Y.Item; levels: number }[] = [];
    let at: Struct | null | undefined = type;
    while (at instanceof Y.Item && !depths.has(at)) {
      const { parent, origin, rightOrigin }: Y.Item = at;
      const neighbour: Y.ID | null = origin ?? rightOrigin;
      // Entered at once, so that the walk ends even if the update leads in a circle.
      depths.set(at, 0);
      path.push({ item: at, levels: parent === null ? 0 : 1 });
      if (parent instanceof Y.AbstractType) at = parent._item;
      else if (parent instanceof Y.ID) at = find(parent);
      else at = parent === null && neighbour ? find(neighbour) : null;
    }
    let depth = (at instanceof Y.Item && depths.get(at)) || 0;
    for (const { item, levels } of path.reverse()) depths.set(item, (depth += levels));
    if (depth > DEEPEST_NESTING) throw tooDeep();
  }
}

/** Throws if the update is malformed or nested too deep. Yjs applies as it reads, so it would take half of such an update. */
export function checkUpdate(doc: Y.Doc, update: Uint8Array): void {
  const { structs, ds } = Y.decodeUpdate(update);
  const deletions = [...ds.clients.values()].flat();
  // Yjs writes none of these, and its search by clock goes astray on one.
  if (structs.some(({ length }) => length === 0) || deletions.some(({ len }) => len === 0)) {
    throw new Error('The update has a part of no length.');
  }
  const items = structs.filter((struct) => struct instanceof Y.Item);
  for (const item of items) checkNesting(valuesOf(item));
  const types = items.filter(({ content }) => content instanceof Y.ContentType);
  if (types.length > 0) checkTypeDepth(doc, structs, types);
}

/**
 * Yjs sets aside what it cannot place yet, and reports no update for it. Kept, it would be in memory but not in the log,
 * and go to everyone who joins. Its sender has what is missing, and is asked for both. Returns whether there was any.
 */
export function dropPending({ store }: Y.Doc): boolean {
  const any = store.pendingStructs !== null || store.pendingDs !== null;
  store.pendingStructs = null;
  store.pendingDs = null;
  return any;
}
