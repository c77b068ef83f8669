// Builds what is missing or stale. `--only STEP` and `--skip STEP` narrow the work.
import { parseArgs } from 'node:util';
import { markInstalled } from './install.js';
import { runNode } from './run.js';
import { generateClients } from './schemas.js';
import { digestOf, isStamped, stamp } from './stamps.js';

/** @typedef {{ name: string, inputs: string[], output: string, run: () => void }} Step */

/** @type {Step[]} */
const STEPS = [
  {
    name: 'database',
    inputs: ['prisma/schema.prisma', 'scripts/schemas.js'],
    output: 'generated/prisma',
    run: generateClients,
  },
  {
    name: 'fonts',
    inputs: ['scripts/fonts.js', 'scripts/fallback-fonts.js'],
    output: 'generated/fonts',
    run: () => runNode('scripts/fonts.js', []),
  },
  {
    name: 'samples',
    inputs: ['scripts/samples.js'],
    output: 'generated/samples',
    run: () => runNode('scripts/samples.js', []),
  },
  {
    name: 'help',
    inputs: ['scripts/help.js', 'docs'],
    output: 'generated/help',
    run: () => runNode('scripts/help.js', []),
  },
  {
    name: 'kernels',
    inputs: ['compute/kernels/assembly', 'scripts/kernels.js'],
    output: 'generated/kernels',
    run: () => runNode('scripts/kernels.js', []),
  },
  {
    name: 'server',
    inputs: [
      'server',
      'app/present/player',
      'collab',
      'compute',
      'prisma',
      'generated/fonts/.stamp',
      'generated/kernels/.stamp',
      'scripts/bundle.js',
    ],
    output: 'dist',
    run: () => runNode('scripts/bundle.js', []),
  },
  {
    name: 'web',
    inputs: [
      'app',
      'collab',
      'compute',
      'generated/fonts/.stamp',
      'generated/help/sections.json',
      'next.config.mjs',
      'scripts/brotli.js',
      'postcss.config.mjs',
    ],
    output: '.next',
    run: () =>
      runNode('node_modules/next/dist/bin/next', ['build', '--webpack'], { env: { NEXT_TELEMETRY_DISABLED: '1' } }),
  },
];

const { values } = parseArgs({
  options: { only: { type: 'string', multiple: true }, skip: { type: 'string', multiple: true } },
});

if (process.env.npm_lifecycle_event === 'prepare') markInstalled();

for (const step of STEPS) {
  if (values.skip?.includes(step.name) || values.only?.includes(step.name) === false) continue;
  const digest = digestOf([...step.inputs, 'package-lock.json']);
  if (isStamped(step.output, digest)) continue;
  console.error(`Building: ${step.name}`);
  step.run();
  stamp(step.output, digest);
}
