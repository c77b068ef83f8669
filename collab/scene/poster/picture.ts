// The graph of a poster, with its leaders, glyphs and labels.
import type { PageContent } from '@/collab/frames/page';
import { pointAlong, type Course } from '@/collab/scene/graph/courses';
import { edgeShapes } from '@/collab/scene/graph/edge-shapes';
import { innerLabels } from '@/collab/scene/graph/inner-labels';
import { Labeller } from '@/collab/scene/graph/labeller';
import { writeLabels, type Lettering } from '@/collab/scene/graph/labels';
import { markShapes, reachOf, type Mark } from '@/collab/scene/graph/marks';
import { ownHullShapes, placeHulls } from '@/collab/scene/graph/own-hulls';
import type { Scene } from '@/collab/scene/scene';
import type { PathShape, Shape } from '@/collab/scene/shapes';
import { boxAround, grow, pointAt, type Point } from '@/compute/geometry';
import { communityHull } from '@/compute/layout/poster/hull';
import type { Drawing } from '@/compute/layout/poster/types';
import type { Arrangement } from './arrange';
import { TAB_HEIGHT } from './cards';
import { glyphShapes } from './glyphs';
import { FOCUS_COST, leaderShapes, rankShapes } from './leaders';
import type { Looks } from './looks';
import { regionsOf } from './page';

/** How far a label may stand out of the graph's area, into the white space around it. */
const LABEL_OVERHANG = 14;
/** A label this close to another node might be read as that node's. */
const NODE_CLEARANCE = 2;
/** The label of a much smaller node keeps further off, since a reader gives a name to the largest node near it. */
const GLARE = { reach: 9, ratio: 0.6, cost: 12 };
const LEADER_COST = 20;
const LOOP_COST = 8;
/** Where no story needs the room and edges are this few, a label takes the side of its node that they leave free. */
const SPARED_EDGES = { most: 60, cost: 0.05 };

/** With hulls off, a community that a card points at keeps a dotted outline, for the leader to end on. */
function hullShapes(hulls: Point[][], { ink, emphasis, nodes }: Looks, filled: boolean): PathShape[] {
  const { theme } = ink;
  return hulls.flatMap((points, community): PathShape[] => {
    if (points.length === 0) return [];
    const fill = theme.monochrome ? theme.body : (nodes.communityColors?.[community].fill ?? theme.edge);
    const hull = { kind: 'path', group: 'communities', points, closed: true } as const;
    if (!filled) return [{ ...hull, stroke: { color: fill, width: 1.4, dash: [0.01, 4] } }];
    if (!emphasis.communities.has(community)) return [{ ...hull, fill, opacity: theme.wash }];
    return [
      { ...hull, fill, opacity: 1.5 * theme.wash },
      { ...hull, stroke: { color: fill, width: 1.2 }, opacity: 0.7 },
    ];
  });
}

function labellerOf({ frame }: PageContent, { drawing, cards }: Arrangement, looks: Looks): Labeller {
  const labeller = new Labeller(grow(regionsOf(frame).area, LABEL_OVERHANG), looks.ink.theme.paper);
  for (const { box } of cards) {
    const withTab = { ...box, y: box.y - TAB_HEIGHT / 2, height: box.height + TAB_HEIGHT / 2 };
    labeller.obstacles.add(grow(withTab, 4), Infinity);
  }
  for (const [node, radius] of drawing.radius.entries()) {
    const centre = pointAt(drawing.positions, node);
    const isFocus = looks.emphasis.nodes.has(node);
    const box = boxAround(centre, isFocus ? 0.9 * looks.reach[node] : radius + NODE_CLEARANCE);
    labeller.obstacles.add(box, isFocus ? FOCUS_COST : radius ** 2, node);
    if (!isFocus)
      labeller.obstacles.add(boxAround(centre, radius + GLARE.reach), GLARE.cost, node, GLARE.ratio * radius);
  }
  return labeller;
}

export function markOf({ marks }: Looks, { positions, radius }: Drawing, node: number): Mark {
  return { x: positions.x[node], y: positions.y[node], radius: radius[node], look: marks[node] };
}

