// What the inspector offers for one panel, text or node of a comic.
import { Crosshair, ImageOff, ImagePlus, Images, RotateCcw, ScanSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { chooseImage } from '@/app/elements/insert';
import { Stepper } from '@/app/elements/panels/controls';
import { DoubtPanel } from '@/app/frames/poster/data/doubt-panel';
import { Row, SwitchRow } from '@/app/frames/style/rows';
import { Button } from '@/app/ui/button';
import { subjectOf } from '@/collab/document/appearances';
import { partKeyOf } from '@/collab/document/commands/parts';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import {
  changePlacement,
  PANEL_ZOOM,
  panelOfPart,
  partKey,
  WHOLE_VIEW,
  type Placement,
} from '@/collab/document/records/placement';
import type { ComicContent } from '@/collab/frames/comic';
import { namedButTakenOut } from '@/collab/frames/comic-deletions';
import { ClassField, classOf } from './classes';
import { zoomedView } from './panel-view-tool';
import { useComic } from './use-comic';

const SECTION = 'grid gap-2 border-t px-4 py-3';
const ZOOMS = [25, 50, 75, 100, 125, 150, 200, 300, 400, 800];

interface PartProps {
  content: ComicContent;
  part: string;
}

function usePlacement({ content, part }: PartProps): [Placement, (changes: Placement, parts?: string[]) => void] {
  const { workspace } = useOpenBoard();
  return [
    content.placements.get(part) ?? {},
    (changes, parts = [part]) =>
      workspace.change((board) => parts.forEach((each) => changePlacement(board, content.frame.id, each, changes))),
  ];
}

function BoxRows(props: PartProps): ReactNode {
  const [{ filled = true, bordered = true }, change] = usePlacement(props);
  return (
    <div>
      <SwitchRow label="Fill" checked={filled} onChange={(on) => change({ filled: on ? undefined : false })} />
      <SwitchRow label="Border" checked={bordered} onChange={(on) => change({ bordered: on ? undefined : false })} />
    </div>
  );
}

function PanelRows({ content, part }: PartProps): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const [{ background, view }, change] = usePlacement({ content, part });
  const choose = (): void =>
    chooseImage(workspace, (imageId, { width, height }) => change({ background: { imageId, aspect: width / height } }));
  const action = (label: string, icon: ReactNode, onClick: () => void): ReactNode => (
    <Button look="row" size="small" className="-mx-2 w-auto!" onClick={onClick}>
      {icon}
      {label}
    </Button>
  );
  return (
    <section aria-label="Panel" className={SECTION}>
      <Stepper
        label="Zoom"
        value={Math.round(100 * (view ?? WHOLE_VIEW).zoom)}
        steps={ZOOMS}
        range={[100 * PANEL_ZOOM.least, 100 * PANEL_ZOOM.greatest]}
        onChange={(percent) => change({ view: zoomedView(view ?? WHOLE_VIEW, percent / 100) })}
      />
      <BoxRows content={content} part={part} />
      <div className="grid">
        {action('Pan and zoom inside', <ScanSearch />, () => workspace.set({ tool: 'panelView' }))}
        {view && action('Show the whole graph', <RotateCcw />, () => change({ view: undefined }))}
        {action(background ? 'Another background…' : 'Background image…', <ImagePlus />, choose)}
        {background &&
          action('Use it in every panel', <Images />, () =>
            change(
              { background },
              content.panels.map(({ id }) => id),
            ),
          )}
        {background && action('Remove the background', <ImageOff />, () => change({ background: undefined }))}
        {content.kept.has(part) &&
          action(
            'Reset the panel',
            <RotateCcw />,
            () => void jobs.revise(content.frame, { type: 'reset', panelId: part }),
          )}
      </div>
      {content.kept.has(part) && (
        <p className="text-xs text-quiet">Someone added or changed this panel, so Generate keeps it.</p>
      )}
    </section>
  );
}

function MissingRows({ content, part }: PartProps): ReactNode {
  const { jobs } = useOpenBoard();
  const panelId = panelOfPart(part);
  const missing = [...namedButTakenOut(content, panelId)];
  if (missing.length === 0 || part !== partKey(panelId, 'caption')) return null;
  return (
    <section aria-label="Not in the picture" className={`${SECTION} bg-doubt/10`}>
      <p>This caption names a node that was deleted from the panel. Reword it, or bring the node back.</p>
      {missing.map(([node, name]) => (
        <Button
          key={node}
          size="small"
          className="min-w-0"
          onClick={() => void jobs.revise(content.frame, { type: 'invite', panelId, node })}
        >
          <span className="truncate">Bring back {name}</span>
        </Button>
      ))}
    </section>
  );
}

function CharacterRows({ content, nodeId }: { content: ComicContent; nodeId: string }): ReactNode {
  const { jobs } = useOpenBoard();
  return (
    <section aria-label="Character" className={SECTION}>
      {content.comic.character !== nodeId && (
        <Button size="small" onClick={() => jobs.remake(content.frame, { character: nodeId })}>
          <Crosshair />
          Follow this character
        </Button>
      )}
      <Row label="Class">
        <ClassField content={content} nodeId={nodeId} label="Class" />
      </Row>
      {classOf(content, nodeId) && <p className="text-xs text-quiet">Select the comic to style its classes.</p>}
    </section>
  );
}

export function ItemPanel({ frame, item }: { frame: Frame; item: Item }): ReactNode {
  const { board } = useOpenBoard().workspace;
  const content = useComic(frame);
  const part = partKeyOf(board, item);
  if (!content) return null;
  if (item.type === 'node') return <CharacterRows content={content} nodeId={subjectOf(item.id)} />;
  if (part === undefined) return null;
  if (item.type === 'panel') return <PanelRows content={content} part={part} />;
  return (
    <>
      <DoubtPanel item={item} />
      <MissingRows content={content} part={part} />
      <section aria-label="Box" className={SECTION}>
        <BoxRows content={content} part={part} />
      </section>
    </>
  );
}
