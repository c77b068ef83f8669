// From a poster's shapes to the bytes of a file.
import type { ExportFormat, ExportSize } from '@/collab/export';
import type { Scene } from '@/collab/scene/scene';
import { readNetwork } from '@/compute/formats/read';
import { exportScene } from '@/server/export/export-scene';
import { sampleFiles } from '@/server/samples';
import { boardWithPoster, sceneOf } from '@/tests/support/boards';
import { manyScripts } from '@/tests/support/scripts';
import { medianMs, report } from './figures';

const posterOf = async (sample: Parameters<typeof sampleFiles>[0]) =>
  sceneOf(boardWithPoster((await readNetwork(await sampleFiles(sample))).dataset));
const time = (runs: number, scene: Scene, format: ExportFormat, size?: ExportSize) =>
  medianMs(runs, () => exportScene(scene, format, size));

const poster = await posterOf('les-miserables');
report('Les Misérables, first PDF of a process', await time(1, poster, 'pdf'), 'ms', 1000);
report('  median of 7 more', await time(7, poster, 'pdf'), 'ms', 1000);
report('  its size', (await exportScene(poster, 'pdf')).length / 1000, 'kB');
report('US flight routes, PDF, median of 3', await time(3, await posterOf('us-flights'), 'pdf'), 'ms', 1000);
report(
  'Chinese, Arabic and emoji, first PDF',
  await time(1, sceneOf(boardWithPoster(manyScripts())), 'pdf'),
  'ms',
  1000,
);
report('Les Misérables, SVG, median of 3', await time(3, poster, 'svg'), 'ms');
report('  PNG at scale 2, median of 3', await time(3, poster, 'png'), 'ms');
report('  PNG, A2 at 300 dpi', await time(1, poster, 'png', { paper: 'a2' }), 'ms');
report('  JPEG, A2 at 300 dpi', await time(1, poster, 'jpg', { paper: 'a2' }), 'ms');
report('peak memory of all this', process.resourceUsage().maxRSS / 1024, 'MB');
