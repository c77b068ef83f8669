import { useRef, useState, type ReactNode } from 'react';
import { Row } from '@/app/frames/style/rows';
import { countOf } from '@/app/ui/format';
import { Select, type Option } from '@/app/ui/select';
import { Slider } from '@/app/ui/slider';
import { MOST_SIZE } from '@/collab/document/records/exploration';
import type { Controls } from '@/collab/frames/exploration-revision';
import type { Explored } from './use-exploration';

const MATCHES: Option<'similar' | 'exact'>[] = [
  { value: 'similar', label: 'Similar', description: 'Values that share their words match too' },
  { value: 'exact', label: 'Exact', description: 'Only the very same value matches' },
];
const RULES: Option<'specific' | 'paper'>[] = [
  { value: 'specific', label: 'Rare values', description: 'A value that few nodes have counts for more' },
  { value: 'paper', label: 'As published', description: 'TS-Extractor’s own rule, which favours common values' },
];

type Change = (changes: Controls, follows?: boolean) => void;

/** The controls as this tab wants them. While one change is under way, only the last of those after it is kept. */
function useControls({ exploration, revise }: Explored): [Required<Controls>, Change] {
  const [wanted, setWanted] = useState<Controls>({});
  const queue = useRef<{ waiting?: { changes: Controls; follows: boolean }; isBusy: boolean }>({ isBusy: false });
  async function send(): Promise<void> {
    const line = queue.current;
    line.isBusy = true;
    while (line.waiting) {
      const { changes, follows } = line.waiting;
      line.waiting = undefined;
      await revise({ type: 'controls', changes }, { follows });
    }
    line.isBusy = false;
    setWanted({});
  }
  const change: Change = (changes, follows = false) => {
    const { waiting, isBusy } = queue.current;
    setWanted((before) => ({ ...before, ...changes }));
    queue.current.waiting = {
      changes: { ...waiting?.changes, ...changes },
      follows: follows && (waiting?.follows ?? true),
    };
    if (!isBusy) void send();
  };
  return [{ ...exploration, ...wanted }, change];
}

/** It follows the hand, and a whole drag is one step to undo. */
export function SizeControl(explored: Explored): ReactNode {
  const [{ size }, change] = useControls(explored);
  const hasMoved = useRef(false);
  function resize(wanted: number): void {
    if (wanted === size) return;
    change({ size: wanted }, hasMoved.current);
    hasMoved.current = true;
  }
  const each = explored.exploration.foci.length > 1 ? ' for each focus' : '';
  return (
    <div onPointerDownCapture={() => (hasMoved.current = false)} onKeyDownCapture={() => (hasMoved.current = false)}>
      <Slider
        label="Size"
        value={size}
        range={[1, MOST_SIZE]}
        step={1}
        words={(value) => countOf(value, 'node') + each}
        onDrag={resize}
        onCommit={resize}
      />
    </div>
  );
}

export function ScoringTab(explored: Explored): ReactNode {
  const [controls, change] = useControls(explored);
  const share = (name: 'alpha' | 'delta', label: string, note: string): ReactNode => (
    <div className="grid gap-1">
      <Slider
        label={label}
        value={controls[name]}
        range={[0, 1]}
        step={0.05}
        words={(value) => value.toFixed(2)}
        onCommit={(value) => change({ [name]: value })}
      />
      <p className="text-xs text-quiet">{note}</p>
    </div>
  );
  return (
    <>
      {share(
        'alpha',
        'Relevance (α)',
        'High favours what is near and like the foci. Low favours the hubs of the whole network.',
      )}
      {share('delta', 'Look ahead (δ)', 'High lets a dull node in because it leads to a relevant one.')}
      <div className="grid gap-1.5">
        <Row label="Match">
          <Select label="Match" value={controls.match} options={MATCHES} onChange={(match) => change({ match })} />
        </Row>
        <Row label="Favour">
          <Select
            label="Relevance rule"
            value={controls.relevance}
            options={RULES}
            onChange={(relevance) => change({ relevance })}
          />
        </Row>
      </div>
    </>
  );
}
