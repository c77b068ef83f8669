// The gallery's sample of a style: a picture that is drawn here, and then read like any that a person brings.
import type { Workspace } from '@/app/board/state/workspace';
import { createRandom } from '@/compute/random';

const SIDE = 900;
const NODES = 90;
const COLORS = ['#ff5d8f', '#ffd166', '#4cc9f0', '#80ed99'];

async function drawRing(): Promise<File> {
  const canvas = new OffscreenCanvas(SIDE, SIDE);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw the sample picture.');
  const random = createRandom(1);
  const nodes = Array.from({ length: NODES }, (_, index) => {
    const [angle, reach] = [(2 * Math.PI * index) / NODES, SIDE * (0.28 + 0.06 * (index % 3) + 0.03 * random())];
    const color = COLORS[Math.floor((COLORS.length * index) / NODES)];
    return { x: SIDE / 2 + reach * Math.cos(angle), y: SIDE / 2 + reach * Math.sin(angle), color };
  });
  Object.assign(context, { fillStyle: '#12122b', strokeStyle: '#6f6fa8', lineWidth: 1.5 });
  context.fillRect(0, 0, SIDE, SIDE);
  for (const [index, { x, y }] of [...nodes, ...nodes].entries()) {
    const other = nodes[(index + 1 + Math.floor(6 * random())) % NODES];
    context.stroke(new Path2D(`M${x} ${y}L${other.x} ${other.y}`));
  }
  for (const { x, y, color } of nodes) {
    context.fillStyle = color;
    context.beginPath();
    context.arc(x, y, 6 + 16 * random() ** 3, 0, 2 * Math.PI);
    context.fill();
  }
  return new File([await canvas.convertToBlob()], 'Neon ring.png', { type: 'image/png' });
}

/** Opens the style dialog with the picture, as soon as the frame is on the board. */
export async function offerSamplePicture(workspace: Workspace, frameId: string): Promise<void> {
  const picture = await drawRing();
  const stop = workspace.store.subscribe(offer);
  function offer(): void {
    if (!workspace.state.pictures.some(({ frame }) => frame.id === frameId)) return;
    stop();
    workspace.set({ styling: { frameId, picture } });
  }
  offer();
}
