import { equalityDeep } from 'lib0/function';
import type { Drag } from '@/collab/document/items';
import { RELEVANCE } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import {
  COLUMN_RULE_NAMES,
  COLUMN_RULES,
  OTHER,
  readRule,
  type ViewColumn,
} from '@/collab/document/records/view-column';
import { plainText } from '@/collab/document/rich-text';
import type { PageContent } from '@/collab/frames/page';
import { formatValue } from '@/collab/scene/graph/format-value';
import { columnName } from '@/collab/scene/graph/measure-names';
import { NO_VALUE } from '@/collab/scene/scales/classes';
import type { Part, Scene } from '@/collab/scene/scene';
import type { SceneNodes } from '@/collab/scene/shapes';
import { arrangePoster, type PlacedCard } from './arrange';
import { drawCard } from './cards';
import { looksOf, type Looks } from './looks';
import { regionsOf } from './page';
import { drawPicture, wordingOf } from './picture';
import { drawStrip } from './strip';
import { drawHeader, drawText, type Drawn } from './texts';

/** What no drag changes. It is worked out neither for each frame of a drag, nor for its release. */
interface Still {
  looks: Looks;
  furniture: Drawn[];
  nodes: Omit<SceneNodes, 'positions' | 'radius'>;
}

const stills = new WeakMap<PageContent, Still>();
/** The content that was last drawn of each view. */
const latest = new WeakMap<View, PageContent>();

function printed(column: ViewColumn): string[] {
  if (column.kind === 'text') return column.values.map((text) => text || NO_VALUE);
  if (column.kind === 'category')
    return Array.from(column.values, (code) => column.categories[code]?.name ?? (code === OTHER ? 'Other' : NO_VALUE));
  return Array.from(column.values, (value) => (Number.isNaN(value) ? NO_VALUE : formatValue(value, column.unit)));
}

function detailsOf({ view, style, words, decor }: PageContent): SceneNodes['details'] {
  const read = COLUMN_RULE_NAMES.filter((rule) => COLUMN_RULES[rule].side === 'columns')
    .flatMap((rule) => readRule(view, style, rule).column ?? [])
    .filter(({ field }) => field !== 'file' && field !== RELEVANCE);
  const distinct = new Map(read.map((column) => [column.field, column]));
  const styled = [...distinct.values()].map((column) => ({
    name: columnName(column, words.edge),
    values: printed(column),
  }));
  return [...(decor?.details ?? []), ...styled];
}

function makeStill(content: PageContent): Still {
  const { frame, view, texts } = content;
  const looks = looksOf(content);
  return {
    looks,
    furniture: [
      ...drawHeader(content, looks.ink),
      ...drawStrip(content, looks.keys, looks.ink),
      drawText(frame.id, 'source', texts.source, regionsOf(frame).source, looks.ink),
    ],
    nodes: {
      ids: view.ids,
      labels: view.labels,
      shownLabels: wordingOf(content, looks, []).nodes,
      colors: looks.nodes.looks.map(
        ({ fill, stroke }, node) =>
          content.own.node.get(view.ids[node])?.color ?? (looks.ink.theme.hollow ? stroke.color : fill),
      ),
      membership: view.membership,
      communities: Array.from(view.membership, (community) => view.communities[community]?.name ?? ''),
      details: detailsOf(content),
    },
  };
}

const unplaced = (content: PageContent): object => ({
  ...content,
  pins: null,
  frame: { ...content.frame, position: null },
});

export function stillOf(content: PageContent): Still {
  const known = stills.get(content);
  if (known) return known;
  const before = latest.get(content.view);
  const isOnlyMoved = before && equalityDeep(unplaced(before), unplaced(content));
  const still = isOnlyMoved ? stillOf(before) : makeStill(content);
  stills.set(content, still);
  latest.set(content.view, content);
  return still;
}

function focusOf({ targets, leaders }: PlacedCard, membership: Int32Array): Part['focus'] {
  const at = (wanted: string): number[] => targets.filter(({ level }) => level === wanted).map(({ node }) => node);
  return { nodes: at('node'), communities: at('community').map((node) => membership[node]), leaders };
}

/** Do not change `content` once it has been drawn. */
export function drawPoster(content: PageContent, drags: Drag[]): Scene {
  const { frame, texts } = content;
  const { looks, furniture, nodes } = stillOf(content);
  const arrangement = arrangePoster(content, drags);
  const picture = drawPicture(content, arrangement, looks);
  const cards = arrangement.cards.map((placed, index) => {
    const { shapes, parts } = drawCard(placed.card, index + 1, placed.box, looks.ink);
    return { shapes, parts: parts.map((part) => ({ ...part, focus: focusOf(placed, content.view.membership) })) };
  });
  const drawn = [...furniture, ...cards];
  const { width, height } = frame;
  return {
    ...picture,
    width,
    height,
    title: texts.headline?.paragraphs.map(plainText).join(' ') || frame.name,
    shapes: [
      { kind: 'rect', group: 'page', x: 0, y: 0, width, height, fill: looks.ink.theme.paper },
      ...picture.shapes,
      ...drawn.flatMap(({ shapes }) => shapes),
    ],
    nodes: { ...nodes, positions: arrangement.drawing.positions, radius: arrangement.drawing.radius },
    parts: drawn.flatMap(({ parts }) => parts),
  };
}
