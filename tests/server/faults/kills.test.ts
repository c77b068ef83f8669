import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createRandom } from '@/compute/random';
import { startStage } from './stage';

const KILLS = Number(process.env.EDGEWISE_KILLS ?? 50);

test(
  `${KILLS} kills at random moments lose no edit that was shown as saved, and the rest are sent again`,
  { timeout: KILLS * 20_000 },
  async () => {
    const { server, crowd, lost, converge } = await startStage();
    const random = createRandom(1);
    for (let kill = 0; kill < KILLS; kill++) {
      // Some are then editing, some syncing, and some still away.
      await crowd.whenSaving('some');
      await delay(random() * 300);
      await server.stop('SIGKILL');
      // Before anyone can send anything again.
      expect(await lost(), `after kill ${kill}`).toEqual([]);
      await server.restart();
    }
    await converge();
  },
);
