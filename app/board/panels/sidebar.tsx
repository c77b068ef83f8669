// Comments, reviews and the presentation's steps. It takes the inspector's place, and is loaded when it is first opened.
import { X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ComponentType, ReactNode } from 'react';
import type { SidebarName } from '@/app/board/state/board-state';
import { useOpenBoard } from '@/app/board/state/context';
import { StepsTab } from '@/app/present/steps-tab';
import { showSidebar } from '@/app/review/commands';
import { CommentsTab } from '@/app/review/comments-tab';
import { ReviewsTab } from '@/app/review/reviews-tab';
import { IconButton } from '@/app/ui/button';
import { TAB } from '@/app/ui/tabs';

const TABS: { name: SidebarName; label: string; Content: ComponentType; edits?: boolean }[] = [
  { name: 'comments', label: 'Comments', Content: CommentsTab },
  { name: 'reviews', label: 'Reviews', Content: ReviewsTab },
  { name: 'steps', label: 'Steps', Content: StepsTab, edits: true },
];

export default function Sidebar({ name }: { name: SidebarName }): ReactNode {
  const { workspace } = useOpenBoard();
  const tabs = TABS.filter(({ edits }) => !edits || workspace.canEdit);
  return (
    <Tabs.Root asChild value={name} onValueChange={(chosen) => showSidebar(workspace, chosen as SidebarName)}>
      <aside
        aria-label="Sidebar"
        className="pointer-events-auto ml-auto flex max-h-full w-80 shrink-0 animate-appear flex-col overflow-clip floating max-sm:max-h-[55%] max-sm:w-full max-sm:self-end"
      >
        <div className="flex shrink-0 items-end justify-between border-b px-2 pt-2">
          <Tabs.List aria-label="Sidebar" className="flex gap-1">
            {tabs.map((tab) => (
              <Tabs.Trigger key={tab.name} value={tab.name} className={TAB}>
                {tab.label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <IconButton
            label="Close the sidebar"
            className="mb-1 text-quiet"
            onClick={() => showSidebar(workspace, null)}
          >
            <X />
          </IconButton>
        </div>
        {tabs.map(({ name: value, Content }) => (
          <Tabs.Content key={value} value={value} tabIndex={-1} className="flex min-h-0 flex-col outline-none">
            <Content />
          </Tabs.Content>
        ))}
      </aside>
    </Tabs.Root>
  );
}
