import type { Item } from '@/collab/document/items';
import type { Box, Point, Size } from '@/compute/geometry';
import type { Course } from './graph/courses';
import type { SceneNodes, Shape } from './shapes';
import type { Font } from './text/fonts';

export interface ParagraphStyle {
  font: Font;
  size: number;
  lineHeight: number;
  color: string;
  /** The gap above it, unless it is the first. */
  spaceBefore: number;
  align?: 'start' | 'middle' | 'end';
}

/** What an editor needs to lie exactly over a text. */
export interface EditableText {
  textId: string;
  box: Box;
  /** For each paragraph in turn; the last goes for all that follow. */
  styles: ParagraphStyle[];
  /** How far the first line of the first paragraph is indented. */
  indent: number;
  /** The colour of each name that the text marks, by node id. Names are bold. */
  nameColors: Map<string, string>;
}

/** A card or a text that can be picked. Later parts lie on top. */
export interface Part {
  item: Item;
  /** What a person would call it: "Card 2", "Headline". */
  name: string;
  /** For a generated text, such as "headline". */
  role?: string;
  box: Box;
  movable: boolean;
  /** Given for a part that has handles. In degrees, about the centre of `box`; the text's box turns with it. */
  rotation?: number;
  /** Its place among the panels and texts of a comic, from the bottom. */
  layer?: number;
  /** What a card points at: indices into the scene's nodes and communities, and the lines that lead there. */
  focus?: { nodes: number[]; communities: number[]; leaders: Point[][] };
  /** A few words on what is amiss with it. Editors see them over the picture. */
  flag?: string;
  text: EditableText;
}

/** A panel of a comic. Later ones lie on top. */
export interface ScenePanel extends Pick<Part, 'item' | 'name' | 'box'> {
  rotation: number;
  layer: number;
  /** The part of `box` that holds its graph. */
  area: Box;
}

/** A drawn community, for picking, hover and dragging. */
export interface SceneCommunity {
  /** The id of a member, by which revisions and facts name the community. */
  node: string;
  name: string;
  color: string;
  /** Its outline. Empty where none is drawn. */
  hull: Point[];
  /** Where its name stands, if that found room. */
  labelBox?: Box;
  /** Indices into the scene's nodes. */
  members: number[];
}

/** A hull that a person drew. */
export interface SceneHull extends Omit<SceneCommunity, 'node'> {
  id: string;
  opacity: number;
}

/** The edges of a picture as they are drawn, for picking and selecting. */
export interface SceneEdges {
  ids: string[];
  /** Each stands for every record between its ends. */
  merged: boolean;
  /** Indices into the scene's nodes. */
  source: Uint32Array;
  target: Uint32Array;
  arrows: Uint8Array;
  widths: number[];
  courses: Course[];
}

/** A shared property, as the lines through its holders. */
export interface SceneChain {
  id: string;
  name: string;
  color: string;
  /** Indices into the scene's nodes, from one end to the other. */
  members: number[];
  lines: Point[][];
  labels: Box[];
  /** Its lines and labels, to paint them again. */
  shapes: { lines: Shape[]; labels: Shape[] };
}

/** The picture of one frame. */
export interface Scene extends Size {
  title: string;
  /** Words in the picture that are no part, as no person can rewrite them. */
  caption?: string;
  shapes: Shape[];
  /** During a drag, `shapes` in two parts. The first is the same list for as long as the drag lasts. */
  lifted?: { still: Shape[]; moving: Shape[] };
  nodes: SceneNodes;
  edges: SceneEdges;
  hulls: SceneHull[];
  /** Largest first. */
  communities: SceneCommunity[];
  parts: Part[];
  panels?: ScenePanel[];
  chains?: SceneChain[];
  /** With chains: the shapes of each node, to paint them again. */
  stations?: Shape[][];
}
