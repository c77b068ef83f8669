import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { GRAPH_COMMANDS } from '@/app/graph-editing/commands';
import { Dialog } from '@/app/ui/dialog';
import { WALK_COMMANDS } from '@/app/walking/commands';
import { ARRANGE_COMMANDS } from './arrange-commands';
import { keysInWords, type Command } from './command';
import { ALL_COMMANDS, COMMANDS } from './commands';
import { ELEMENT_COMMANDS } from './element-commands';
import { TOOL_COMMANDS } from './tool-commands';
import { VIEW_COMMANDS } from './view-commands';

type Shortcut = Pick<Command, 'label' | 'keys' | 'edits'>;

const GESTURES: Shortcut[] = [
  { label: 'Pan', keys: ['Space+drag'] },
  { label: 'Zoom at the pointer', keys: ['Mod+wheel'] },
  { label: 'Add to the selection', keys: ['Shift+click'] },
  { label: 'Marquee inside a group’s hull', keys: ['Shift+drag'], edits: true },
  { label: 'Nudge', keys: ['Arrows'], edits: true },
  { label: 'Nudge by ten', keys: ['Shift+Arrows'], edits: true },
  { label: 'Drag a copy', keys: ['Alt+drag'], edits: true },
  { label: 'Drag without snapping', keys: ['Mod+drag'], edits: true },
];

const SECTIONS: Record<string, Shortcut[]> = {
  'Looking around': [...Object.values(VIEW_COMMANDS), COMMANDS.stopFollowing, COMMANDS.help],
  'From node to node': Object.values(WALK_COMMANDS),
  Pointer: GESTURES,
  Tools: Object.values(TOOL_COMMANDS),
  'Nodes and edges': Object.values(GRAPH_COMMANDS),
  'Words and images': Object.values(ELEMENT_COMMANDS),
  Arranging: Object.values(ARRANGE_COMMANDS),
};
const OTHERS = ALL_COMMANDS.filter((command) => !Object.values(SECTIONS).flat().includes(command));

function Shortcuts({ title, shortcuts }: { title: string; shortcuts: Shortcut[] }): ReactNode {
  return (
    <section className="mb-5 break-inside-avoid">
      <h3 className="mb-1 border-b pb-2 text-xs font-medium text-quiet">{title}</h3>
      <dl>
        {shortcuts.map(({ label, keys = [] }) => (
          <div key={label} className="flex h-7.5 items-center justify-between gap-3">
            <dt>{label}</dt>
            <dd className="flex gap-1">
              {keysInWords(keys[0])
                .split(/\+(?=.)/)
                .map((key) => (
                  <kbd key={key} className="min-w-6 rounded-md bg-wash px-1.5 py-1 text-center font-sans text-xs">
                    {key}
                  </kbd>
                ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { canEdit } = useOpenBoard().workspace;
  return (
    <Dialog
      size={canEdit ? 'vast' : 'wide'}
      title="Keyboard shortcuts"
      description="Right-click anything to see what it can do."
      onClose={onClose}
    >
      <div className={canEdit ? 'gap-10 sm:columns-2 lg:columns-4' : 'gap-10 sm:columns-2'}>
        {Object.entries({ ...SECTIONS, Editing: OTHERS }).map(([title, all]) => {
          const shortcuts = all.filter(({ keys, edits }) => keys && (canEdit || !edits));
          return shortcuts.length > 0 && <Shortcuts key={title} title={title} shortcuts={shortcuts} />;
        })}
      </div>
    </Dialog>
  );
}
