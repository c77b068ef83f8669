// AssemblyScript. `spreadPlainly` in ../spread.ts, with addresses for arrays. Its accesses are scattered, so SIMD has
// nothing to offer: the gain is that no index is checked.

export function spread(
  nodeCount: u32,
  offsets: usize,
  neighbors: usize,
  weights: usize,
  shares: usize,
  received: usize,
): void {
  for (let node: u32 = 0; node < nodeCount; node++) {
    const share = load<f64>(shares + 8 * node);
    if (share === 0) continue;
    const end = load<u32>(offsets + 4 * (node + 1));
    for (let slot = load<u32>(offsets + 4 * node); slot < end; slot++) {
      const at = received + 8 * load<u32>(neighbors + 4 * slot);
      store<f64>(at, load<f64>(at) + share * load<f64>(weights + 8 * slot));
    }
  }
}
