// Texts cut to a length. `slice` counts code units, and can leave half of an emoji or of a rare Chinese character.

export function firstCharacters(text: string, most: number): string {
  return text.length <= most ? text : [...text.slice(0, 2 * most)].slice(0, most).join('');
}

/** The ellipsis comes after the `most` characters, and only if something is missing. */
export function withEllipsis(text: string, most: number): string {
  const kept = firstCharacters(text, most);
  return kept.length < text.length ? `${kept}…` : text;
}

/** For a limit that counts code units, as a validator's does. */
export const withinLength = (text: string, most: number): string => text.slice(0, most).replace(/\p{Surrogate}$/u, '');
