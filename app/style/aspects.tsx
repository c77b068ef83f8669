// What was read from a picture, by aspect. Each can be corrected, and taken or left.
import type { ReactNode } from 'react';
import { SwitchRow } from '@/app/frames/style/rows';
import { classes } from '@/app/ui/classes';
import { DraftInput, INPUT } from '@/app/ui/field';
import { Slider } from '@/app/ui/slider';
import { clamp } from '@/compute/geometry';
import { ASPECTS, LARGEST, takes, type Aspect, type SavedStyle } from '@/compute/style/saved';
import type { Range } from '@/compute/style/sizes';
import { ColorField, OptionalColor, PaletteField } from './color-fields';

interface FormProps {
  style: SavedStyle;
  change: (changes: Partial<SavedStyle>) => void;
}

/** A size that does not vary has one value, the least. */
function SizeRows({ of, style, change }: FormProps & { of: 'radius' | 'width' }): ReactNode {
  const [range, flag] = [style[of], `${of}Variable` as const];
  const name = of === 'radius' ? 'Radius' : 'Width';
  function commit(end: 0 | 1, text: string): void {
    const typed = clamp(parseFloat(text.replace(',', '.')), 0, LARGEST[of]);
    const ends: Range = end === 0 ? [typed, Math.max(typed, range[1])] : [Math.min(typed, range[0]), typed];
    if (Number.isFinite(typed)) change({ [of]: ends });
  }
  const field = (end: 0 | 1): ReactNode => (
    <DraftInput
      aria-label={`${end === 0 ? 'Least' : 'Greatest'} ${of}`}
      inputMode="decimal"
      value={String(Math.round(10 * range[end]) / 10)}
      className={`${INPUT} h-7 w-13! px-1! text-center text-ink tabular-nums`}
      onCommit={(text) => commit(end, text)}
    />
  );
  // Sizes that are told to vary must have a range to vary in.
  const vary = (varies: boolean): void =>
    change({
      [flag]: varies,
      ...(varies && range[1] < 1.5 * range[0] && { [of]: [range[0], Math.min(2.5 * range[0], LARGEST[of])] }),
    });
  return (
    <>
      <div className="flex items-center gap-1.5 text-xs text-quiet">
        <span className="grow">{name}</span>
        {field(0)}
        {style[flag] && <>to {field(1)}</>}
      </div>
      <SwitchRow label={`${name} varies`} checked={style[flag]} onChange={vary} />
    </>
  );
}

interface AspectForm {
  title: string;
  /** On the line of the title. */
  Beside?: (props: FormProps) => ReactNode;
  Below?: (props: FormProps) => ReactNode;
}

const FORMS: Record<Aspect, AspectForm> = {
  background: {
    title: 'Background',
    Beside: ({ style, change }) => (
      <ColorField
        label="Colour of the background"
        value={style.background}
        onChange={(background) => change({ background })}
      />
    ),
  },
  palette: {
    title: 'Colours',
    Below: ({ style, change }) => (
      <div className="grid gap-2 py-1">
        <PaletteField palette={style.palette} onChange={(palette) => change({ palette })} />
        <div className="flex gap-4">
          <OptionalColor label="Edges" value={style.edgeColor} onChange={(edgeColor) => change({ edgeColor })} />
          <OptionalColor
            label="Outlines"
            value={style.outlineColor}
            onChange={(outlineColor) => change({ outlineColor })}
          />
        </div>
      </div>
    ),
  },
  nodes: {
    title: 'Nodes',
    Below: ({ style, change }) => (
      <>
        <SizeRows of="radius" style={style} change={change} />
        <SwitchRow label="Hollow" checked={style.hollow} onChange={(hollow) => change({ hollow })} />
      </>
    ),
  },
  edges: {
    title: 'Edges',
    Below: ({ style, change }) => (
      <>
        <SizeRows of="width" style={style} change={change} />
        <SwitchRow label="Curved" checked={style.curved} onChange={(curved) => change({ curved })} />
      </>
    ),
  },
  labels: {
    title: 'Labels',
    Beside: ({ style, change }) => (
      <SwitchRow label="Shown" checked={style.labels} onChange={(labels) => change({ labels })} />
    ),
  },
  layout: {
    title: 'Layout',
    Below: ({ style, change }) => (
      <Slider
        label="Sparsity"
        value={style.sparsity}
        range={[0, 1]}
        step={0.05}
        words={(value) => value.toFixed(2)}
        onCommit={(sparsity) => change({ sparsity })}
      />
    ),
  },
};

export function Aspects({ offered, ...form }: FormProps & { offered: Aspect[] }): ReactNode {
  const { style, change } = form;
  const take = (aspect: Aspect, on: boolean): void =>
    change({ aspects: ASPECTS.filter((each) => (each === aspect ? on : takes(style, each))) });
  return offered.map((aspect) => {
    const { title, Beside, Below } = FORMS[aspect];
    const isTaken = takes(style, aspect);
    // A correction to an aspect is meant to be seen.
    const props: FormProps = {
      style,
      change(changes) {
        take(aspect, true);
        change(changes);
      },
    };
    return (
      <section key={aspect} aria-label={title} className="border-t py-1.5">
        <div className="flex min-h-7 items-center justify-between">
          <label className="flex items-center gap-2 font-medium">
            <input
              type="checkbox"
              className="size-4 accent-accent"
              checked={isTaken}
              onChange={(event) => take(aspect, event.target.checked)}
            />
            {title}
          </label>
          <div className={classes(!isTaken && 'opacity-50')}>{Beside && <Beside {...props} />}</div>
        </div>
        {Below && isTaken && (
          <div className="pl-6">
            <Below {...props} />
          </div>
        )}
      </section>
    );
  });
}
