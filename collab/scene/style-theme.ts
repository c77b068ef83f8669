// A theme with a picture's colours laid over it. Whatever those are, text keeps a contrast of 4.5 to 1.
import type { Style } from '@/collab/document/records/style';
import { contrastOf, extremeOn, standingOut, tint } from './colors';
import { themeNamed, type CommunityColor, type Theme } from './themes';

const COLOR_RULES = ['theme', 'background', 'palette', 'lineColor', 'outlineColor', 'hollow'] as const;
export type Coloring = Pick<Style, (typeof COLOR_RULES)[number]>;

const CONTRAST = { text: 4.6, body: 8, ink: 13, edge: 2.6, line: 1.3, ring: 1.8, fill: 1.15 };
/** As many as the themes have, and as a legend lists. */
const COLORS = 8;
/** How far the shades that make up a short palette lie towards the ink, or if negative towards the paper. */
const SHADES = [0.46, -0.48, 0.72, -0.7, 0.22, -0.24, 0.86];
const MOST_KEPT = 64;

const isDark = (color: string): boolean => extremeOn(color) === '#ffffff';

function onPaper(theme: Theme, paper: string): Theme {
  const extreme = extremeOn(paper);
  // A card is lighter than its paper, unless that would cost white text its contrast.
  const lighter = tint('#ffffff', paper, isDark(paper) ? 0.07 : 0.55);
  const card = contrastOf(extreme, lighter) > 7 ? lighter : tint('#000000', paper, 0.2);
  const text = (contrast: number): string => standingOut(paper, [paper, card], contrast);
  const other = isDark(paper) === isDark(theme.paper) ? theme : themeNamed(isDark(paper) ? 'midnight' : 'swiss');
  return {
    ...theme,
    paper,
    card,
    ink: text(CONTRAST.ink),
    body: text(CONTRAST.body),
    quiet: text(CONTRAST.text),
    rule: tint(extreme, paper, 0.18),
    edge: text(CONTRAST.edge),
    palette: other.palette,
    monochrome: other.monochrome,
    rest: { fill: tint(extreme, paper, 0.38), text: text(CONTRAST.text) },
    ramp: other.ramp,
    diverging: other.diverging,
  };
}

/** A picture of three colours has five shades of them added, so that a legend can still tell eight groups apart. */
function withPalette(theme: Theme, colors: string[]): Theme {
  const { paper, ink } = theme;
  const fills = Array.from({ length: COLORS }, (_, slot) => {
    const [color, shade] = [colors[slot % colors.length], SHADES[Math.floor(slot / colors.length) - 1] ?? 0];
    return tint(shade > 0 ? ink : paper, color, Math.abs(shade));
  });
  const strong = standingOut(fills[0], [paper], 3);
  const ramp = [
    ...[0.25, 0.6, 1].map((share) => tint(strong, paper, share)),
    tint(ink, strong, 0.35),
    tint(ink, strong, 0.7),
  ];
  return { ...theme, monochrome: false, ramp, palette: fills.map((fill) => ({ fill, text: fill })) };
}

function makeTheme({ theme: name, background, palette, lineColor, outlineColor, hollow }: Coloring): Theme {
  const named = themeNamed(name);
  const grounded = background ? onPaper(named, background) : named;
  const theme = palette ? withPalette(grounded, palette) : grounded;
  const { paper, card } = theme;
  // A rim shows a node that has the colour of the paper. Without one, its fill has to.
  const least = hollow
    ? CONTRAST.ring
    : outlineColor && contrastOf(outlineColor, paper) > CONTRAST.line
      ? 1
      : CONTRAST.fill;
  const readable = ({ fill, text }: CommunityColor): CommunityColor => ({
    fill: standingOut(fill, [paper], least),
    text: standingOut(text, [paper, card], CONTRAST.text),
  });
  return {
    ...theme,
    palette: background || palette || hollow ? theme.palette.map(readable) : theme.palette,
    edge: lineColor ? standingOut(lineColor, [paper], CONTRAST.line) : theme.edge,
    outline: outlineColor ?? undefined,
    hollow,
  };
}

const made = new Map<string, Theme>();

export function themeOf(coloring: Coloring): Theme {
  const key = JSON.stringify(COLOR_RULES.map((rule) => coloring[rule]));
  const theme = made.get(key) ?? makeTheme(coloring);
  if (made.size >= MOST_KEPT) made.clear();
  made.set(key, theme);
  return theme;
}

export function coloringOf({ theme, background, palette, lineColor, outlineColor, hollow }: Coloring): Coloring {
  return { theme, background, palette, lineColor, outlineColor, hollow };
}
