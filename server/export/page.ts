import type { Scene } from '@/collab/scene/scene';
import type { Box, Size } from '@/compute/geometry';

/** What is exported. `view` is the part of the shapes' plane that it shows, centred and as large as fits. */
export type Page = Pick<Scene, 'width' | 'height' | 'title' | 'shapes'> & { view?: Box };

export const viewOf = ({ view, width, height }: Page): Box => view ?? { x: 0, y: 0, width, height };

/** The colour that the page is printed on, if its first shape is a sheet under all that it shows. */
export function groundOf(page: Page): string | undefined {
  const [first] = page.shapes;
  if (first?.kind !== 'rect' || first.turn) return undefined;
  const { x, y, width, height } = viewOf(page);
  const covers =
    first.x <= x && first.y <= y && first.x + first.width >= x + width && first.y + first.height >= y + height;
  return covers ? first.fill : undefined;
}

/** The page in the middle of a sheet of any shape. The margins have the page's own colour. */
export function onSheet(page: Page, sheet: Size): Page {
  const shown = viewOf(page);
  const factor = Math.min(sheet.width / shown.width, sheet.height / shown.height);
  const [width, height] = [sheet.width / factor, sheet.height / factor];
  const view = { x: shown.x - (width - shown.width) / 2, y: shown.y - (height - shown.height) / 2, width, height };
  const fill = groundOf(page);
  // It overhangs, or rounding would leave a pale hairline along an edge.
  const margins = { x: view.x - 1, y: view.y - 1, width: width + 2, height: height + 2 };
  const shapes = fill ? [{ kind: 'rect', group: 'page', ...margins, fill } as const, ...page.shapes] : page.shapes;
  return { title: page.title, width: sheet.width, height: sheet.height, view, shapes };
}
