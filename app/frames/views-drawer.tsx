import { ChevronDown, ChevronUp } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { BottomDrawer } from '@/app/ui/bottom-drawer';
import { IconButton } from '@/app/ui/button';
import { TAB } from '@/app/ui/tabs';
import type { DrawerState } from './views-store';

interface ViewsDrawerProps<Name extends string> {
  label: string;
  names: Record<Name, string>;
  state: DrawerState<Name>;
  onChange: (changes: Partial<DrawerState<Name>>) => void;
  /** Stands beside the tabs. */
  extra?: ReactNode;
  /** The chosen view. */
  children: ReactNode;
}

/** A frame's views, as tabs under the canvas. */
export function ViewsDrawer<Name extends string>({
  label,
  names,
  state: { view, folded, height },
  onChange,
  extra,
  children,
}: ViewsDrawerProps<Name>): ReactNode {
  return (
    <BottomDrawer
      label={label}
      edgeLabel="Height of the views"
      height={folded ? undefined : height}
      onResize={(wanted) => onChange({ height: wanted })}
    >
      <Tabs.Root
        value={view}
        onValueChange={(name) => onChange({ view: name as Name })}
        className="flex min-h-0 flex-1 flex-col"
      >
        <div className="flex shrink-0 items-center gap-2 border-b px-2">
          <Tabs.List aria-label="Views" className="mr-auto flex gap-1 overflow-x-auto overflow-y-clip">
            {Object.entries<string>(names).map(([name, title]) => (
              <Tabs.Trigger
                key={name}
                value={name}
                className={`${TAB} h-10! whitespace-nowrap`}
                onClick={() => onChange({ folded: false })}
              >
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {!folded && extra}
          <IconButton
            label={folded ? 'Show the views' : 'Fold the views away'}
            className="text-quiet"
            onClick={() => onChange({ folded: !folded })}
          >
            {folded ? <ChevronUp /> : <ChevronDown />}
          </IconButton>
        </div>
        <Tabs.Content value={view} tabIndex={-1} className="flex min-h-0 flex-1 outline-none">
          {!folded && children}
        </Tabs.Content>
      </Tabs.Root>
    </BottomDrawer>
  );
}
