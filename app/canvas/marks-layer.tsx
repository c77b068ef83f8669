import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { includesItem } from '@/app/board/state/selection';
import { ElementMarks } from '@/app/elements/element-marks';
import type { Item } from '@/collab/document/items';
import { SELECTION_COLOR, useChrome } from './chrome';
import { doubtShapes } from './doubts';
import { Group, KonvaShape } from './konva';
import { linkShape, marqueeShape, nameShape, outlineShapes } from './marks';
import { paintShapes } from './paint';
import { appearancesOf, frameItem, pictureOf, type Picture } from './pictures';
import { SharpLayer } from './sharp-layer';
import { SpotlightShape } from './spotlight-shape';

const HOVERED = { color: `${SELECTION_COLOR}99`, width: 1.5, gap: 2.5 };
const SELECTED = { color: SELECTION_COLOR, width: 2, gap: 2.5 };
/** Outside one's own, so that both show. */
const SELECTED_BY_PEER = { width: 2, gap: 4.5 };

/** In a comic, a node is pointed out in every panel that has it. */
function alike(pictures: Picture[], item: Item): Item[] {
  const scene = pictureOf(pictures, item.frameId)?.scene;
  if (item.type !== 'node' || !scene?.panels) return [item];
  return appearancesOf(scene, item.id).map((node) => ({ ...item, id: scene.nodes.ids[node] }));
}

/** Frame names, everyone's selections, the hover, doubts and the marquee. Changing these paints no frame again. */
export function MarksLayer(): ReactNode {
  const { board, canEdit } = useOpenBoard().workspace;
  const chrome = useChrome();
  const zoom = useBoardState((state) => state.camera.zoom);
  const { pictures, peers, hover, selection, marquee, link } = useBoardState(
    useShallow(({ pictures, peers, hover, selection, marquee, link }) => ({
      pictures,
      peers,
      hover,
      selection,
      marquee,
      link,
    })),
  );

  const shapes = [
    ...pictures.map((picture) => {
      const selected = includesItem(selection, frameItem(picture.frame.id));
      return nameShape(picture, selected ? chrome.selectedName : chrome.name, zoom);
    }),
    ...(canEdit ? pictures.flatMap((picture) => doubtShapes(board, picture, zoom)) : []),
    ...peers.flatMap((peer) =>
      outlineShapes(pictures, peer.selection, { ...SELECTED_BY_PEER, color: peer.user.color }, zoom),
    ),
    ...outlineShapes(pictures, hover && !hover.background ? alike(pictures, hover.item) : [], HOVERED, zoom),
    ...outlineShapes(pictures, selection, SELECTED, zoom),
    ...(link ? [linkShape(link, zoom)] : []),
    ...(marquee ? [marqueeShape(marquee, zoom)] : []),
  ];

  return (
    <SharpLayer>
      <Group>
        <SpotlightShape />
      </Group>
      <KonvaShape sceneFunc={({ _context: context }) => paintShapes(context, shapes)} />
      <ElementMarks />
    </SharpLayer>
  );
}
