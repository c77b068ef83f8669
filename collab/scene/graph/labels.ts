// Labels go to what matters, most important first, each to the best free place. They never collide. Only a leading
// node may have its label over a much smaller one, for want of another place.
import type { Style } from '@/collab/document/records/style';
import type { Theme } from '@/collab/scene/themes';
import { capitalise } from '@/compute/facts/words/phrase';
import { pointAt, type Box, type Point, type Size } from '@/compute/geometry';
import type { Drawing } from '@/compute/layout/poster/types';
import { pointAlong, type Course } from './courses';
import type { Emphasis } from './emphasis';
import { againstHull, outlineOf } from './hull-places';
import { besideNode, centredOn } from './label-places';
import { labelForms, type LabelLook } from './label-text';
import type { Labeller } from './labeller';
import { Traffic } from './traffic';

const LOOKS = {
  focus: { font: 'sans-bold', size: 15, widest: 170 },
  wanted: { font: 'sans', size: 13.5, widest: 170 },
  major: { font: 'sans', size: 12.5, widest: 130 },
  minor: { font: 'sans', size: 11, widest: 110 },
  edge: { font: 'sans-italic', size: 11, widest: 100 },
  serif: { font: 'serif-bold-italic', size: 17, widest: 250 },
  sans: { font: 'sans-bold-italic', size: 14.5, widest: 250 },
} satisfies Record<string, LabelLook>;

/** The size of a community's name that finds no room at its own. */
const CRAMPED_NAME = 12.5;
const MAJOR_LABELS = 14;
/** The share of the picture that lesser labels may cover, which keeps a page calm. */
const MOST_INK = { nodes: 0.034, withoutStory: 0.07, edges: 0.014 };
/** How much of lesser nodes a label may cover, as a share of its own node. */
const MAY_COVER = { named: 1, major: 0.6 };
/** A label that hid more of its edge could not be traced to it. */
const LEAST_BARE_EDGE = 44;
/** Enough to lie over edges, and less than any node costs. */
const FAINT_COST = 2;
const MOST_TRIED = 160;
/** A folded name must spare this many crossing edges to be worth its second line. */
const FOLD_COST = 3;

export interface Lettering {
  drawing: Drawing;
  /** How far each node, with its glyph, extends from its centre. */
  reach: number[];
  emphasis: Emphasis;
  /** Without one, the leading nodes are what a reader looks for, and are labelled however crowded their place is. */
  hasStory: boolean;
  amount: Style['labels'];
  /** Of the leading nodes' labels, for a picture that is read on screen. The others grow alike. */
  size?: number;
  nodes: string[];
  /** The nodes that a person wants labelled, whatever the amount. */
  wanted: Set<number>;
  communities: { name: string; color: string; hull: Point[] }[];
  courses: Course[];
  /** The most important first. One that a person `wanted` is written even where it hides its edge. */
  edges: { text: string; course: Course; wanted?: boolean }[];
}

/** The room that the layout must leave beside a focus. */
export function focusLabelSize(text: string): Size {
  const { width = 0, height = 0 } = labelForms(text, LOOKS.focus).at(0) ?? {};
  return { width, height };
}

/** The nodes that no card points at. The largest of each hull comes early, so that none goes without a label. */
function byImportance({ drawing, emphasis, communities, wanted }: Lettering): number[] {
  const { radius, membership } = drawing;
  const bySize = [...radius.keys()].sort((a, b) => radius[b] - radius[a]);
  const leaders = new Set(
    communities.flatMap(({ hull }, community) =>
      hull.length ? bySize.find((node) => membership[node] === community) : [],
    ),
  );
  const comesFirst = (node: number): number => Number(emphasis.named.has(node) || leaders.has(node));
  return bySize
    .filter((node) => !emphasis.nodes.has(node) && !wanted.has(node))
    .sort((a, b) => comesFirst(b) - comesFirst(a));
}

function labelCommunities(labeller: Labeller, { communities, courses }: Lettering, theme: Theme): (Box | undefined)[] {
  const traffic = new Traffic(labeller.bounds, courses);
  const look = LOOKS[theme.face];
  const outlines = communities.map(({ hull }) => (hull.length > 0 ? outlineOf(hull) : undefined));
  return communities.map(({ name, color }, community) => {
    const own = outlines[community];
    if (!own) return undefined;
    const others = outlines.flatMap((other) => (other && other !== own ? other : []));
    const writeAt = (size: number): Box | undefined =>
      labeller.write(
        labelForms(capitalise(name), { ...look, size }),
        (label) => againstHull(own, others, label, traffic, FOLD_COST * (label.lines.length - 1)),
        color,
      );
    return writeAt(look.size) ?? writeAt(CRAMPED_NAME);
  });
}

function labelEdges(labeller: Labeller, { edges }: Lettering, theme: Theme): void {
  let ink = MOST_INK.edges * labeller.bounds.width * labeller.bounds.height;
  for (const { text, course, wanted } of edges) {
    const points = [0.5, 0.4, 0.6].map((share) => pointAlong(course, share));
    const length = Math.hypot(course.to.x - course.from.x, course.to.y - course.from.y);
    const forms = labelForms(text, LOOKS.edge).filter(({ width }) => wanted || width + LEAST_BARE_EDGE < length);
    const box = labeller.write(forms, (label) => points.map((point) => centredOn(point, label)), theme.body, {
      mostCost: wanted ? Number.MAX_VALUE : FAINT_COST,
    });
    ink -= box ? box.width * box.height : 0;
    if (ink <= 0 && !wanted) return;
  }
}

/** Returns where the name of each community stands. */
export function writeLabels(labeller: Labeller, lettering: Lettering, theme: Theme): (Box | undefined)[] {
  const { drawing, reach, emphasis, amount, size = LOOKS.major.size } = lettering;
  const scale = size / LOOKS.major.size;
  const { width, height } = labeller.bounds;
  let ink = (lettering.hasStory ? MOST_INK.nodes : MOST_INK.withoutStory) * width * height * scale ** 2;
  const labelNode = (node: number, look: LabelLook, color: string, mostCost: number): void => {
    const centre = pointAt(drawing.positions, node);
    const owner = { node, radius: drawing.radius[node] };
    const forms = labelForms(lettering.nodes[node], { ...look, size: look.size * scale, widest: look.widest * scale });
    const box = labeller.write(forms, (label) => besideNode(centre, reach[node] + 2.5, label), color, {
      mostCost,
      owner,
    });
    if (box && look !== LOOKS.focus) ink -= box.width * box.height;
  };

  for (const node of emphasis.nodes) labelNode(node, LOOKS.focus, theme.ink, Number.MAX_VALUE);
  for (const node of lettering.wanted)
    if (!emphasis.nodes.has(node)) labelNode(node, LOOKS.wanted, theme.ink, Number.MAX_VALUE);
  const names = labelCommunities(labeller, lettering, theme);
  const others = byImportance(lettering).slice(0, { none: 0, few: MAJOR_LABELS, many: MOST_TRIED }[amount]);
  for (const node of others.slice(0, MAJOR_LABELS))
    labelNode(
      node,
      LOOKS.major,
      theme.ink,
      lettering.hasStory
        ? drawing.radius[node] ** 2 * MAY_COVER[emphasis.named.has(node) ? 'named' : 'major']
        : Number.MAX_VALUE,
    );
  labelEdges(labeller, lettering, theme);
  for (const node of others.slice(MAJOR_LABELS)) {
    if (ink > 0)
      labelNode(node, LOOKS.minor, scale > 1 ? theme.body : theme.quiet, lettering.hasStory ? 0 : FAINT_COST);
  }
  return names;
}
