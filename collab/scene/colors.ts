/** The red, green and blue of #rrggbb, each up to 255. */
export const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** `color` as it looks when laid over `ground` with this opacity. Both are #rrggbb. */
export function tint(color: string, ground: string, opacity: number): string {
  const under = channelsOf(ground);
  const mixed = channelsOf(color).map((value, channel) => Math.round(value * opacity + under[channel] * (1 - opacity)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function luminanceOf(hex: string): number {
  const [red, green, blue] = channelsOf(hex).map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 to 21. */
export function contrastOf(one: string, other: string): number {
  const [a, b] = [luminanceOf(one) + 0.05, luminanceOf(other) + 0.05];
  return Math.max(a / b, b / a);
}

/** Black or white, whichever stands out more. That is always a contrast of over 4.5. */
export function extremeOn(ground: string): string {
  return contrastOf('#000000', ground) >= contrastOf('#ffffff', ground) ? '#000000' : '#ffffff';
}

/** `color`, darkened or lightened no further than it takes to have this contrast with each of the grounds. */
export function standingOut(color: string, grounds: string[], contrast: number): string {
  const extreme = extremeOn(grounds[0]);
  for (let share = 0; share < 1; share += 0.04) {
    const mixed = tint(extreme, color, share);
    if (grounds.every((ground) => contrastOf(mixed, ground) >= contrast)) return mixed;
  }
  return extreme;
}
