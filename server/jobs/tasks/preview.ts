import { firstSide } from '@/compute/chains/two-mode';
import type { Interpretation, Problem } from '@/compute/formats/interpretation';
import { previewNetwork } from '@/compute/formats/preview';
import { loadFiles, rememberPreview, type Original } from '@/server/datasets/load';
import { sketchOf, type Sketch } from '@/server/datasets/sketch';
import { summarise, type DatasetSummary } from '@/server/datasets/summary';
import type { TaskContext } from '@/server/jobs/messages';

export interface ImportPreview {
  interpretation: Interpretation;
  /** Exactly one of these two is given. */
  network?: DatasetSummary & { sketch: Sketch; twoMode: boolean };
  problem?: Problem;
}

export async function previewTask(original: Original, context: TaskContext): Promise<ImportPreview> {
  rememberPreview(original, undefined);
  const preview = await previewNetwork(await loadFiles(original, context), original.options, context.onProgress);
  const { interpretation } = preview;
  if ('problem' in preview) return { interpretation, problem: preview.problem };

  rememberPreview(original, preview.result);
  context.onProgress({ stage: 'Sketching the network', fraction: 0 });
  return {
    interpretation,
    network: {
      ...summarise(preview.result),
      sketch: sketchOf(preview.result.dataset),
      twoMode: Boolean(firstSide(preview.result.dataset)),
    },
  };
}
