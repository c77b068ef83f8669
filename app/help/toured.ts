/** In `localStorage`, once the tour has been taken or skipped in this browser. */
export const TOURED = 'edgewise-toured';

/** Where storage is refused, the tour would come back with every board. So it is not offered. */
export function hasToured(): boolean {
  try {
    return localStorage.getItem(TOURED) !== null;
  } catch {
    return true;
  }
}

export function noteToured(): void {
  if (!hasToured()) localStorage.setItem(TOURED, '1');
}
