import { isTooLargeToDraw } from '@/collab/frames/graph-limits';
import type { ImportPreview } from './import-draft';

const LABELS = {
  graph: 'Just draw the graph',
  exploration: 'Explore',
  chains: 'Make chains',
  comic: 'Make comic',
  poster: 'Make poster',
};
type Kind = keyof typeof LABELS;

function kindsFor({ network, interpretation }: ImportPreview): Kind[] {
  if (!network) return ['poster'];
  if (interpretation.shape === 'rows') return ['chains'];
  const suited: Kind[] = [
    ...(network.twoMode ? (['chains'] as const) : []),
    ...(network.snapshots.length > 0 ? (['comic'] as const) : []),
  ];
  return isTooLargeToDraw(network)
    ? [...suited, 'poster', 'exploration']
    : ['graph', 'exploration', ...suited, 'poster'];
}

/** The frames that suit what was read. The last is the default. */
export function offersFor(preview: ImportPreview | null): { kind: Kind; label: string }[] {
  return (preview ? kindsFor(preview) : (['poster'] as const)).map((kind) => ({ kind, label: LABELS[kind] }));
}
