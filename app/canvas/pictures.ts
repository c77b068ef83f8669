import type * as Y from 'yjs';
import { subjectOf } from '@/collab/document/appearances';
import type { Drag, Item } from '@/collab/document/items';
import { boxOf, framesInOrder, type Frame } from '@/collab/document/records/frame';
import { boundsOfBoxes, boundsOfPoints, cornersOf } from '@/collab/elements/plane';
import { isBehind } from '@/collab/frames/page';
import { readFrame, type DrawableFrame } from '@/collab/frames/registry';
import { pointAlong } from '@/collab/scene/graph/courses';
import { indexIn } from '@/collab/scene/index-in';
import type { Part, Scene, SceneChain, SceneCommunity, SceneHull, ScenePanel } from '@/collab/scene/scene';
import { boxAround, type Box } from '@/compute/geometry';

/** A frame as the canvas shows it now. */
export interface Picture {
  frame: Frame;
  /** On the board, with any drag of the frame itself. */
  box: Box;
  /** Null for a frame that cannot be drawn. */
  scene: Scene | null;
  /** Its graph was edited, and the server has yet to draw it again. */
  behind?: boolean;
}

interface Entry {
  drawable: DrawableFrame | undefined;
  /** The drags inside the frame that `scene` shows. */
  dragsKey?: string;
  scene: Scene | null;
}

/** A peer can write anything, and one bad frame must not take the board down. */
function attempt<Result>(frameId: string, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    console.warn(`Frame ${frameId} cannot be drawn.`, error);
    return undefined;
  }
}

/** Keeps each frame's scene until its records change, or a drag inside it does. */
export class PictureCache {
  private readonly entries = new Map<string, Entry>();
  private frames: Frame[] | null = null;

  /** With the workroom, pictures show edits to their graphs before the server has drawn them. */
  constructor(
    private readonly board: Y.Doc,
    private readonly workroom?: Y.Doc,
  ) {}

  /** Null forgets every frame. */
  forget(frameIds: Set<string> | null): void {
    this.frames = null;
    if (frameIds === null) this.entries.clear();
    for (const frameId of frameIds ?? []) this.entries.delete(frameId);
  }

  /** From the bottom to the top. */
  pictures(drags: Drag[]): Picture[] {
    this.frames ??= framesInOrder(this.board);
    return this.frames.map((frame) => {
      const own = drags.filter((drag) => drag.items.some((item) => item.frameId === frame.id));
      const moving = own.filter((drag) => drag.items.some((item) => item.type === 'frame' && item.id === frame.id));
      const inside = own.filter((drag) => !moving.includes(drag));
      const { dx, dy } = moving.at(-1) ?? { dx: 0, dy: 0 };
      const box = boxOf(frame);
      const behind = this.workroom && isBehind(frame, this.workroom);
      return { frame, box: { ...box, x: box.x + dx, y: box.y + dy }, scene: this.sceneOf(frame.id, inside), behind };
    });
  }

  private sceneOf(frameId: string, drags: Drag[]): Scene | null {
    const entry = this.entries.get(frameId) ?? {
      drawable: attempt(frameId, () => readFrame(this.board, frameId, this.workroom)),
      scene: null,
    };
    this.entries.set(frameId, entry);
    const dragsKey = JSON.stringify(drags);
    if (entry.dragsKey !== dragsKey) {
      entry.dragsKey = dragsKey;
      entry.scene = attempt(frameId, () => entry.drawable?.draw(drags)) ?? null;
    }
    return entry.scene;
  }
}

export const frameItem = (frameId: string): Item => ({ type: 'frame', frameId, id: frameId });

export function pictureOf(pictures: Picture[], frameId: string): Picture | undefined {
  return pictures.find(({ frame }) => frame.id === frameId);
}

export function partOf(pictures: Picture[], item: Item): Part | undefined {
  const parts = pictureOf(pictures, item.frameId)?.scene?.parts;
  return parts?.find((part) => part.item.type === item.type && part.item.id === item.id);
}

