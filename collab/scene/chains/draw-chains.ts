import type { Drag } from '@/collab/document/items';
import { plainText } from '@/collab/document/rich-text';
import type { ChainsContent } from '@/collab/frames/chains';
import { CAPTION_ID } from '@/collab/frames/graph';
import { inkOn } from '@/collab/elements/figure';
import { markShapes } from '@/collab/scene/graph/marks';
import { ownHullShapes, placeHulls } from '@/collab/scene/graph/own-hulls';
import { ownMark } from '@/collab/scene/graph/own-looks';
import { lineSwatch, type Key } from '@/collab/scene/legend/keys';
import { regionsOf } from '@/collab/scene/poster/page';
import { drawStrip } from '@/collab/scene/poster/strip';
import { drawHeader, drawText, type Drawn } from '@/collab/scene/poster/texts';
import type { Scene, SceneChain } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { lineShape } from '@/collab/scene/text/typeset';
import { themeOf } from '@/collab/scene/style-theme';
import type { Theme } from '@/collab/scene/themes';
import { isUnnamed } from '@/compute/chains/facets';
import { grow } from '@/compute/geometry';
import { arrangeChains, type Arrangement } from './arrange';
import { NAME } from './lettering';
import { lookOf, tagShapes, type ChainLook } from './looks';
import { ownListShapes } from './own-lists';

/** Every chain carries its name, so a legend that would be longer than this is left out. */
const MOST_IN_LEGEND = 40;

const NO_EDGES = {
  ids: [],
  merged: true,
  source: new Uint32Array(0),
  target: new Uint32Array(0),
  arrows: new Uint8Array(0),
  widths: [],
  courses: [],
};

function furnitureOf(content: ChainsContent, looks: ChainLook[], theme: Theme): Drawn[] {
  const { frame, texts, record, own } = content;
  const ink = { theme, colorOf: (): undefined => undefined, plainFill: theme.quiet };
  const listed =
    looks.length > MOST_IN_LEGEND ? [] : record.map.chains.map((chain, index) => ({ ...chain, look: looks[index] }));
  const keyOf = (title: string, chains: typeof listed): Key => ({
    title,
    entries: chains.map(({ id, label, look, members }) => ({
      name: own.edge.get(id)?.label ?? label,
      count: members.length,
      swatch: lineSwatch(...look.strokes),
    })),
  });
  // A column of ticks is a single chain, which needs no title of its own.
  const titleOf = ({ column, label }: (typeof listed)[number]): string =>
    column === label || isUnnamed(column) ? 'Shared' : column;
  const keys = [...new Set(listed.map(titleOf))].map((title) =>
    keyOf(
      title,
      listed.filter((chain) => titleOf(chain) === title),
    ),
  );
  return [
    ...drawHeader(content, ink),
    ...drawStrip({ ...content, cards: [] }, keys, ink),
    drawText(frame.id, 'source', texts.source, regionsOf(frame).source, ink),
  ];
}

function stationShapes({ record, own }: ChainsContent, { stations }: Arrangement, theme: Theme): Shape[][] {
  const plain = { form: 'circle', fill: theme.card, stroke: { color: theme.ink, width: 3 } } as const;
  return stations.map(({ x, y, radius, lines, size }, owner) => {
    const chosen = own.node.get(record.map.resources[owner].id);
    const style = {
      font: NAME.font,
      size,
      color: chosen?.color ? inkOn(chosen.color) : theme.ink,
      anchor: 'middle',
    } as const;
    const names = (chosen?.labelled === false ? [] : lines).map((line, row): Shape => ({
      ...lineShape(line, { x, y: y + (row - (lines.length - 1) / 2) * size * NAME.leading }, style, 'labels'),
      ...(chosen?.imageId && { halo: { color: chosen.color ?? theme.card, width: size / 3 } }),
      owner,
    }));
    return [...markShapes([{ x, y, radius, look: ownMark(plain, chosen) }], 'nodes'), ...names];
  });
}

export function drawChains(content: ChainsContent, drags: Drag[]): Scene {
  const { frame, record, style, texts, own } = content;
  const { resources, chains: all, caption } = record.map;
  const theme = themeOf(style);
  const arrangement = arrangeChains(content, drags);
  const { stations, courses } = arrangement;
  const looks = all.map((chain) => lookOf(chain, content, theme));
  const chains = all.map(({ id, label, members }, index): SceneChain => {
    const [look, { lines, labels }] = [looks[index], courses[index]];
    const casing = { stroke: { color: theme.paper, width: (look.strokes[0]?.stroke.width ?? 0) + 2.4 } };
    const shapes = {
      lines: [casing, ...look.strokes].flatMap((layer) =>
        lines.map((points): Shape => ({ kind: 'path', group: 'chains', points, ...layer })),
      ),
      labels: labels.flatMap((box) => tagShapes(look, box, theme)),
    };
    return { id, name: own.edge.get(id)?.label ?? label, color: look.color, members, lines, labels, shapes };
  });

  const ids = resources.map(({ id }) => id);
  const drawing = {
    positions: { x: Float32Array.from(stations, ({ x }) => x), y: Float32Array.from(stations, ({ y }) => y) },
    radius: Float32Array.from(stations, ({ radius }) => radius),
    membership: new Int32Array(ids.length).fill(-1),
  };
  const hulls = placeHulls(content.hulls, drawing, new Map(ids.map((id, node) => [id, node])));
  const ground = {
    area: grow(regionsOf(frame).area, 12),
    stations,
    lines: courses.flatMap(({ lines }) => lines),
    labels: courses.flatMap(({ labels }) => labels),
  };
  const lists = record.listsOwn && drags.length === 0 ? resources.map((resource) => resource.own) : [];
  const discs = stationShapes(content, arrangement, theme);
  const furniture = furnitureOf(content, looks, theme);
  const { width, height } = frame;
  const listOf = (names: string[]): string => names.join('; ') || 'Nothing';
  return {
    width,
    height,
    title: texts.headline?.paragraphs.map(plainText).join(' ') || frame.name,
    caption,
    shapes: [
      { kind: 'rect', group: 'page', x: 0, y: 0, width, height, fill: theme.paper },
      ...hulls.flatMap(ownHullShapes),
      ...chains.flatMap(({ shapes }) => shapes.lines),
      ...chains.flatMap(({ shapes }) => shapes.labels),
      ...discs.flat(),
      ...ownListShapes(lists, ground, theme.quiet),
      ...furniture.flatMap(({ shapes }) => shapes),
    ],
    nodes: {
      ...drawing,
      ids,
      labels: resources.map(({ label }) => label),
      shownLabels: stations.map(({ lines }) => lines.join(' ')),
      colors: ids.map((id) => own.node.get(id)?.color ?? theme.ink),
      communities: ids.map(() => ''),
      details: [{ name: 'its own', values: resources.map((resource) => listOf(resource.own)) }],
    },
    edges: NO_EDGES,
    hulls,
    communities: [],
    parts: furniture.flatMap(({ parts }) => parts).filter(({ item }) => item.id !== CAPTION_ID),
    chains,
    stations: discs,
  };
}
