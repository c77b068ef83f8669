import { ChevronDown, ChevronRight, Plus, X } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { StylePanel } from '@/app/frames/style/style-panel';
import { showTable } from '@/app/table/table-state';
import { Button, IconButton } from '@/app/ui/button';
import { INPUT } from '@/app/ui/field';
import { Tabs, type Tab } from '@/app/ui/tabs';
import type { Frame } from '@/collab/document/records/frame';
import { LONGEST_KEYWORD } from '@/compute/extract/request';
import { ScoringTab, SizeControl } from './controls';
import { Criteria } from './criteria';
import { useExploration, type Explored } from './use-exploration';
import { viewsOf } from './views/state';

type TabName = 'focus' | 'scoring' | 'style';

function FocusSet({ frame, exploration: { foci, suggested }, nameOf, revise }: Explored): ReactNode {
  const { workspace } = useOpenBoard();
  // Until someone opens or closes one, the newest focus is open.
  const [toggled, setToggled] = useState<{ id: string | null; among: number }>();
  const opened = toggled?.among === foci.length ? toggled.id : foci.at(-1)?.id;
  function find(): void {
    showTable(workspace, null);
    viewsOf(workspace).setState({ view: 'find', folded: false });
    requestAnimationFrame(() => document.querySelector<HTMLElement>('[aria-label="Exploration views"] input')?.focus());
  }
  return (
    <div className="grid grid-cols-1 gap-1">
      {foci.map(({ id, interests }) => (
        <section key={id} aria-label={`Focus ${nameOf(id)}`} className="grid grid-cols-1 gap-1">
          <div className="-mx-2 flex items-center">
            <Button
              look="row"
              size="small"
              aria-expanded={id === opened}
              className="min-w-0 shrink! gap-1! font-semibold!"
              onClick={() => setToggled({ id: id === opened ? null : id, among: foci.length })}
            >
              {id === opened ? <ChevronDown /> : <ChevronRight />}
              <span className="truncate">{nameOf(id)}</span>
            </Button>
            <IconButton
              label={`Let ${nameOf(id)} go`}
              className="size-7! text-quiet"
              onClick={() => void revise({ type: 'unfocus', node: id })}
            >
              <X />
            </IconButton>
          </div>
          <p className="text-xs wrap-anywhere text-quiet empty:hidden">
            {id === opened ? 'Favour nodes like it in:' : interests.map(({ attribute }) => attribute).join(', ')}
          </p>
          {id === opened && (
            <Criteria
              frame={frame}
              node={id}
              chosen={interests}
              onChange={(criterion, on) => revise({ type: 'interest', node: id, criterion, on })}
            />
          )}
        </section>
      ))}
      <Button size="small" className="mt-1.5" onClick={find}>
        <Plus />
        {suggested || foci.length === 0 ? 'Choose a focus' : 'Add a focus'}
      </Button>
    </div>
  );
}

function Keywords({ exploration: { keywords }, revise }: Explored): ReactNode {
  const [typed, setTyped] = useState('');
  function add(event: FormEvent): void {
    event.preventDefault();
    if (typed.trim()) void revise({ type: 'keyword', text: typed, on: true });
    setTyped('');
  }
  return (
    <form className="flex flex-wrap gap-1" onSubmit={add}>
      <input
        aria-label="Keyword"
        placeholder="Favour a keyword, then Enter"
        maxLength={LONGEST_KEYWORD}
        className={`${INPUT} h-8`}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {keywords.map((text) => (
        <Button
          key={text}
          look="plain"
          size="small"
          aria-label={`Drop the keyword ${text}`}
          className="max-w-full bg-accent-wash text-accent-text"
          onClick={() => void revise({ type: 'keyword', text, on: false })}
        >
          <span className="truncate">{text}</span>
          <X />
        </Button>
      ))}
    </form>
  );
}

export function ExplorationPanel({ frame }: { frame: Frame }): ReactNode {
  const [tab, setTab] = useState<TabName>('focus');
  const explored = useExploration(frame);
  if (!explored) return null;
  const focusTab = (
    <>
      <SizeControl {...explored} />
      <Keywords {...explored} />
      <FocusSet {...explored} />
    </>
  );
  const tabs: Tab<TabName>[] = [
    { name: 'focus', label: 'Focus', content: focusTab },
    { name: 'scoring', label: 'Scoring', content: <ScoringTab {...explored} /> },
    { name: 'style', label: 'Style', content: <StylePanel frame={frame} /> },
  ];
  return <Tabs label="Exploration" tabs={tabs} value={tab} onChange={setTab} />;
}
