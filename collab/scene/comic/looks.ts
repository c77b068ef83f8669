// How a comic's nodes and links look: by their role, and by what became of them. DG Comics, section 5.2.1.
import { appearanceId, EVERY_PANEL, STYLE_CLASS } from '@/collab/document/appearances';
import type { Comic } from '@/collab/document/records/comic';
import type { OwnLook, OwnLooks } from '@/collab/document/records/own-look';
import type { DrawnCast } from '@/collab/document/records/panel';
import type { ComicContent } from '@/collab/frames/comic';
import { tint } from '@/collab/scene/colors';
import type { Pass } from '@/collab/scene/graph/edge-shapes';
import type { LabelLook } from '@/collab/scene/graph/label-text';
import type { NodeLook } from '@/collab/scene/graph/marks';
import type { Shape } from '@/collab/scene/shapes';
import { themeOf } from '@/collab/scene/style-theme';
import type { CommunityColor, Theme } from '@/collab/scene/themes';
import type { Change } from '@/compute/comics/characters';
import { clamp, type Point, type Size } from '@/compute/geometry';

export type Role = 'main' | 'highlighted' | 'supporting';
type Actor = DrawnCast['actors'][number];

export const CHANGE_WORDS: Record<Change, string> = { added: 'Appears', removed: 'Disappears', kept: 'Stays' };

const NEON = '#2ee6a0';
const NARRATION = '#ffd83d';
/** From the outside in. */
const GLOWS = [
  { reach: 7, opacity: 0.2 },
  { reach: 3.6, opacity: 0.5 },
];
const RADII = { main: 14, highlighted: 9, supporting: 6.5 };
/** A sparse panel is a close-up. `room` is the side of the square that a node has at a scale of 1. */
const SCALE = { inset: 0.62, most: 1.7, room: 92 };
const LINE = { least: 1.4, greatest: 6, even: 1.6, aside: 0.45 };

const LABEL_LOOKS = {
  main: { font: 'sans-bold', size: 14.5, widest: 130 },
  highlighted: { font: 'sans-bold', size: 12, widest: 96 },
  supporting: { font: 'sans', size: 11.5, widest: 88 },
} satisfies Record<Role, LabelLook>;
const INSET_LABEL = { size: 11, widest: 80 };

export interface Palette {
  theme: Theme;
  roles: Record<Role, CommunityColor>;
  glow: string;
  narration: string;
}

export function paletteOf({ comic, style }: Pick<ComicContent, 'comic' | 'style'>): Palette {
  const theme = themeOf(style);
  // A picture's leading colour goes to the main characters.
  const [cool, warm] = style.palette ? [theme.palette[1], theme.palette[0]] : theme.palette;
  const chosen = (color: string, usual: CommunityColor): CommunityColor =>
    color === 'auto' ? usual : { fill: color, text: theme.ink };
  return {
    theme,
    roles: {
      main: chosen(comic.mainColor, theme.monochrome ? cool : warm),
      highlighted: chosen(comic.highlightColor, theme.monochrome ? theme.palette[3] : cool),
      supporting: { fill: tint(theme.rest.fill, theme.card, 0.55), text: theme.body },
    },
    glow: theme.monochrome ? theme.rule : NEON,
    narration: theme.monochrome || style.background ? theme.card : tint(NARRATION, theme.card, 0.2),
  };
}

export function roleOf({ main, standing }: Pick<Actor, 'main' | 'standing'>, highlighted: number): Role {
  return main ? 'main' : standing < highlighted ? 'highlighted' : 'supporting';
}

export function scaleOf({ width, height }: Size, actors: number, inset: boolean): number {
  const roomy = Math.sqrt((width * height) / Math.max(actors, 1)) / SCALE.room;
  return inset ? SCALE.inset : Math.round(10 * clamp(roomy, 1, SCALE.most)) / 10;
}

export const radiusOf = (role: Role, scale: number): number => RADII[role] * scale;

