// The graph in one panel, as the panel would be upright.
import { appearanceId } from '@/collab/document/appearances';
import type { OwnLook } from '@/collab/document/records/own-look';
import { castIn, type DrawnCast } from '@/collab/document/records/panel';
import { ARROW_AT_TARGET, pairId } from '@/collab/document/records/view';
import type { ComicContent } from '@/collab/frames/comic';
import { routerOf } from '@/collab/scene/graph/courses';
import { edgeShapes } from '@/collab/scene/graph/edge-shapes';
import { markShapes, type Mark } from '@/collab/scene/graph/marks';
import { ownHullShapes } from '@/collab/scene/graph/own-hulls';
import { HEAD_BITS, ownMark, ownPasses, ownRadius } from '@/collab/scene/graph/own-looks';
import type { SceneEdges, SceneHull } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { clamp, type Point } from '@/compute/geometry';
import type { PlacedPanel } from './arrange';
import { bubbleAround } from './bubble-set';
import {
  glowShapes,
  labelLookOf,
  linkPasses,
  markOf,
  ownEdgeLook,
  ownNodeLook,
  radiusOf,
  roleOf,
  scaleOf,
  widthOf,
  type Palette,
} from './looks';
import { labelPanel, type Named } from './panel-labels';
import { placeOfActor } from './place-actors';

/** So many links among supporting characters can be drawn at full strength. More share their ink. */
const CLEAR_ASIDES = 12;

export interface DrawnActor extends Mark, Named {
  /** Its appearance. */
  id: string;
  actor: DrawnCast['actors'][number];
}

export interface PanelGraph {
  shapes: Shape[];
  actors: DrawnActor[];
  /** Between indices into `actors`. */
  edges: Omit<SceneEdges, 'merged'>;
  hulls: SceneHull[];
}

function drawnActors(
  content: ComicContent,
  pins: Map<string, Point>,
  placed: PlacedPanel,
  palette: Palette,
): DrawnActor[] {
  const { actors } = castIn(placed.panel);
  const scale = scaleOf(placed.area, actors.length, placed.panel.parent !== null);
  return actors.flatMap((actor) => {
    const [own, role] = [ownNodeLook(content.own, placed.key, actor.id), roleOf(actor, content.comic.highlighted)];
    if (own?.hidden) return [];
    const usual = markOf(role, actor.change, palette);
    const look = ownMark(usual, own);
    const { label = actor.label, labelled = own?.label || own?.imageId ? true : undefined }: OwnLook<'node'> =
      own ?? {};
    return {
      ...placeOfActor(content, pins, placed, actor),
      id: appearanceId(placed.key, actor.id),
      actor,
      role,
      radius: ownRadius(radiusOf(role, scale), own),
      labelLook: labelLookOf(role, scale),
      // A styled node must still say that it was removed.
      look: { ...look, stroke: { ...look.stroke, dash: usual.stroke.dash } },
      label: labelled === false ? '' : label,
      wanted: labelled === true,
      faded: actor.change === 'removed',
    };
  });
}

function drawLinks(
  content: ComicContent,
  { panel }: PlacedPanel,
  actors: DrawnActor[],
  palette: Palette,
): Pick<PanelGraph, 'shapes' | 'edges'> & { labels: string[] } {
  const cast = castIn(panel);
  const places = new Map(actors.map(({ actor }, place) => [actor, place]));
  const links = cast.links.flatMap((link) => {
    const [from, to] = [cast.actors[link.source], cast.actors[link.target]];
    const [source, target] = [places.get(from), places.get(to)];
    const subject = link.directed ? JSON.stringify([from.id, to.id, '>']) : pairId(from.id, to.id);
    const own = ownEdgeLook(content.own, panel.id, subject);
    if (source === undefined || target === undefined || own?.hidden) return [];
    return { ...link, source, target, own, id: appearanceId(panel.id, subject), aside: !from.main && !to.main };
  });

  const faintness = clamp(0.55 * Math.sqrt(CLEAR_ASIDES / links.filter(({ aside }) => aside).length), 0.14, 0.55);
  const scale = panel.parent === null ? 1 : 0.6;
  const passes = links.flatMap(({ change, weight, aside, own }, edge) =>
    linkPasses(
      edge,
      change,
      scale * widthOf(weight, content.comic.weights),
      palette,
      aside ? faintness : undefined,
    ).flatMap((pass) => ownPasses(pass, own)),
  );
  const ends = {
    source: Uint32Array.from(links, ({ source }) => source),
    target: Uint32Array.from(links, ({ target }) => target),
    arrows: Uint8Array.from(links, ({ own, directed }) =>
      own?.heads ? HEAD_BITS[own.heads] : directed && content.style.arrows ? ARROW_AT_TARGET : 0,
    ),
  };
  const positions = { x: Float32Array.from(actors, ({ x }) => x), y: Float32Array.from(actors, ({ y }) => y) };
  const radius = Float32Array.from(actors, (actor) => actor.radius);
  const route = routerOf(ends, positions, content.style.curved);
  const courses = links.map((_, edge) => route(edge, { positions, radius }));
  const widths = links.map(() => 0);
  for (const { edge, stroke, plain } of passes) if (!plain) widths[edge] = stroke.width;
  return {
    shapes: edgeShapes(ends, courses, passes, [...radius]),
    edges: { ...ends, ids: links.map(({ id }) => id), widths, courses },
    labels: links.map(({ own }) => own?.label ?? ''),
  };
}

function placeBubbles({ hulls }: ComicContent, actors: DrawnActor[]): SceneHull[] {
  return hulls.flatMap((record) => {
    const ids = new Set(record.members);
    const [inside, outside] = [true, false].map((wanted) => actors.filter(({ id }) => ids.has(id) === wanted));
    if (inside.length === 0) return [];
    return { ...record, members: inside.map((actor) => actors.indexOf(actor)), hull: bubbleAround(inside, outside) };
  });
}

export function drawPanelGraph(
  content: ComicContent,
  pins: Map<string, Point>,
  placed: PlacedPanel,
  palette: Palette,
): PanelGraph {
  const actors = drawnActors(content, pins, placed, palette);
  const { shapes: lines, edges, labels } = drawLinks(content, placed, actors, palette);
  const hulls = placeBubbles(content, actors);
  const notes = labels.flatMap((text, edge) => (text ? { text, course: edges.courses[edge] } : []));
  const lettering = labelPanel(placed, { actors, hulls, notes }, content.style.labels, palette);
  const added = actors.filter(({ actor }) => actor.change === 'added');
  return {
    actors,
    edges,
    hulls: hulls.map((hull, index) => ({ ...hull, labelBox: lettering.hullNames[index] })),
    shapes: [
      ...hulls.flatMap(ownHullShapes),
      ...lines,
      ...glowShapes(added, palette.glow, 'nodes'),
      ...markShapes(actors.toReversed(), 'nodes'),
      ...lettering.shapes,
    ],
  };
}
