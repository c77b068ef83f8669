import { useEffect, useState, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { changeRoom } from '@/app/board/state/view';
import { Button } from '@/app/ui/button';
import { hasToured, noteToured } from './toured';

/** `control` is the accessible name of what is ringed meanwhile. */
const STOPS = [
  {
    title: 'Everything here can be changed',
    text: 'Drag a node or a card, and double-click any text to rewrite it. Ctrl+Z undoes it. Scroll to pan, and pinch or Ctrl+scroll to zoom.',
  },
  {
    control: 'Inspector',
    title: 'The inspector follows your selection',
    text: 'Click a frame for its story and its style, or a node to see what is known of it.',
  },
  {
    control: 'Frames and data',
    title: 'One network, many frames',
    text: 'The ringed button at the top left lists your data. Make a poster, a comic, an exploration or chains of it.',
  },
  {
    control: 'Help',
    title: 'Then share it',
    text: 'Share lets colleagues edit or comment, live. Present and Export take it to your audience. Help has the rest.',
  },
];

function Ring({ control }: { control: string }): ReactNode {
  const selector = `[aria-label="${control}"]`;
  return <style>{`${selector} { outline: 2px solid var(--color-accent-text); outline-offset: 2px; }`}</style>;
}

/** It starts by itself once, when an editor first has a frame before them. It blocks nothing. */
export function Tour(): ReactNode {
  const { workspace } = useOpenBoard();
  const hasFrame = useBoardState((state) => state.pictures.length > 0);
  const isOn = useBoardState((state) => state.touring);
  const [index, setIndex] = useState(0);
  useEffect(() => {
    if (hasFrame && workspace.canEdit && !hasToured()) changeRoom(workspace, { touring: true });
  }, [workspace, hasFrame]);
  if (!isOn) return null;

  function end(): void {
    noteToured();
    setIndex(0);
    changeRoom(workspace, { touring: false });
  }
  const { control, title, text } = STOPS[index];
  const isLast = index === STOPS.length - 1;
  return (
    <section
      aria-label="Tour"
      className="absolute bottom-19 left-3 z-20 w-60 animate-appear floating p-4 max-md:hidden"
    >
      {control && <Ring control={control} />}
      <div aria-live="polite">
        <h2 className="text-[14px] font-semibold">{title}</h2>
        <p className="mt-1 text-quiet">{text}</p>
      </div>
      <div className="mt-3 flex items-center gap-1">
        <span className="flex-1 text-xs text-quiet">
          {index + 1} of {STOPS.length}
        </span>
        {!isLast && (
          <Button look="plain" onClick={end}>
            Skip
          </Button>
        )}
        <Button look="primary" onClick={isLast ? end : () => setIndex(index + 1)}>
          {isLast ? 'Done' : 'Next'}
        </Button>
      </div>
    </section>
  );
}
