// The steps that a frame brings: an overview, then each card, panel or leading chain.
import type { Page } from '@/collab/elements/pages';
import { boundsOfBoxes, boundsOfPoints, cornersOf } from '@/collab/elements/plane';
import type { Part, Scene, SceneChain } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { boxAround, centreOf, clamp, containsPoint, grow, pointAt, shifted, type Box } from '@/compute/geometry';
import { litCard, litChain, litNodesOf, litPanel } from './lighting';

const MOST_CHAINS = 3;
/** Around what a step is about, and the least side of a view, in pixels of the page. */
const VIEW = { margin: 80, panelMargin: 14, least: 420 };

export interface Step {
  id: string;
  title: string;
  frameId: string | null;
  /** On the board. */
  view: Box;
  /** For a screen too small to read a card on, where its words stand under the picture. */
  closeUp?: Box;
  /** The ids of the texts that it is about. */
  texts: string[];
  /** What it says after those, which is no text of the document. */
  words?: string[];
  /** What is laid over its frame, in the frame's coordinates. */
  lit?: () => Shape[];
}

type Local = Omit<Step, 'frameId'>;

/** It stays on the page. */
function viewAround(boxes: Box[], { width: most, height: tallest }: Scene): Box {
  const box = grow(boundsOfBoxes(boxes), VIEW.margin);
  const [centre, width, height] = [
    centreOf(box),
    clamp(box.width, VIEW.least, most),
    clamp(box.height, VIEW.least, tallest),
  ];
  return {
    x: clamp(centre.x - width / 2, 0, most - width),
    y: clamp(centre.y - height / 2, 0, tallest - height),
    width,
    height,
  };
}

const nodeBoxes = ({ nodes: { positions, radius } }: Scene, nodes: Iterable<number>): Box[] =>
  Array.from(nodes, (node) => boxAround(pointAt(positions, node), radius[node]));

const textsOf = (parts: Part[]): string[] => parts.map(({ text }) => text.textId);

function cardSteps(scene: Scene): Local[] {
  return scene.parts.flatMap((part) => {
    const { focus, item, name, box } = part;
    if (!focus) return [];
    const lit = nodeBoxes(scene, litNodesOf(scene, focus));
    const near = nodeBoxes(scene, [
      ...focus.nodes,
      ...focus.communities.flatMap((each) => scene.communities[each]?.members ?? []),
    ]);
    const closeUp = near.length > 0 ? viewAround(near, scene) : undefined;
    return {
      id: item.id,
      title: name,
      view: viewAround([box, ...lit], scene),
      closeUp,
      texts: textsOf([part]),
      lit: () => litCard(scene, part, focus),
    };
  });
}

/** An inset, such as "Panel 3b", is seen with its panel. */
function panelSteps(scene: Scene): Local[] {
  const numbered = (scene.panels ?? []).map((panel) => ({ ...panel, number: Number(panel.name.split(' ').at(-1)) }));
  return numbered
    .filter(({ number }) => Number.isInteger(number))
    .sort((a, b) => a.number - b.number)
    .map(({ item, name, box, rotation }) => {
      const view = grow(boundsOfPoints(cornersOf(box, rotation)), VIEW.panelMargin);
      const texts = textsOf(scene.parts.filter((part) => containsPoint(view, centreOf(part.box))));
      return { id: item.id, title: name, view, texts, lit: () => litPanel(scene, grow(view, -VIEW.panelMargin / 2)) };
    });
}

export function chainInWords({ nodes }: Scene, { name, members }: SceneChain): string[] {
  return [
    name,
    members
      .map((node) => nodes.shownLabels[node])
      .filter(Boolean)
      .join('; '),
  ];
}

/** A chain's id holds its property's value, so a step is named after its place. */
function chainSteps(scene: Scene): Local[] {
  const longest = (scene.chains ?? []).toSorted((a, b) => b.members.length - a.members.length).slice(0, MOST_CHAINS);
  return longest.map((chain, place) => ({
    id: `chain-${place + 1}`,
    title: chain.name,
    view: viewAround([...nodeBoxes(scene, chain.members), boundsOfPoints(chain.lines.flat())], scene),
    texts: [],
    words: chainInWords(scene, chain),
    lit: () => litChain(scene, chain),
  }));
}

export function stepsOfFrame({ frame, box, scene }: Page): Step[] {
  if (!scene) return [];
  const heading = scene.parts.filter(({ role }) => role === 'headline' || role === 'standfirst');
  const overview = {
    id: 'overview',
    title: scene.title,
    view: { ...box, x: 0, y: 0 },
    texts: textsOf(heading),
    words: scene.caption ? [scene.caption] : [],
  };

  return [overview, ...cardSteps(scene), ...panelSteps(scene), ...chainSteps(scene)].map((step: Local) => ({
    ...step,
    id: `${frame.id}/${step.id}`,
    frameId: frame.id,
    view: shifted(step.view, box),
    closeUp: step.closeUp && shifted(step.closeUp, box),
  }));
}
