import { ChevronRight, type LucideIcon } from 'lucide-react';
import { ContextMenu as Context, DropdownMenu as Dropdown } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode } from 'react';

export interface MenuEntry {
  label: string;
  icon: LucideIcon;
  /** Its keys, or a few words on what it gives. */
  hint?: string;
  run: () => void;
}

export interface Submenu extends Pick<MenuEntry, 'label' | 'icon'> {
  groups: MenuEntry[][];
}

type Groups = (MenuEntry | Submenu)[][];
type Parts = typeof Context | typeof Dropdown;

export const MENU =
  'z-50 max-h-(--radix-popper-available-height) min-w-52 animate-appear overflow-y-auto floating p-1 outline-none';
export const MENU_ITEM =
  'flex min-h-8 cursor-default items-center gap-2.5 rounded-lg px-2.5 outline-none select-none data-highlighted:bg-wash';

function Entry({ entry, parts }: { entry: MenuEntry | Submenu; parts: Parts }): ReactNode {
  const icon = <entry.icon className="text-quiet" />;
  if ('run' in entry) {
    return (
      <parts.Item className={MENU_ITEM} onSelect={entry.run}>
        {icon}
        {entry.label}
        {entry.hint && <span className="ml-auto pl-6 text-xs text-quiet">{entry.hint}</span>}
      </parts.Item>
    );
  }
  return (
    <parts.Sub>
      <parts.SubTrigger className={`${MENU_ITEM} data-[state=open]:bg-wash`}>
        {icon}
        {entry.label}
        <ChevronRight className="ml-auto text-quiet" />
      </parts.SubTrigger>
      <parts.Portal>
        <parts.SubContent alignOffset={-4} sideOffset={4} collisionPadding={8} className={MENU}>
          <Entries groups={entry.groups} parts={parts} />
        </parts.SubContent>
      </parts.Portal>
    </parts.Sub>
  );
}

function Entries({ groups, parts }: { groups: Groups; parts: Parts }): ReactNode {
  return groups
    .map((entries) => entries.filter((entry) => 'run' in entry || entry.groups.flat().length > 0))
    .filter((entries) => entries.length > 0)
    .map((entries, index) => (
      <Fragment key={entries[0].label}>
        {index > 0 && <parts.Separator className="-mx-1 my-1 border-t" />}
        {entries.map((entry) => (
          <Entry key={entry.label} entry={entry} parts={parts} />
        ))}
      </Fragment>
    ));
}

interface MenuProps {
  groups: Groups;
  /** What opens it. */
  children: ReactElement;
}

/** An entry may move the focus to a field, which the closing menu must not take back. */
function keepFieldFocus(event: Event): void {
  if (document.activeElement?.matches('input, [contenteditable]')) event.preventDefault();
}

export function Menu({ groups, heading, children }: MenuProps & { heading?: ReactNode }): ReactNode {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align="end"
          sideOffset={8}
          collisionPadding={8}
          className={MENU}
          onCloseAutoFocus={keepFieldFocus}
        >
          {heading && (
            <Dropdown.Label className="max-w-72 truncate px-2.5 py-1.5 text-xs text-quiet">{heading}</Dropdown.Label>
          )}
          <Entries groups={groups} parts={Dropdown} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function ContextMenu({ groups, children }: MenuProps): ReactNode {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content collisionPadding={8} className={MENU} onCloseAutoFocus={keepFieldFocus}>
          <Entries groups={groups} parts={Context} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  );
}
