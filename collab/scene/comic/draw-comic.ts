import type { Drag } from '@/collab/document/items';
import { castIn } from '@/collab/document/records/panel';
import { plainText } from '@/collab/document/rich-text';
import { rotated } from '@/collab/elements/plane';
import type { ComicContent } from '@/collab/frames/comic';
import { drawText, type Drawn } from '@/collab/scene/poster/texts';
import type { Part, Scene, SceneHull } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { cached } from '@/compute/cached';
import { figure } from '@/compute/facts/words/numbers';
import { centreOf, type Point } from '@/compute/geometry';
import { arrangeComic, dragChanges, stackOf, type PlacedPanel } from './arrange';
import { drawPanelText, panelShapes } from './draw-parts';
import { drawKey } from './key';
import { CHANGE_WORDS, paletteOf, type Palette } from './looks';
import { comicRegions } from './page';
import { drawPanelGraph, type DrawnActor, type PanelGraph } from './panel-graph';
import { draggedPins, placeOfActor } from './place-actors';

const ROLE_WORDS = { main: 'Main character', highlighted: 'Strongest ties', supporting: 'Supporting' };

/** What no drag changes, and the last graph of each panel. A drag draws only the panels that it moves. */
interface Still {
  palette: Palette;
  resting: PlacedPanel[];
  furniture: Drawn[];
  graphs: Map<string, { key: string; graph: PanelGraph }>;
}

const stills = new WeakMap<ComicContent, Still>();

function makeStill(content: ComicContent): Still {
  const { frame, texts } = content;
  const [palette, regions] = [paletteOf(content), comicRegions(frame)];
  const ink = { theme: palette.theme, colorOf: () => undefined, plainFill: palette.theme.rest.fill };
  const [headline, standfirst, source] = (['headline', 'standfirst', 'source'] as const).map((role) =>
    drawText(frame.id, role, texts.get(role), regions[role], ink),
  );
  const furniture = [headline, standfirst, { shapes: drawKey(content, palette), parts: [] }, source];
  return { palette, resting: arrangeComic(content, content.placements), furniture, graphs: new Map() };
}

function graphOf(content: ComicContent, still: Still, pins: Map<string, Point>, placed: PlacedPanel): PanelGraph {
  const places = castIn(placed.panel).actors.map((actor) => placeOfActor(content, pins, placed, actor));
  const key = JSON.stringify([placed.picture, placed.area, places]);
  const known = still.graphs.get(placed.key);
  const graph = known?.key === key ? known.graph : drawPanelGraph(content, pins, placed, still.palette);
  still.graphs.set(placed.key, { key, graph });
  return graph;
}

/** "3" for a panel, "3b" for its second inset. */
function numberPanels(panels: PlacedPanel[]): Map<string, string> {
  let [count, insets] = [0, 0];
  return new Map(
    panels.map(({ key, within }) => {
      [count, insets] = within ? [count, insets + 1] : [count + 1, 0];
      return [key, `${count}${insets > 0 ? (9 + insets).toString(36) : ''}`];
    }),
  );
}

