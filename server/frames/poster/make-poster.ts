// The poster pipeline: find what to say, choose what to draw, measure the cards, and lay it all out.
import { PAGE_TEXTS } from '@/collab/frames/page';
import { limitsOf } from '@/collab/scene/poster/page';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { InputError } from '@/compute/errors';
import { createAnalysis, type Analysis } from '@/compute/facts/analysis';
import { partitionKey } from '@/compute/facts/scope';
import { namesOfCommunities } from '@/compute/facts/words/framing';
import { selectBackbone } from '@/compute/layout/poster/backbone';
import type { Watchers } from '@/server/frames/generator';
import { viewCommunities, type DrawnGraph } from '@/server/frames/view/build-view';
import { styledParts } from '@/server/frames/view/style-columns';
import { layOut } from './lay-out';
import { tellAgain, tellAnew, type Telling } from './telling';
import { rewriteText, writeText } from './texts';
import type { PlannedCard, PosterInput, PosterResult } from './types';

/** A card that has lost its facts stays on the page while it holds a person's words. */
const isOnPage = ({ targets, position, paragraphs }: PlannedCard): boolean =>
  targets.length > 0 || (position !== null && paragraphs.length > 0);

function chooseDrawn(
  { dataset, graph }: Analysis,
  { cards, setting }: Telling,
  { pins, page }: PosterInput,
): DrawnGraph {
  const wanted = new Set([...cards.flatMap(({ targets }) => targets.map(({ node }) => node)), ...pins.keys()]);
  const mustKeep = dataset.nodes.ids.flatMap((id, node) => (wanted.has(id) ? node : []));
  return selectBackbone(graph, setting.partition.membership, mustKeep, limitsOf(page));
}

function recordOf({ settings, credit }: PosterInput, { names, told }: Telling): PosterResult['poster'] {
  const isMet = settings.partition && partitionKey(settings.partition) === partitionKey(told.partition);
  return { ...settings, partition: isMet ? settings.partition : null, credit, names, told };
}

export function posterOf(analysis: Analysis, input: PosterInput, watchers: Watchers): PosterResult {
  const { dataset, graph } = analysis;
  const run = { seed: input.settings.seed, onProgress: watchers.onProgress };
  const telling = input.revising ? tellAgain(analysis, input, input.revising) : tellAnew(analysis, input, run);
  const { setting, basis, findings } = telling;
  const { partition, voice } = setting;

  const drawn = chooseDrawn(analysis, telling, input);
  const view = {
    ids: Array.from(drawn.nodes, (node) => dataset.nodes.ids[node]),
    labels: Array.from(drawn.nodes, (node) => dataset.nodes.labels[node]),
    ...viewCommunities(partition, namesOfCommunities(partition, voice), drawn.nodes),
    ...styledParts(analysis, drawn, input.style),
    whole: { nodes: graph.nodeCount, edges: graph.edgeCount, communities: partition.communities.length },
  };
  const { positions, cards } = layOut(view, drawn.graph, telling.cards.filter(isOnPage), input, watchers);
  // The strip has room for only so many, and a chart that a person asked for must be among them.
  const others = telling.cards.filter((card) => !isOnPage(card));
  const isAsked = ({ chosen, standing }: PlannedCard): boolean => chosen && !standing;

  const writing = { input, setting, findings, drawn: drawn.graph };
  const texts = basis && Object.fromEntries(PAGE_TEXTS.map((role) => [role, writeText(role, basis, writing)]));
  return {
    poster: recordOf(input, telling),
    styleChanges: input.styleChanges,
    view: { ...view, positions },
    pins: input.resized ? input.pins : undefined,
    texts: texts as PosterResult['texts'],
    rewordings: input.texts.map((text) => rewriteText(text, writing)),
    cards: [...cards, ...others.filter(isAsked), ...others.filter((card) => !isAsked(card))],
    notes: telling.notes,
  };
}

export function makePoster(graph: EditedGraph, input: PosterInput, watchers: Watchers): PosterResult {
  if (graph.nodes.ids.length === 0)
    throw new InputError('The network has no nodes, so there is nothing to put on a poster.');
  return posterOf(
    createAnalysis(graph, { seed: input.settings.seed, onProgress: watchers.onProgress }),
    input,
    watchers,
  );
}
