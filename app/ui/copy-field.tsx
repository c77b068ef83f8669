import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button';
import { classes } from './classes';
import { copyField } from './clipboard';
import { INPUT } from './field';

interface CopyFieldProps {
  label: string;
  value: string;
  /** It is what the person came for: its button is the primary one, and has the focus. */
  leads?: boolean;
  /** Told whether the browser would copy it. If not, the text is left selected. */
  onCopy?: (worked: boolean) => void;
  /** Further buttons. */
  children?: ReactNode;
}

export function CopyField({ label, value, leads, onCopy, children }: CopyFieldProps): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    const worked = field.current !== null && (await copyField(field.current));
    setCopied(worked);
    onCopy?.(worked);
  }
  return (
    <span className="flex gap-2">
      <input
        ref={field}
        readOnly
        aria-label={label}
        value={value}
        className={classes(INPUT, 'h-8 truncate bg-panel!')}
        onFocus={(event) => event.target.select()}
      />
      {children}
      <Button autoFocus={leads} look={leads ? 'primary' : 'outline'} className="w-24" onClick={() => void copy()}>
        {copied ? <Check /> : <Copy />}
        {copied ? 'Copied' : 'Copy'}
      </Button>
    </span>
  );
}
