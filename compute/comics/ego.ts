// A character's ego network in each snapshot. DG Comics, section 5.1.
import { otherEnd, type Series } from './series';
import { TrackWriter, type Tracks } from './tracks';

/** 1 is a character with the links to its neighbours. 1.5 has the links among those too. */
export type EgoLevel = 1 | 1.5;

function takeEntries(
  tracks: Tracks,
  elements: number[],
  keeps: (element: number, snapshot: number) => boolean,
): Tracks {
  const { offsets, snapshots, values, width } = tracks;
  const writer = new TrackWriter(width);
  for (const element of elements) {
    for (let entry = offsets[element]; entry < offsets[element + 1]; entry++)
      if (keeps(element, snapshots[entry])) writer.add(snapshots[entry], values, entry * width);
    writer.endElement();
  }
  return writer.finish();
}

/** Its nodes and its links. */
export function egoTracks(series: Series, ego: number, level: EgoLevel): Tracks[] {
  const { links, linksAt, ends } = series;
  const alterIn = new Map<number, Set<number>>();
  for (const link of linksAt[ego]) {
    const alter = otherEnd(series, link, ego);
    const snapshots = links.snapshots.subarray(links.offsets[link], links.offsets[link + 1]);
    alterIn.set(alter, new Set([...(alterIn.get(alter) ?? []), ...snapshots]));
  }
  const isIn = (node: number, snapshot: number): boolean => node === ego || alterIn.get(node)?.has(snapshot) === true;
  const among = (level === 1 ? [] : [...alterIn.keys()]).flatMap((alter) =>
    linksAt[alter].filter((link) => ends.source[link] === alter && alterIn.has(ends.target[link])),
  );
  return [
    takeEntries(series.nodes, [ego, ...alterIn.keys()], isIn),
    takeEntries(
      links,
      [...linksAt[ego], ...among],
      (link, snapshot) => isIn(ends.source[link], snapshot) && isIn(ends.target[link], snapshot),
    ),
  ];
}