/** A panel, or a text that has handles as a panel has. In the frame's coordinates. */
export function turnedPartOf(
  pictures: Picture[],
  item: Item,
): Pick<ScenePanel, 'name' | 'box' | 'rotation'> | undefined {
  if (item.type === 'panel')
    return pictureOf(pictures, item.frameId)?.scene?.panels?.find((panel) => panel.item.id === item.id);
  const part = item.type === 'text' ? partOf(pictures, item) : undefined;
  return part?.rotation === undefined ? undefined : { ...part, rotation: part.rotation };
}

/** The indices in `scene.nodes` of every appearance of a node. */
export function appearancesOf({ nodes }: Scene, nodeId: string): number[] {
  return nodes.ids.flatMap((id, node) => (subjectOf(id) === subjectOf(nodeId) ? node : []));
}

/** The node's index in `scene.nodes`. */
export const nodeIndexOf = (scene: Scene, nodeId: string): number | undefined => indexIn(scene.nodes.ids, nodeId);
export const edgeIndexOf = (scene: Scene, edgeId: string): number | undefined => indexIn(scene.edges.ids, edgeId);

export function hullOf(scene: Scene | null | undefined, hullId: string): SceneHull | undefined {
  return scene?.hulls.find(({ id }) => id === hullId);
}

export function chainOf(scene: Scene | null | undefined, chainId: string): SceneChain | undefined {
  return scene?.chains?.find(({ id }) => id === chainId);
}

/** The community that holds this node. */
export function communityOf(scene: Scene | null | undefined, nodeId: string): SceneCommunity | undefined {
  const node = scene ? nodeIndexOf(scene, nodeId) : undefined;
  return node === undefined ? undefined : scene?.communities[scene.nodes.membership[node]];
}

/** Where an item is on the board. Undefined when it is not drawn. */
export function itemBox(pictures: Picture[], item: Item): Box | undefined {
  const picture = pictureOf(pictures, item.frameId);
  if (item.type === 'frame' || !picture) return picture?.box;
  const box = boxInFrame(picture, item);
  return box && { ...box, x: box.x + picture.box.x, y: box.y + picture.box.y };
}

function boxInFrame(picture: Picture, item: Item): Box | undefined {
  const { scene } = picture;
  if (item.type === 'node') return nodeBox(scene, item.id);
  if (item.type === 'edge') return edgeBox(scene, item.id);
  if (item.type === 'hull') return hullBox(hullOf(scene, item.id));
  if (item.type === 'chain') return chainBox(chainOf(scene, item.id));
  const turned = turnedPartOf([picture], item);
  if (turned) return boundsOfPoints(cornersOf(turned.box, turned.rotation));
  if (item.type !== 'community') return partOf([picture], item)?.box;
  const members = communityOf(scene, item.id)?.members.flatMap(
    (node) => nodeBox(scene, scene?.nodes.ids[node] ?? '') ?? [],
  );
  return members && boundsOfBoxes(members);
}

const chainBox = (chain?: SceneChain): Box | undefined => chain && boundsOfPoints(chain.lines.flat());
const hullBox = (hull?: SceneHull): Box | undefined => hull && boundsOfPoints(hull.hull);

function edgeBox(scene: Scene | null, edgeId: string): Box | undefined {
  const course = scene?.edges.courses[edgeIndexOf(scene, edgeId) ?? -1];
  return course && boundsOfPoints([0, 0.25, 0.5, 0.75, 1].map((share) => pointAlong(course, share)));
}

function nodeBox(scene: Scene | null, nodeId: string): Box | undefined {
  const node = scene ? nodeIndexOf(scene, nodeId) : undefined;
  if (!scene || node === undefined) return undefined;
  const { positions, radius } = scene.nodes;
  return boxAround({ x: positions.x[node], y: positions.y[node] }, radius[node]);
}

export function isMovable(pictures: Picture[], item: Item): boolean {
  return (
    ['frame', 'node', 'community', 'hull', 'panel'].includes(item.type) || Boolean(partOf(pictures, item)?.movable)
  );
}
