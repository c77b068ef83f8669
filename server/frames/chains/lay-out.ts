// The places of a frame of chains, on a page that is large enough for them.
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { discsOf, tagOf } from '@/collab/scene/chains/lettering';
import { regionsOf } from '@/collab/scene/poster/page';
import { bundlesOf } from '@/compute/chains/bundles';
import type { Shared } from '@/compute/chains/choose';
import { placeOnLattice } from '@/compute/chains/lattice';
import { layOutOrdinary, withoutOverlaps } from '@/compute/chains/ordinary';
import { spaceOut } from '@/compute/chains/spacing';
import { centredBox, centreOf, type Box, type Point, type Size } from '@/compute/geometry';

/** From the centre of an outer resource to the edge of the area: its disc, and a list beside it. */
const MARGIN = { x: 110, y: 96 };

function withoutMargin({ x, y, width, height }: Box): Box {
  return { x: x + MARGIN.x, y: y + MARGIN.y, width: width - 2 * MARGIN.x, height: height - 2 * MARGIN.y };
}

const innerOf = (page: Size): Box => withoutMargin(regionsOf(page).area);

/** Labels may use the margin, but a tall stack of them reaches past it. */
function extentOf(places: Point[], labels: Box[]): Box {
  if (places.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const padded = places.map((place) => centredBox(place, { width: 2 * MARGIN.x, height: 2 * MARGIN.y }));
  return withoutMargin(boundsOfBoxes([...padded, ...labels]));
}

/** `ordinary` has the resources, and then the properties. */
export function layOut(
  names: string[],
  properties: Shared[],
  chains: number[][],
  seed: number,
): { page: Size; places: Point[]; ordinary: Point[] } {
  const [radii, tags] = [discsOf(names).map(({ radius }) => radius), properties.map(({ label }) => tagOf(label))];
  const [bundles, room] = [bundlesOf(chains), innerOf(PAGE_SIZES.a3)];
  const { places, labels } = spaceOut(placeOnLattice(names.length, bundles, seed), radii, bundles, tags, room);
  const extent = extentOf(places, labels);
  const page = {
    width: PAGE_SIZES.a3.width + Math.max(0, Math.ceil(extent.width - room.width)),
    height: PAGE_SIZES.a3.height + Math.max(0, Math.ceil(extent.height - room.height)),
  };
  const [inner, centre] = [innerOf(page), centreOf(innerOf(page))];
  const sizes = [...radii.map((radius) => ({ width: 2 * radius, height: 2 * radius })), ...tags];
  return {
    page,
    places: places.map(({ x, y }) => ({
      x: x + Math.round(centre.x - centreOf(extent).x),
      y: y + Math.round(centre.y - centreOf(extent).y),
    })),
    ordinary: names.length > 0 ? withoutOverlaps(layOutOrdinary(names.length, chains, inner, seed), sizes, inner) : [],
  };
}
