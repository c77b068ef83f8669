// A saliency map as a document stores it, and where it lies on a page.
import { z } from 'zod';
import { centreOf, type Box } from '@/compute/geometry';
import { sum } from '@/compute/numbers';
import type { Saliency } from './reading';

const LONGEST_SIDE = 256;
/** A cell below this share of the strongest is background. */
const FAINT = 0.3;
/** How much wider or higher a network may be pulled, to fill a page of other proportions. */
const STRETCH = 1.45;

export const EMPTY_SKETCH = 'The sketch is empty. Paint where the nodes should go, or add a shape or a word.';

const side = z.number().int().min(1).max(LONGEST_SIDE);
const packedShape = { width: side, height: side, values: z.base64().max(2 * LONGEST_SIDE ** 2) };
const isWhole = ({ width, height, values }: PackedSaliency): boolean =>
  (values.replace(/=+$/, '').length * 3) >> 2 === width * height;
const WHOLE = 'A saliency map needs one byte for each of its cells';

export interface PackedSaliency {
  width: number;
  height: number;
  /** The bytes in base64. */
  values: string;
}

export const packedSaliencySchema = z.object(packedShape).refine(isWhole, WHOLE);

/**
 * A sketch keeps its place on the page. A picture loses its empty margins and is enlarged, and a network, whose
 * proportions mean nothing, is stretched too.
 */
export const MASK_KINDS = ['network', 'picture', 'sketch'] as const;
export const maskSchema = z.object({ ...packedShape, kind: z.enum(MASK_KINDS) }).refine(isWhole, WHOLE);
export type Mask = z.infer<typeof maskSchema>;

export function packSaliency({ width, height, values }: Saliency): PackedSaliency {
  return { width, height, values: btoa(Array.from(values, (value) => String.fromCharCode(value)).join('')) };
}

export function unpackSaliency({ width, height, values }: PackedSaliency): Saliency {
  return { width, height, values: Uint8Array.from(atob(values), (letter) => letter.charCodeAt(0)) };
}

/** A map on a page. */
export interface Field {
  width: number;
  height: number;
  /** How many nodes each cell draws, from 0 to 1. */
  weights: Float32Array;
  /** Where the whole map lies. Its empty margins may reach past the room. */
  box: Box;
  /** The area that nodes can fill, in square pixels of the page. A weak cell counts for less. */
  room: number;
}

function weightsOf(values: Uint8Array): Float32Array {
  const strongest = values.reduce((a, b) => Math.max(a, b), 1);
  return Float32Array.from(values, (value) => (value < FAINT * strongest ? 0 : (value / strongest) ** 2));
}

/** In cells. */
function contentOf(weights: Float32Array, width: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  weights.forEach((weight, cell) => {
    if (weight === 0) return;
    const [x, y] = [cell % width, Math.floor(cell / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
  });
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const unpacked = new Map<string, Float32Array>();
const MOST_UNPACKED = 16;

/** A drag draws a frame many times a second, and each time asks for its radii. */
function cachedWeights(mask: Mask): Float32Array {
  const weights = unpacked.get(mask.values) ?? weightsOf(unpackSaliency(mask).values);
  if (unpacked.size >= MOST_UNPACKED) unpacked.clear();
  unpacked.set(mask.values, weights);
  return weights;
}

/** Undefined for a map with nothing on it. */
export function fieldOf(mask: Mask, room: Box): Field | undefined {
  const { width, height, kind } = mask;
  const weights = cachedWeights(mask);
  const mass = sum(weights);
  if (mass === 0) return undefined;

  const content = kind === 'sketch' ? { x: 0, y: 0, width, height } : contentOf(weights, width);
  const [across, down] = [room.width / content.width, room.height / content.height];
  const most = Math.min(across, down) * (kind === 'network' ? STRETCH : 1);
  const cell = { x: Math.min(across, most), y: Math.min(down, most) };
  const [middle, centre] = [centreOf(content), centreOf(room)];
  const corner = { x: centre.x - middle.x * cell.x, y: centre.y - middle.y * cell.y };
  const box = { ...corner, width: width * cell.x, height: height * cell.y };
  return { width, height, weights, box, room: mass * cell.x * cell.y };
}
