// A comic draws one node in several panels. Each appearance is an item of its own, whose id names the panel and the node.
// Pins, looks and hulls take such ids as they take any other.

const SEPARATOR = '\u001f';
const APPEARANCE = new RegExp(`^(\\*|\\.|p[0-9a-f]+)${SEPARATOR}(.*)$`, 'su');

/** In place of a panel: what holds for a node or an edge wherever it appears. */
export const EVERY_PANEL = '*';
/** In place of a panel: the rest is the name of a style class. */
export const STYLE_CLASS = '.';

export const appearanceId = (panelId: string, subject: string): string => `${panelId}${SEPARATOR}${subject}`;

/** Undefined for an id of any other frame. */
export const panelOf = (id: string): string | undefined => APPEARANCE.exec(id)?.[1];

/** The node's or the edge's own id. */
export const subjectOf = (id: string): string => APPEARANCE.exec(id)?.[2] ?? id;

/** An id of any other frame stays as it is. */
export const everywhere = (id: string): string => (panelOf(id) ? appearanceId(EVERY_PANEL, subjectOf(id)) : id);
