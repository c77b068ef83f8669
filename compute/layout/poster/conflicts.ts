// Finds the leaders that cross each other or pass through a card, as `routeLeaders` really draws them.
import { grow, pointAt, type Box, type Point } from '@/compute/geometry';
import { between, distance, lineEntersBox, linesMeet } from '@/compute/segments';
import { routeLeaders } from './leaders';
import type { CardInput, Drawing } from './types';

export interface Leader {
  card: number;
  /** An index into the card's targets. */
  target: number;
  line: Point[];
  /** The node that it ends at, and its centre. None for a leader to a community. */
  focus?: { node: number; centre: Point };
}

const LINE_CLEARANCE = 2;
const CARD_CLEARANCE = 3;

export function allLeaders(drawing: Drawing, cards: CardInput[], boxes: Box[]): Leader[] {
  return cards.flatMap(({ targets }, card) =>
    routeLeaders(drawing, boxes[card], targets).map((line, target) => {
      const { level, node } = targets[target];
      return {
        card,
        target,
        line,
        focus: level === 'node' ? { node, centre: pointAt(drawing.positions, node) } : undefined,
      };
    }),
  );
}

/** Each conflict is a leader that enters another card, or two that meet. */
export function findConflicts(leaders: Leader[], boxes: Box[]): Leader[][] {
  const conflicts: Leader[][] = [];
  leaders.forEach((leader, index) => {
    const blocks = (box: Box, card: number): boolean =>
      card !== leader.card && lineEntersBox(leader.line, grow(box, CARD_CLEARANCE));
    if (boxes.some(blocks)) conflicts.push([leader]);
    for (const other of leaders.slice(0, index))
      if (clash(leader.line, other.line) || cutsOff(leader, other) || cutsOff(other, leader))
        conflicts.push([other, leader]);
  });
  return conflicts;
}

/** Leaders to one node come close at its rim, which is no fault so long as they do not cross there. */
function clash(one: Point[], other: Point[]): boolean {
  if (!linesMeet(one, other, LINE_CLEARANCE)) return false;
  return linesMeet(one, other, 0.05) || linesMeet(shortened(one), shortened(other), LINE_CLEARANCE);
}

/** To slip between the end of another leader and the centre of its node is a crossing in all but name. */
function cutsOff(leader: Leader, { line, focus }: Leader): boolean {
  if (!focus || focus.node === leader.focus?.node) return false;
  return linesMeet(leader.line, [line[line.length - 1], focus.centre], 0);
}

function shortened(line: Point[]): Point[] {
  const [before, end] = line.slice(-2);
  return [...line.slice(0, -1), between(end, before, Math.min(0.9, 12 / (distance(before, end) || 1)))];
}
