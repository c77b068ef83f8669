import { useMemo, type ReactNode } from 'react';
import { useBoardState } from '@/app/board/state/context';
import { useSettled } from '@/app/ui/use-settled';
import type { Item } from '@/collab/document/items';
import { chainSpotlightOf } from './chain-spotlight';
import { KonvaShape } from './konva';
import { paintShapes } from './paint';
import { pictureOf } from './pictures';
import { spotlightOf } from './spotlight';

/** A pointer that only passes over the graph must not make it flicker. */
const DWELL_MS = 140;

/** It cuts holes in what its layer has so far, so it must come first there. */
export function SpotlightShape(): ReactNode {
  const item = useSettled(
    useBoardState((state) => state.suggesting?.item ?? state.hover?.item),
    DWELL_MS,
  );
  const occupied = useBoardState(({ editing, drag, marquee }) => Boolean(editing ?? drag ?? marquee));
  const selection = useBoardState((state) => state.selection);
  // Chains stay lit for as long as they, or several of their resources, are selected.
  const held = selection.length > 1 || selection[0]?.type === 'chain' ? selection[0] : undefined;
  const picture = useBoardState(({ pictures }) => {
    const [selected, hovered] = [held, item].map((each) => each && pictureOf(pictures, each.frameId));
    return selected?.scene?.chains ? selected : hovered;
  });
  const scene = occupied ? null : picture?.scene;
  const spotlight = useMemo(() => {
    if (!scene?.chains) return item && scene && spotlightOf(scene, item);
    const inFrame = (each?: Item): each is Item => each !== undefined && each.frameId === picture?.frame.id;
    return chainSpotlightOf(scene, held && item?.type !== 'chain' ? selection.filter(inFrame) : [item].filter(inFrame));
  }, [item, scene, held, selection, picture]);
  if (!picture || !spotlight) return null;

  return (
    <KonvaShape
      x={picture.box.x}
      y={picture.box.y}
      sceneFunc={({ _context: context }) => {
        paintShapes(context, [spotlight.veil]);
        context.globalCompositeOperation = 'destination-out';
        paintShapes(context, spotlight.holes);
        context.globalCompositeOperation = 'source-over';
        paintShapes(context, spotlight.above);
      }}
    />
  );
}
