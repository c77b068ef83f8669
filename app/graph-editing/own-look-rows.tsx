// The settings of a node's look, and of an edge's.
import { ImageOff, ImagePlus, Minus, MoveHorizontal, MoveLeft, MoveRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Workspace } from '@/app/board/state/workspace';
import { chooseImage } from '@/app/elements/insert';
import { Choices, Stepper, Swatches } from '@/app/elements/panels/controls';
import { Row, SwitchRow } from '@/app/frames/style/rows';
import { Button } from '@/app/ui/button';
import { DraftInput, INPUT } from '@/app/ui/field';
import { Select } from '@/app/ui/select';
import { LINE_WIDTH, LONGEST_LABEL, NODE_RADIUS, type OwnLook, type Styled } from '@/collab/document/records/own-look';
import { HEAD_BITS } from '@/collab/scene/graph/own-looks';
import { COLORS } from './colors';

const AUTO = 'auto';
export const SWATCHES = { 'By the rules': AUTO, ...COLORS };
const RADII = [2, 3, 4, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50, 64, 80, 100, 120];
const WIDTHS = [0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24];
const OPACITIES = [5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
const HEADS = {
  none: ['No heads', Minus],
  end: ['Head at the end', MoveRight],
  start: ['Head at the start', MoveLeft],
  both: ['Heads at both ends', MoveHorizontal],
} as const;
const DASHES = [
  { value: AUTO, label: 'By the rules' },
  { value: 'solid', label: 'Solid' },
  { value: 'dashed', label: 'Dashed' },
  { value: 'dotted', label: 'Dotted' },
] as const;
const LABELLING = [
  { value: AUTO, label: 'If there is room' },
  { value: 'always', label: 'Always' },
  { value: 'never', label: 'Never' },
];

interface RowsProps<Type extends Styled> {
  workspace: Workspace;
  /** The first of the selected, whose values are shown. */
  look: OwnLook<Type>;
  /** As it is drawn: a node's radius, or an edge's width. */
  size: number;
  arrows?: number;
  change: (changes: OwnLook<Type>) => void;
  showsAll: boolean;
}

const unlessAuto = <Value extends string>(value: Value): Exclude<Value, 'auto'> | undefined =>
  value === AUTO ? undefined : (value as Exclude<Value, 'auto'>);
const tenths = (value: number): number => Math.round(value * 10) / 10;

function ColorRow({ look, change }: Pick<RowsProps<Styled>, 'look' | 'change'>): ReactNode {
  return (
    <Swatches
      label="Colour"
      value={look.color ?? AUTO}
      colors={SWATCHES}
      onChange={(color) => change({ color: unlessAuto(color) })}
    />
  );
}

function CommonRows({ look, change }: Pick<RowsProps<Styled>, 'look' | 'change'>): ReactNode {
  return (
    <>
      <Stepper
        label="Opacity"
        value={Math.round(100 * (look.opacity ?? 1))}
        steps={OPACITIES}
        range={[5, 100]}
        onChange={(percent) => change({ opacity: percent / 100 })}
      />
      <Row label="Label">
        <DraftInput
          className={`${INPUT} h-8`}
          placeholder="By the rules"
          maxLength={LONGEST_LABEL}
          value={look.label ?? ''}
          onCommit={(label) => change({ label })}
          onBlur={({ target }) => target.value.trim() === '' && change({ label: undefined })}
        />
      </Row>
    </>
  );
}

export function NodeRows({ workspace, look, size, change, showsAll }: RowsProps<'node'>): ReactNode {
  const labelling = look.labelled === undefined ? AUTO : look.labelled ? 'always' : 'never';
  return (
    <>
      <ColorRow look={look} change={change} />
      <Stepper
        label="Size"
        value={tenths(size)}
        steps={RADII}
        range={[NODE_RADIUS.least, NODE_RADIUS.greatest]}
        onChange={(radius) => change({ radius })}
      />
      <SwitchRow
        label="Highlight"
        checked={look.highlight ?? false}
        onChange={(on) => change({ highlight: on || undefined })}
      />
      {showsAll && (
        <>
          <Swatches
            label="Outline"
            value={look.stroke ?? AUTO}
            colors={SWATCHES}
            onChange={(color) =>
              change({ stroke: unlessAuto(color), ...(color === AUTO && { strokeWidth: undefined }) })
            }
          />
          <Stepper
            label="Outline width"
            value={look.strokeWidth ?? (look.stroke ? 2 : 1)}
            steps={WIDTHS}
            range={[LINE_WIDTH.least, LINE_WIDTH.greatest]}
            onChange={(strokeWidth) => change({ strokeWidth })}
          />
          <CommonRows look={look} change={change} />
          <Row label="Show it">
            <Select
              label="Show the label"
              value={labelling}
              options={LABELLING}
              onChange={(value) => change({ labelled: value === AUTO ? undefined : value === 'always' })}
            />
          </Row>
          <Button
            size="small"
            onClick={() =>
              look.imageId ? change({ imageId: undefined }) : chooseImage(workspace, (imageId) => change({ imageId }))
            }
          >
            {look.imageId ? <ImageOff /> : <ImagePlus />}
            {look.imageId ? 'Remove the image' : 'Show an image…'}
          </Button>
        </>
      )}
    </>
  );
}

export function EdgeRows({ look, size, arrows, change, showsAll }: RowsProps<'edge'>): ReactNode {
  const heads = (Object.keys(HEADS) as (keyof typeof HEADS)[]).map((name) => {
    const [label, Icon] = HEADS[name];
    return {
      label,
      picture: <Icon />,
      pressed: arrows === HEAD_BITS[name],
      choose: () => change({ heads: name }),
    };
  });
  return (
    <>
      <ColorRow look={look} change={change} />
      <Stepper
        label="Width"
        value={tenths(size)}
        steps={WIDTHS}
        range={[LINE_WIDTH.least, LINE_WIDTH.greatest]}
        onChange={(width) => change({ width })}
      />
      <Choices label="Heads" choices={heads} />
      {showsAll && (
        <>
          <SwitchRow
            label="Highlight"
            checked={look.highlight ?? false}
            onChange={(on) => change({ highlight: on || undefined })}
          />
          <Row label="Dashes">
            <Select
              label="Dashes"
              value={look.dash ?? AUTO}
              options={[...DASHES]}
              onChange={(dash) => change({ dash: unlessAuto(dash) })}
            />
          </Row>
          <CommonRows look={look} change={change} />
        </>
      )}
    </>
  );
}
