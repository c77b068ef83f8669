import { Dice } from './dice';
import { randomLayout } from './layouts';
import { messyScene } from './messy';
import { PAPER_SETS, paperScene } from './paper';
import { photographScene } from './photograph';
import type { Scene } from './scene';

/** A layout costs more than a style, so each serves several scenes. */
const SCENES_A_LAYOUT = 4;

/** An endless, repeatable run of scenes, of which `paperShare` follow the paper's Table 2. */
export function* scenes(seed: number, paperShare: number): Generator<Scene, never> {
  const dice = new Dice(seed);
  for (;;) {
    const layout = randomLayout(dice);
    for (let use = 0; use < SCENES_A_LAYOUT; use++) {
      if (dice.chance(0.075)) yield photographScene(dice);
      else if (dice.chance(paperShare)) yield paperScene(dice.pick(PAPER_SETS), dice.chance(0.5), dice).scene;
      else yield messyScene(layout, dice);
    }
  }
}
