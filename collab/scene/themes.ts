// Each palette is told apart with any common kind of colour blindness, and each ramp runs evenly from faint to strong.
export interface CommunityColor {
  /** For nodes, hulls and bars. */
  fill: string;
  /** For names: the same hue, with a contrast of at least 4.5 to 1 on the paper and on a card. */
  text: string;
}

export interface Theme {
  label: string;
  /** Of the headline and the names of communities. */
  face: 'serif' | 'sans';
  cardRadius: number;
  /** Has no hues: nodes are outlined, and shapes help the greys to tell classes apart. */
  monochrome?: boolean;
  /** Nodes are rings in their colour. */
  hollow?: boolean;
  /** The rim of a filled node, in place of one in the colour of the paper. */
  outline?: string;
  paper: string;
  card: string;
  ink: string;
  /** Running text. */
  body: string;
  /** Notes, axes and the source line. */
  quiet: string;
  rule: string;
  edge: string;
  /** The opacity of a hull that the story is not about. */
  wash: number;
  palette: CommunityColor[];
  /** For nodes in no community, and classes past the palette. */
  rest: CommunityColor;
  /** For amounts, from the least. */
  ramp: string[];
  /** For amounts that cross zero, which lies at the middle stop. */
  diverging: string[];
}

const colors = (...pairs: [fill: string, text?: string][]): CommunityColor[] =>
  pairs.map(([fill, text = fill]) => ({ fill, text }));

const BLUE_TO_RED = ['#17508f', '#5f9fd0', '#d6d2c8', '#e58a55', '#a32517'];
const BLUE_TO_AMBER = ['#9ad7ff', '#4a8fd0', '#535a66', '#c8803a', '#ffd27a'];

export const THEMES = {
  paper: {
    label: 'Paper',
    face: 'serif',
    cardRadius: 4,
    paper: '#fbf9f4',
    card: '#ffffff',
    ink: '#1b1b1f',
    body: '#37373d',
    quiet: '#66666c',
    rule: '#d9d5cb',
    edge: '#8b8880',
    wash: 0.075,
    palette: colors(
      ['#196aa6'],
      ['#d65800', '#b64a00'],
      ['#0e9968', '#007b52'],
      ['#c97eab', '#9a537f'],
      ['#ecb000', '#8a6500'],
      ['#56b4e9', '#0073a2'],
      ['#3d2693'],
      ['#872354'],
    ),
    rest: { fill: '#9a9892', text: '#5c5b57' },
    ramp: ['#d3dc7e', '#6cbd9b', '#2b92a8', '#275b9a', '#1d2260'],
    diverging: BLUE_TO_RED,
  },
  swiss: {
    label: 'Swiss',
    face: 'sans',
    cardRadius: 0,
    paper: '#ffffff',
    card: '#f4f5f7',
    ink: '#0b0c0f',
    body: '#2b2e35',
    quiet: '#5f646d',
    rule: '#d5d8de',
    edge: '#858a94',
    wash: 0.06,
    palette: colors(
      ['#e3262f', '#d30320'],
      ['#1d4ed8'],
      ['#f2b100', '#876100'],
      ['#00a3a8', '#007578'],
      ['#1c223e'],
      ['#b794f6', '#7956b2'],
      ['#7e374f'],
      ['#3b7d7a', '#307370'],
    ),
    rest: { fill: '#a9adb4', text: '#64686e' },
    ramp: ['#fccf6e', '#f7903f', '#df3f36', '#97174a', '#3f0d3f'],
    diverging: BLUE_TO_RED,
  },
  salmon: {
    label: 'Salmon',
    face: 'serif',
    cardRadius: 0,
    paper: '#fdeee0',
    card: '#fff8f1',
    ink: '#26211e',
    body: '#3f3833',
    quiet: '#6b6056',
    rule: '#e0cbb6',
    edge: '#9a8a7b',
    wash: 0.06,
    palette: colors(
      ['#0f5499'],
      ['#96002b'],
      ['#1c9889', '#007367'],
      ['#e98a41', '#a05100'],
      ['#8a7cda', '#6959b4'],
      ['#303543'],
      ['#74bade', '#246d8e'],
      ['#84761e', '#746600'],
    ),
    rest: { fill: '#b3a598', text: '#706458' },
    ramp: ['#f2b789', '#e07f72', '#b44c74', '#762b6e', '#301a52'],
    diverging: BLUE_TO_RED,
  },
  midnight: {
    label: 'Midnight',
    face: 'sans',
    cardRadius: 10,
    paper: '#0d1729',
    card: '#17243d',
    ink: '#f4f7fd',
    body: '#ced7e8',
    quiet: '#9aa8c2',
    rule: '#2f4062',
    edge: '#8294b5',
    wash: 0.085,
    palette: colors(
      ['#6daef1'],
      ['#fab600'],
      ['#52eab6'],
      ['#f56dab'],
      ['#fef485'],
      ['#8b6cf5', '#997fff'],
      ['#e8ecf8'],
      ['#c85428', '#e77046'],
    ),
    rest: { fill: '#5d6b84', text: '#97a5bd' },
    ramp: ['#5558b8', '#3588b8', '#2bb0a4', '#85d372', '#f9ee6b'],
    diverging: BLUE_TO_AMBER,
  },
  chalk: {
    label: 'Chalk',
    face: 'serif',
    cardRadius: 3,
    paper: '#222421',
    card: '#2e312d',
    ink: '#f6f2e8',
    body: '#dad6cb',
    quiet: '#aaa99f',
    rule: '#494c46',
    edge: '#9a9c92',
    wash: 0.07,
    palette: colors(
      ['#eec860'],
      ['#5abcff'],
      ['#e5775b', '#f18266'],
      ['#b5d8b3'],
      ['#a67aaa', '#be91c2'],
      ['#fffaf0'],
      ['#609e8d', '#6eac9b'],
      ['#5e76ef', '#809aff'],
    ),
    rest: { fill: '#6f726b', text: '#a6a9a2' },
    ramp: ['#6a4585', '#ad5479', '#e07760', '#f5b065', '#fbefb4'],
    diverging: BLUE_TO_AMBER,
  },
  print: {
    label: 'Print',
    face: 'serif',
    cardRadius: 0,
    monochrome: true,
    paper: '#ffffff',
    card: '#ffffff',
    ink: '#000000',
    body: '#1a1a1a',
    quiet: '#4d4d4d',
    rule: '#8c8c8c',
    edge: '#606060',
    wash: 0.05,
    palette: colors(['#141414'], ['#bdbdbd', '#141414'], ['#575757', '#141414'], ['#8a8a8a', '#141414']),
    rest: { fill: '#efefef', text: '#141414' },
    ramp: ['#e2e2e2', '#aaaaaa', '#747474', '#424242', '#111111'],
    // Greys cannot run two ways from a middle, so the legend marks zero on one run.
    diverging: ['#e2e2e2', '#aaaaaa', '#747474', '#424242', '#111111'],
  },
} satisfies Record<string, Theme>;

export const THEME_NAMES = Object.keys(THEMES) as (keyof typeof THEMES)[];

/** An unknown name gives the default. */
export function themeNamed(name: string): Theme {
  return THEMES[THEME_NAMES.find((each) => each === name) ?? 'paper'];
}

/** Communities come largest first, so the largest get the palette. */
export function communityColor(theme: Theme, community: number): CommunityColor {
  return theme.palette[community] ?? theme.rest;
}