/** Names grow less than their nodes do. */
export function labelLookOf(role: Role, scale: number): LabelLook {
  const { font, size, widest } = LABEL_LOOKS[role];
  const factor = 1 + (scale - 1) / 2;
  return scale < 1 ? { font, ...INSET_LABEL } : { font, size: size * factor, widest: widest * factor };
}

/** What was removed is a dashed ghost of itself. */
export function markOf(role: Role, change: Change, { theme, roles }: Palette): NodeLook {
  const { fill } = roles[role];
  const width = { main: 2.6, highlighted: 1.8, supporting: 1.1 }[role];
  if (change !== 'removed' && theme.hollow)
    return {
      form: 'circle',
      fill: theme.card,
      stroke: { color: role === 'supporting' ? theme.quiet : fill, width: width + 1 },
    };
  if (change !== 'removed')
    return { form: 'circle', fill, stroke: { color: role === 'supporting' ? theme.quiet : theme.ink, width } };
  const color = role === 'supporting' ? theme.quiet : fill;
  return {
    form: 'circle',
    fill: tint(fill, theme.card, 0.22),
    stroke: { color, width: width + 0.3, dash: [width + 1, width + 2.4] },
  };
}

export function glowShapes(discs: (Point & { radius: number })[], color: string, group: string): Shape[] {
  return (discs.length > 0 ? GLOWS : []).map(({ reach, opacity }) => ({
    kind: 'circles',
    group,
    coordinates: discs.flatMap(({ x, y, radius }) => [x, y, radius + reach]),
    fill: color,
    opacity,
  }));
}

/** By the square root, as weights are mostly skewed. */
export function widthOf(weight: number, weights: Comic['weights']): number {
  if (!weights) return LINE.even;
  const share = clamp((Math.abs(weight) - weights.least) / (weights.greatest - weights.least) || 0, 0, 1);
  return Math.round(5 * (LINE.least + (LINE.greatest - LINE.least) * Math.sqrt(share))) / 5;
}

/** `faintness` is for a link between supporting characters, and is its opacity. The line itself comes last. */
export function linkPasses(
  edge: number,
  change: Change,
  full: number,
  { theme, glow }: Palette,
  faintness?: number,
): Pass[] {
  const width = faintness === undefined ? full : Math.max(0.8, Math.round(5 * full * LINE.aside) / 5);
  const [layer, opacity] = faintness === undefined ? [2, 1] : [0, faintness];
  const dash = change === 'removed' ? [width + 3, 2 * width + 3.5] : undefined;
  const color =
    change === 'added' && !theme.monochrome ? tint(glow, theme.ink, 0.5) : change === 'kept' ? theme.body : theme.quiet;
  const glows = change !== 'added' ? [] : faintness === undefined ? GLOWS : [{ reach: 2.2, opacity: 0.5 }];
  return [
    ...glows.map((each) => ({
      edge,
      layer,
      plain: true,
      stroke: { color: glow, width: width + 1.2 * each.reach },
      opacity: each.opacity * opacity,
    })),
    { edge, layer: layer + 1, stroke: { color, width, dash }, opacity: 0.85 * opacity },
  ];
}

/** What people chose for a node: its class, then for every panel, then for this one. Undefined for nothing. */
export function ownNodeLook({ node: looks }: OwnLooks, panelId: string, id: string): OwnLook<'node'> | undefined {
  const [shared, own] = [EVERY_PANEL, panelId].map((scope) => looks.get(appearanceId(scope, id)));
  const className = own?.className ?? shared?.className;
  return (shared ?? own) && { ...(className && looks.get(appearanceId(STYLE_CLASS, className))), ...shared, ...own };
}

export function ownEdgeLook({ edge: looks }: OwnLooks, panelId: string, id: string): OwnLook<'edge'> | undefined {
  const [shared, own] = [EVERY_PANEL, panelId].map((scope) => looks.get(appearanceId(scope, id)));
  return (shared ?? own) && { ...shared, ...own };
}
