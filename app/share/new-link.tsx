import { useState, type ReactNode } from 'react';
import { CopyField } from '@/app/ui/copy-field';
import { ReachNote } from './reach-note';

export function NewLink({ url }: { url: string }): ReactNode {
  const [copied, setCopied] = useState<boolean | null>(null);
  return (
    <div className="animate-appear rounded-xl bg-accent-wash p-3">
      <CopyField leads label="Link address" value={url} onCopy={setCopied} />
      <p role="status" className="mt-2 text-xs text-quiet">
        {copied === false
          ? 'The browser would not copy it. It is selected, so copy it with the keyboard.'
          : 'Copy it now. The address is shown only this once.'}
      </p>
      <ReachNote url={url} />
    </div>
  );
}
