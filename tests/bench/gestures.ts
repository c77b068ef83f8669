// Gestures as a page receives them: one event for each frame that it paints, for as fast as it can paint.
import type { Page } from '@playwright/test';
import type { Point } from '@/compute/geometry';
import { spentOn } from './browser';

/** A gesture is cut short when a page is this slow, though never to under `LEAST_FRAMES`. */
const LONGEST_MS = 6000;
const LEAST_FRAMES = 6;
const FRAMES = 180;

type Step = { type: 'wheel' | 'move'; init: Omit<WheelEventInit, 'view' | 'relatedTarget'> };

const steps = (each: (turn: number) => Step) =>
  Array.from({ length: FRAMES }, (_, frame) => each((2 * Math.PI * frame) / FRAMES));

/** Once around a circle of about 460 pixels across. */
export const pan = ({ x, y }: Point) =>
  steps((turn) => ({
    type: 'wheel',
    init: { clientX: x, clientY: y, deltaX: 8 * Math.cos(turn), deltaY: 8 * Math.sin(turn) },
  }));

/** In to six times the size, and out again. */
export const zoom = ({ x, y }: Point) =>
  steps((turn) => ({
    type: 'wheel',
    init: { clientX: x, clientY: y, ctrlKey: true, deltaY: turn < Math.PI ? -2 : 2 },
  }));

/** The button must be down. */
export const drag = ({ x, y }: Point) =>
  steps((turn) => ({
    type: 'move',
    init: { clientX: x + 20 + 25 * turn, clientY: y + 60 * Math.sin(2 * turn), buttons: 1, button: -1 },
  }));

/** Frames a second, and the main thread's milliseconds a frame. */
export async function play(page: Page, gesture: Step[]) {
  const { result, script, all } = await spentOn(page, () =>
    page.evaluate(
      async ([events, longest, least]) => {
        const target = document.elementFromPoint(events[0].init.clientX!, events[0].init.clientY!)!;
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        let frames = 0;
        // The event is sent in a callback of the frame, as Chromium counts only those as script.
        for (const { type, init } of events) {
          if (frames >= least && performance.now() - start > longest) break;
          frames++;
          const options = { ...init, bubbles: true, cancelable: true, pointerId: 1, pointerType: 'mouse' };
          await new Promise<void>((done) =>
            requestAnimationFrame(() => {
              if (type === 'wheel') target.dispatchEvent(new WheelEvent('wheel', options));
              if (type === 'move') target.dispatchEvent(new PointerEvent('pointermove', options));
              if (type === 'move') target.dispatchEvent(new MouseEvent('mousemove', options));
              done();
            }),
          );
        }
        return { frames, ms: performance.now() - start };
      },
      [gesture, LONGEST_MS, LEAST_FRAMES] as const,
    ),
  );
  return { rate: (1000 * result.frames) / result.ms, script: script / result.frames, all: all / result.frames };
}
