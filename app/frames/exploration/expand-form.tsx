import { CircleDashed, EllipsisVertical } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Choices, Stepper, type Choice } from '@/app/elements/panels/controls';
import { useGraphSummary } from '@/app/frames/graph/use-graph';
import { Row } from '@/app/frames/style/rows';
import { Button } from '@/app/ui/button';
import { formatNumber } from '@/app/ui/format';
import { Select } from '@/app/ui/select';
import { EXPLORED, MOST_EXPANDED } from '@/collab/document/records/exploration';
import { attributeField, attributeIn, RELEVANCE } from '@/collab/document/records/style';
import { valuesOf } from '@/collab/scene/exploration/decor';
import type { GroupShape } from '@/compute/layout/place-group';
import type { Explored } from './use-exploration';

const COUNTS = [1, 3, 5, 8, 10, 15, 20, MOST_EXPANDED];
const USUAL_COUNT = 8;

export function ExpandForm({ explored, node }: { explored: Explored; node: string }): ReactNode {
  const { frame, exploration, view, revise } = explored;
  const [wanted, setWanted] = useState(USUAL_COUNT);
  const [field, setField] = useState<string>(RELEVANCE);
  const [shape, setShape] = useState<GroupShape>('circle');
  const attributes = useGraphSummary(frame)?.nodeAttributes ?? [];
  const unshown = Number(valuesOf(view, EXPLORED.unshown)[view.ids.indexOf(node)]) || 0;
  const count = Math.min(wanted, unshown);
  const isExpanded = exploration.expansions.some((expansion) => expansion.node === node);
  const options = [
    { value: RELEVANCE, label: 'Relevance' },
    ...attributes.map(({ name }) => ({ value: attributeField(name), label: name })),
  ];
  const choice = (value: GroupShape, label: string, picture: ReactNode): Choice => ({
    label,
    picture,
    pressed: shape === value,
    choose: () => setShape(value),
  });

  return (
    <>
      <h3 className="text-xs font-semibold">
        {unshown === 0 ? 'All its neighbours are shown' : `Neighbours not shown: ${formatNumber(unshown)}`}
      </h3>
      {unshown > 0 && (
        <>
          <Stepper
            label="The top"
            value={count}
            steps={COUNTS}
            range={[1, MOST_EXPANDED]}
            onChange={(value) => setWanted(Math.round(value))}
          />
          <Row label="By">
            <Select label="Expand by" value={field} options={options} onChange={setField} />
          </Row>
          <Choices
            label="In a"
            choices={[choice('circle', 'Circle', <CircleDashed />), choice('column', 'Column', <EllipsisVertical />)]}
          />
        </>
      )}
      <div className="flex gap-1.5 empty:hidden *:flex-1">
        {unshown > 0 && (
          <Button
            look="primary"
            size="small"
            onClick={() => void revise({ type: 'expand', node, count, attribute: attributeIn(field) ?? null, shape })}
          >
            Expand
          </Button>
        )}
        {isExpanded && (
          <Button size="small" onClick={() => void revise({ type: 'collapse', node })}>
            Collapse
          </Button>
        )}
      </div>
    </>
  );
}
