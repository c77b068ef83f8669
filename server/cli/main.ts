import { Command, CommanderError } from 'commander';
import { InputError } from '@/compute/errors';

const BAD_INPUT = 2;

/** Loaded on demand, so that a command pays only for its own packages. */
const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['serve', () => import('./serve')],
  ['worker', () => import('./worker')],
  ['inspect', () => import('./inspect')],
  ['convert', () => import('./convert')],
  ['measure', () => import('./measure')],
  ['layout', () => import('./layout')],
  ['poster', () => import('./poster')],
  ['comic', () => import('./comic')],
  ['extract', () => import('./extract')],
  ['chain', () => import('./chain')],
  ['style', () => import('./style')],
  ['invite', async () => ({ command: (await import('./admin')).inviteCommand })],
  ['reset-password', async () => ({ command: (await import('./admin')).resetPasswordCommand })],
  ['backup', async () => ({ command: (await import('./admin')).backupCommand })],
  ['restore', async () => ({ command: (await import('./admin')).restoreCommand })],
  ['move', async () => ({ command: (await import('./admin')).moveCommand })],
]);

async function createProgram(wanted: string): Promise<Command> {
  const program = new Command('edgewise')
    .description('Tell stories with networks, together.')
    .addHelpText('after', '\nExample:\n  edgewise poster network.csv -o poster.png')
    .exitOverride();
  const load = COMMANDS.get(wanted);
  for (const { command } of await Promise.all(load ? [load()] : [...COMMANDS.values()].map((each) => each()))) {
    program.addCommand(
      command.exitOverride().showHelpAfterError(`Run "edgewise ${command.name()} --help" for the options.`),
    );
  }
  return program;
}

// A reader such as `head` may leave before the end of the output.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await (await createProgram(process.argv[2])).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (error instanceof InputError) {
    console.error(`edgewise: ${error.message}`);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
}
