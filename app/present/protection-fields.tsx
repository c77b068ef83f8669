import type { ReactNode } from 'react';
import { Field, INPUT } from '@/app/ui/field';

/** What is undefined stays as it is, and null takes it away. */
interface Changes {
  password?: string | null;
  expiresAt?: string | null;
}

interface ProtectionProps {
  present: { hasPassword: boolean; expiresAt: string | null } | null;
  changes: Changes;
  onChange: (changes: Changes) => void;
}

/** As a date field takes it, in this time zone. */
function dayOf(time: string | null | undefined): string {
  if (!time) return '';
  const date = new Date(time);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);
}

function endOf(day: string): string | null {
  const time = new Date(`${day}T23:59:59`);
  return Number.isNaN(time.getTime()) ? null : time.toISOString();
}

export function ProtectionFields({ present, changes, onChange }: ProtectionProps): ReactNode {
  const keepsPassword = present?.hasPassword && changes.password !== null;
  const hasExpired = changes.expiresAt === undefined && new Date(present?.expiresAt ?? NaN) < new Date();
  return (
    <div className="grid grid-cols-2 items-start gap-3">
      <div className="grid justify-items-start gap-1 *:first:w-full">
        <Field label="Password">
          <input
            autoComplete="off"
            spellCheck={false}
            placeholder={keepsPassword ? 'Set. Type to change it' : 'None'}
            value={changes.password ?? ''}
            className={`${INPUT} h-8`}
            onChange={(event) => onChange({ ...changes, password: event.target.value || undefined })}
          />
        </Field>
        {keepsPassword && (
          <button
            type="button"
            className="text-xs text-accent-text hover:underline"
            onClick={() => onChange({ ...changes, password: null })}
          >
            Remove it
          </button>
        )}
      </div>
      <div className="grid gap-1">
        <Field label="Last day">
          <input
            key={present?.expiresAt}
            type="date"
            max="9999-12-31"
            defaultValue={dayOf(present?.expiresAt)}
            className={`${INPUT} h-8`}
            onChange={(event) => onChange({ ...changes, expiresAt: endOf(event.target.value) })}
          />
        </Field>
        {hasExpired && <p className="text-xs text-warning">The link has expired.</p>}
      </div>
    </div>
  );
}
