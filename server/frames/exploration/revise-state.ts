// What a revision makes of an exploration's state.
import { MOST_CONDITIONS, MOST_EXPANSIONS, type ExplorationState } from '@/collab/document/records/exploration';
import { withChanges } from '@/collab/document/with-changes';
import type { Controls, ExplorationRevision } from '@/collab/frames/exploration-revision';
import { InputError } from '@/compute/errors';
import { topNeighbours } from '@/compute/extract/expand';
import { MOST_FOCI, MOST_KEYWORDS } from '@/compute/extract/request';
import type { Terrain } from '@/compute/extract/terrain';
import { findNode } from '@/compute/graph/find-node';
import { shownBy } from './shown';

type Revision<Type> = Extract<ExplorationRevision, { type: Type }>;

export interface Revised {
  state: ExplorationState;
  /** For the history. Absent for what is no step. */
  action?: string;
}

/** Without what the graph has lost. Only what is `asked` for just now stays, to be refused with a reason. */
export function stillPossible(
  terrain: Terrain,
  state: ExplorationState,
  asked: Partial<ExplorationState> = {},
): ExplorationState {
  const { dataset } = terrain;
  const has = (id: string): boolean => terrain.nodeOf(id) !== undefined;
  const fits = ({ attribute, range }: { attribute: string; range?: unknown }): boolean =>
    dataset.nodes.columns.some(
      ({ name, type }) => name === attribute && (!range || type === 'number' || type === 'date'),
    );
  const foci = asked.foci
    ? asked.foci.map((focus) =>
        has(focus.id) ? focus : { ...focus, id: findNode(dataset.nodes, focus.id, 'The focus') },
      )
    : state.foci.filter(({ id }) => has(id)).map((focus) => ({ ...focus, interests: focus.interests.filter(fits) }));
  return { ...state, foci, conditions: asked.conditions ?? state.conditions.filter(fits) };
}

function atMost<Item>(items: Item[], most: number, noun: string): Item[] {
  if (items.length <= most) return items;
  throw new InputError(`An exploration has at most ${most} ${noun}. Remove one first.`);
}

function expand(
  terrain: Terrain,
  state: ExplorationState,
  { node: id, count, attribute, shape }: Revision<'expand'>,
): ExplorationState {
  const { nodes, extraction } = shownBy(terrain, state);
  const node = terrain.nodeOf(id) ?? -1;
  const { ids, labels } = terrain.dataset.nodes;
  if (!nodes.has(node))
    throw new InputError(`${labels[node]} is not part of the subgraph. Make it a focus to see its neighbours.`);
  const added = topNeighbours(terrain, { node, count, attribute }, new Set(nodes.keys()), extraction.scoreOf).map(
    (other) => ids[other],
  );
  if (added.length === 0) throw new InputError(`All neighbours of ${labels[node]} are shown already.`);
  return {
    ...state,
    expansions: atMost([...state.expansions, { node: id, shape, added }], MOST_EXPANSIONS, 'expansions'),
  };
}

function withCondition(
  { conditions }: ExplorationState,
  { node, criterion, on }: Revision<'condition'>,
): ExplorationState['conditions'] {
  const known = conditions.find((each) => each.node === node && each.attribute === criterion.attribute);
  if (!on) return conditions.filter((each) => each !== known);
  if (known) return conditions.map((each) => (each === known ? { ...criterion, node, slot: known.slot } : each));
  const slot = [...Array(MOST_CONDITIONS).keys()].find((free) => conditions.every((each) => each.slot !== free)) ?? 0;
  return atMost([...conditions, { ...criterion, node, slot }], MOST_CONDITIONS, 'matching conditions');
}

function controlsInWords({ size, alpha, delta, match, relevance }: Controls): string {
  const settings = [
    size !== undefined && `the size to ${size}`,
    alpha !== undefined && `α to ${alpha}`,
    delta !== undefined && `δ to ${delta}`,
    match && `matching to ${match}`,
    relevance && `the rule to ${relevance === 'paper' ? 'as published' : 'rare values'}`,
  ];
  return `Set ${settings.filter(Boolean).join(', ') || 'the controls'}`;
}

export function reviseState(terrain: Terrain, state: ExplorationState, revision: ExplorationRevision): Revised {
  const { nodes } = terrain.dataset;
  const takesAway = revision.type === 'unfocus' || revision.type === 'collapse' || ('on' in revision && !revision.on);
  const id = 'node' in revision ? revision.node : '';
  const row = 'node' in revision ? terrain.nodeOf(id) : undefined;
  if ('node' in revision && row === undefined && !takesAway)
    return reviseState(terrain, state, { ...revision, node: findNode(nodes, id, 'The node') });
  const name = nodes.labels[row ?? -1] ?? id;
  const others = state.foci.filter((focus) => focus.id !== id);
  const own = state.foci.find((focus) => focus.id === id) ?? { id, interests: [] };
  // An expansion shows what one subgraph left out, and does not carry over to another.
  const anew = (changes: Partial<ExplorationState>): ExplorationState => ({
    ...state,
    suggested: false,
    expansions: [],
    ...changes,
  });

  switch (revision.type) {
    case 'controls':
      return { state: withChanges(state, revision.changes), action: controlsInWords(revision.changes) };
    case 'focus':
      return {
        state: anew({ foci: atMost([...(revision.alone || state.suggested ? [] : others), own], MOST_FOCI, 'foci') }),
        action: `Focused on ${name}`,
      };
    case 'unfocus':
      return { state: anew({ foci: others }), action: `Let ${name} go` };
    case 'interest': {
      const { criterion, on } = revision;
      if (!state.foci.includes(own)) throw new InputError(`${name} is no longer a focus.`);
      const interests = [
        ...own.interests.filter(({ attribute }) => attribute !== criterion.attribute),
        ...(on ? [criterion] : []),
      ];
      const foci = state.foci.map((focus) => (focus === own ? { id, interests } : focus));
      return { state: anew({ foci }), action: `${on ? 'Favoured' : 'Dropped'} the ${criterion.attribute} of ${name}` };
    }
    case 'keyword': {
      const keywords = [
        ...state.keywords.filter((text) => text !== revision.text),
        ...(revision.on ? [revision.text] : []),
      ];
      const changes = { keywords: atMost(keywords, MOST_KEYWORDS, 'keywords'), suggested: state.suggested };
      return { state: anew(changes), action: `${revision.on ? 'Favoured' : 'Dropped'} “${revision.text}”` };
    }
    case 'expand':
      return { state: expand(terrain, state, revision), action: `Expanded ${name}` };
    case 'collapse':
      return {
        state: { ...state, expansions: state.expansions.filter(({ node }) => node !== id) },
        action: `Collapsed ${name}`,
      };
    case 'condition':
      return {
        state: { ...state, conditions: withCondition(state, revision) },
        action: `${revision.on ? 'Matched' : 'Unmatched'} the ${revision.criterion.attribute} of ${name}`,
      };
    case 'restore':
      return { state: stillPossible(terrain, revision.state) };
    default:
      return { state };
  }
}
