// Compiles the AssemblyScript kernels. The binary is kept as base 64 in JSON, which every bundler inlines as it is, so that
// no file has to be found at run time.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { runNode } from './run.js';

const FOLDER = 'compute/kernels/assembly';
const SOURCES = readdirSync(FOLDER).flatMap((name) => (name.endsWith('.ts') ? `${FOLDER}/${name}` : []));
const BINARY = 'generated/kernels/kernels.wasm';
const OPTIONS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory'];

mkdirSync('generated/kernels', { recursive: true });
runNode('node_modules/assemblyscript/bin/asc.js', [...SOURCES, ...OPTIONS, '--outFile', BINARY]);
writeFileSync('generated/kernels/binary.json', JSON.stringify(readFileSync(BINARY, 'base64')));
