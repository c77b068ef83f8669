import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';
import { Tooltip } from './tooltip';

const BASE =
  'inline-flex shrink-0 items-center gap-1.5 rounded-lg font-medium whitespace-nowrap transition-colors select-none disabled:opacity-40 aria-disabled:opacity-40';

const LOOKS = {
  primary: 'justify-center bg-accent text-white not-disabled:hover:bg-accent/90',
  outline: 'justify-center border bg-panel not-disabled:hover:bg-wash',
  plain: 'justify-center not-disabled:hover:bg-wash aria-expanded:bg-wash',
  row: 'w-full gap-2.5 font-normal not-disabled:hover:bg-wash [&>svg]:text-quiet',
};

const SIZES = { small: 'h-7 px-2', medium: 'h-8 px-3', large: 'h-10 px-4 text-[14px]', icon: 'size-8', tool: 'size-9' };

interface Appearance {
  look?: keyof typeof LOOKS;
  size?: keyof typeof SIZES;
}

/** For a link that looks like a button. */
export function buttonClasses({ look = 'outline', size = 'medium' }: Appearance): string {
  return classes(BASE, LOOKS[look], SIZES[size]);
}

type ButtonProps = ComponentProps<'button'> &
  Appearance & {
    /** Disabled, but it keeps the focus. For a button that its own press disables. */
    inactive?: boolean;
  };

export function Button({ look, size, className, inactive, onClick, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={inactive ? true : undefined}
      onClick={inactive ? undefined : onClick}
      className={classes(buttonClasses({ look, size }), className)}
      {...props}
    />
  );
}

export function IconButton({ label, keys, ...props }: ButtonProps & { label: string; keys?: string }): ReactNode {
  return (
    <Tooltip text={label} keys={keys}>
      <Button look="plain" size="icon" aria-label={label} {...props} />
    </Tooltip>
  );
}
