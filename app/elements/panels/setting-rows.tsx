// A row of the inspector for each setting that a kind of element can name.
import { Minus, MoveHorizontal, MoveLeft, MoveRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { keysOf, type Command } from '@/app/board/commands/command';
import { CommandButton } from '@/app/board/commands/command-button';
import { COMMANDS } from '@/app/board/commands/commands';
import type { OpenBoard } from '@/app/board/state/context';
import { applyFormat, FONT_SIZES, type TextFormat } from '@/app/elements/format';
import { styleElements } from '@/collab/document/commands/elements';
import { idsOf } from '@/collab/document/items';
import { FONT_SIZE, type Look } from '@/collab/document/records/element';
import { FACES, type Face } from '@/collab/document/marks';
import type { Setting } from '@/collab/elements/kinds/kind';
import { FONTS } from '@/collab/scene/text/fonts';
import { Choices, Stepper, Swatches, type Choice } from './controls';

const INKS = {
  Grey: '#74747c',
  Red: '#d1342f',
  Orange: '#d9730d',
  Green: '#1f8a4c',
  Blue: '#2563d9',
  Purple: '#8445d1',
};
const FILLS = {
  None: 'none',
  White: '#ffffff',
  Yellow: '#fff1a8',
  Pink: '#ffd6dc',
  Green: '#cdeed3',
  Blue: '#cfe2ff',
  Purple: '#e4d7fb',
  Black: '#26262b',
};
const FACE_NAMES: Record<Face, string> = { sans: 'Sans-serif', serif: 'Serif', comic: 'Comic', mono: 'Monospace' };
const DASHES = { solid: ['Solid', undefined], dashed: ['Dashed', '5 5'], dotted: ['Dotted', '0.1 4.5'] } as const;
const HEADS = {
  none: ['No heads', Minus],
  end: ['Head at the end', MoveRight],
  start: ['Head at the start', MoveLeft],
  both: ['Heads at both ends', MoveHorizontal],
} as const;

export interface RowContext {
  open: OpenBoard;
  /** Of the first selected element. */
  look: Look;
  format?: TextFormat;
  isLine: boolean;
}

function style({ workspace }: OpenBoard, changes: Partial<Look>): void {
  workspace.change((board) => styleElements(board, idsOf(workspace.state.selection, 'element'), changes));
}

function choiceOf(command: Command, pressed: boolean, open: OpenBoard): Choice {
  return {
    label: command.label,
    picture: <command.icon />,
    keys: keysOf(command),
    pressed,
    choose: () => command.run(open),
  };
}

const keysIn = <Table extends object>(table: Table): (keyof Table)[] => Object.keys(table) as (keyof Table)[];

export const SETTING_ROWS: Record<Setting, (context: RowContext) => ReactNode> = {
  fill: ({ open, look }) => (
    <Swatches label="Background" value={look.fill} colors={FILLS} onChange={(fill) => style(open, { fill })} />
  ),
  stroke: ({ open, look, isLine }) => (
    <Swatches
      label={isLine ? 'Colour' : 'Border'}
      value={look.stroke}
      colors={isLine ? { Automatic: 'auto', White: '#ffffff', ...INKS } : { None: 'none', Automatic: 'auto', ...INKS }}
      onChange={(stroke) => style(open, { stroke })}
    />
  ),
  strokeWidth: ({ open, look }) => (
    <Stepper
      label="Thickness"
      value={look.strokeWidth}
      steps={[1, 2, 3, 4, 6, 8, 12, 16, 24]}
      range={[0.5, 100]}
      onChange={(strokeWidth) => style(open, { strokeWidth })}
    />
  ),
  dash: ({ open, look }) => (
    <Choices
      label="Dashes"
      choices={keysIn(DASHES).map((dash) => ({
        label: DASHES[dash][0],
        picture: (
          <svg
            width="28"
            height="4"
            stroke="currentColor"
            strokeWidth="2"
            strokeLinecap="round"
            strokeDasharray={DASHES[dash][1]}
          >
            <path d="M1 2h26" />
          </svg>
        ),
        pressed: look.dash === dash,
        choose: () => style(open, { dash }),
      }))}
    />
  ),
  heads: ({ open, look }) => (
    <Choices
      label="Heads"
      choices={keysIn(HEADS).map((heads) => {
        const [label, Icon] = HEADS[heads];
        return { label, picture: <Icon />, pressed: look.heads === heads, choose: () => style(open, { heads }) };
      })}
    />
  ),
  opacity: ({ open, look }) => (
    <Stepper
      label="Opacity, %"
      value={Math.round(look.opacity * 100)}
      steps={[10, 25, 50, 75, 100]}
      range={[5, 100]}
      onChange={(percent) => style(open, { opacity: percent / 100 })}
    />
  ),
  align: ({ open, look }) => (
    <Choices
      label="Align"
      choices={[
        choiceOf(COMMANDS.textLeft, look.align === 'start', open),
        choiceOf(COMMANDS.textCentre, look.align === 'middle', open),
        choiceOf(COMMANDS.textRight, look.align === 'end', open),
      ]}
    />
  ),
  marks: ({ open, format }) =>
    format && (
      <Choices
        label="Emphasis"
        choices={(['bold', 'italic', 'underline'] as const).map((mark) => choiceOf(COMMANDS[mark], format[mark], open))}
      />
    ),
  fontSize: ({ open, format }) =>
    format && (
      <Stepper
        label="Text size"
        value={format.fontSize}
        steps={FONT_SIZES}
        range={[FONT_SIZE.least, FONT_SIZE.greatest]}
        onChange={(fontSize) => applyFormat(open.workspace, { fontSize })}
      />
    ),
  face: ({ open, format }) =>
    format && (
      <Choices
        label="Typeface"
        choices={FACES.map((face) => ({
          label: FACE_NAMES[face],
          picture: <span style={{ font: `15px "${FONTS[face].family}"` }}>Aa</span>,
          pressed: format.face === face,
          choose: () => applyFormat(open.workspace, { face }),
        }))}
      />
    ),
  color: ({ open, format }) =>
    format && (
      <Swatches
        label="Text colour"
        value={format.color}
        colors={{ Automatic: 'auto', White: '#ffffff', ...INKS }}
        onChange={(color) => applyFormat(open.workspace, { color })}
      />
    ),
  image: () => (
    <>
      <CommandButton command={COMMANDS.replaceImage} />
      <CommandButton command={COMMANDS.imageStyle} />
    </>
  ),
};
