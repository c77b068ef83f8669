// The comic's pipeline: cluster the snapshots, choose the panels, tell each, and lay them out.
import { appearanceId } from '@/collab/document/appearances';
import type { ComicRevision } from '@/collab/frames/comic-revision';
import type { Narrator } from '@/compute/comics/caption';
import { groupingsOf } from '@/compute/comics/community-grid';
import { evolutionOf, type Evolution } from '@/compute/comics/evolution';
import { spanName, wholeName } from '@/compute/comics/time-words';
import { InputError } from '@/compute/errors';
import { counted, figure, spelled } from '@/compute/facts/words/numbers';
import { finish, say, type Phrase } from '@/compute/facts/words/phrase';
import type { Dataset } from '@/compute/graph/dataset';
import { rangeOf } from '@/compute/numbers';
import { firstCharacters } from '@/compute/shortened';
import type { Watchers } from '@/server/frames/generator';
import { sourceWords } from '@/server/frames/write-text';
import { layOutComic } from './lay-out';
import { scriptsOf, snapshotNamed } from './scripts';
import { lossesOf, stillPossible, withFittingCount } from './settings';
import { narratorOf, tellPanel, type ToldPanel } from './tell-panel';
import type { ComicInput, ComicResult, MadePanel } from './types';

/** So many of a community's members join a panel: the best connected. */
const MOST_JOINING = 15;
const LONGEST_HULL_NAME = 200;

/** Those of its members that the panel draws anyway, and its best connected. */
function hullOf(
  evolution: Evolution,
  revision: Extract<ComicRevision, { type: 'community' }>,
  panel: ToldPanel,
): ComicResult['hull'] {
  const { panelId, attribute, rank, color } = revision;
  const snapshot = snapshotNamed(evolution, revision.snapshot);
  const { communities, names } = groupingsOf(evolution, attribute)[snapshot];
  const all = communities.at(rank);
  if (!all) throw new InputError('This snapshot no longer has such a community. Choose another.');
  const drawn = new Set(panel.cast.actors.map(({ node }) => node));
  const members = all.filter((node, place) => place < MOST_JOINING || drawn.has(node));
  const part = members.length < all.length ? ` (${members.length} of ${figure(all.length)})` : '';
  const name = `${names[rank]}, ${spanName(evolution.series.labels, { from: snapshot, to: snapshot })}${part}`;
  return {
    members: members.map((node) => appearanceId(panelId, evolution.dataset.nodes.ids[node])),
    name: firstCharacters(name, LONGEST_HULL_NAME),
    color,
    opacity: 0.15,
    found: true,
  };
}

function headlineOf(
  told: ToldPanel[],
  evolution: Evolution,
  { settings, name }: ComicInput,
  narrator: Narrator,
): Phrase {
  const named = (id: string): Phrase =>
    narrator.name(evolution.nodesOf([id])[0]).map(({ text }) => ({ text, verbatim: true }));
  if (settings.character !== null) return say`the changing circle of ${named(settings.character)}`;
  const led = told.filter(({ script, main }) => script.parent === null && main.length > 0).map(({ main }) => main);
  if (led.length === 0) return [{ text: name, verbatim: true }];
  const countOf = (id: string): number => led.filter((main) => main.includes(id)).length;
  const [most] = led.flat().sort((a, b) => countOf(b) - countOf(a));
  const [first, last] = [led[0][0], led[led.length - 1][0]];
  if (2 * countOf(most) > led.length) return say`${named(most)} takes centre stage`;
  if (first === last) return say`it begins and ends with ${named(first)}`;
  const chapters = told.filter(({ script }) => script.parent === null).length;
  return say`from ${named(first)} to ${named(last)}, in ${spelled(chapters)} chapters`;
}

function textsOf(told: ToldPanel[], evolution: Evolution, input: ComicInput, narrator: Narrator): ComicResult['texts'] {
  const { labels } = evolution.series;
  const size = `${counted(evolution.dataset.nodes.ids.length, { one: 'node', many: 'nodes' })} in ${counted(labels.length, { one: 'snapshot', many: 'snapshots' })}`;
  const follows = input.settings.character === null ? ', and follows whoever’s ties change most in it' : '';
  const method = labels.length > 1 ? ` Each panel is a stretch of similar snapshots${follows}.` : '';
  const isPartial = told.some(({ cast }) => cast.actors.filter(({ main }) => !main).length < cast.neighbours);
  return {
    headline: finish(headlineOf(told, evolution, input, narrator)),
    standfirst: [
      {
        text: `${input.name}, ${wholeName(labels)}: ${size}.${method}${isPartial ? ' Of a large circle, the strongest ties are drawn.' : ''}`,
      },
    ],
    source: [{ text: sourceWords(input.credit) }],
  };
}

export function makeComic(dataset: Dataset, given: ComicInput, { onProgress }: Watchers): ComicResult {
  onProgress?.({ stage: 'Comparing the snapshots', fraction: 0 });
  const possible = stillPossible(dataset, given.settings, given.changes);
  const evolution = evolutionOf(dataset, possible.by);
  const input = { ...given, settings: withFittingCount(evolution, possible, given.changes) };
  const { settings, revision, changes, styleChanges, credit } = input;
  const { scripts, deleted, notes } = scriptsOf(evolution, input);
  const narrator = narratorOf(evolution, settings);
  let hull: ComicResult['hull'];
  const told = scripts.map((script, index) => {
    onProgress?.({ stage: 'Finding the characters', fraction: index / scripts.length });
    const panel = tellPanel(evolution, script, input, narrator);
    if (revision?.type !== 'community' || revision.panelId !== script.id) return panel;
    hull = hullOf(evolution, revision, panel);
    return tellPanel(evolution, script, { ...input, grouped: [...input.grouped, ...(hull?.members ?? [])] }, narrator);
  });

  onProgress?.({ stage: 'Laying out the panels', fraction: 0 });
  const { ids, labels } = dataset.nodes;
  const { page, boxes, places } = layOutComic(told, dataset.nodes, input);
  const short = (share: number): number => Math.round(share * 1e4) / 1e4;
  const panels = told.map(({ script, cast, texts, main, added, removed }, index): MadePanel => {
    const actors = cast.actors.map(({ node, ...actor }, place) => {
      const { x, y } = places[index][place];
      return { ...actor, id: ids[node], label: labels[node], x: short(x), y: short(y) };
    });
    return { ...script, box: boxes[index], cast: { ...cast, actors }, texts, main, added, removed };
  });
  const range = rangeOf(told.flatMap(({ cast }) => cast.links.map(({ weight }) => Math.abs(weight))));
  const weights = range.greatest > range.least ? range : null;
  const record = { ...settings, credit, weights, mainColor: 'auto', highlightColor: 'auto' };
  const texts = textsOf(told, evolution, input, narrator);
  const losses = lossesOf(given.settings, settings);
  return { page, record, panels, deleted, texts, hull, notes, losses, revision, changes, styleChanges };
}
