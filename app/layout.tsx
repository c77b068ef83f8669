import type { Metadata, Viewport } from 'next';
import type { ReactNode } from 'react';
import { TooltipProvider } from '@/app/ui/tooltip';
import './fonts.css';
import './globals.css';

export const metadata: Metadata = {
  title: 'Edgewise',
  description: 'A canvas for telling stories with networks, together.',
  // The address of a shared board is its key. With no referrer at all, some browsers would send `Origin: null`.
  referrer: 'strict-origin',
};

// Each answer has a nonce of its own for the content security policy, so no page can be rendered ahead.
export const dynamic = 'force-dynamic';

export const viewport: Viewport = { width: 'device-width', initialScale: 1 };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <TooltipProvider>{children}</TooltipProvider>
      </body>
    </html>
  );
}
