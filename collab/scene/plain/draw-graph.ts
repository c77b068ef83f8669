// A graph frame is a page without cards. It may hold thousands of nodes, so a drag draws only what moves.
import type { Drag } from '@/collab/document/items';
import { plainText } from '@/collab/document/rich-text';
import { CAPTION_ID } from '@/collab/frames/graph';
import type { PageContent } from '@/collab/frames/page';
import { offsetsOf } from '@/collab/scene/graph/place-nodes';
import { drawPoster } from '@/collab/scene/poster/draw-poster';
import type { Scene } from '@/collab/scene/scene';
import { cached } from '@/compute/cached';
import { Lift } from './lift';

const drawn = new WeakMap<PageContent, { resting: Scene; lift?: Lift }>();

function drawResting(content: PageContent): Scene {
  const scene = drawPoster(content, []);
  const caption = content.texts.standfirst?.paragraphs.map(plainText).join(' ');
  return { ...scene, caption, parts: scene.parts.filter(({ item }) => item.id !== CAPTION_ID) };
}

/** Do not change `content` once it has been drawn. */
export function drawGraph(content: PageContent, drags: Drag[]): Scene {
  const known = cached(drawn, content, () => ({ resting: drawResting(content) }));
  const offsets = offsetsOf(drags, content.frame.id, 'node');
  if (offsets.size === 0) return known.resting;
  if (!known.lift?.holds(offsets)) known.lift = new Lift(content, known.resting, new Set(offsets.keys()));
  return known.lift.draw(offsets);
}
