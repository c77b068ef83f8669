// How everything in a poster's picture looks, wherever it stands. A drag changes none of this.
import { drawnEdgeIds, type View } from '@/collab/document/records/view';
import type { PageContent } from '@/collab/frames/page';
import { tint } from '@/collab/scene/colors';
import { routerOf, type Router } from '@/collab/scene/graph/courses';
import { arrowHead, type Pass } from '@/collab/scene/graph/edge-shapes';
import type { Emphasis } from '@/collab/scene/graph/emphasis';
import { GLOW, haloReach, reachOf, type NodeLook } from '@/collab/scene/graph/marks';
import { HEAD_BITS, ownMark, ownPasses, ownRadii } from '@/collab/scene/graph/own-looks';
import { nodeSizes } from '@/collab/scene/graph/radii';
import { indicesOf } from '@/collab/scene/index-in';
import { LEGEND, lineSwatch, type Entry, type Key, type Swatch } from '@/collab/scene/legend/keys';
import { communitySlots } from '@/collab/scene/scales/communities';
import { edgeLooks, type EdgeLook, type EdgeLooks } from '@/collab/scene/scales/edge-looks';
import { nodeLooks, type NodeLooks } from '@/collab/scene/scales/node-looks';
import { themeOf } from '@/collab/scene/style-theme';
import type { CommunityColor, Theme } from '@/collab/scene/themes';
import { capitalise } from '@/compute/facts/words/phrase';
import { glyphReach, glyphSwatch, type Glyph } from './glyphs';
import type { Ink } from './ink';
import { graphRoom, regionsOf } from './page';
import { emphasisOf, leadCard, nodeGlyphs } from './story-marks';

const GLYPH_NAMES = [
  ['extreme', 'The most of all'],
  ['rank', 'Place in a ranking'],
  ['outlier', 'The odd one out'],
  ['proportion', 'Share of a whole'],
] as const;

export interface Looks {
  ink: Ink;
  emphasis: Emphasis;
  nodes: NodeLooks;
  /** The nodes' looks, with those that the story passes over muted, and what people chose for single ones. */
  marks: NodeLook[];
  glyphs: Map<number, Glyph>;
  /** How far each node, with its glyph, extends from its centre. */
  reach: number[];
  /** With the arrows that are drawn. */
  edges: Required<View['edges']>;
  route: Router;
  passes: Pass[];
  edgeLabels: string[];
  /** Neutral where colour stands for something else. */
  communityColors: CommunityColor[];
  /** Whether each community is outlined and named. */
  hasHull: boolean[];
  keys: Key[];
}

/** Only a community's colour is muted. A paler shade of any other would read as another value, or be no longer the picture's. */
function muted({ view, style }: PageContent, nodes: NodeLooks, emphasis: Emphasis, theme: Theme): NodeLook[] {
  const standsOut = emphasis.nodes.size > 0 || emphasis.communities.size > 0;
  if (!standsOut || !nodes.communityColors || theme.monochrome || theme.hollow || style.palette) return nodes.looks;
  return nodes.looks.map((look, node) => {
    const strength = emphasis.communities.has(view.membership[node]) ? 0.9 : 0.76;
    return emphasis.nodes.has(node) ? look : { ...look, fill: tint(look.fill, theme.paper, strength) };
  });
}

function highlight(width: number, theme: Theme): EdgeLook {
  return { stroke: { color: theme.ink, width: width + 5 }, opacity: 0.13 };
}

function passesOf(edges: EdgeLooks, emphasis: Emphasis, litColor: (node: number) => string, theme: Theme): Pass[] {
  return edges.looks.flatMap((look, edge): Pass[] => {
    const focus = emphasis.lit.get(edge);
    if (focus === undefined) return [{ ...look, edge, layer: Number(look.stroke.color !== theme.edge) }];
    const stroke = edges.colorIsData ? look.stroke : { ...look.stroke, color: litColor(focus) };
    if (!emphasis.counted) return [{ stroke, opacity: Math.min(look.opacity + 0.12, 1), edge, layer: 3 }];
    return [
      { ...highlight(stroke.width, theme), edge, layer: 2, plain: true },
      { stroke, opacity: 1, edge, layer: 3 },
    ];
  });
}

function arrowSwatch(theme: Theme): Swatch {
  const stroke = { color: theme.edge, width: 1.1 };
  const { width, height } = lineSwatch();
  const draw: Swatch['draw'] = ({ x, y }) => {
    const course = { from: { x: x + 2, y }, control: { x: x + width / 2, y }, to: { x: x + width - 2, y }, bend: 0 };
    const coordinates = [x + 2, y, course.to.x, y, ...arrowHead(course, 0, stroke.width)];
    return [{ kind: 'lines', group: LEGEND, coordinates, stroke }];
  };
  return { width, height, draw };
}

