// The page of a comic, and the places of the nodes in each panel.
import { appearanceId } from '@/collab/document/appearances';
import type { Frame } from '@/collab/document/records/frame';
import type { Panel } from '@/collab/document/records/panel';
import { partKey, type PanelText } from '@/collab/document/records/placement';
import { arrangeComic } from '@/collab/scene/comic/arrange';
import { labelLookOf, radiusOf, roleOf, scaleOf } from '@/collab/scene/comic/looks';
import { layOutPage } from '@/collab/scene/comic/page';
import { LABEL_GAP } from '@/collab/scene/comic/panel-labels';
import { labelForms } from '@/collab/scene/graph/label-text';
import type { Cast } from '@/compute/comics/cast';
import type { Footprint } from '@/compute/layout/make-room';
import { layOutStages, type Stage } from '@/compute/comics/panel-layout';
import type { Box, Point, Size } from '@/compute/geometry';
import type { NodeTable } from '@/compute/graph/dataset';
import type { ToldPanel } from './tell-panel';
import type { ComicInput } from './types';

/** Ties among supporting characters are the longer, so that even in a clique they gather around the main ones. */
const LENGTHS = { strongest: 0.8, weakest: 1, aside: 1.2, betweenLeads: 1.1 };
/** However long nothing happens, it takes less of the page than one snapshot in which something does. */
const EMPTY_DURATION = 0.25;
const GLOW_ROOM = 2;
const NO_LABEL = { width: 0, height: 0 };

export function stageOf({ actors, links }: Cast, size: Size, footprints: Footprint[]): Stage {
  const heaviest = links.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), Number.MIN_VALUE);
  return {
    size,
    nodes: actors.map(({ node }) => node),
    footprints,
    links: links.map(({ source, target, weight }) => {
      const leads = Number(actors[source].main) + Number(actors[target].main);
      const tie = LENGTHS.weakest + ((LENGTHS.strongest - LENGTHS.weakest) * Math.abs(weight)) / heaviest;
      return { source, target, length: [LENGTHS.aside, tie, LENGTHS.betweenLeads][leads] };
    }),
  };
}

function footprintsOf(
  { script, cast }: ToldPanel,
  { ids, labels }: NodeTable,
  area: Size,
  input: ComicInput,
): Footprint[] {
  const inset = script.parent !== null;
  const scale = scaleOf(area, cast.actors.length, inset);
  return cast.actors.map((actor) => {
    const role = roleOf(actor, input.settings.highlighted);
    const radius = input.radii.get(appearanceId(script.id, ids[actor.node])) ?? radiusOf(role, scale);
    const label = inset ? undefined : labelForms(labels[actor.node], labelLookOf(role, scale)).at(0);
    return {
      radius: radius + GLOW_ROOM,
      label: label ? { width: label.width, height: label.height + LABEL_GAP } : NO_LABEL,
    };
  });
}

/** The room that each panel leaves its graph, as the scene will find it. */
function areasOf(told: ToldPanel[], boxes: Box[], page: Size, input: ComicInput): Size[] {
  const texts = told.flatMap(({ script, texts: generated }) =>
    Object.entries(generated).map(([role, paragraph]) => {
      const key = partKey(script.id, role as PanelText);
      return [key, { id: key, paragraphs: input.rewritten.get(key) ?? [paragraph] }] as const;
    }),
  );
  const panels = told.map(({ script }, index) => ({ ...script, box: boxes[index] }) as Panel);
  const placed = arrangeComic({ frame: { id: '', ...page } as Frame, panels, texts: new Map(texts) }, input.placements);
  return placed.map(({ area }) => area);
}

export function layOutComic(
  told: ToldPanel[],
  nodes: NodeTable,
  input: ComicInput,
): { page: Size; boxes: Box[]; places: Point[][] } {
  const { layout, seed } = input.settings;
  const outer = told.filter(({ script }) => script.parent === null);
  const families = outer.map((head) => told.filter((each) => each === head || each.script.parent === head.script.id));
  const { page, boxes: slots } = layOutPage(
    families.map(([{ era, isEmpty }, ...insets]) => ({
      duration: isEmpty ? EMPTY_DURATION : era.to - era.from + 1,
      insets: insets.length,
    })),
  );
  const boxes = families.flatMap((family, index) => family.map(() => slots[index]));
  const areas = areasOf(told, boxes, page, input);
  const stages = new Map(
    told.map((each, index) => [each, stageOf(each.cast, areas[index], footprintsOf(each, nodes, areas[index], input))]),
  );
  const places = (layout === 'fixed' ? [told] : families).flatMap((together) =>
    layOutStages(
      together.flatMap((each) => stages.get(each) ?? []),
      { fills: layout !== 'basic', seed },
    ),
  );
  return { page, boxes, places };
}
