// Where the parts of a comic stand: where the layout put each, and then whatever people did to it.
import type { Drag, Item } from '@/collab/document/items';
import type { Panel } from '@/collab/document/records/panel';
import { PANEL_TEXTS, partKey, type PanelText, type Placement } from '@/collab/document/records/placement';
import { normalAngle, rotated, type TurnedBox } from '@/collab/elements/plane';
import type { ComicContent } from '@/collab/frames/comic';
import type { Words } from '@/collab/frames/page';
import { divideIntoTiers } from '@/compute/comics/tiers';
import { centreOf, clamp, type Box, type Point, type Size } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';
import { letter } from './lettering';

const LEAST = { panel: 80, text: 40 };
const INSET = { gap: 8, width: 240, mostShare: 0.62 };
/** Keeps what belongs to a panel just above it. */
const LAYER_STEP = 1e-6;

type Arranged = Pick<ComicContent, 'frame' | 'panels' | 'texts'>;

export interface PlacedPart extends TurnedBox {
  key: string;
  item: Item;
  /** Where the layout has it, in its panel as that would be upright. */
  home: Box;
  /** The panel that it lies in, and the keys of all around it. */
  within?: PlacedPart;
  owners: string[];
  layer: number;
  /** Its layer is that of its panel. */
  follows: boolean;
  placement: Placement;
}

export interface PlacedText extends PlacedPart {
  role: PanelText;
  words: Words;
}

export interface PlacedPanel extends PlacedPart {
  panel: Panel;
  /** What its texts and insets leave to its graph. It turns with the panel. */
  area: Box;
  /** The same with the room of the insets and the time label, for a background. */
  picture: Box;
  texts: PlacedText[];
}

interface Slot extends Pick<PlacedPart, 'key' | 'item' | 'home' | 'within' | 'layer'> {
  /** What it needs at a width, for a text. */
  heightAt?: (width: number) => number;
}

/** No part can leave the page altogether. */
function place({ heightAt, ...slot }: Slot, placements: Map<string, Placement>, page: Size): PlacedPart {
  const placement = placements.get(slot.key) ?? {};
  const { home, within } = slot;
  const { offset = { x: 0, y: 0 }, size = home, rotation = 0, layer = slot.layer } = placement;
  const least = placement.size ? LEAST[heightAt ? 'text' : 'panel'] : 1;
  const width = Math.max(size.width, least);
  const height = heightAt ? Math.max(heightAt(width), placement.size?.height ?? 0) : Math.max(size.height, least);
  const upright = { x: home.x + offset.x + width / 2, y: home.y + offset.y + height / 2 };
  const centre = within ? rotated(upright, centreOf(within.box), within.rotation) : upright;
  return {
    ...slot,
    box: {
      x: clamp(centre.x, 0, page.width) - width / 2,
      y: clamp(centre.y, 0, page.height) - height / 2,
      width,
      height,
    },
    rotation: normalAngle(rotation + (within?.rotation ?? 0)),
    owners: within ? [...within.owners, within.key] : [],
    layer,
    follows: placement.layer === undefined,
    placement,
  };
}

/** In tiers at the right of the picture, which keeps the rest. */
function insetHomes(picture: Box, count: number): { homes: Box[]; rest: Box } {
  if (count === 0) return { homes: [], rest: picture };
  const tiers = divideIntoTiers(new Array<number>(count).fill(1));
  const columns = Math.max(...tiers.map((tier) => tier.length));
  const width = Math.min(INSET.width + INSET.gap, (INSET.mostShare * picture.width) / columns);
  const height = Math.min((picture.height - INSET.gap) / tiers.length, width);
  const homes = tiers.flatMap((tier, row) =>
    tier.map((_, column) => ({
      x: picture.x + picture.width - (columns - column) * width,
      y: picture.y + picture.height - (tiers.length - row) * height,
      width: Math.max(width - INSET.gap, 1),
      height: Math.max(height - INSET.gap, 1),
    })),
  );
  return { homes, rest: { ...picture, width: picture.width - columns * width } };
}