/** The glyphs in use, the highlighted edges, and what a line is where no other key says so. */
function marksKey(content: PageContent, passes: Pass[], edges: EdgeLooks, theme: Theme): Key {
  const { view, style, words } = content;
  const cards = content.cards.filter((card) => card.position);
  const types = new Set(cards.flatMap(({ facts }) => facts.map(({ type }) => type)));
  const entries: Entry[] = GLYPH_NAMES.filter(([type]) => types.has(type)).map(([type, name]) => ({
    name,
    swatch: glyphSwatch(type, theme, LEGEND),
  }));
  const lead = leadCard(content, cards);
  const counted = passes.findIndex(({ plain }) => plain);
  if (lead && counted >= 0) {
    const color = edges.colorIsData ? theme.edge : passes[counted + 1].stroke.color;
    const swatch = lineSwatch(highlight(1, theme), { stroke: { color, width: 1 } });
    entries.push({ name: `Counted in card ${cards.indexOf(lead) + 1}`, swatch });
  }
  const name = capitalise(words.edge.one);
  if (style.arrows && view.edges.arrows.some(Boolean)) entries.push({ name, swatch: arrowSwatch(theme) });
  else if (edges.keys.length === 0 && passes.length > 0)
    entries.push({ name, swatch: lineSwatch({ stroke: { color: theme.edge, width: 1 } }) });
  return { title: 'Marks', entries };
}

export function looksOf(content: PageContent): Looks {
  const { view, style, words, own, frame, decor } = content;
  const theme = themeOf(style);
  const indexOf = indicesOf(view.ids);
  const cards = content.cards.filter((card) => card.position);
  const emphasis = emphasisOf(content, cards, indexOf);
  for (const focus of decor?.foci ?? []) emphasis.nodes.add(focus);
  const featured = new Set([...emphasis.communities, ...[...emphasis.nodes].map((node) => view.membership[node])]);

  const styling = { view, style, theme, words };
  const sizes = nodeSizes(view, style, regionsOf(frame).area, graphRoom(frame));
  const nodes = nodeLooks(styling, sizes, featured);
  const edges = edgeLooks(styling, nodes, graphRoom(frame));
  const glyphs = nodeGlyphs(cards, indexOf);
  const marks = muted(content, nodes, emphasis, theme).map((look, node) =>
    ownMark(decor ? { ...look, ...decor.marks[node] } : look, own.node.get(view.ids[node])),
  );
  const radius = ownRadii(sizes.radius, view.ids, own);
  const reach = marks.map(({ form, glow, halos = [] }, node) => {
    const [glyph, bare] = [glyphs.get(node), reachOf(form, radius[node])];
    return glyph ? glyphReach(glyph, bare) : bare + Math.max(glow ? GLOW.reach / 2 : 0, haloReach(halos.length));
  });

  const neutral = { fill: theme.quiet, text: theme.ink };
  // A grey alone does not name a community, so a bar without its shape has no use for one.
  const hues = theme.monochrome ? undefined : nodes.communityColors;
  const colorAt = (node: number): CommunityColor => (hues ? (hues[view.membership[node]] ?? theme.rest) : neutral);
  const colorOf: Ink['colorOf'] = (id) => {
    const node = id === undefined ? undefined : indexOf.get(id);
    return node === undefined ? undefined : colorAt(node);
  };
  const litColor = (node: number): string => (style.edgeColor === 'none' ? theme.quiet : colorAt(node).fill);
  const passes = passesOf(edges, emphasis, litColor, theme);
  const edgeIds = drawnEdgeIds(view);
  const ownEdges = edgeIds.map((id) => own.edge.get(id));
  const arrows = view.edges.arrows.map((given, edge) => {
    const heads = ownEdges[edge]?.heads;
    return heads ? HEAD_BITS[heads] : given * Number(style.arrows);
  });
  const hasHull = communitySlots(view, featured).map(
    (slot, community) =>
      emphasis.communities.has(community) || (style.hulls && view.communities.length > 1 && slot >= 0),
  );
  const keys = [...(decor?.keys ?? []), ...nodes.keys, ...edges.keys, marksKey(content, passes, edges, theme)];
  return {
    ink: { theme, colorOf, plainFill: hues ? theme.rest.fill : neutral.fill },
    emphasis,
    nodes,
    marks,
    glyphs,
    reach,
    edges: { ...view.edges, ids: edgeIds, arrows },
    route: routerOf(view.edges, view.positions, style.curved),
    passes: passes.flatMap((pass) => ownPasses(decor?.restyle(pass) ?? pass, ownEdges[pass.edge])),
    edgeLabels: ownEdges.map((look, edge) => look?.label ?? edges.labels[edge]),
    communityColors: nodes.communityColors ?? view.communities.map(() => neutral),
    hasHull,
    keys: keys.filter(({ entries }) => entries.length > 0),
  };
}
