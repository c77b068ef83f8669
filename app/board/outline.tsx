import { memo, type ReactNode } from 'react';
import { DOUBT_FLAG } from '@/app/canvas/doubts';
import { ElementsOutline } from '@/app/elements/elements-outline';
import type { Frame } from '@/collab/document/records/frame';
import { texts } from '@/collab/document/records/text';
import { plainText, readRichText } from '@/collab/document/rich-text';
import type { Scene } from '@/collab/scene/scene';
import { useBoardState, useOpenBoard } from './state/context';
import { startEditing } from './state/selection';

const FrameOutline = memo(function FrameOutline({ frame, scene }: { frame: Frame; scene: Scene | null }): ReactNode {
  const { workspace } = useOpenBoard();
  return (
    <article aria-label={frame.name}>
      <h2>{scene?.title ?? `${frame.name} cannot be drawn`}</h2>
      {scene?.caption && <p>{scene.caption}</p>}
      <ul>
        {scene?.parts.map(({ item, name, text }) => {
          const { content, doubts } = texts.get(workspace.board, text.textId) ?? {};
          return (
            <li key={item.id} aria-label={name}>
              {content && readRichText(content).map((paragraph, index) => <p key={index}>{plainText(paragraph)}</p>)}
              {workspace.canEdit && Boolean(doubts?.length) && <p role="note">{DOUBT_FLAG}</p>}
              {workspace.canEdit && (
                <button
                  type="button"
                  aria-label={`Edit ${name}`}
                  onFocus={() => workspace.set({ selection: [item] })}
                  onClick={() => startEditing(workspace, item)}
                />
              )}
            </li>
          );
        })}
      </ul>
    </article>
  );
});

/** The words of each frame, for screen readers. Tabbing through it selects each text on the canvas. */
export function Outline(): ReactNode {
  const pictures = useBoardState((state) => state.resting);
  return (
    <section aria-label="Outline" className="sr-only">
      {pictures.map(({ frame, scene }) => (
        <FrameOutline key={frame.id} frame={frame} scene={scene} />
      ))}
      <ElementsOutline />
    </section>
  );
}