function placePanel(
  content: Arranged,
  placements: Map<string, Placement>,
  panel: Panel,
  slot: Pick<Slot, 'home' | 'within' | 'layer'>,
): PlacedPanel[] {
  const { frame } = content;
  const part = place(
    { ...slot, key: panel.id, item: { type: 'panel', frameId: frame.id, id: panel.id } },
    placements,
    frame,
  );
  const { box } = part;
  const inset = panel.parent !== null;
  const insets = inset ? [] : content.panels.filter(({ parent }) => parent === panel.id);
  const texts = PANEL_TEXTS.flatMap((role, index): PlacedText[] => {
    const key = partKey(panel.id, role);
    const words = content.texts.get(key);
    if (!words || placements.get(key)?.removed) return [];
    const { width, height } = letter(role, words.paragraphs, { width: box.width, inset });
    const home =
      role === 'time'
        ? { ...box, width: Math.min(width, box.width), height }
        : { ...box, y: box.y + box.height - height, height };
    const heightAt = (given: number): number => letter(role, words.paragraphs, { width: given, inset }).height;
    const layer = part.layer + (index + 1) * LAYER_STEP;
    const item: Item = { type: 'text', frameId: frame.id, id: words.id };
    return [{ ...place({ key, item, home, within: part, layer, heightAt }, placements, frame), role, words }];
  });

  const [top, bottom] = PANEL_TEXTS.map((role) => texts.find((text) => text.role === role)?.home.height ?? 0);
  const picture = { ...box, height: Math.max(box.height - bottom, box.height / 3) };
  const { homes, rest } = insetHomes(picture, insets.length);
  const [margin, drop] = [Math.min(inset ? 5 : 12, rest.width / 8, rest.height / 8), Math.min(top, rest.height / 3)];
  const area = {
    x: rest.x + margin,
    y: rest.y + drop + margin / 3,
    width: rest.width - 2 * margin,
    height: rest.height - drop - margin,
  };
  const inner = insets.flatMap((each, index) =>
    placePanel(content, placements, each, {
      home: homes[index],
      within: part,
      layer: part.layer + 4 * (index + 1) * LAYER_STEP,
    }),
  );
  return [
    {
      ...part,
      panel,
      area,
      picture: texts.some(({ role, placement }) => role === 'caption' && Object.keys(placement).length > 0)
        ? box
        : picture,
      texts,
    },
    ...inner,
  ];
}

/** In reading order. */
export function arrangeComic(content: Arranged, placements: Map<string, Placement>): PlacedPanel[] {
  return content.panels
    .filter(({ parent }) => parent === null)
    .flatMap((panel, rank, all) => {
      // A panel that was moved lies on those that were not.
      const layer = rank + (placements.get(panel.id)?.offset ? all.length : 0);
      return placePanel(content, placements, panel, { home: panel.box, layer });
    });
}

/** Every part, from the bottom to the top. */
export function stackOf(panels: PlacedPanel[]): (PlacedPanel | PlacedText)[] {
  return panels.flatMap((panel) => [panel, ...panel.texts]).sort((a, b) => a.layer - b.layer);
}

/** The placement that brings a part to this box of the page. */
function placementAt(
  { home, within }: PlacedPart,
  { box, rotation }: TurnedBox,
): Required<Pick<Placement, 'offset' | 'size' | 'rotation'>> {
  const centre: Point = within ? rotated(centreOf(box), centreOf(within.box), -within.rotation) : centreOf(box);
  return {
    offset: { x: hundredths(centre.x - box.width / 2 - home.x), y: hundredths(centre.y - box.height / 2 - home.y) },
    size: { width: clamp(box.width, 1, 20_000), height: clamp(box.height, 1, 20_000) },
    rotation: hundredths(normalAngle(rotation - (within?.rotation ?? 0))),
  };
}

function changeOf(part: PlacedPart, drag: Drag, origin: Point): Placement {
  if (drag.view) return part.item.type === 'panel' ? { view: drag.view } : {};
  const { box, rotation } = part;
  const reshaped = drag.reshaped?.find(({ id }) => id === part.item.id);
  if (!reshaped?.place || !reshaped.size)
    return { offset: placementAt(part, { box: { ...box, x: box.x + drag.dx, y: box.y + drag.dy }, rotation }).offset };
  const after = { x: reshaped.place.x - origin.x, y: reshaped.place.y - origin.y, ...reshaped.size };
  const { size, ...rest } = placementAt(part, { box: after, rotation: reshaped.rotation ?? rotation });
  const isResized = Math.abs(size.width - box.width) + Math.abs(size.height - box.height) > 0.05;
  return { ...rest, ...(isResized && { size }) };
}

/** What the drags change of each part, by its key. A part whose panel is dragged too just goes along. */
export function dragChanges({ frame }: Arranged, resting: PlacedPanel[], drags: Drag[]): Map<string, Placement> {
  const changes = new Map<string, Placement>();
  for (const drag of drags) {
    const ids = new Set(drag.items.filter(({ frameId }) => frameId === frame.id).map(({ id }) => id));
    for (const part of stackOf(resting)) {
      if (ids.has(part.item.id) && !part.owners.some((owner) => ids.has(owner)))
        changes.set(part.key, changeOf(part, drag, frame.position));
    }
  }
  return changes;
}