export function wordingOf(
  { view, own }: PageContent,
  looks: Looks,
  courses: Course[],
): Pick<Lettering, 'nodes' | 'wanted' | 'edges'> {
  const wanted = new Set<number>();
  const nodes = view.ids.map((id, node) => {
    const {
      label,
      highlight,
      imageId,
      labelled = label || highlight || imageId ? true : undefined,
    } = own.node.get(id) ?? {};
    if (labelled) wanted.add(node);
    return labelled === false ? '' : (label ?? looks.nodes.labels[node]);
  });
  const edges = looks.passes
    .filter(({ edge, plain }) => !plain && looks.edgeLabels[edge])
    .sort((a, b) => Number(b.layer > 1) - Number(a.layer > 1) || b.stroke.width - a.stroke.width)
    .map(({ edge }) => ({
      text: looks.edgeLabels[edge],
      course: courses[edge],
      wanted: Boolean(own.edge.get(looks.edges.ids[edge])?.label),
    }))
    .sort((a, b) => Number(b.wanted) - Number(a.wanted));
  return { nodes, wanted, edges };
}

export function drawPicture(
  content: PageContent,
  arrangement: Arrangement,
  looks: Looks,
): Pick<Scene, 'shapes' | 'communities' | 'hulls' | 'edges'> {
  const { view, style } = content;
  const { drawing, cards } = arrangement;
  const { emphasis, reach, communityColors } = looks;
  const { theme } = looks.ink;
  const hulls = looks.hasHull.map((has, community) => (has ? communityHull(drawing, community) : []));
  const ownHulls = placeHulls(content.hulls, drawing, arrangement.indexOf);
  const courses = Array.from(view.edges.source, (_, edge) => looks.route(edge, drawing));
  const marks = view.ids.map((_, node) => markOf(looks, drawing, node));
  const glyphs = [...looks.glyphs].flatMap(([node, glyph]) =>
    glyphShapes(glyph, marks[node], reachOf(marks[node].look.form, marks[node].radius), theme.ink, 'glyphs'),
  );

  // Edges fade as they near a focus, or its glyph would be lost among them.
  const clearings = [...looks.glyphs.keys()].flatMap((node) => [marks[node].x, marks[node].y, reach[node] + 1]);
  const clearing: Shape = { kind: 'circles', group: 'edges', coordinates: clearings, fill: theme.paper, opacity: 0.7 };

  const labeller = labellerOf(content, arrangement, looks);
  const leaders = cards.flatMap((card) => leaderShapes(card, theme, labeller));
  const ranks = rankShapes(arrangement, reach, theme, labeller);
  for (const leader of cards.flatMap((card) => card.leaders)) labeller.obstacles.addLine(leader, LEADER_COST);
  for (const course of cards.length === 0 && courses.length <= SPARED_EDGES.most ? courses : []) {
    labeller.obstacles.addLine(
      [0, 0.25, 0.5, 0.75, 1].map((share) => pointAlong(course, share)),
      SPARED_EDGES.cost,
    );
  }
  for (const { loop } of courses) if (loop) labeller.obstacles.add(boxAround(loop, loop.radius), LOOP_COST);
  const named = view.communities.map(({ name }, index) => ({
    name,
    color: communityColors[index].text,
    hull: hulls[index],
  }));
  const wording = wordingOf(content, looks, courses);
  const inner = style.radii && style.labels === 'many' ? innerLabels(marks, wording.nodes) : undefined;
  const lettering = {
    drawing,
    reach,
    emphasis,
    hasStory: cards.length > 0,
    amount: style.labels,
    size: content.decor?.labelSize,
    courses,
    ...wording,
    nodes: wording.nodes.map((text, node) => (inner?.has(node) ? '' : text)),
  };
  const labelBoxes = writeLabels(
    labeller,
    { ...lettering, communities: [...named, ...ownHulls.map((hull) => ({ ...hull, color: theme.ink }))] },
    theme,
  );

  const widths = courses.map(() => 0);
  for (const { edge, stroke, plain } of looks.passes) if (!plain) widths[edge] = stroke.width;
  const members = view.communities.map((): number[] => []);
  view.membership.forEach((community, node) => members[community]?.push(node));
  return {
    shapes: [
      ...hullShapes(hulls, looks, style.hulls),
      ...ownHulls.flatMap(ownHullShapes),
      ...edgeShapes(looks.edges, courses, looks.passes, reach),
      ...(clearings.length > 0 ? [clearing] : []),
      ...leaders,
      ...markShapes(marks, 'nodes'),
      ...glyphs,
      ...ranks,
      ...[...(inner?.values() ?? [])].flat(),
      ...labeller.shapes,
    ],
    edges: { ...looks.edges, merged: !view.edges.ids, widths, courses },
    hulls: ownHulls.map((hull, index) => ({ ...hull, labelBox: labelBoxes[named.length + index] })),
    communities: named.map(({ name, hull }, index) => ({
      node: view.ids[members[index][0]] ?? '',
      name,
      color: communityColors[index].fill,
      hull,
      labelBox: labelBoxes[index],
      members: members[index],
    })),
  };
}
