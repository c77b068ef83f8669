import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { Chain } from '@/collab/document/records/chains';
import type { ChainsContent } from '@/collab/frames/chains';
import { lookOf } from '@/collab/scene/chains/looks';
import { themeOf } from '@/collab/scene/style-theme';

/** A piece of its line, and its label. A click follows it. */
export function ChainName({ content, chain }: { content: ChainsContent; chain: Chain }): ReactNode {
  const { workspace } = useOpenBoard();
  const theme = themeOf(content.style);
  return (
    <button
      type="button"
      title={`${chain.column}: ${chain.label}`}
      className="flex min-w-0 items-center gap-2 rounded-sm text-left hover:underline"
      onClick={() => workspace.set({ selection: [{ type: 'chain', frameId: content.frame.id, id: chain.id }] })}
    >
      <svg
        aria-hidden
        viewBox="0 0 32 12"
        className="h-3! w-8! shrink-0 rounded-full"
        style={{ background: theme.paper }}
      >
        {lookOf(chain, content, theme).strokes.map(({ stroke: { color, width, dash }, opacity }, layer) => (
          <path
            key={layer}
            d="M6 6H26"
            stroke={color}
            strokeWidth={width}
            strokeDasharray={dash?.join(' ')}
            strokeLinecap="round"
            opacity={opacity}
          />
        ))}
      </svg>
      <span className="truncate">{chain.label}</span>
    </button>
  );
}
