// The style's rules for nodes, as a look for each node and the keys that explain them.
import type { Style } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import { MISSING, MOST_CATEGORIES, OTHER, readRule, type ViewColumn } from '@/collab/document/records/view-column';
import { paintOf, type Form, type NodeLook } from '@/collab/scene/graph/marks';
import { columnName } from '@/collab/scene/graph/measure-names';
import type { NodeSizes } from '@/collab/scene/graph/radii';
import { domeSwatch, markSwatch, type Entry, type Key } from '@/collab/scene/legend/keys';
import { communityColor, type CommunityColor, type Theme } from '@/collab/scene/themes';
import type { Vocabulary } from '@/compute/facts/story';
import { categoryClasses, fewClasses, NO_VALUE, type Classes } from './classes';
import { communityClasses, communitySlots } from './communities';
import { rampOf } from './ramp';

const FORMS: Form[] = ['circle', 'square', 'triangle', 'diamond', 'wedge'];
const HEX = /^#[\da-f]{6}$/i;

export interface Styling {
  view: View;
  style: Style;
  theme: Theme;
  words: Vocabulary;
}

export interface NodeLooks {
  looks: NodeLook[];
  labels: string[];
  keys: Key[];
  /** Undefined where colour stands for something other than the community. */
  communityColors?: CommunityColor[];
  /** How many of the palette's colours are taken. */
  colorsUsed: number;
}

interface Coloring extends Partial<Pick<NodeLooks, 'communityColors' | 'colorsUsed'>> {
  lookOf(node: number): NodeLook;
  key?: Key;
}

function filled(fill: string | undefined, theme: Theme, form: Form = 'circle'): NodeLook {
  if (fill === undefined) return { form, fill: theme.paper, stroke: { color: theme.quiet, width: 1 }, struck: true };
  return { form, ...paintOf(fill, theme) };
}

type FormFor = (code: number) => Form | undefined;

const borrowedForm: FormFor = (code) => FORMS[code % FORMS.length];
const formOf = (code: number): Form => FORMS[code] ?? (code === MISSING ? 'cross' : 'pentagon');

function missingEntry(column: ViewColumn, look: NodeLook, radius?: number): Entry[] {
  return column.missing > 0 ? [{ name: NO_VALUE, count: column.missing, swatch: markSwatch(look, radius) }] : [];
}

function byClasses({ classes, codeOf }: Classes, title: string, theme: Theme, formFor?: FormFor): Coloring {
  const lookFor = (code: number): NodeLook => {
    const { fill } = communityColor(theme, code < 0 ? OTHER : code % theme.palette.length);
    return filled(code === MISSING ? undefined : fill, theme, formFor?.(code));
  };
  const entries = classes.map(({ code, name, count }) => ({ name, count, swatch: markSwatch(lookFor(code)) }));
  const colorsUsed = classes.filter(({ code }) => code >= 0).length;
  return { lookOf: (node) => lookFor(codeOf(node)), key: { title, entries }, colorsUsed };
}

function coloring({ view, style, theme, words }: Styling, featured: Set<number>, formFor?: FormFor): Coloring {
  const { setting, column } = readRule(view, style, 'nodeColor');
  const most = formFor === borrowedForm ? MOST_CATEGORIES : theme.palette.length;
  if (setting === 'community') {
    const slots = communitySlots(view, featured, most);
    const title = `Groups, by number of ${words.node.many}`;
    const communityColors = slots.map((slot) => communityColor(theme, slot % theme.palette.length));
    return { ...byClasses(communityClasses(view, slots), title, theme, formFor), communityColors };
  }
  if (!column) return { lookOf: () => filled(theme.palette[0].fill, theme), colorsUsed: 1 };

  const title = columnName(column, words.edge);
  if (column.kind === 'category') return byClasses(categoryClasses(column, most), title, theme, formFor);
  const missing = missingEntry(column, filled(undefined, theme));
  if (column.kind === 'number') {
    const { colorOf, entry } = rampOf(column, theme);
    return { lookOf: (node) => filled(colorOf(node), theme), key: { title, entries: [entry, ...missing] } };
  }
  // The file's colours were not chosen for this paper, and may vanish on it without an outline.
  const outlined = (fill: string): NodeLook => ({ form: 'circle', fill, stroke: { color: theme.quiet, width: 0.6 } });
  return {
    lookOf: (node) => (HEX.test(column.values[node]) ? outlined(column.values[node]) : filled(undefined, theme)),
    key: { title: 'Colours', entries: [{ name: 'As in the file' }, ...missing] },
  };
}

export function nodeLooks(styling: Styling, sizes: NodeSizes, featured: Set<number>): NodeLooks {
  const { view, style, theme, words } = styling;
  const keyOf = (column: ViewColumn, entries: Entry[]): Key => ({ title: columnName(column, words.edge), entries });
  const shaped = readRule(view, style, 'nodeShape').column;
  const forms = shaped && shaped.kind !== 'text' ? fewClasses(shaped, FORMS.length) : undefined;
  // Where colour and shape tell the same categories apart, one key says both.
  const sharesKey =
    shaped?.kind === 'category' &&
    shaped === readRule(view, style, 'nodeColor').column &&
    shaped.categories.length <= theme.palette.length;
  const formFor = sharesKey ? formOf : theme.monochrome && !forms ? borrowedForm : undefined;
  const { lookOf, key, communityColors, colorsUsed = 0 } = coloring(styling, featured, formFor);
  const hollow = (form: Form): NodeLook => ({ form, fill: theme.paper, stroke: { color: theme.body, width: 1.1 } });
  const unsized = { color: theme.ink, width: 1.3, dash: [0.01, 2.8] };
  const keys = key ? [key] : [];

  if (shaped && forms && !sharesKey) {
    const entries = forms.classes.map((each) => ({ ...each, swatch: markSwatch(hollow(formOf(each.code)), 5) }));
    keys.push(keyOf(shaped, entries));
  }
  if (sizes.column) {
    const examples = sizes.examples.map(({ name, radius }) => ({ name, swatch: domeSwatch(radius, theme) }));
    const missing = missingEntry(sizes.column, { ...hollow('circle'), stroke: unsized }, 4);
    keys.push(keyOf(sizes.column, [...examples, ...missing]));
  }
  const labelled = readRule(view, style, 'nodeLabel').column;
  if (labelled) keys.push({ title: 'Labels', entries: [{ name: columnName(labelled, words.edge) }] });

  const looks = view.ids.map((_, node) => {
    const look = lookOf(node);
    const form = forms ? formOf(forms.codeOf(node)) : look.form;
    return { ...look, form, stroke: sizes.isMissing(node) ? unsized : look.stroke };
  });
  const labels = labelled?.kind === 'text' ? labelled.values : view.labels;
  return { looks, labels, keys, communityColors, colorsUsed };
}
