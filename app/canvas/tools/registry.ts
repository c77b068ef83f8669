// The tools. The toolbar's buttons and the commands that choose a tool are made from this list.
import {
  Circle,
  Diamond,
  Hand,
  Hexagon,
  Lasso,
  ScanSearch,
  MessageCircle,
  MessageSquarePlus,
  MousePointer2,
  MoveUpRight,
  Slash,
  Square,
  Star,
  StickyNote,
  Triangle,
  Type,
  Waypoints,
  Wind,
  type LucideIcon,
} from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import { PanelViewTool, zoomPanelAt } from '@/app/frames/comic/panel-view-tool';
import { GraphTool } from '@/app/graph-editing/tool';
import { commentTool } from '@/app/review/tool';
import { ELEMENT_KINDS, type KindName } from '@/collab/elements/kinds/registry';
import { CreateTool } from './create';
import { EncloseTool } from './enclose';
import { HandTool } from './hand';
import { selectingTool } from './select';
import type { CanvasPointer, Tool } from './tool';

export interface ToolEntry {
  label: string;
  icon: LucideIcon;
  keys?: string[];
  /** Where the toolbar has it: with the pointers, as a button of its own, in the menu of shapes, or for commenters too. */
  group: 'pointer' | 'making' | 'shape' | 'review';
  /** A CSS cursor. */
  cursor: string;
  /** Only editors have it. */
  edits?: boolean;
  /** Whether it can be chosen now. The toolbar leaves it out otherwise. */
  applies?(open: OpenBoard): boolean;
  /** Takes the wheel from the camera, and says whether it did. */
  zoom?(open: OpenBoard, pointer: CanvasPointer, factor: number): boolean;
  /** The state machine for one press. */
  start(open: OpenBoard, pointer: CanvasPointer): Tool;
}

function making(name: KindName, icon: LucideIcon, group: ToolEntry['group'], key?: string): ToolEntry {
  return {
    label: ELEMENT_KINDS[name].name,
    icon,
    keys: key === undefined ? undefined : [key],
    group,
    cursor: name === 'text' ? 'text' : 'crosshair',
    edits: true,
    start: ({ workspace }) => new CreateTool(workspace, name),
  };
}

export const TOOLS: Record<string, ToolEntry> = {
  select: {
    label: 'Select',
    icon: MousePointer2,
    keys: ['V'],
    group: 'pointer',
    cursor: 'default',
    start: ({ workspace }, pointer) => selectingTool(workspace, pointer),
  },
  hand: {
    label: 'Hand',
    icon: Hand,
    keys: ['H'],
    group: 'pointer',
    cursor: 'grab',
    start: ({ workspace }) => new HandTool(workspace),
  },
  lasso: {
    label: 'Lasso',
    icon: Lasso,
    keys: ['Q'],
    group: 'pointer',
    cursor: 'crosshair',
    start: ({ workspace }) => new EncloseTool(workspace, 'lasso'),
  },
  panelView: {
    label: 'Pan and zoom in a panel',
    icon: ScanSearch,
    keys: ['Z'],
    group: 'pointer',
    cursor: 'all-scroll',
    edits: true,
    applies: ({ workspace }) => workspace.state.pictures.some(({ scene }) => scene?.panels),
    zoom: ({ workspace }, pointer, factor) => zoomPanelAt(workspace, pointer.board, factor),
    start: ({ workspace }) => new PanelViewTool(workspace),
  },
  comment: {
    label: 'Comment',
    icon: MessageSquarePlus,
    keys: ['C'],
    group: 'review',
    cursor: 'crosshair',
    applies: ({ workspace }) => workspace.canComment,
    start: ({ workspace }) => commentTool(workspace),
  },
  graph: {
    label: 'Nodes and edges',
    icon: Waypoints,
    keys: ['N'],
    group: 'making',
    cursor: 'crosshair',
    edits: true,
    applies: ({ workspace }) => workspace.state.pictures.length > 0,
    start: ({ workspace }) => new GraphTool(workspace),
  },
  text: making('text', Type, 'making', 'T'),
  note: making('note', StickyNote, 'making', 'S'),
  balloon: making('balloon', MessageCircle, 'making', 'B'),
  arrow: making('arrow', MoveUpRight, 'making', 'A'),
  rectangle: making('rectangle', Square, 'shape', 'R'),
  ellipse: making('ellipse', Circle, 'shape', 'O'),
  line: making('line', Slash, 'shape', 'L'),
  diamond: making('diamond', Diamond, 'shape'),
  triangle: making('triangle', Triangle, 'shape'),
  hexagon: making('hexagon', Hexagon, 'shape'),
  star: making('star', Star, 'shape'),
  motion: making('motion', Wind, 'shape'),
};
