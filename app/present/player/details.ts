import type { Hotspot } from '@/collab/story/script';
import { clamp, type Point } from '@/compute/geometry';
import type { Camera } from './camera';
import { make } from './elements';

/** In pixels of the screen. */
const REACH = 12;
const GAP = 8;

/** Returns the function that shows the details of the node at a point of the board, or with null of none. */
export function detailsOn(stage: HTMLElement, camera: Camera, hotspots: Hotspot[]): (point: Point | null) => void {
  const tip = make('div', { id: 'details', role: 'tooltip', hidden: '' });
  stage.after(tip);
  return (point) => {
    const gap = ({ x, y, radius }: Hotspot): number =>
      point ? Math.hypot(x - point.x, y - point.y) - radius : Infinity;
    const [node] = hotspots.filter((each) => gap(each) * camera.zoom < REACH).sort((a, b) => gap(a) - gap(b));
    tip.hidden = !node;
    if (!node) return;
    const name = make('b', {}, node.name);
    name.style.setProperty('--color', node.color);
    tip.replaceChildren(name, ...node.lines.map((line) => make('p', {}, line)));
    const [{ x, y }, reach] = [camera.toStage(node), node.radius * camera.zoom + GAP];
    const above = y - reach - tip.offsetHeight;
    tip.style.left = `${clamp(x - tip.offsetWidth / 2, GAP, stage.clientWidth - tip.offsetWidth - GAP)}px`;
    tip.style.top = `${above > 0 ? above : y + reach}px`;
  };
}
