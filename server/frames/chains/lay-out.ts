// The places of a frame of chains, on a page that is large enough for them.
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { discsOf, tagOf } from '@/collab/scene/chains/lettering';
import { regionsOf } from '@/collab/scene/poster/page';
import { bundlesOf } from '@/compute/chains/bundles';
import type { Shared } from '@/compute/chains/choose';
import { placeOnLattice } from '@/compute/chains/lattice';
import { layOutOrdinary, withoutOverlaps } from '@/compute/chains/ordinary';
import { spaceOut } from '@/compute/chains/spacing';
import { centreOf, type Box, type Point, type Size } from '@/compute/geometry';

/** From the centre of an outer resource to the edge of the area: its disc, and a list beside it. */
const MARGIN = { x: 110, y: 96 };

function innerOf(page: Size): Box {
  const { x, y, width, height } = regionsOf(page).area;
  return { x: x + MARGIN.x, y: y + MARGIN.y, width: width - 2 * MARGIN.x, height: height - 2 * MARGIN.y };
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
  const { places, width, height } = spaceOut(placeOnLattice(names.length, bundles, seed), radii, bundles, tags, room);
  const page = {
    width: PAGE_SIZES.a3.width + Math.max(0, width - room.width),
    height: PAGE_SIZES.a3.height + Math.max(0, height - room.height),
  };
  const [inner, centre] = [innerOf(page), centreOf(innerOf(page))];
  const sizes = [...radii.map((radius) => ({ width: 2 * radius, height: 2 * radius })), ...tags];
  return {
    page,
    places: places.map(({ x, y }) => ({
      x: x + Math.round(centre.x - width / 2),
      y: y + Math.round(centre.y - height / 2),
    })),
    ordinary: names.length > 0 ? withoutOverlaps(layOutOrdinary(names.length, chains, inner, seed), sizes, inner) : [],
  };
}
