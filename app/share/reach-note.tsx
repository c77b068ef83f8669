import type { ReactNode } from 'react';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Warns of an address that would fail for whoever it is sent to. */
export function ReachNote({ url }: { url: string }): ReactNode {
  if (!LOOPBACK.test(new URL(url).hostname)) return null;
  return (
    <p className="mt-1 text-xs text-quiet">
      This address works only on this computer. To let others in, start the server with <code>--host 0.0.0.0</code> and
      open it by the address that they will use.
    </p>
  );
}
