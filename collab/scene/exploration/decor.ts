// The marks of an exploration: foci, the neighbours that are not shown, halos, and the ways by which nodes were reached.
import { EXPLORED, type Exploration } from '@/collab/document/records/exploration';
import { pairId, type View } from '@/collab/document/records/view';
import type { PageContent } from '@/collab/frames/page';
import type { Decor } from '@/collab/scene/graph/decor';
import type { Pass } from '@/collab/scene/graph/edge-shapes';
import { paintOf, type NodeLook } from '@/collab/scene/graph/marks';
import { lineSwatch, markSwatch, type Entry, type Key } from '@/collab/scene/legend/keys';
import type { Stroke } from '@/collab/scene/shapes';
import { themeOf } from '@/collab/scene/style-theme';
import type { Theme } from '@/collab/scene/themes';
import { figure } from '@/compute/facts/words/numbers';
import { clamp } from '@/compute/geometry';

const DOT = { least: 0.16, greatest: 0.55 };
/** Past so many edges for each node, those by which no node was reached are faint. */
const DENSE = 2;
const FAINT = 0.5;
/** After the colours of plain nodes and of foci. Each has its own dashes too. */
const HALOS = [
  { color: 2 },
  { color: 3, dash: [4, 4] },
  { color: 4, dash: [0.01, 3.6] },
  { color: 6, dash: [9, 4] },
  { color: 5, dash: [5, 3.6, 0.01, 3.6] },
];

/** An exploration is read on a screen, where a page is about half its size. The more nodes, the less room for that. */
export const labelSizeFor = (nodes: number): number => (nodes <= 50 ? 18 : nodes <= 90 ? 15 : 12.5);

const dotColor = (theme: Theme): string => (theme.hollow || theme.outline ? theme.quiet : theme.paper);

export function haloOf(slot: number, theme: Theme): Stroke {
  const { color, dash } = HALOS[slot];
  return { color: theme.monochrome ? theme.ink : (theme.palette[color] ?? theme.rest).fill, width: 2.4, dash };
}

export function valuesOf(view: View, field: string): ArrayLike<number | string> {
  return view.columns.find((column) => column.field === field)?.values ?? [];
}

function keysOf(
  { conditions, conditionNames, paths }: Exploration,
  marks: Partial<NodeLook>[],
  met: number[],
  focus: Partial<NodeLook>,
  path: Stroke,
  theme: Theme,
): Key[] {
  const plain: NodeLook = { form: 'circle', ...paintOf(theme.rest.fill, theme) };
  const entry = (applies: boolean, name: string, look: Partial<NodeLook>): Entry[] =>
    applies ? [{ name, swatch: markSwatch({ ...plain, ...look }) }] : [];
  const entries = [
    ...entry(marks.length > 0, 'Focus', focus),
    ...entry(
      marks.some(({ dot }) => dot),
      'Dot: neighbours not shown',
      { dot: { share: 0.45, color: dotColor(theme) } },
    ),
    ...entry(
      marks.some(({ flag }) => flag),
      'First of an expansion',
      { flag: theme.ink },
    ),
    ...(paths.length > 0 ? [{ name: 'Path between foci', swatch: lineSwatch({ stroke: path }) }] : []),
  ];
  const matches = conditions.map(({ slot }, index) => ({
    name: conditionNames[index] ?? '',
    count: met.filter((bits) => bits & (1 << slot)).length,
    swatch: lineSwatch({ stroke: haloOf(slot, theme) }),
  }));
  return [
    { title: 'Exploration', entries },
    { title: 'Halos', entries: matches },
  ];
}

export function decorOf({ view, style }: PageContent, exploration: Exploration): Decor {
  const theme = themeOf(style);
  const { ids, edges } = view;
  const [ranks, unshown, met] = [EXPLORED.rank, EXPLORED.unshown, EXPLORED.met].map((field) =>
    ids.map((_, node) => Number(valuesOf(view, field)[node]) || 0),
  );
  const via = valuesOf(view, EXPLORED.via);
  const foci = exploration.foci.map(({ id }) => ids.indexOf(id)).filter((node) => node >= 0);
  const firsts = new Set(
    exploration.expansions.flatMap(({ node, added }) => added.find((id) => via[ids.indexOf(id)] === node) ?? []),
  );
  const accent = theme.monochrome ? theme.ink : theme.palette[1].fill;
  const focus = {
    stroke: { color: theme.ink, width: 2.6 },
    ...(style.nodeColor === 'none' && { fill: theme.monochrome ? theme.palette[1].fill : accent }),
  };
  const most = Math.max(1, ...unshown);
  const marks = ids.map((id, node): Partial<NodeLook> => ({
    ...(foci.includes(node) && focus),
    ...(firsts.has(id) && { flag: theme.ink }),
    dot:
      unshown[node] > 0
        ? { share: DOT.least + (DOT.greatest - DOT.least) * Math.sqrt(unshown[node] / most), color: dotColor(theme) }
        : undefined,
    halos: exploration.conditions.filter(({ slot }) => met[node] & (1 << slot)).map(({ slot }) => haloOf(slot, theme)),
  }));

  const onPaths = new Set(exploration.paths.flatMap((path) => path.slice(1).map((id, step) => pairId(path[step], id))));
  const path = { color: accent, width: 3 };
  const faint = clamp((DENSE * ids.length) / edges.source.length, FAINT, 1);
  function restyle(pass: Pass): Pass {
    const [from, to] = [edges.source[pass.edge], edges.target[pass.edge]];
    if (onPaths.has(pairId(ids[from], ids[to])))
      return { ...pass, layer: 3, opacity: 1, stroke: { ...path, width: Math.max(path.width, pass.stroke.width) } };
    const reaches = via[from] === ids[to] || via[to] === ids[from];
    return reaches
      ? {
          ...pass,
          layer: 2,
          opacity: Math.min(pass.opacity + 0.3, 0.9),
          stroke: { ...pass.stroke, width: pass.stroke.width + 0.6 },
        }
      : { ...pass, opacity: pass.opacity * faint };
  }

  return {
    foci,
    labelSize: labelSizeFor(ids.length),
    marks,
    restyle,
    keys: keysOf(exploration, marks, met, focus, path, theme),
    details: [
      { name: 'neighbours not shown', values: unshown.map(figure) },
      {
        name: 'relevance',
        values: ranks.map((rank, node) => (foci.includes(node) ? 'Focus' : rank > 0 ? `Number ${rank}` : '–')),
      },
    ],
  };
}
