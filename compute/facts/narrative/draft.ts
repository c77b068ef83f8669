// A story in the making, and the limits that keep it readable and drawable.
import { cached } from '@/compute/cached';
import type { Fact } from '@/compute/facts/fact';
import { ALSO } from '@/compute/facts/words/annotate';
import type { Profile } from './profile';

export const MOST_CARDS = 5;
/** With the two charts of the summary, a poster has at most ten facts. */
export const FACTS = { least: 5, most: 8 };
const MOST_RANKS = 2;
const MOST_TARGETS = 9;
const MOST_SENTENCES = 3;
const MOST_CHARACTERS = 220;

export interface Entry {
  profile: Profile;
  wording: Profile['wordings'][number];
}

/** The cards that stay on the poster. */
export interface Kept {
  cards: number;
  facts: number;
  /** Those of their facts that still hold. */
  entries: Entry[];
}

export interface Draft {
  mostCards: number;
  kept: Kept;
  /** In the order in which they were added. */
  entries: Entry[];
}

export function cardsOf(entries: Entry[]): Entry[][] {
  const cards = new Map<string, Entry[]>();
  for (const entry of entries) cached(cards, entry.profile.card, () => []).push(entry);
  return [...cards.values()];
}

export function cardCount({ kept, entries }: Draft): number {
  return kept.cards + new Set(entries.map(({ profile }) => profile.card)).size;
}

export function factCount({ kept, entries }: Draft): number {
  return kept.facts + entries.length;
}

/** The draft with this fact too, or null if it repeats something or does not fit. */
export function withFact(draft: Draft, profile: Profile): Draft | null {
  if (factCount(draft) >= FACTS.most) return null;
  const all = [...draft.kept.entries, ...draft.entries];
  if (all.some((entry) => entry.profile.claims.some((claim) => profile.claims.includes(claim)))) return null;
  if (draft.kept.entries.some((entry) => entry.profile.card === profile.card)) return null;

  const mates = draft.entries.filter((entry) => entry.profile.card === profile.card);
  const facts = mates.map((mate) => mate.profile.finding.fact);
  if (mates.length > 0 ? !fitsOnCard(facts, profile.finding.fact) : !fitsOnPage(draft, all, profile)) return null;

  const room = MOST_CHARACTERS - mates.reduce((used, { wording }) => used + wording.length + 1 + ALSO.length, 0);
  const wording = profile.wordings.find(
    ({ template, title, length }) =>
      all.every((entry) => entry.wording.template !== template) &&
      (mates.length > 0 ? length <= room : all.every((entry) => entry.wording.title !== title)),
  );
  return wording ? { ...draft, entries: [...draft.entries, { profile, wording }] } : null;
}

/** A card has room for one chart. */
export function fitsOnCard(mates: Fact[], fact: Fact): boolean {
  const hasChart = ({ type }: Fact): boolean => type !== 'extreme' && type !== 'outlier';
  return mates.length < MOST_SENTENCES && !(hasChart(fact) && mates.some(hasChart));
}

function fitsOnPage(draft: Draft, all: Entry[], { targets }: Profile): boolean {
  if (cardCount(draft) >= draft.mostCards) return false;
  const others = cardsOf(all).map(([first]) => first.profile.targets);
  if (others.flat().length + targets.length > MOST_TARGETS) return false;
  if (targets.length === 1) return true;

  // Two rankings of much the same names say little, and their leaders would fence each other in.
  const ranks = others.filter(({ length }) => length > 1);
  const shared = (rank: string[]): number => rank.filter((target) => targets.includes(target)).length;
  return ranks.length < MOST_RANKS && ranks.every((rank) => shared(rank) <= 1);
}
