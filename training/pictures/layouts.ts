// The arrangements that drawing tools make, in any unit: the scene fits them to its picture.
import { times, type Dice } from './dice';
import { distance, polar, type Layout, type Point } from './scene';
import { springLayout } from './spring';

type Link = [number, number];
type Placed = Omit<Layout, 'kind'>;

const TURN = 2 * Math.PI;

/** Preferential attachment inside planted groups. */
function socialLinks(groups: number[], perNode: number, dice: Dice): Link[] {
  const links: Link[] = [];
  const ends = new Map<number, number[]>();
  const mixing = dice.size(0.02, 0.3);
  groups.forEach((group, node) => {
    const own = ends.get(group) ?? [];
    ends.set(group, own);
    const wanted = node === 0 ? 0 : 1 + Math.floor(-Math.log(dice.between(0.001, 1)) * (perNode - 1));
    const others = times(wanted, () => (own.length && !dice.chance(mixing) ? dice.pick(own) : dice.whole(0, node - 1)));
    for (const other of new Set(others)) {
      links.push([other, node]);
      if (groups[other] === group) own.push(other);
    }
    own.push(node);
  });
  return links;
}

function unevenGroups(count: number, dice: Dice): number[] {
  const groups = dice.whole(1, Math.min(12, 2 + count / 8));
  return times(count, () => Math.floor(groups * dice.between(0, 1) ** 1.5));
}

function spring(dice: Dice): Placed {
  const groups = unevenGroups(dice.size(4, 170), dice);
  const links = socialLinks(groups, 1 + dice.size(0.1, 4), dice);
  return { groups, links, points: springLayout(groups.length, links, dice) };
}

/** Too many nodes to lay out by force: clouds, with hubs inside and fans of leaves around them. */
function hairball(dice: Dice): Placed {
  const groups = unevenGroups(dice.size(130, 2200), dice);
  const spread = dice.size(0.13, 0.5);
  const clouds = times(13, () => ({
    centre: polar([0, 0], Math.sqrt(dice.between(0, 1)), dice.between(0, TURN)),
    size: spread * dice.size(0.5, 1.5),
  }));
  const links = socialLinks(groups, dice.size(1.1, Math.min(8, 4500 / groups.length)), dice);
  const parents = new Map(links.map(([parent, child]) => [child, parent]));
  const fans = dice.between(0, 1);
  const points: Point[] = [];
  groups.forEach((group, node) => {
    const { centre, size } = clouds[group];
    const parent = parents.get(node) ?? node;
    const isLeaf = node > 30 && groups[parent] === group && dice.chance(fans);
    const reach = isLeaf ? size * dice.between(0.25, 0.6) : size * Math.hypot(dice.normal(), dice.normal()) * 0.7;
    points.push(polar(isLeaf ? points[parent] : centre, reach, dice.between(0, TURN)));
  });
  return { groups, links, points };
}

function ring(dice: Dice): Placed {
  const groups = unevenGroups(dice.size(4, 110), dice).sort((a, b) => a - b);
  const shells = dice.chance(0.25) ? dice.whole(2, 3) : 1;
  const points = groups.map((_, node) => polar([0, 0], 1 + (node % shells), (TURN * node) / groups.length));
  return { groups, points, links: socialLinks(dice.shuffled(groups), dice.size(1.2, 5), dice) };
}

function lattice(dice: Dice): Placed {
  const columns = Math.round(dice.size(2, 28));
  const rows = Math.max(2, Math.round(columns * dice.between(0.5, 1.1)));
  const slant = dice.pick([0, 0, 0.5]);
  const warp = dice.pick([0, 0, 0.5, 1]);
  const kept = dice.pick([1, 1, 0.7]);
  const links: Link[] = [];
  const points = times(columns * rows, (node): Point => {
    const [column, row] = [node % columns, Math.floor(node / columns)];
    if (column > 0) links.push([node - 1, node]);
    if (row > 0 && dice.chance(kept)) links.push([node - columns, node]);
    if (row % 2 === 0 && row > 0 && column > 0 && slant) links.push([node - columns - 1, node]);
    return [column + slant * (row % 2) + warp * Math.sin(row / 3), row + warp * Math.sin(column / 4)];
  });
  return { points, links, groups: points.map(([x]) => Math.max(0, Math.floor((3 * x) / columns))) };
}

