// A story as pages that stand still: a slide for each step, and a preview for chats.
import { movedBy } from '@/collab/scene/moved';
import type { Shape } from '@/collab/scene/shapes';
import { GROUND, type Story } from '@/collab/story/story';
import { boxesOverlap, centredBox, centreOf, type Box, type Size } from '@/compute/geometry';
import type { Page } from '@/server/export/page';

const SLIDE = { width: 1600, height: 900 };
const PREVIEW = { width: 1200, height: 630 };

/** The least box of the page's proportions that holds this one. */
function widened(box: Box, page: Size): Box {
  const scale = Math.max(box.width / page.width, box.height / page.height);
  return centredBox(centreOf(box), { width: scale * page.width, height: scale * page.height });
}

/** A slide shows only the frames that its step does, and no strip of a neighbour. */
export function slidesOf({ sheets, steps }: Story): Page[] {
  return steps.map(({ title, view: own, lit }) => {
    const view = widened(own, SLIDE);
    const shapes = sheets.flatMap(({ box, origin, shapes: drawn }, index) =>
      boxesOverlap(box, own)
        ? [...drawn, ...(lit?.sheet === index ? lit.shapes : [])].map((shape) => movedBy(shape, origin))
        : [],
    );
    const paper = shapes[0]?.kind === 'rect' && shapes[0].group === 'page' ? shapes[0].fill : GROUND;
    const ground: Shape = { kind: 'rect', group: 'page', ...view, fill: paper };
    return { ...SLIDE, title, view, shapes: [ground, ...shapes] };
  });
}

/** The top of what the first step shows, which has the headline. */
export function previewOf(story: Story): Page {
  const { view } = story.steps[0];
  const [slide] = slidesOf({ ...story, steps: story.steps.slice(0, 1) });
  return { ...slide, ...PREVIEW, view: { ...view, height: (view.width * PREVIEW.height) / PREVIEW.width } };
}
