// Who is drawn in a panel, and the links among them. DG Comics, section 5.2.1.
import { byStrength, changeBetween, circleOf, halvesOf, supporterCount, type Change, type Era } from './characters';
import type { EgoLevel } from './ego';
import type { Series } from './series';
import { meanIn } from './tracks';

/** The standing of a node that is no neighbour of a main character. No slider reaches it. */
const OUTSIDER = 100;

export interface Actor {
  node: number;
  main: boolean;
  change: Change;
  /** Of its ties with the main characters. */
  weight: number;
  /** The percentage of their other neighbours whose ties are at least as strong. Equals stand or fall together. */
  standing: number;
}

export interface CastLink {
  /** Indices into the actors. */
  source: number;
  target: number;
  directed: boolean;
  weight: number;
  change: Change;
}

export interface Cast {
  /** The main characters, then the rest, the strongest first. */
  actors: Actor[];
  links: CastLink[];
  /** How many neighbours the main characters have, drawn or not. */
  neighbours: number;
}

export interface Casting {
  main: number[];
  level: EgoLevel;
  supporters: number | null;
  /** Drawn whatever the slider says. */
  invited: number[];
  barred: Set<number>;
}

function linksAmong(series: Series, era: Era, actors: Actor[], level: EgoLevel): CastLink[] {
  const places = new Map(actors.map(({ node }, place) => [node, place]));
  const halves = halvesOf(era);
  // An outsider would float without its links, which are all to others than the main characters.
  const anchors = ({ main, standing }: Actor): boolean => main || standing === OUTSIDER;
  return actors.flatMap((actor, source) =>
    series.linksAt[actor.node].flatMap((link) => {
      const target = series.ends.source[link] === actor.node ? places.get(series.ends.target[link]) : undefined;
      if (target === undefined || (level === 1 && !anchors(actor) && !anchors(actors[target]))) return [];
      const [weight, before, after] = [era, ...halves].map((span) => meanIn(series.links, link, span)?.[0]);
      if (weight === undefined) return [];
      return { source, target, directed: series.ends.directed[link], weight, change: changeBetween(before, after) };
    }),
  );
}

export function castOf(series: Series, era: Era, { main, level, supporters, invited, barred }: Casting): Cast {
  const circle = circleOf(series, main, era);
  const standings = circle.map(() => 0);
  for (let rank = circle.length - 1; rank >= 0; rank--) {
    const isTied = rank + 1 < circle.length && byStrength(circle[rank], circle[rank + 1]) === 0;
    standings[rank] = isTied ? standings[rank + 1] : (100 * rank) / circle.length;
  }
  const [drawn, wanted] = [supporterCount(circle.length, supporters), new Set(invited)];
  const supporting = circle.flatMap(({ node, weight, before, after }, rank): Actor[] =>
    rank < drawn || wanted.has(node)
      ? [{ node, main: false, change: changeBetween(before, after), weight, standing: standings[rank] }]
      : [],
  );

  const known = new Set([...main, ...circle.map(({ node }) => node)]);
  const byPresence = (node: number, isMain: boolean): Actor => {
    const [before, after] = halvesOf(era).map((half) => meanIn(series.nodes, node, half));
    return { node, main: isMain, change: changeBetween(before, after), weight: 0, standing: isMain ? 0 : OUTSIDER };
  };
  const actors = [
    ...main.map((node) => byPresence(node, true)),
    ...supporting,
    ...[...wanted].filter((node) => !known.has(node)).map((node) => byPresence(node, false)),
  ].filter(({ node }) => !barred.has(node));
  return { actors, links: linksAmong(series, era, actors, level), neighbours: circle.length };
}
