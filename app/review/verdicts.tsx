import type { ReactNode } from 'react';
import type { Outputs } from '@/app/client/api';
import { classes } from '@/app/ui/classes';

export type Review = Outputs['review']['list'][number];

/** `digest` is that of the board now. */
export function Standing({ review, digest }: { review: Review; digest: string }): ReactNode {
  const [words, look] =
    review.verdict === null
      ? ['Waiting', 'bg-wash text-quiet']
      : review.verdict === 'changes'
        ? ['Asks for changes', 'bg-danger/10 text-danger']
        : review.digest === digest
          ? ['Approved', 'bg-accent text-white']
          : ['Approval outdated', 'bg-doubt text-doubt-ink'];
  return <span className={classes('shrink-0 rounded-full px-2 py-0.5 text-xs font-medium', look)}>{words}</span>;
}
