// Paints the ground of large graphs away from the main thread.
import type { Geometry } from '@/app/canvas/paint-geometry';
import type { Cut } from './cut';
import { paintGround } from './ground';

export interface Order {
  cut: Cut;
  /** Left out when it is that of the last order. */
  ground?: Geometry[];
}

let ground: Geometry[] = [];

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  ground = order.ground ?? ground;
  const sheet = paintGround(order.cut, ground);
  postMessage(sheet, { transfer: [sheet.image] });
});
