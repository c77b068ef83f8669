// Named styles. Each node of a class takes the class's look in every panel, unless it has its own.
import { useId, useState, type ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { Row } from '@/app/frames/style/rows';
import { NodeRows } from '@/app/graph-editing/own-look-rows';
import { DraftInput, INPUT } from '@/app/ui/field';
import { countOf } from '@/app/ui/format';
import { Select } from '@/app/ui/select';
import { appearanceId, EVERY_PANEL, STYLE_CLASS } from '@/collab/document/appearances';
import { changeOwnLook, LONGEST_LABEL } from '@/collab/document/records/own-look';
import type { ComicContent } from '@/collab/frames/comic';
import { radiusOf } from '@/collab/scene/comic/looks';

/** How many nodes each class has. */
function classesOf({ own }: ComicContent): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { className } of own.node.values()) if (className) counts.set(className, (counts.get(className) ?? 0) + 1);
  return new Map([...counts].sort(([a], [b]) => a.localeCompare(b)));
}

export const classOf = ({ own }: ComicContent, nodeId: string): string =>
  own.node.get(appearanceId(EVERY_PANEL, nodeId))?.className ?? '';

interface ClassFieldProps {
  content: ComicContent;
  nodeId: string;
  label: string;
  className?: string;
}

/** Puts a node in a class by its name. A new name makes a new class. */
export function ClassField({ content, nodeId, label, className = `${INPUT} h-8` }: ClassFieldProps): ReactNode {
  const { workspace } = useOpenBoard();
  const listId = useId();
  const assign = (name: string | undefined): void =>
    workspace.change((board) =>
      changeOwnLook(board, content.frame.id, 'node', appearanceId(EVERY_PANEL, nodeId), { className: name }),
    );
  return (
    <>
      <DraftInput
        aria-label={label}
        list={listId}
        className={className}
        placeholder="None"
        maxLength={LONGEST_LABEL}
        value={classOf(content, nodeId)}
        onCommit={assign}
        onBlur={({ target }) => target.value.trim() === '' && assign(undefined)}
      />
      <datalist id={listId}>
        {[...classesOf(content).keys()].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

export function ClassesTab({ content }: { content: ComicContent }): ReactNode {
  const { workspace } = useOpenBoard();
  const [chosen, choose] = useState('');
  const classes = classesOf(content);
  const name = classes.has(chosen) ? chosen : [...classes.keys()].at(0);
  if (name === undefined) {
    return (
      <p className="text-quiet">
        A class is a look that several characters share. Select a node, or open the Characters table, and type a name
        under Class. Then style it here.
      </p>
    );
  }
  const key = appearanceId(STYLE_CLASS, name);
  const look = content.own.node.get(key) ?? {};
  const options = [...classes].map(([value, count]) => ({ value, label: value, description: countOf(count, 'node') }));
  return (
    <>
      <Row label="Class">
        <Select label="Class" value={name} options={options} onChange={choose} />
      </Row>
      <NodeRows
        workspace={workspace}
        look={look}
        size={look.radius ?? radiusOf('supporting', 1)}
        showsAll
        change={(changes) => workspace.change((board) => changeOwnLook(board, content.frame.id, 'node', key, changes))}
      />
    </>
  );
}
