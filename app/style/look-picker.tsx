import { Brush, Palette, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { ThemeSwatches } from '@/app/frames/style/theme-swatches';
import { Button, IconButton } from '@/app/ui/button';
import type { Frame } from '@/collab/document/records/frame';
import { THEME_COLORS, type Style } from '@/collab/document/records/style';
import { themeOf } from '@/collab/scene/style-theme';
import { differing, hasPicture, WITHOUT_PICTURE } from '@/collab/style/picture-rules';
import { needsJob, restyle } from './apply';
import { STYLE_COMMANDS } from './commands';
import { PaletteChip } from './palette-chip';

interface LookPickerProps {
  frame: Frame;
  style: Style;
  change: (changes: Partial<Style>) => void;
}

/** The head of every frame's Style tab: a theme, or a picture or a sketch. */
export function LookPicker({ frame, style, change }: LookPickerProps): ReactNode {
  const open = useOpenBoard();
  const { paper, palette } = themeOf(style);
  const hasColors = Boolean(style.background ?? style.palette);
  return (
    <>
      <ThemeSwatches value={hasColors ? '' : style.theme} onChange={(theme) => change({ theme, ...THEME_COLORS })} />
      <div className="flex gap-2">
        <Button className="grow px-2!" onClick={() => STYLE_COMMANDS.pictureStyle.run(open)}>
          <Palette />
          From a picture…
        </Button>
        {needsJob(open, frame) && (
          <Button className="px-2!" onClick={() => STYLE_COMMANDS.sketch.run(open)}>
            <Brush />
            Sketch
          </Button>
        )}
      </div>
      {hasPicture(style) && (
        <div className="flex items-center gap-2 rounded-lg bg-wash py-0.5 pr-0.5 pl-2 text-xs">
          <PaletteChip background={paper} palette={style.palette ?? palette.map(({ fill }) => fill)} />
          <span className="grow">
            {hasColors || style.radii || style.widths ? 'A picture’s style' : 'A drawn layout'}
          </span>
          <IconButton
            label="Back to the theme and the usual layout"
            className="text-quiet"
            onClick={() => void restyle(open, frame, differing(WITHOUT_PICTURE, style))}
          >
            <X />
          </IconButton>
        </div>
      )}
    </>
  );
}
