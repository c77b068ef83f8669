// AssemblyScript. `releasePlainly` in ../spread.ts, two nodes at a time and without a branch. Arrays are addresses, and each
// has room for an even number of entries.

export function release(
  nodeCount: u32,
  received: usize,
  degrees: usize,
  kept: usize,
  shares: usize,
  tolerance: f64,
  keeping: f64,
): bool {
  const tolerances = f64x2.splat(tolerance);
  const keeps = f64x2.splat(keeping);
  const gives = f64x2.splat(1 - keeping);
  const zeros = f64x2.splat(0);
  let anyMoves = zeros;
  for (let at: u32 = 0; at < 8 * nodeCount; at += 16) {
    const held = v128.load(received + at);
    const degree = v128.load(degrees + at);
    const moves = f64x2.gt(held, f64x2.mul(tolerances, degree));
    const mass = v128.and(held, moves);
    v128.store(kept + at, f64x2.add(v128.load(kept + at), f64x2.mul(keeps, mass)));
    v128.store(shares + at, v128.and(f64x2.div(f64x2.mul(gives, mass), degree), f64x2.gt(degree, zeros)));
    v128.store(received + at, v128.andnot(held, moves));
    anyMoves = v128.or(anyMoves, moves);
  }
  return v128.any_true(anyMoves);
}