/** Near neighbours are linked, as in road maps, meshes and random geometric graphs. */
function geometric(dice: Dice): Placed {
  const round = dice.chance(0.5);
  const points = times(dice.size(6, 400), (): Point =>
    round
      ? polar([0, 0], Math.sqrt(dice.between(0, 1)), dice.between(0, TURN))
      : [dice.between(-1, 1), dice.between(-1, 1)],
  );
  const nearest = dice.whole(1, 5);
  const links = points.flatMap((point, node) =>
    times(node, (other) => ({ other, apart: distance(point, points[other]) }))
      .filter(({ apart }) => apart < 5 / Math.sqrt(points.length))
      .sort((a, b) => a.apart - b.apart)
      .slice(0, nearest)
      .map(({ other }): Link => [other, node]),
  );
  const centres = times(dice.whole(1, 8), () => dice.pick(points));
  const groups = points.map((point) => {
    const distances = centres.map((centre) => distance(centre, point));
    return distances.indexOf(Math.min(...distances));
  });
  return { points, links, groups };
}

/** Ranks, as Graphviz, flow charts and drawings of neural networks have them. */
function layered(dice: Dice): Placed {
  const widest = dice.size(2, 12);
  const sizes = times(dice.whole(2, 9), () => dice.whole(1, widest + 1));
  const full = dice.chance(0.12);
  const sideways = dice.chance(0.35);
  const placed: Placed = { points: [], links: [], groups: [] };
  sizes.forEach((size, rank) => {
    const first = placed.points.length;
    const shift = full ? 0 : dice.between(-0.6, 0.6);
    for (let place = 0; place < size; place++) {
      const across = place - size / 2 + shift;
      placed.points.push(sideways ? [rank * 1.6, across * 0.7] : [across * 1.3, rank]);
      placed.groups.push(rank);
      if (rank === 0) continue;
      const above = sizes[rank - 1];
      const parents = full ? times(above, (each) => each) : [Math.floor((place / size) * above)];
      for (const parent of parents) placed.links.push([first - above + parent, first + place]);
      if (dice.chance(0.35)) placed.links.push([dice.whole(0, first - 1), first + place]);
    }
  });
  return placed;
}

function tree(dice: Dice): Placed {
  const radial = dice.chance(0.5);
  const sideways = dice.chance(0.5);
  const depth = dice.whole(2, 4);
  const most = dice.whole(2, depth === 2 ? 10 : 5);
  const placed: Placed = { points: [], links: [], groups: [] };
  let leaves = 0;
  const grow = (level: number, group: number): number => {
    const isLeaf = level === depth || (level > 1 && dice.chance(0.25));
    const children = times(isLeaf ? 0 : dice.whole(2, most), (child) => grow(level + 1, level ? group : child));
    const across = isLeaf
      ? leaves++
      : children.reduce((sum, each) => sum + placed.points[each][0], 0) / children.length;
    const node = placed.points.push([across, level]) - 1;
    placed.groups.push(group);
    for (const child of children) placed.links.push([node, child]);
    return node;
  };
  grow(0, 0);
  placed.points = placed.points.map(([across, level]): Point => {
    if (radial) return polar([0, 0], level, (TURN * across) / leaves);
    return sideways ? [level / depth, across / leaves] : [across / leaves, level / depth];
  });
  return placed;
}

/** The nodes of an arc diagram. */
function line(dice: Dice): Placed {
  const groups = unevenGroups(dice.size(8, 70), dice).sort((a, b) => a - b);
  return { groups, points: groups.map((_, node) => [node, 0]), links: socialLinks(groups, dice.size(1.2, 3), dice) };
}

const LAYOUTS = { spring, hairball, ring, lattice, geometric, layered, tree, line };

export function randomLayout(dice: Dice): Layout {
  const odds = { spring: 44, hairball: 12, ring: 9, lattice: 4, geometric: 11, layered: 12, tree: 6, line: 2 };
  const kind = dice.weighted(odds);
  return { kind, ...LAYOUTS[kind](dice) };
}
