import { useState, type ReactNode } from 'react';
import { useJobs, useOpenBoard } from '@/app/board/state/context';
import { Swatches } from '@/app/elements/panels/controls';
import { NounFields } from '@/app/frames/poster/story/nouns';
import { AMOUNT_OPTIONS } from '@/app/frames/style/choices';
import { Row, SwitchRow } from '@/app/frames/style/rows';
import { LookPicker } from '@/app/style/look-picker';
import { useAsked } from '@/app/frames/style/use-asked';
import { SWATCHES } from '@/app/graph-editing/own-look-rows';
import { NodeField } from '@/app/search/node-field';
import { Button } from '@/app/ui/button';
import { Select, type Option } from '@/app/ui/select';
import { PercentSlider } from '@/app/ui/slider';
import { Tabs, type Tab } from '@/app/ui/tabs';
import { comics, type Comic, type ComicLayout, type ComicSettings } from '@/collab/document/records/comic';
import type { Frame } from '@/collab/document/records/frame';
import { castIn } from '@/collab/document/records/panel';
import { changeStyle, type Style } from '@/collab/document/records/style';
import type { ComicContent } from '@/collab/frames/comic';
import { hasDeletions } from '@/collab/frames/comic-deletions';
import { USUAL_SUPPORTERS } from '@/compute/comics/characters';
import { ClassesTab } from './classes';
import { useComic } from './use-comic';

type TabName = 'story' | 'style' | 'classes';
type Redrawn = Pick<ComicSettings, 'level' | 'supporters' | 'layout' | 'noun'>;

const LAYOUTS: Option<ComicLayout>[] = [
  { value: 'basic', label: 'Basic', description: 'Each graph keeps its own proportions' },
  { value: 'filled', label: 'Filled', description: 'Each graph is stretched to fill its panel' },
  { value: 'fixed', label: 'Fixed', description: 'A node has the same place in every panel' },
];
const LEVELS: Option<'1' | '1.5'>[] = [
  { value: '1', label: 'Main only', description: 'The main character’s ties: the 1.0 ego network' },
  { value: '1.5', label: 'All', description: 'Those among the neighbours too: the 1.5 ego network' },
];

function StoryTab({ content }: { content: ComicContent }): ReactNode {
  const { frame, comic } = content;
  const { workspace, jobs } = useOpenBoard();
  const [asked, track] = useAsked<Redrawn>();
  const remaking = useJobs((state) => state.asked[frame.id]);
  const settings: ComicSettings = { ...comic, ...remaking, ...asked };
  const redraw = (changes: Partial<Redrawn>): void => track(changes, jobs.revise(frame, { type: 'redraw', changes }));
  return (
    <>
      <NodeField
        label="Follow one character"
        placeholder="Whoever changes most"
        whole
        frameId={frame.id}
        nodeId={settings.character}
        onChange={(character) => jobs.remake(frame, { character })}
      />
      <PercentSlider
        label="Supporters"
        value={settings.supporters ?? USUAL_SUPPORTERS.percent}
        words={
          settings.supporters === null
            ? `Top ${USUAL_SUPPORTERS.percent}%, ${USUAL_SUPPORTERS.least} to ${USUAL_SUPPORTERS.most} of them`
            : undefined
        }
        onCommit={(supporters) => redraw({ supporters })}
      />
      <PercentSlider
        label="Highlighted"
        value={comic.highlighted}
        onCommit={(highlighted) => workspace.change((board) => comics.update(board, frame.id, { highlighted }))}
      />
      <div className="grid gap-1.5">
        <Row label="Ties">
          <Select
            label="Ties"
            value={settings.level === 1 ? '1' : '1.5'}
            options={LEVELS}
            onChange={(level) => redraw({ level: level === '1' ? 1 : 1.5 })}
          />
        </Row>
        <Row label="Layout">
          <Select label="Layout" value={settings.layout} options={LAYOUTS} onChange={(layout) => redraw({ layout })} />
        </Row>
      </div>
      <NounFields label="A neighbour is a" noun={settings.noun} onChange={(noun) => redraw({ noun })} />
      {hasDeletions(content) && (
        <Button size="small" onClick={() => void jobs.revise(frame, { type: 'restore' })}>
          Bring back what was deleted
        </Button>
      )}
    </>
  );
}

function StyleTab({ content: { frame, comic, style, panels } }: { content: ComicContent }): ReactNode {
  const { workspace } = useOpenBoard();
  const restyle = (changes: Partial<Style>): void => workspace.change((board) => changeStyle(board, frame.id, changes));
  const paint = (changes: Partial<Comic>): void => workspace.change((board) => comics.update(board, frame.id, changes));
  return (
    <>
      <LookPicker frame={frame} style={style} change={restyle} />
      <Swatches
        label="Main characters"
        value={comic.mainColor}
        colors={SWATCHES}
        onChange={(mainColor) => paint({ mainColor })}
      />
      <Swatches
        label="Strongest ties"
        value={comic.highlightColor}
        colors={SWATCHES}
        onChange={(highlightColor) => paint({ highlightColor })}
      />
      <div className="grid gap-1.5">
        <Row label="Labels">
          <Select
            label="How many labels"
            value={style.labels}
            options={AMOUNT_OPTIONS}
            onChange={(labels) => restyle({ labels })}
          />
        </Row>
        <SwitchRow label="Curved" checked={style.curved} onChange={(curved) => restyle({ curved })} />
        {panels.some((panel) => castIn(panel).links.some(({ directed }) => directed)) && (
          <SwitchRow label="Arrows" checked={style.arrows} onChange={(arrows) => restyle({ arrows })} />
        )}
      </div>
    </>
  );
}

export function ComicPanel({ frame }: { frame: Frame }): ReactNode {
  const [tab, setTab] = useState<TabName>('story');
  const content = useComic(frame);
  if (!content) return null;
  const tabs: Tab<TabName>[] = [
    { name: 'story', label: 'Story', content: <StoryTab content={content} /> },
    { name: 'style', label: 'Style', content: <StyleTab content={content} /> },
    { name: 'classes', label: 'Classes', content: <ClassesTab content={content} /> },
  ];
  return <Tabs label="Comic" tabs={tabs} value={tab} onChange={setTab} />;
}
