// The WebAssembly that the build makes of assembly/, and a memory for it to work in.
import binary from '@/generated/kernels/binary.json' with { type: 'json' };

/** A smaller graph does not repay a memory of its own, and a comic measures hundreds of them. */
export const LEAST_EDGES_FOR_KERNELS = 2000;

const PAGE_BYTES = 2 ** 16;
/** Of a SIMD vector. Each array starts at a multiple of it, so a kernel may overrun one up to the next multiple. */
const VECTOR_BYTES = 16;

/** Each takes addresses in place of arrays. */
type Kernels = Record<
  'sweepBytes' | 'sweepWords' | 'spread' | 'release' | 'searchByHops',
  (...values: number[]) => unknown
>;

interface ArrayType<Values> {
  BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Values;
}

/** The type and length of each array, by its name. */
type Plan<Arrays> = { [Name in keyof Arrays]: [ArrayType<Arrays[Name]>, number] };

export interface Workspace<Arrays> {
  kernels: Kernels;
  arrays: Arrays;
  addresses: Record<keyof Arrays, number>;
}

let compiled: WebAssembly.Module | undefined;

function instantiate(bytes: number): { kernels: Kernels; buffer: ArrayBuffer } | undefined {
  if (typeof WebAssembly === 'undefined') return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { kernels: exports as Kernels, buffer: memory.buffer };
  } catch (error) {
    if (error instanceof WebAssembly.CompileError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Zeroed arrays in a memory of their own, which is collected with them. Undefined where the processor has no SIMD or the
 * process may not reserve the memory: the plain versions then give the same results, more slowly.
 */
export function createWorkspace<Arrays>(plan: Plan<Arrays>): Workspace<Arrays> | undefined {
  const entries = Object.entries<[ArrayType<unknown>, number]>(plan);
  const starts = [0];
  for (const [index, [, [type, length]]] of entries.entries()) {
    starts.push(starts[index] + Math.ceil((length * type.BYTES_PER_ELEMENT) / VECTOR_BYTES) * VECTOR_BYTES);
  }
  const instance = instantiate(starts[entries.length]);
  if (!instance) return undefined;
  const arrays = entries.map(([name, [type, length]], index) => [
    name,
    new type(instance.buffer, starts[index], length),
  ]);
  const addresses = entries.map(([name], index) => [name, starts[index]]);
  return {
    kernels: instance.kernels,
    arrays: Object.fromEntries(arrays) as Arrays,
    addresses: Object.fromEntries(addresses) as Record<keyof Arrays, number>,
  };
}
