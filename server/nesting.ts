import { InputError } from '@/compute/errors';
import { DEEPEST_NESTING } from './limits';

export const tooDeep = (): InputError => new InputError(`Values can be nested at most ${DEEPEST_NESTING} deep.`);

/** Whatever later walks a value by recursion, here or in a colleague's browser, would overflow its stack on a deep one. */
export function checkNesting(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (depth >= DEEPEST_NESTING) throw tooDeep();
  for (const inner of Array.isArray(value) ? value : Object.values(value)) checkNesting(inner, depth + 1);
}
