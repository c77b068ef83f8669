import type { LucideIcon } from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import type { MenuEntry } from '@/app/ui/menu';

/** Something that a person can do on a board. Buttons, menus, keys and the list of keys are all made from these. */
export interface Command {
  label: string;
  icon: LucideIcon;
  /** Such as "Mod+Shift+Z", where Mod is Ctrl or Command. The first is the one that is shown. */
  keys?: string[];
  /** The browser acts on its keys, by an event of its own. */
  native?: boolean;
  /** Only editors have it. */
  edits?: boolean;
  /** Though it `edits`, its keys work in a bottom drawer too. */
  inDrawers?: boolean;
  /** Whether it would do anything now. */
  applies?(open: OpenBoard): boolean;
  /** Where it does not apply though a person would expect it to: what tells them why. */
  excuse?(open: OpenBoard): (() => void) | undefined;
  run(open: OpenBoard): void;
}

export function isAvailable(command: Command, open: OpenBoard): boolean {
  return (!command.edits || open.workspace.canEdit) && (command.applies?.(open) ?? true);
}

export function keysInWords(keys: string): string {
  return keys
    .replace('Mod', /Mac|iPad|iPhone/.test(navigator.userAgent) ? '⌘' : 'Ctrl')
    .replace('Escape', 'Esc')
    .replace(/Arrow(?=[A-Z])/, '');
}

export function keysOf(command: Command): string | undefined {
  return command.keys && keysInWords(command.keys[0]);
}

export function menuEntry(command: Command, open: OpenBoard): MenuEntry {
  return { label: command.label, icon: command.icon, hint: keysOf(command), run: () => command.run(open) };
}

/** A key press as `Command.keys` writes it. */
export function keysPressed(event: KeyboardEvent): string {
  const digit = event.shiftKey ? /^Digit([0-2])$/.exec(event.code)?.[1] : undefined;
  // With Alt, a Mac types another letter than the key has.
  const letter = event.altKey ? /^Key(\w)$/.exec(event.code)?.[1] : undefined;
  const key = digit ?? letter ?? (event.key.length === 1 ? event.key.toUpperCase() : event.key);
  // A sign such as "?" is the same sign with Shift or without.
  const shift = event.shiftKey && /^\w/.test(key);
  return [(event.ctrlKey || event.metaKey) && 'Mod', event.altKey && 'Alt', shift && 'Shift', key]
    .filter(Boolean)
    .join('+');
}