/** All the panels' graphs as one, turned as their panels are. */
function joinGraphs(drawn: { placed: PlacedPanel; graph: PanelGraph }[]): Pick<Scene, 'nodes' | 'edges' | 'hulls'> {
  const actors: DrawnActor[] = [];
  const hulls: SceneHull[] = [];
  const links = drawn.flatMap(({ placed: { box, rotation }, graph }) => {
    const [first, { edges }] = [actors.length, graph];
    const turn = <Where extends Point>(point: Where): Where => ({
      ...point,
      ...rotated(point, centreOf(box), rotation),
    });
    actors.push(...graph.actors.map(turn));
    for (const hull of graph.hulls)
      hulls.push({
        ...hull,
        hull: hull.hull.map(turn),
        members: hull.members.map((member) => first + member),
        labelBox: rotation === 0 ? hull.labelBox : undefined,
      });
    return edges.courses.map(({ from, control, to, bend }, edge) => ({
      id: edges.ids[edge],
      source: first + edges.source[edge],
      target: first + edges.target[edge],
      arrows: edges.arrows[edge],
      width: edges.widths[edge],
      course: { from: turn(from), control: turn(control), to: turn(to), bend },
    }));
  });
  return {
    hulls,
    nodes: {
      ids: actors.map(({ id }) => id),
      labels: actors.map(({ actor }) => actor.label),
      shownLabels: actors.map(({ label }) => label),
      positions: { x: Float32Array.from(actors, ({ x }) => x), y: Float32Array.from(actors, ({ y }) => y) },
      radius: Float32Array.from(actors, ({ radius }) => radius),
      colors: actors.map(({ look }) => look.fill),
      membership: new Int32Array(actors.length).fill(-1),
      communities: actors.map(() => ''),
      details: [
        { name: 'role', values: actors.map(({ role }) => ROLE_WORDS[role]) },
        { name: 'in this panel', values: actors.map(({ actor }) => CHANGE_WORDS[actor.change]) },
        {
          name: 'weight of the tie',
          values: actors.map(({ actor }) => (actor.weight === 0 ? '–' : figure(actor.weight))),
        },
      ],
    },
    edges: {
      ids: links.map(({ id }) => id),
      merged: true,
      source: Uint32Array.from(links, ({ source }) => source),
      target: Uint32Array.from(links, ({ target }) => target),
      arrows: Uint8Array.from(links, ({ arrows }) => arrows),
      widths: links.map(({ width }) => width),
      courses: links.map(({ course }) => course),
    },
  };
}

/** Do not change `content` once it has been drawn. */
export function drawComic(content: ComicContent, drags: Drag[]): Scene {
  const { frame, placements } = content;
  const still = cached(stills, content, () => makeStill(content));
  const { palette, resting, furniture } = still;
  const changed = [...dragChanges(content, resting, drags)].map(
    ([key, changes]) => [key, { ...placements.get(key), ...changes }] as const,
  );
  const panels = changed.length > 0 ? arrangeComic(content, new Map([...placements, ...changed])) : resting;
  const pins = new Map([...content.pins, ...draggedPins(content, resting, drags)]);
  const numbers = numberPanels(panels);

  const drawn = panels.map((placed) => ({
    placed,
    graph: graphOf(content, still, pins, placed),
    number: numbers.get(placed.key) ?? '',
  }));
  const shapes = new Map<string, Shape[]>();
  const parts: Part[] = [];
  for (const { placed, graph, number } of drawn) {
    shapes.set(placed.key, panelShapes(placed, graph.shapes, number, palette));
    for (const text of placed.texts) {
      const lettered = drawPanelText(content, text, placed, number, palette);
      shapes.set(text.key, lettered.shapes);
      parts.push(lettered.part);
    }
  }
  const stack = stackOf(panels);
  const heights = new Map(stack.map(({ key }, height) => [key, height]));
  const heightOf = (key = ''): number => heights.get(key) ?? 0;
  const { width, height } = frame;
  return {
    ...joinGraphs(drawn),
    width,
    height,
    title: content.texts.get('headline')?.paragraphs.map(plainText).join(' ') || frame.name,
    shapes: [
      { kind: 'rect', group: 'page', x: 0, y: 0, width, height, fill: palette.theme.paper },
      ...furniture.flatMap((each) => each.shapes),
      ...stack.flatMap(({ key }) => shapes.get(key) ?? []),
    ],
    communities: [],
    parts: [
      ...furniture.flatMap((each) => each.parts),
      ...parts.map((part) => ({ ...part, layer: heightOf(part.role) })),
    ],
    panels: drawn
      .map(({ placed: { key, item, box, rotation, area }, number }) => ({
        item,
        name: `Panel ${number}`,
        box,
        rotation,
        area,
        layer: heightOf(key),
      }))
      .sort((a, b) => a.layer - b.layer),
  };
}
