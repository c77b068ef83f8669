import type { ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { useGraphSummary } from '@/app/frames/graph/use-graph';
import { LookPicker } from '@/app/style/look-picker';
import { Select, type Option } from '@/app/ui/select';
import type { Frame } from '@/collab/document/records/frame';
import { posters } from '@/collab/document/records/poster';
import { changeStyle, DEFAULT_STYLE, RELEVANCE, styleOf, type Style } from '@/collab/document/records/style';
import { readView } from '@/collab/document/records/view';
import { needsColumn, readRule, type ColumnRule } from '@/collab/document/records/view-column';
import { DEFAULT_VOCABULARY } from '@/compute/facts/story';
import { AMOUNT_OPTIONS, ruleOptions } from './choices';
import { PageSettings } from './page-settings';
import { Group, Row, SwitchRow } from './rows';
import { useAsked } from './use-asked';

export function StylePanel({ frame }: { frame: Frame }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  // A frame gets a new picture whenever any of its records changes.
  useBoardState((state) => state.resting);
  const dataset = useGraphSummary(frame);
  const [asked, track] = useAsked<Style>();
  const view = readView(workspace.board, frame.id);
  if (!view) return null;

  const poster = posters.get(workspace.board, frame.id);
  const stored = styleOf(workspace.board, frame.id);
  const style = { ...stored, ...asked };

  const change = (changes: Partial<Style>): void => {
    // Nodes of another size need room made for them, and a job under way would overrule a direct change to its rule.
    const needsJob =
      needsColumn(view, changes) || Object.keys(changes).some((rule) => rule === 'nodeSize' || rule in asked);
    if (needsJob) track(changes, jobs.revise(frame, { type: 'style', changes }));
    else workspace.change((board) => changeStyle(board, frame.id, changes));
  };

  const isExplored = view.columns.some(({ field }) => field === RELEVANCE);
  const relevance = (rule: ColumnRule): Option<string>[] =>
    isExplored && rule === 'nodeSize' ? [{ value: RELEVANCE, label: 'Relevance' }] : [];

  const ruleRow = (rule: ColumnRule, of: string, label: string): ReactNode => {
    const isSet = !(rule in asked) && stored[rule] !== DEFAULT_STYLE[rule];
    return (
      <Row label={label}>
        <Select
          label={`${of} ${label.toLowerCase()}`}
          value={style[rule]}
          options={[
            ...relevance(rule),
            ...ruleOptions(rule, style[rule], dataset, poster?.edgeNoun ?? DEFAULT_VOCABULARY.edge),
          ]}
          onChange={(value) => change({ [rule]: value })}
        />
        {isSet && readRule(view, stored, rule).setting !== stored[rule] && (
          <span className="col-start-2 text-xs text-warning">No values for this, so the default is drawn.</span>
        )}
      </Row>
    );
  };

  return (
    <>
      <LookPicker frame={frame} style={style} change={change} />
      {poster && <PageSettings frame={frame} poster={poster} />}
      <Group title="Nodes">
        {ruleRow('nodeColor', 'Node', 'Colour')}
        {ruleRow('nodeSize', 'Node', 'Size')}
        {ruleRow('nodeShape', 'Node', 'Shape')}
        {ruleRow('nodeLabel', 'Node', 'Label')}
        <Row label="How many">
          <Select
            label="How many labels"
            value={style.labels}
            options={AMOUNT_OPTIONS}
            onChange={(labels) => change({ labels })}
          />
        </Row>
        <SwitchRow label="Hollow" checked={style.hollow} onChange={(hollow) => change({ hollow })} />
        <SwitchRow label="Shade the groups" checked={style.hulls} onChange={(hulls) => change({ hulls })} />
      </Group>
      <Group title="Edges">
        {ruleRow('edgeColor', 'Edge', 'Colour')}
        {ruleRow('edgeWidth', 'Edge', 'Width')}
        {ruleRow('edgeShape', 'Edge', 'Dashes')}
        {ruleRow('edgeLabel', 'Edge', 'Label')}
        <SwitchRow label="Curved" checked={style.curved} onChange={(curved) => change({ curved })} />
        {view.edges.arrows.some(Boolean) && (
          <SwitchRow label="Arrows" checked={style.arrows} onChange={(arrows) => change({ arrows })} />
        )}
      </Group>
    </>
  );
}
