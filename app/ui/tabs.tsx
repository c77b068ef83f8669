import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

export const TAB =
  '-mb-px flex h-8 items-center gap-1.5 border-b-2 border-transparent px-2 font-medium text-quiet hover:text-ink focus-visible:-outline-offset-2 aria-selected:border-accent-text aria-selected:text-ink';

export interface Tab<Name> {
  name: Name;
  label: ReactNode;
  content: ReactNode;
}

interface TabsProps<Name> {
  label: string;
  tabs: Tab<Name>[];
  value: Name;
  onChange: (name: Name) => void;
}

/** In a column of limited height, the content scrolls under the tabs. */
export function Tabs<Name extends string>({ label, tabs, value, onChange }: TabsProps<Name>): ReactNode {
  return (
    <Radix.Root value={value} onValueChange={(name) => onChange(name as Name)} className="flex min-h-0 flex-col">
      <Radix.List aria-label={label} className="flex shrink-0 gap-1 border-b px-2">
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.name} value={tab.name} className={TAB}>
            {tab.label}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map((tab) => (
        <Radix.Content key={tab.name} value={tab.name} tabIndex={-1} className="overflow-y-auto outline-none">
          <div className="grid grid-cols-1 gap-3.5 p-4">{tab.content}</div>
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
