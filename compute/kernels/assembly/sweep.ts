// AssemblyScript. `sweepPlainly` in ../sweep.ts, four nodes at a time. Arrays are addresses, and each has room for a
// multiple of four entries.

export function sweepBytes(x: usize, y: usize, row: usize, length: u32, source: u32, rate: f32, tiny: f32): void {
  sweep<u8>(x, y, row, length, source, rate, tiny);
}

export function sweepWords(x: usize, y: usize, row: usize, length: u32, source: u32, rate: f32, tiny: f32): void {
  sweep<u32>(x, y, row, length, source, rate, tiny);
}

function fourHops<Hop>(at: usize): v128 {
  const words =
    sizeof<Hop>() === 1 ? i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))) : v128.load(at);
  return f32x4.convert_i32x4_s(words);
}

function sweep<Hop>(x: usize, y: usize, row: usize, length: u32, source: u32, rate: f32, tiny: f32): void {
  const sourceX = v128.load32_splat(x + 4 * source);
  const sourceY = v128.load32_splat(y + 4 * source);
  const rates = f32x4.splat(rate);
  const tinies = f32x4.splat(tiny);
  for (let node: u32 = 0; node < length; node += 4) {
    const hops = fourHops<Hop>(row + sizeof<Hop>() * node);
    const nodeX = v128.load(x + 4 * node);
    const nodeY = v128.load(y + 4 * node);
    const dx = f32x4.sub(nodeX, sourceX);
    const dy = f32x4.sub(nodeY, sourceY);
    const drawn = f32x4.sqrt(f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), tinies));
    const square = f32x4.add(f32x4.mul(hops, hops), tinies);
    const push = f32x4.div(f32x4.mul(f32x4.pmin(square, rates), f32x4.sub(hops, drawn)), f32x4.mul(square, drawn));
    v128.store(x + 4 * node, f32x4.add(nodeX, f32x4.mul(push, dx)));
    v128.store(y + 4 * node, f32x4.add(nodeY, f32x4.mul(push, dy)));
  }
}
