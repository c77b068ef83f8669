// Makes both models in models/ from nothing but seeds. docs/model-card.md says what it needs and how long it takes.
// Usage: npm run train [-- FOLDER], where FOLDER keeps the training data that would otherwise be deleted.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagePath } from '@/server/paths';

const CROPS = { count: 24_000, seed: 1 };
const STEPS = 19_000;
const SUMMARIES = { count: 3000, seed: 2 };

/** Debian's torch is installed for Debian's own Python. */
const PYTHON = process.env.EDGEWISE_PYTHON ?? '/usr/bin/python3';
const ENVIRONMENT = {
  OMP_NUM_THREADS: '1',
  OPENBLAS_NUM_THREADS: '1',
  PYTHONDONTWRITEBYTECODE: '1',
  // Without these, glibc gives every large tensor back to the system and asks for it again at each step.
  MALLOC_TRIM_THRESHOLD_: '4000000000',
  MALLOC_MMAP_THRESHOLD_: '1000000000',
};

function run(script: string, ...args: (string | number)[]): void {
  console.log(script, ...args);
  const [program, ...flags] = script.endsWith('.py')
    ? [PYTHON]
    : [process.execPath, '--import', 'tsx', '--max-semi-space-size=128'];
  const options = { cwd: packagePath(), stdio: 'inherit', env: { ...process.env, ...ENVIRONMENT } } as const;
  execFileSync(program, [...flags, packagePath('training', script), ...args.map(String)], options);
}

// Better to learn that a package is missing now than after the pictures are drawn.
execFileSync(PYTHON, ['-c', 'import torch, onnx'], { stdio: 'inherit' });

const kept = process.argv.at(2);
const folder = kept === undefined ? mkdtempSync(path.join(os.tmpdir(), 'edgewise-training-')) : path.resolve(kept);
mkdirSync(folder, { recursive: true });
try {
  const [crops, summaries] = [path.join(folder, 'crops.bin'), path.join(folder, 'summaries.jsonl')];
  run('write-crops.ts', crops, CROPS.count, CROPS.seed);
  run('train_maps.py', crops, STEPS, packagePath('models', 'style-maps.onnx'));
  run('write-summaries.ts', summaries, SUMMARIES.count, SUMMARIES.seed);
  run('train_head.py', summaries, packagePath('models', 'style-head.onnx'));
} finally {
  if (kept === undefined) rmSync(folder, { recursive: true });
}
