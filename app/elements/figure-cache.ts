import type * as Y from 'yjs';
import { idsOf, type Drag } from '@/collab/document/items';
import { elements } from '@/collab/document/records/element';
import { boxOf } from '@/collab/document/records/frame';
import { inOrder } from '@/collab/document/stacking';
import { withChanges } from '@/collab/document/with-changes';
import { changesOf, settled } from '@/collab/elements/dragged';
import type { ElementContent, Figure } from '@/collab/elements/figure';
import { adopted, byId, contentOf, drawElements } from '@/collab/elements/figures';
import type { Page } from '@/collab/elements/pages';

/** Keeps each element's content until its record changes. */
export class FigureCache {
  private readonly read = new Map<string, ElementContent | undefined>();
  private contents: ElementContent[] | null = null;

  constructor(private readonly board: Y.Doc) {}

  /** Null forgets every element. */
  forget(ids: Set<string> | null): void {
    this.contents = null;
    if (ids === null) this.read.clear();
    for (const id of ids ?? []) this.read.delete(id);
  }

  /** From the bottom to the top. `pages` show the drags already, and `canvas` is the colour around them. */
  figures(pages: Page[], drags: Drag[], canvas: string): Figure[] {
    const atRest = pages.map((page) => ({ ...page, box: boxOf(page.frame) }));
    const stored = (this.contents ??= this.readAll().map((element) => adopted(element, atRest)));
    let contents = stored;
    for (const [index, drag] of drags.entries()) {
      if (drag.sketch) {
        contents = [
          ...contents,
          { ...settled(drag.sketch, atRest), id: `sketch-${index}`, order: '', locked: true, paragraphs: [] },
        ];
      } else if (idsOf(drag.items, 'element').length > 0) {
        const changes = changesOf(drag, byId(drawElements(stored, atRest, canvas)), atRest);
        contents = contents.map((element) => withChanges(element, changes.get(element.id)));
      }
    }
    return drawElements(contents, pages, canvas);
  }

  private readAll(): ElementContent[] {
    const all = [...elements.collection(this.board).keys()].flatMap((id) => {
      const element = this.read.has(id) ? undefined : elements.get(this.board, id);
      if (!this.read.has(id)) this.read.set(id, element && contentOf(element));
      return this.read.get(id) ?? [];
    });
    return inOrder(all);
  }
}
