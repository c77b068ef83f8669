// Mends leaders by moving their cards into the gaps of a finished picture, on the grid if possible and off it if not.
import { boxAround, boxesOverlap, centreOf, containsBox, grow, pointAt, type Box } from '@/compute/geometry';
import { distance } from '@/compute/segments';
import type { Arrangement } from './arrange';
import { placeCost } from './composition';
import { allLeaders, findConflicts } from './conflicts';
import { communityHull } from './hull';
import { polygonMeetsBox } from './polygons';
import { focusOf, type Problem } from './problem';
import { gridOfPlaces, leadIsFixed, slotsFor } from './slots';

const CLEARANCE = 12;
const MOST_PLACES = 40;

export function moveCards(problem: Problem, arrangement: Arrangement): void {
  const drawing = { ...problem, positions: arrangement.positions };
  let leaders = allLeaders(drawing, problem.cards, arrangement.cards);
  let conflicts = findConflicts(leaders, arrangement.cards);
  for (const [card, { pinned, targets }] of [...problem.cards.entries()].reverse()) {
    if (conflicts.length === 0) return;
    if (pinned || (card === 0 && leadIsFixed(problem))) continue;
    const others = leaders.filter((leader) => leader.card !== card);
    const away = { x: -1e6, y: -1e6, width: 0, height: 0 };
    const unavoidable = findConflicts(others, arrangement.cards.with(card, away)).length;
    if (unavoidable === conflicts.length) continue;

    const alone = problem.cards.map((each, index) => ({ ...each, targets: index === card ? targets : [] }));
    for (const place of gapsFor(problem, arrangement, card)) {
      const cards = arrangement.cards.with(card, place);
      const rerouted = [...others, ...allLeaders(drawing, alone, cards)];
      const left = findConflicts(rerouted, cards);
      if (left.length < conflicts.length) [arrangement.cards, leaders, conflicts] = [cards, rerouted, left];
      if (conflicts.length === unavoidable) break;
    }
  }
}

/** The best of the places where the card would cover nothing. */
function gapsFor(problem: Problem, { positions, cards }: Arrangement, card: number): Box[] {
  const { area, radius, groups } = problem;
  const solid = [
    ...cards.toSpliced(card, 1),
    ...Array.from(radius, (size, node) => boxAround(pointAt(positions, node), size)),
  ];
  const hulls = groups.map(({ community }) => communityHull({ ...problem, positions }, community));
  const isClear = (place: Box): boolean => {
    const room = grow(place, CLEARANCE);
    return (
      containsBox(area, place) &&
      !solid.some((box) => boxesOverlap(box, room)) &&
      !hulls.some((hull) => polygonMeetsBox(hull, room))
    );
  };

  const focus = focusOf(problem, positions, problem.cards[card]) ?? centreOf(cards[card]);
  const cost = (place: Box): number =>
    placeCost(place, area) + distance(centreOf(place), focus) / (area.width + area.height);
  const ranked = (places: Box[]): Box[] => places.filter(isClear).sort((a, b) => cost(a) - cost(b));
  const gaps = ranked(gridOfPlaces(area, cards[card]));
  // An even sample, as the best few all lie in one gap.
  const stride = Math.ceil(gaps.length / MOST_PLACES);
  return [...ranked(slotsFor(problem)[card]), ...gaps.filter((_, index) => index % stride === 0)];
}
